package allot.log.verification;

import allot.log.Verification;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How far a check of the log has come.
 *
 * @param since the last entry that it takes as verified, which is 0 for a check of the whole log
 * @param checked how many entries after that one it has found sound
 * @param total how many there are
 * @param found null until it has ended
 */
public record Progress(
        Instant began,
        long since,
        long checked,
        long total,
        @Nullable Verification found) {

    public boolean isWhole() {
        return since == 0;
    }
}
