package allot.api;

import allot.access.Caller;
import allot.access.ReadScope;
import allot.access.Roles;
import allot.base.Json;
import allot.base.Language;
import allot.decisions.Decisions;
import allot.decisions.Evaluator;
import allot.decisions.Recorded;
import allot.decisions.search.DecisionSearch;
import allot.decisions.search.SearchQuery;
import allot.decisions.search.SearchResults;
import allot.decisions.search.UnknownFilters;
import allot.engine.decision.Alternative;
import allot.http.Requests;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Recorded decisions. A system sees only its own. */
@Path(DecisionsResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Authenticated
public class DecisionsResource {
    static final String PATH = "/api/v1/decisions";

    private final Evaluator evaluator;
    private final Decisions decisions;
    private final CorrectionAnswers corrections;
    private final DecisionSearch search;
    private final UnknownFilters filters;
    private final SecurityIdentity identity;

    DecisionsResource(
            Decisions decisions,
            DecisionSearch search,
            UnknownFilters filters,
            SecurityIdentity identity,
            Evaluator evaluator,
            CorrectionAnswers corrections) {
        this.corrections = corrections;
        this.evaluator = evaluator;
        this.decisions = decisions;
        this.search = search;
        this.filters = filters;
        this.identity = identity;
    }

    /** The parameters are declared so that they are allowed and documented; {@link SearchQuery} reads them. */
    @GET
    public byte[] search(
            @QueryParam("plan") @Nullable String plan,
            @QueryParam("kind") @Nullable String kind,
            @QueryParam("period") @Nullable String period,
            @QueryParam("asOf") @Nullable String asOf,
            @QueryParam("reference") @Nullable String reference,
            @QueryParam("revision") @Nullable String revision,
            @QueryParam("caller") @Nullable String caller,
            @QueryParam("participant") @Nullable String participant,
            @QueryParam("clause") @Nullable String clause,
            @QueryParam("rule") @Nullable String rule,
            @QueryParam("outcome") @Nullable String outcome,
            @QueryParam("standing") @Nullable String standing,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to,
            @QueryParam("after") @Nullable String after,
            @QueryParam("limit") @Nullable String limit,
            @Context HttpHeaders headers,
            @Context UriInfo uri) {
        Map<String, String> parameters = new HashMap<>();
        uri.getQueryParameters().forEach((name, values) -> values.forEach(value -> parameters.put(name, value)));
        SearchQuery query = SearchQuery.of(parameters);
        SearchResults page = Requests.flag("standing", standing, false)
                ? search.findStanding(query, scope())
                : search.find(query, scope());
        ObjectNode json = Json.object();
        ArrayNode items = json.putArray("items");
        page.items().forEach(item -> items.add(item.toJson()));
        // Only where there is one, since a client made for a release may refuse a member that it does not know.
        filters.in(query)
                .forEach(unknown -> json.withArrayProperty("warnings")
                        .addObject()
                        .put("code", "unknown-" + unknown.parameter())
                        .put("message", unknown.message().in(Requests.language(headers))));
        return Json.bytes(json.put("next", page.next() == null ? null : address(parameters, page.next())));
    }

    @GET
    @Path("{id}")
    public byte[] decision(
            @PathParam("id") String id,
            @QueryParam("alternatives") @Nullable String alternatives,
            @Context HttpHeaders headers) {
        Recorded recorded = decisions.get(id, scope());
        Language language = Requests.language(headers);
        ObjectNode json = corrections.ofRecorded(recorded.toJson(language), recorded, scope(), language);
        if (Requests.flag("alternatives", alternatives, false)) {
            json.set("alternatives", Alternative.toJson(evaluator.alternatives(recorded.decided())));
        }
        return Json.bytes(json);
    }

    @POST
    @Path("{id}/replay")
    public byte[] replay(@PathParam("id") String id) {
        return Json.bytes(decisions.replay(id, scope()).toJson());
    }

    /** With {@code record=false}, it only says what the withdrawal would change. */
    @POST
    @Path("{id}/withdrawal")
    @RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
    public Response withdraw(
            @PathParam("id") String id, @QueryParam("record") @Nullable String record, InputStream body)
            throws IOException {
        String reason = JsonBody.of(body, "reason").at("reason").string();
        if (!Requests.flag("record", record, true)) {
            return Response.ok(
                            Json.bytes(decisions.tryWithdrawal(id).orRefusal().toJson()))
                    .build();
        }
        return Response.status(Response.Status.CREATED)
                .header(HttpHeaders.LOCATION, PATH + "/" + id)
                .entity(Json.bytes(decisions
                        .withdraw(id, Caller.of(identity).name(), reason)
                        .toJson()))
                .build();
    }

    private static String address(Map<String, String> parameters, String after) {
        Map<String, String> next = new TreeMap<>(parameters);
        next.put("after", after);
        return next.entrySet().stream()
                .map(parameter ->
                        parameter.getKey() + "=" + URLEncoder.encode(parameter.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&", PATH + "?", ""));
    }

    private ReadScope scope() {
        return Caller.of(identity).scope();
    }
}
