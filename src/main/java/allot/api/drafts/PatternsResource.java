package allot.api.drafts;

import allot.access.Caller;
import allot.access.Roles;
import allot.api.JsonBody;
import allot.authoring.start.NewPlans;
import allot.authoring.start.PatternChoices;
import allot.authoring.start.PlanPattern;
import allot.base.Json;
import allot.base.Language;
import allot.http.Requests;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;

/** The patterns, and the draft of a new plan from one. */
@Path("/api/v1/patterns")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.LEGAL, Roles.ADMIN})
public class PatternsResource {
    private final NewPlans newPlans;
    private final SecurityIdentity identity;

    PatternsResource(NewPlans newPlans, SecurityIdentity identity) {
        this.newPlans = newPlans;
        this.identity = identity;
    }

    @GET
    public ObjectNode list(@Context HttpHeaders headers) {
        Language language = Requests.language(headers);
        ObjectNode json = Json.object();
        for (PlanPattern pattern : PlanPattern.all()) {
            ArrayNode questions = json.withArrayProperty("items")
                    .addObject()
                    .put("id", pattern.id())
                    .put("name", pattern.name().in(language))
                    .put("suits", pattern.suits().in(language))
                    .put("figures", pattern.figures().in(language))
                    .putArray("questions");
            for (PlanPattern.PatternQuestion question : pattern.questions()) {
                ObjectNode answers = questions
                        .addObject()
                        .put("id", question.id())
                        .put("question", question.words().in(language))
                        .putObject("answers");
                question.answers()
                        .forEach(answer ->
                                answers.put(answer.id(), answer.words().in(language)));
            }
        }
        return json;
    }

    @POST
    @Path("{pattern}/drafts")
    public Response start(@PathParam("pattern") String id, InputStream body) throws IOException {
        PlanPattern pattern = PlanPattern.named(id);
        JsonBody sent = JsonBody.of(
                body,
                "id",
                "title",
                "company",
                "inForce",
                "firstYear",
                "lastYear",
                "currency",
                "language",
                "calendar",
                "limit",
                "answers",
                "reason");
        PatternChoices choices = new PatternChoices(
                sent.at("id").orEmpty(),
                sent.at("title").string(),
                sent.at("company").string(),
                sent.at("inForce").string(),
                sent.at("firstYear").digitsOrEmpty(),
                sent.at("lastYear").digitsOrEmpty(),
                sent.at("currency").string(),
                sent.at("language").string(),
                sent.at("calendar").string(),
                sent.at("limit").digitsOrEmpty(),
                sent.at("answers").strings());
        return DraftsResource.created(
                newPlans.fromPattern(pattern, choices, sent.at("reason").orEmpty(), Caller.of(identity)));
    }
}
