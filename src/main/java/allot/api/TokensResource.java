package allot.api;

import allot.access.Caller;
import allot.access.Roles;
import allot.access.Token;
import allot.access.Tokens;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Spelling;
import allot.http.Requests;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@Path("/api/v1/tokens")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.ADMIN)
public class TokensResource {
    private final Tokens tokens;
    private final SecurityIdentity identity;

    TokensResource(Tokens tokens, SecurityIdentity identity) {
        this.tokens = tokens;
        this.identity = identity;
    }

    @POST
    public Response issue(InputStream body) throws IOException {
        JsonNode request = Requests.json(body);
        String reads = request.has("reads") ? text(request, "reads") : null;
        List<Fault> faults = new ArrayList<>(tokens.faults(text(request, "name"), text(request, "role"), reads));
        request.properties().stream()
                .map(Map.Entry::getKey)
                .filter(field -> !List.of("name", "role", "reads").contains(field))
                .map(field -> new Fault(
                        "/" + Spelling.shortened(field).replace("~", "~0").replace("/", "~1"),
                        Bilingual.of("The fields are name, role and reads.", "Dozwolone pola to name, role i reads.")))
                .limit(20)
                .forEach(faults::add);
        if (!faults.isEmpty()) {
            throw Refusal.invalid(Tokens.INVALID_REQUEST, faults);
        }
        Tokens.Issued issued = tokens.issue(text(request, "name"), text(request, "role"), reads, Caller.of(identity));
        return Response.status(Response.Status.CREATED)
                .header(HttpHeaders.LOCATION, "/api/v1/tokens/" + issued.token().id())
                .entity(json(issued.token()).put("token", issued.secret()))
                .build();
    }

    @GET
    @RolesAllowed({Roles.COMPLIANCE, Roles.ADMIN})
    public ArrayNode list() {
        return Json.array()
                .addAll(tokens.list().stream().map(TokensResource::json).toList());
    }

    @GET
    @RolesAllowed({Roles.COMPLIANCE, Roles.ADMIN})
    @Path("{id}")
    public ObjectNode get(@PathParam("id") String id) {
        return json(tokens.get(id));
    }

    @DELETE
    @Path("{id}")
    public void revoke(@PathParam("id") String id) {
        tokens.revoke(id, Caller.of(identity));
    }

    private static String text(JsonNode request, String field) {
        return request.path(field).isTextual() ? request.path(field).asText() : "";
    }

    private static ObjectNode json(Token token) {
        ObjectNode json = Json.object()
                .put("id", token.id())
                .put("name", token.name())
                .put("role", token.role())
                .put("issuedAt", token.issuedAt().toString())
                .put("issuedBy", token.issuedBy());
        Optional.ofNullable(token.reads()).ifPresent(plan -> json.put("reads", plan));
        return token.revokedAt() == null
                ? json
                : json.put("revokedAt", token.revokedAt().toString()).put("revokedBy", token.revokedBy());
    }
}
