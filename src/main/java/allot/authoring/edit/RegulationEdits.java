package allot.authoring.edit;

import allot.authoring.DraftFaults;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.plan.Clause;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Edits of a plan's clauses, each from a plan to its next revision. */
final class RegulationEdits {
    private static final int LONGEST_SUMMARY = 2000;
    private static final int LONGEST_WORDING = 20_000;
    private static final int LONGEST_ID = 40;

    private RegulationEdits() {}

    /** A clause as it would be stored, with an empty wording for none. */
    static Clause typed(String id, Bilingual typedSummary, @Nullable String typedWording) {
        Bilingual summary = DraftFaults.line("/summary", typedSummary, LONGEST_SUMMARY);
        String wording = DraftFaults.limited("/wording", typedWording == null ? "" : typedWording, LONGEST_WORDING)
                .lines()
                .map(Words::line)
                .collect(Collectors.joining("\n"))
                .strip();
        return new Clause(id, List.of(), summary.en(), summary.pl(), null, wording);
    }

    /** An id that the plan lacks adds a clause. */
    static Revision clause(Plan plan, String id, Bilingual typedSummary, @Nullable String typedWording) {
        Clause before = plan.clauses().get(id);
        Clause typed = typed(id, typedSummary, typedWording);
        Bilingual summary = typed.summary();
        String wording = Objects.toString(typed.wording(), "");
        if (before == null) {
            requireNew(plan, id);
        } else if (summary.equals(before.summary())
                && wording.equals(before.wording() == null ? "" : before.wording())) {
            return plan.revision();
        }
        String common = Revision.COMMON + "/clauses.yaml";
        String path =
                PlanFiles.tree(plan.revision(), common).findValuesAsText("id").contains(id)
                        ? common
                        : plan.id() + "/clauses.yaml";
        ArrayNode clauses = (ArrayNode) PlanFiles.tree(plan.revision(), path);
        ObjectNode entry = (ObjectNode) clauses.valueStream()
                .filter(each -> each.path("id").asText().equals(id))
                .findFirst()
                .orElseGet(() -> clauses.addObject()
                        .put("id", id)
                        .set("kinds", Json.array().add("compute")));
        entry.put("en", summary.en()).put("pl", summary.pl()).put("wording", wording);
        if (wording.isEmpty()) {
            entry.remove("wording");
        }
        return plan.revision().with(path, YamlEdits.of(plan.revision(), path, clauses));
    }

    /** "§ 10a" and "10a" would be one clause to any reader. */
    private static void requireNew(Plan plan, String id) {
        if (id.length() > LONGEST_ID || !Spelling.isPrintable(id) || !id.equals(Words.line(id)) || bare(id).isEmpty()) {
            throw DraftFaults.at(
                    "/id",
                    "A clause's number is one line of up to %s characters, such as § 10a.",
                    "Numer postanowienia to jeden wiersz, do %s znaków, na przykład § 10a.",
                    LONGEST_ID);
        }
        for (String other : plan.clauses().keySet()) {
            if (bare(other).equalsIgnoreCase(bare(id)) && !(id + other).matches("[\\w.-]+")) {
                throw DraftFaults.at(
                        "/id",
                        "The plan has this clause already, as %s.",
                        "Plan ma już to postanowienie, jako %s.",
                        other);
            }
        }
    }

    private static String bare(String id) {
        return id.replaceAll("[§\\h]", "");
    }
}
