package allot.api.drafts;

import allot.access.Caller;
import allot.access.Roles;
import allot.api.JsonBody;
import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.edit.Edits;
import allot.authoring.edit.Versions;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.engine.Rulebook;
import allot.plan.Clause;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parts of a draft other than its tables. */
@Path("/api/v1/drafts")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.LEGAL, Roles.ADMIN})
public class DraftEditsResource {
    private final Drafts drafts;
    private final Edits edits;
    private final SecurityIdentity identity;

    private record LocatedScenario(String id, String path, int index, Scenario.Suite suite, Scenario scenario) {}

    DraftEditsResource(Drafts drafts, Edits edits, SecurityIdentity identity) {
        this.drafts = drafts;
        this.edits = edits;
        this.identity = identity;
    }

    @PUT
    @Path("{id}/readings/{reading}")
    public ObjectNode reading(
            @PathParam("id") String id,
            @PathParam("reading") String openPoint,
            @BeanParam ConflictParameters conflicts,
            InputStream body)
            throws IOException {
        JsonBody reading = JsonBody.of(body, "reading", "was");
        String choice = reading.at("reading").string();
        String was = reading.at("was").optional();
        Rulebook book = drafts.book(drafts.get(id));
        // A program is told that what it saw is out of date even where there is nothing to choose between.
        if (was != null
                && book.plan().openPoints().containsKey(openPoint)
                && !was.equals(book.reading(openPoint))
                && List.of(was, book.reading(openPoint)).contains(choice)) {
            throw Versions.stale(book.plan().vocabulary().label(openPoint));
        }
        return DraftJson.of(
                edits.settling(conflicts.ofSave()).reading(id, openPoint, choice, was, Caller.of(identity)));
    }

    @GET
    @Path("{id}/clauses/{clause}")
    @RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    public Response clause(@PathParam("id") String id, @PathParam("clause") String clauseId) {
        Clause clause = plan(id).clauses().get(clauseId);
        if (clause == null) {
            throw unknown("unknown-clause", clauseId);
        }
        ObjectNode json = Json.object().set("summary", Json.tree(clause.summary()));
        return Response.ok(json.put("wording", clause.wording()))
                .tag(Versions.of(clause))
                .build();
    }

    @PUT
    @Path("{id}/clauses/{clause}")
    public ObjectNode replaceClause(
            @PathParam("id") String id,
            @PathParam("clause") String clauseId,
            @Context HttpHeaders headers,
            @QueryParam("startedFrom") @Nullable String startedFrom,
            @BeanParam ConflictParameters conflicts,
            InputStream body)
            throws IOException {
        JsonBody clause = JsonBody.of(body, "summary", "wording");
        Clause present = plan(id).clauses().get(clauseId);
        String seen = EntityTags.started(
                headers, startedFrom, present == null ? "" : Versions.of(present), new Bilingual(clauseId, clauseId));
        return DraftJson.of(edits.settling(conflicts.ofSave())
                .clause(
                        id,
                        clauseId,
                        clause.at("summary").text(),
                        clause.at("wording").optional(),
                        seen,
                        Caller.of(identity)));
    }

    @GET
    @Path("{id}/texts/{text}")
    @RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    public Response text(@PathParam("id") String id, @PathParam("text") String textId) {
        Manifest.RegulationText text = findText(id, textId).orElseThrow(() -> unknown("unknown-text", textId));
        ObjectNode json = Json.object().put("from", text.from()).put("clause", text.clause());
        return Response.ok(json.set("periods", Json.tree(text.periods())))
                .tag(Versions.of(text))
                .build();
    }

    @DELETE
    @Path("{id}/texts/{text}")
    public ObjectNode removeText(
            @PathParam("id") String id,
            @PathParam("text") String textId,
            @Context HttpHeaders headers,
            @QueryParam("startedFrom") @Nullable String startedFrom,
            @BeanParam ConflictParameters conflicts) {
        Manifest.RegulationText text = findText(id, textId).orElseThrow(() -> unknown("unknown-text", textId));
        String seen = EntityTags.started(headers, startedFrom, Versions.of(text), new Bilingual(textId, textId));
        return DraftJson.of(edits.settling(conflicts.ofSave()).removeText(id, textId, seen, Caller.of(identity)));
    }

    @PUT
    @Path("{id}/texts/{text}")
    public ObjectNode replaceText(
            @PathParam("id") String id,
            @PathParam("text") String textId,
            @Context HttpHeaders headers,
            @QueryParam("startedFrom") @Nullable String startedFrom,
            @BeanParam ConflictParameters conflicts,
            InputStream body)
            throws IOException {
        JsonBody text = JsonBody.of(body, "from", "clause", "periods");
        Manifest.RegulationText edition = new Manifest.RegulationText(
                textId,
                text.at("from").string(),
                text.at("clause").string(),
                text.at("periods").list(JsonBody::string));
        String seen = EntityTags.started(
                headers, startedFrom, findText(id, textId).map(Versions::of).orElse(""), new Bilingual(textId, textId));
        return DraftJson.of(edits.settling(conflicts.ofSave()).text(id, edition, seen, Caller.of(identity)));
    }

    @GET
    @Path("{id}/scenarios")
    @RolesAllowed({Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN})
    public ArrayNode scenarios(@PathParam("id") String id) {
        ArrayNode list = Json.array();
        for (LocatedScenario located : located(id)) {
            ObjectNode json = list.addObject()
                    .put("id", located.id())
                    .put("kind", located.suite().kind());
            json.setAll((ObjectNode) Json.tree(located.scenario()));
            json.set("facts", located.suite().factsOf(located.scenario()));
            json.removeIf(JsonNode::isNull);
        }
        return list;
    }

    @POST
    @Path("{id}/scenarios")
    public Response addScenario(@PathParam("id") String id, InputStream body) throws IOException {
        JsonBody scenario = JsonBody.of(body, "name", "kind", "facts", "decision");
        Bilingual name = scenario.at("name").text();
        Caller caller = Caller.of(identity);
        Draft draft = scenario.at("decision").isAbsent()
                ? edits.scenario(
                        id,
                        scenario.at("kind").string(),
                        name,
                        scenario.at("facts").json(),
                        caller)
                : edits.keepDecision(
                        id, scenario.object("name", "decision").at("decision").string(), name, caller);
        return Response.status(Response.Status.CREATED)
                .entity(DraftJson.of(draft))
                .build();
    }

    @DELETE
    @Path("{id}/scenarios/{scenario}")
    public ObjectNode removeScenario(@PathParam("id") String id, @PathParam("scenario") String scenario) {
        LocatedScenario located = located(id).stream()
                .filter(each -> each.id().equals(scenario))
                .findFirst()
                .orElseThrow(() -> unknown("unknown-scenario", scenario));
        return DraftJson.of(edits.removeScenario(
                id, located.path(), located.index(), located.scenario().name(), Caller.of(identity)));
    }

    private List<LocatedScenario> located(String id) {
        List<LocatedScenario> all = new ArrayList<>();
        plan(id).scenarios().forEach((path, suite) -> {
            for (int i = 0; i < suite.scenarios().size(); i++) {
                Scenario scenario = suite.scenarios().get(i);
                all.add(new LocatedScenario(Versions.of(path, scenario), path, i, suite, scenario));
            }
        });
        return all;
    }

    private Optional<Manifest.RegulationText> findText(String id, String text) {
        return plan(id).manifest().findText(text);
    }

    private Plan plan(String id) {
        return drafts.book(drafts.get(id)).plan();
    }

    private static Refusal unknown(String code, String id) {
        return new Refusal(
                Refusal.Reason.UNKNOWN,
                code,
                Bilingual.of("The draft has no \"%s\".", "W projekcie nie ma „%s”.", Spelling.shortened(id)));
    }
}
