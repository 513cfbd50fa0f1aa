package allot.decisions;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Sha256;
import allot.base.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * How a decision goes into the log.
 *
 * @param reference the caller's own name for the case
 * @param supersedes the id of the decision that this one corrects
 * @param idempotencyKey the same caller gets the first decision again with the same key
 */
public record Filing(
        String caller,
        @Nullable String reference,
        @Nullable String supersedes,
        @Nullable String idempotencyKey) {

    private static final int LONGEST = 255;

    public Filing {
        check("reference", reference);
        check("supersedes", supersedes);
        check("Idempotency-Key", idempotencyKey);
    }

    /** The key for one line of a batch that has this filing's key. */
    public @Nullable String keyOfLine(long line) {
        return idempotencyKey == null ? null : Sha256.of(idempotencyKey) + "/" + line;
    }

    /** The key together with its caller, since two callers may well choose the same. */
    @Nullable
    String retryKey() {
        return idempotencyKey == null ? null : Sha256.of(idempotencyKey + "\n" + caller);
    }

    private static void check(String name, @Nullable String value) {
        if (value != null && (value.length() > LONGEST || !Spelling.isPrintable(value))) {
            throw new Refusal(
                    Refusal.Reason.MALFORMED,
                    "invalid-parameter",
                    Bilingual.of(
                            "%s must have from 1 to %s characters, and no control characters.",
                            "Wartość %s musi mieć od 1 do %s znaków i nie może zawierać znaków sterujących.",
                            name,
                            LONGEST));
        }
    }
}
