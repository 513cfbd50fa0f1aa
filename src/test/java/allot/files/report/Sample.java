package allot.files.report;

import allot.base.Language;
import allot.engine.Rulebook;
import allot.testing.Pdfs;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Facts that are decided and reported on as if the decision had been recorded. */
record Sample(Rulebook book, String kind, ObjectNode facts) {
    static final String ID = "7f3k9q2m4x8c1b5n";
    static final String REFERENCE = "Uchwała RN 4/2026";

    static Sample of(Rulebook book, String kind) {
        return new Sample(book, kind, book.plan().kind(kind).example().deepCopy());
    }

    /** Żaneta Przykładowa (m) is capped, Łukasz Próbny (a) gets 18,000, and b left in September. */
    static Sample ofFourthPlan() {
        return of(Rules.ENGINE.load(Rules.fourthPlan()), "allocation");
    }

    ObjectNode person(int index) {
        return (ObjectNode) facts.path("participants").path(index);
    }

    JsonNode decision() {
        return book.decide(kind, facts);
    }

    Reports reports(Language language) {
        return reports(language, null);
    }

    Reports reports(Language language, @Nullable String supersededBy) {
        Provenance entry = new Provenance(
                ID,
                Instant.parse("2026-05-04T22:30:00Z"),
                "Kadry",
                "ab".repeat(32),
                REFERENCE,
                null,
                supersededBy,
                Objects.requireNonNullElse(supersededBy, ID),
                false,
                List.of());
        return new Reports(book, language, entry, decision(), facts);
    }

    static String textOf(Download pdf) throws IOException {
        return Pdfs.text(pdf.bytes());
    }
}
