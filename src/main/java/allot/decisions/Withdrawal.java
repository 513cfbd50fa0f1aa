package allot.decisions;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.log.Entry;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;

/** The entry after which a decision no longer stands. */
public record Withdrawal(long seq, Instant at, String by, String reason) {
    static final String REASON = "reason";
    private static final int LONGEST_REASON = 2000;

    static Withdrawal of(Entry entry) {
        return new Withdrawal(entry.seq(), entry.at(), entry.actor(), entry.detail(REASON));
    }

    /** A reason goes into the chain, from which nothing is ever erased. */
    static String checked(String reason) {
        String line = Words.line(reason);
        if (line.length() > LONGEST_REASON || !Spelling.isPrintable(line)) {
            throw Refusal.invalid(
                    "invalid-request",
                    List.of(new Refusal.Fault(
                            "/" + REASON,
                            Bilingual.of(
                                    "Give a reason of 1 to %s characters.",
                                    "Podaj powód, od 1 do %s znaków.", LONGEST_REASON))));
        }
        return line;
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("seq", seq)
                .put("at", at.toString())
                .put("by", by)
                .put(REASON, reason);
    }
}
