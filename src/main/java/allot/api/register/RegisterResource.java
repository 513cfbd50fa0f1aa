package allot.api.register;

import allot.base.Json;
import allot.http.Parameters;
import allot.http.Requests;
import allot.register.reports.RegisterQuery;
import allot.register.reports.RegisterReports;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.jspecify.annotations.Nullable;

/** Who holds what, what moved, and what falls due. */
@Path("/api/v1/plans")
@Authenticated
public class RegisterResource {
    private final RegisterReports reports;
    private final SecurityIdentity identity;

    RegisterResource(RegisterReports reports, SecurityIdentity identity) {
        this.reports = reports;
        this.identity = identity;
    }

    @GET
    @Path("{plan}/register")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] holdings(
            @PathParam("plan") String plan,
            @QueryParam("on") @Nullable String on,
            @QueryParam("participant") @Nullable String participant,
            @QueryParam("entry") @Nullable String entry,
            @Context UriInfo uri) {
        RegisterQuery query = RegisterParameters.query(identity, plan, participant, entry, uri);
        return Json.bytes(
                reports.holdings(query, Parameters.dayOrToday("on", on)).toJson(participant != null));
    }

    @GET
    @Path("{plan}/register/movements")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] movements(
            @PathParam("plan") String plan,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @QueryParam("participant") @Nullable String participant,
            @QueryParam("entry") @Nullable String entry,
            @QueryParam("lines") @Nullable String lines,
            @Context UriInfo uri) {
        boolean listed = Requests.flag("lines", lines, true);
        return Json.bytes(reports.movements(
                        RegisterParameters.query(identity, plan, participant, entry, uri),
                        Parameters.day("from", from),
                        Parameters.dayOrToday("to", to),
                        posting -> listed)
                .toJson());
    }

    @GET
    @Path("{plan}/register/due")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] due(
            @PathParam("plan") String plan,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @QueryParam("participant") @Nullable String participant,
            @QueryParam("entry") @Nullable String entry,
            @Context UriInfo uri) {
        return Json.bytes(reports.due(
                        RegisterParameters.query(identity, plan, participant, entry, uri),
                        Parameters.dayOrToday("from", from),
                        Parameters.day("to", to))
                .toJson());
    }
}
