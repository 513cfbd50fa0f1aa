package allot.web.log;

import allot.access.Roles;
import allot.log.Chain;
import allot.log.Head;
import allot.log.verification.Extent;
import allot.log.verification.LastVerified;
import allot.log.verification.Verifications;
import allot.web.Pages;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** The log's head, and its check. */
@Path("/log")
@RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
public class LogPages {
    static final String ASKED = "asked";
    static final String SINCE = "since-last";

    private final Chain chain;
    private final Verifications verifications;
    private final Pages pages;

    /** With a check, or else with the choice of one. */
    record LogView(
            @Nullable VerificationView check, @Nullable LastVerified last, Head head) {

        public long added() {
            return Math.max(0, head.seq() - (last == null ? 0 : last.head().seq()));
        }
    }

    LogPages(Chain chain, Verifications verifications, Pages pages) {
        this.chain = chain;
        this.verifications = verifications;
        this.pages = pages;
    }

    @GET
    public Response log() {
        // The check reads every entry, so the menu's link leaves it to a button.
        VerificationView check = pages.parameter("verify").equals("false") ? null : check();
        return pages.show(
                LogTemplates::log, new LogView(check, verifications.last().orElse(null), chain.head()));
    }

    /** The check alone, for a page that is waiting for it. */
    @GET
    @Path("verification")
    public Response verification() {
        return pages.show(LogTemplates::verificationAlone, check());
    }

    private VerificationView check() {
        Extent extent = pages.parameter("verify").equals(SINCE) ? Extent.SINCE_LAST_VERIFIED : Extent.WHOLE;
        return VerificationView.of(verifications, extent, asked(), 0);
    }

    /** Never later than now, or each look at the progress would start another check. */
    private Instant asked() {
        Instant now = Instant.now();
        try {
            Instant asked = Instant.parse(pages.parameter(ASKED));
            return asked.isAfter(now) ? now : asked;
        } catch (DateTimeParseException firstTime) {
            return now;
        }
    }
}
