package allot.api;

import allot.access.Caller;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.decisions.Decided;
import allot.decisions.Decisions;
import allot.decisions.Evaluator;
import allot.engine.analysis.WhatIf;
import allot.engine.decision.TraceStep;
import allot.engine.whynot.WhyNot;
import allot.http.Requests;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Questions about a recorded decision. Each is answered on the decision's own revision, and records nothing. */
@Path(DecisionsResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Authenticated
public class ExplainingResource {
    private final Evaluator evaluator;
    private final Decisions decisions;
    private final SecurityIdentity identity;

    ExplainingResource(Decisions decisions, SecurityIdentity identity, Evaluator evaluator) {
        this.evaluator = evaluator;
        this.decisions = decisions;
        this.identity = identity;
    }

    @GET
    @Path("{id}/why-not")
    public byte[] whyNot(
            @PathParam("id") String id,
            @QueryParam("step") @Nullable String step,
            @QueryParam("participant") @Nullable String participant,
            @Context HttpHeaders headers) {
        Decided decided = decided(id);
        Language language = Requests.language(headers);
        if (step != null && participant == null) {
            return Json.bytes(rows(decided, NumberUtils.toInt(step, -1), language));
        }
        if (step != null || participant == null) {
            throw Refusal.invalidParameter(
                    "step",
                    new Bilingual("give either step or participant", "należy podać albo step, albo participant"));
        }
        ObjectNode json = Json.object().put("participant", participant);
        ArrayNode spared = json.putArray("notApplied");
        WhyNot.forfeitures(decided.book(), decided.facts(), decided.decision(), participant)
                .forEach(forfeiture -> spared.add(forfeiture.toJson(language)));
        return Json.bytes(json);
    }

    @POST
    @Path("{id}/what-if")
    public byte[] whatIf(@PathParam("id") String id, @Context HttpHeaders headers, InputStream body)
            throws IOException {
        Decided decided = decided(id);
        WhatIf whatIf = evaluator.whatIf(decided, WhatIf.changes(Requests.json(body)));
        return Json.bytes(whatIf.toJson(new Wording(decided.book().plan(), Requests.language(headers))));
    }

    @GET
    @Path("{id}/nearness")
    public byte[] nearness(@PathParam("id") String id, @Context HttpHeaders headers) {
        Decided decided = decided(id);
        return Json.bytes(evaluator.nearness(decided).toJson(Requests.language(headers)));
    }

    private static ObjectNode rows(Decided decided, int step, Language language) {
        List<TraceStep> trace = decided.view().trace();
        if (step < 0 || step >= trace.size()) {
            throw Refusal.invalidParameter(
                    "step",
                    Bilingual.of(
                            "it is a place in the trace, from 0 to %s",
                            "to miejsce w śladzie decyzji, od 0 do %s", trace.size() - 1));
        }
        ObjectNode json =
                Json.object().put("step", step).put("rule", trace.get(step).rule());
        ArrayNode rows = json.putArray("rows");
        WhyNot.rows(decided.book().plan(), trace.get(step).json()).forEach(row -> rows.add(row.toJson(language)));
        return json;
    }

    private Decided decided(String id) {
        return decisions.get(id, Caller.of(identity).scope()).decided();
    }
}
