package allot.api;

import allot.access.Caller;
import allot.access.Roles;
import allot.base.Json;
import allot.base.Refusal;
import allot.http.Requests;
import allot.log.Chain;
import allot.log.Erasures;
import allot.log.LogAudit;
import allot.log.verification.Extent;
import allot.log.verification.Progress;
import allot.log.verification.Verifications;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The log as a whole. */
@Path("/api/v1/log")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
public class LogResource {
    static final String JSON_LINES = "application/x-ndjson";

    private final Chain chain;
    private final LogAudit audit;
    private final Verifications verifications;
    private final Erasures erasures;
    private final SecurityIdentity identity;

    LogResource(
            Chain chain, LogAudit audit, Verifications verifications, Erasures erasures, SecurityIdentity identity) {
        this.verifications = verifications;
        this.chain = chain;
        this.audit = audit;
        this.erasures = erasures;
        this.identity = identity;
    }

    @GET
    @Path("verification")
    public byte[] verification(@QueryParam("sinceLastVerified") @Nullable String since, @Context HttpHeaders headers) {
        Progress check = verifications.complete(
                Requests.flag("sinceLastVerified", since, false) ? Extent.SINCE_LAST_VERIFIED : Extent.WHOLE);
        ObjectNode json = Objects.requireNonNull(check.found()).toJson(Requests.language(headers));
        return Json.bytes(check.isWhole() ? json : json.put("since", check.since()));
    }

    @GET
    @Path("export")
    @Produces({JSON_LINES, MediaType.WILDCARD})
    public Response export(@Context RoutingContext exchange) {
        StreamingOutput lines = out -> {
            try {
                audit.export(out);
            } catch (Refusal interrupted) {
                // The status has been sent, so only a broken connection can say that the file is not whole.
                exchange.response().reset();
            }
        };
        return Response.ok(lines, JSON_LINES)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"allot-log-" + chain.head().seq() + ".jsonl\"")
                .build();
    }

    @GET
    @Path("head")
    public byte[] head() {
        return Json.bytes(chain.head().toJson());
    }

    @GET
    @Path("key")
    @Produces({MediaType.TEXT_PLAIN, MediaType.WILDCARD})
    public Response key() {
        return Response.ok(chain.key().pem(), MediaType.TEXT_PLAIN).build();
    }

    @POST
    @Path("erasures")
    @RolesAllowed(Roles.ADMIN)
    public byte[] erase(InputStream body) throws IOException {
        JsonBody request = JsonBody.of(body, "participant", "plan");
        // An erasure cannot be undone, so a plan of null is refused rather than read as every plan.
        int erased = erasures.erase(
                request.json().has("plan") ? request.at("plan").string() : null,
                request.at("participant").string(),
                Caller.of(identity).name());
        return Json.bytes(Json.object().put("decisions", erased));
    }
}
