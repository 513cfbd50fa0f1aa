package allot.decisions;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Sha256;
import allot.base.Spelling;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a decision goes into the log.
 *
 * @param reference the caller's own name for the case
 * @param supersedes the id of the decision that this one corrects
 * @param idempotencyKey the same caller gets the first decision again with the same key
 * @param line the number of the line in a batch, where the key is that of the whole batch; otherwise 0
 */
public record Filing(
        String caller,
        @Nullable String reference,
        @Nullable String supersedes,
        @Nullable String idempotencyKey,
        long line) {

    private static final int LONGEST = 255;

    /** The standard writes the header as a string in quotes, and most clients leave them out. */
    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]|\\\\[\"\\\\])++)\"");

    public Filing {
        check("reference", reference);
        check("supersedes", supersedes);
        check("Idempotency-Key", idempotencyKey == null ? null : bare(idempotencyKey));
    }

    public Filing(
            String caller, @Nullable String reference, @Nullable String supersedes, @Nullable String idempotencyKey) {
        this(caller, reference, supersedes, idempotencyKey, 0);
    }

    /** For one line of a batch that has this filing's key. */
    public Filing ofLine(long number, @Nullable String reference, @Nullable String supersedes) {
        return new Filing(caller, reference, supersedes, idempotencyKey, number);
    }

    /** The key together with its caller, since two callers may well choose the same. */
    @Nullable
    String retryKey() {
        return idempotencyKey == null ? null : retryKey(bare(idempotencyKey));
    }

    /** Where an earlier decision may be. The first release kept a key's quotes, and could give each spelling a decision of its own. */
    List<String> retryKeys() {
        if (idempotencyKey == null) {
            return List.of();
        }
        String bare = bare(idempotencyKey);
        return Stream.of(idempotencyKey, bare, '"' + bare.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                .distinct()
                .map(this::retryKey)
                .toList();
    }

    private String retryKey(String key) {
        return Sha256.of((line == 0 ? key : Sha256.of(key) + "/" + line) + "\n" + caller);
    }

    private static String bare(String key) {
        Matcher quoted = QUOTED.matcher(key);
        return quoted.matches() ? quoted.group(1).replaceAll("\\\\(.)", "$1") : key;
    }

    static void check(String name, @Nullable String value) {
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
