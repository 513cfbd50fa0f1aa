package allot.api.register;

import allot.access.Caller;
import allot.http.Parameters;
import allot.register.reports.RegisterQuery;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What every route of a register takes. */
final class RegisterParameters {
    private RegisterParameters() {}

    /** Refuses a caller who may not read that plan's register. */
    static RegisterQuery query(
            SecurityIdentity identity, String plan, @Nullable String participant, @Nullable String entry, UriInfo uri) {
        Caller.of(identity).scope().requireRegisterOf(plan);
        // An empty value arrives as null, and must not hand one person the register of everybody.
        boolean ofOne = uri.getQueryParameters().containsKey("participant");
        return new RegisterQuery(
                plan, ofOne ? Objects.toString(participant, "") : null, Parameters.entry("entry", entry));
    }
}
