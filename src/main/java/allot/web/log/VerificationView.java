package allot.web.log;

import allot.log.verification.Extent;
import allot.log.verification.Progress;
import allot.log.verification.Verifications;
import java.time.Duration;
import java.time.Instant;

/**
 * A check of the log, under way or ended.
 *
 * @param asked when the reader asked for it
 */
public record VerificationView(Extent extent, Instant asked, Progress progress) {
    /** After this long the page is sent with the progress so far, and fetches the rest. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    /** Of a check that reaches this entry at least. */
    public static VerificationView of(Verifications verifications, Extent extent, Instant asked, long entry) {
        return new VerificationView(extent, asked, verifications.follow(extent, asked, entry, PATIENCE));
    }

    /** What asks for the same check again. */
    public String query() {
        return "?" + LogPages.ASKED + "=" + asked + (extent == Extent.WHOLE ? "" : "&verify=" + LogPages.SINCE);
    }
}
