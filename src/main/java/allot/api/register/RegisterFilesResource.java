package allot.api.register;

import allot.http.Parameters;
import allot.http.Requests;
import allot.register.exports.RegisterFiles;
import allot.register.reports.RegisterQuery;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The register as files, in the caller's language. */
@Path("/api/v1/plans")
@Authenticated
public class RegisterFilesResource {
    private final RegisterFiles files;
    private final SecurityIdentity identity;
    private final UriInfo uri;
    private final HttpHeaders headers;

    RegisterFilesResource(RegisterFiles files, SecurityIdentity identity, UriInfo uri, HttpHeaders headers) {
        this.files = files;
        this.identity = identity;
        this.uri = uri;
        this.headers = headers;
    }

    @GET
    @Path("{plan}/register.xlsx")
    public Response holdings(
            @PathParam("plan") String plan,
            @QueryParam("on") @Nullable String on,
            @QueryParam("participant") @Nullable String participant,
            @QueryParam("entry") @Nullable String entry) {
        return Requests.send(files.holdings(
                query(plan, participant, entry), Parameters.dayOrToday("on", on), Requests.language(headers)));
    }

    @GET
    @Path("{plan}/register/movements.xlsx")
    public Response movements(
            @PathParam("plan") String plan,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @QueryParam("participant") @Nullable String participant,
            @QueryParam("entry") @Nullable String entry,
            @QueryParam("by") @Nullable String by) {
        return Requests.send(files.movements(
                query(plan, participant, entry),
                Parameters.day("from", from),
                Parameters.dayOrToday("to", to),
                by,
                Requests.language(headers)));
    }

    @GET
    @Path("{plan}/register/due.xlsx")
    public Response due(
            @PathParam("plan") String plan,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @QueryParam("participant") @Nullable String participant,
            @QueryParam("entry") @Nullable String entry) {
        return Requests.send(files.due(
                query(plan, participant, entry),
                Parameters.dayOrToday("from", from),
                Parameters.day("to", to),
                Requests.language(headers)));
    }

    @GET
    @Path("{plan}/register/due.ics")
    public Response calendar(
            @PathParam("plan") String plan,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @QueryParam("participant") @Nullable String participant,
            @QueryParam("entry") @Nullable String entry) {
        return Requests.send(files.calendar(
                query(plan, participant, entry),
                Parameters.dayOrToday("from", from),
                Parameters.day("to", to),
                Requests.language(headers)));
    }

    @GET
    @Path("{plan}/register/statement.pdf")
    public Response statement(
            @PathParam("plan") String plan,
            @QueryParam("on") @Nullable String on,
            @QueryParam("participant") @Nullable String participant,
            @QueryParam("entry") @Nullable String entry) {
        RegisterQuery query = query(plan, participant, entry);
        return Requests.send(files.statement(
                plan,
                Objects.toString(participant, ""),
                query.entry(),
                Parameters.dayOrToday("on", on),
                Requests.language(headers)));
    }

    private RegisterQuery query(String plan, @Nullable String participant, @Nullable String entry) {
        return RegisterParameters.query(identity, plan, participant, entry, uri);
    }
}
