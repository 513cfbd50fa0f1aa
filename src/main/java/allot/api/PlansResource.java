package allot.api;

import allot.access.Roles;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.decisions.Evaluator;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.engine.check.PlanCheck.ClauseUse;
import allot.http.Requests;
import allot.plan.Clause;
import allot.plan.Kind;
import allot.plan.Plan;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;

@Path("/api/v1/plans")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.SYSTEM, Roles.OPERATOR, Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
public class PlansResource {
    private final Evaluator evaluator;
    private final Plans plans;

    PlansResource(Plans plans, Evaluator evaluator) {
        this.evaluator = evaluator;
        this.plans = plans;
    }

    @GET
    public ArrayNode list(@Context HttpHeaders headers) {
        ArrayNode list = Json.array();
        plans.all().forEach(book -> list.add(outline(book.plan(), Requests.language(headers))));
        return list;
    }

    @GET
    @Path("{plan}")
    public ObjectNode describe(@PathParam("plan") String id, @Context HttpHeaders headers) {
        Rulebook book = plans.current(id);
        Language language = Requests.language(headers);
        ObjectNode json = outline(book.plan(), language);
        ArrayNode readings = json.putArray("readings");
        book.plan().openPoints().forEach((name, point) -> {
            ObjectNode reading = readings.addObject()
                    .put("id", name)
                    .put("point", point.point())
                    .put("clause", point.clause())
                    .put("question", point.question().in(language))
                    .put("reading", book.reading(name));
            ObjectNode choices = reading.putObject("choices");
            point.choices()
                    .forEach(choice -> choices.put(
                            choice, book.plan().vocabulary().choice(choice).in(language)));
        });
        ObjectNode schemas = json.putObject("schemas");
        ObjectNode examples = json.putObject("examples");
        for (Kind kind : book.plan().kinds().values()) {
            schemas.set(kind.id(), kind.schema());
            examples.set(kind.id(), ApiDocument.example(kind));
        }
        return json;
    }

    @GET
    @Path("{plan}/clauses")
    public ArrayNode clauses(@PathParam("plan") String id, @Context HttpHeaders headers) {
        Language language = Requests.language(headers);
        ArrayNode list = Json.array();
        for (ClauseUse use : evaluator.clauses(plans.current(id))) {
            Clause clause = use.clause();
            ObjectNode json = list.addObject()
                    .put("id", clause.id())
                    .put("summary", clause.summary().in(language))
                    .put("scenarios", use.scenarios());
            json.set("kinds", Json.tree(clause.kinds()));
            json.set("rules", Json.tree(use.rules()));
            if (clause.note() != null) {
                json.put("note", clause.note().in(language));
            } else if (use.rules().isEmpty() && !clause.decidesSomething()) {
                json.put(
                        "note",
                        Bilingual.of("It decides nothing.", "Niczego nie rozstrzyga.")
                                .in(language));
            }
            if (clause.wording() != null) {
                json.put("wording", clause.wording());
            }
        }
        return list;
    }

    private static ObjectNode outline(Plan plan, Language language) {
        ObjectNode json = Json.object()
                .put("id", plan.id())
                .put("title", plan.manifest().title().in(language))
                .put("company", plan.manifest().company())
                .put("revision", plan.revision().id())
                .put("retired", plan.isRetired());
        json.set("texts", Json.tree(plan.manifest().texts()));
        json.set("kinds", Json.tree(plan.kinds().keySet()));
        return json;
    }
}
