package allot.web.drafts;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.edit.Edits;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.plan.Plan;
import allot.plan.Scenario;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The scenarios of a draft. One is added from a case that was tried, or from a recorded decision. */
@Path("/drafts")
@RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
public class ScenarioPages {
    private final DraftFrame frame;
    private final Edits edits;

    record Entry(String path, int index, Bilingual kind, Bilingual name, String address, boolean added) {}

    ScenarioPages(DraftFrame frame, Edits edits) {
        this.frame = frame;
        this.edits = edits;
    }

    @GET
    @Path("{id}/scenarios")
    public Response scenarios(@PathParam("id") String id) {
        Draft draft = frame.draft(id);
        return frame.plan(draft).own() == null
                ? show(id, null)
                : Pages.goTo(DraftFrame.address(draft.id()) + "/examples");
    }

    @POST
    @Path("{id}/scenarios")
    @RolesAllowed({LEGAL, ADMIN})
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response remove(@PathParam("id") String id, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        return DraftFrame.attempt(
                () -> DraftFrame.saved(
                        edits.removeScenario(
                                id,
                                sent.value("path"),
                                NumberUtils.toInt(sent.value("index"), -1),
                                new Bilingual(sent.value("en"), sent.value("pl")),
                                frame.caller()),
                        "/scenarios"),
                refusal -> show(id, refusal));
    }

    /** A name given in one language serves for both. */
    static Bilingual name(Submission sent) {
        String en = sent.value("name-en").strip();
        String pl = sent.value("name-pl").strip();
        return new Bilingual(en.isEmpty() ? pl : en, pl.isEmpty() ? en : pl);
    }

    private Response show(String id, @Nullable Refusal problem) {
        Draft draft = frame.draft(id);
        Plan plan = frame.plan(draft);
        Optional<List<Bilingual>> inForce = frame.inForce(draft)
                .map(old -> old.scenarios().values().stream()
                        .flatMap(suite -> suite.scenarios().stream().map(Scenario::name))
                        .toList());
        List<Entry> entries = new ArrayList<>();
        plan.scenarios().forEach((path, suite) -> {
            String address = Links.with(DraftFrame.address(id) + "/try/" + suite.kind(), "scenarios", path);
            for (int i = 0; i < suite.scenarios().size(); i++) {
                Bilingual name = suite.scenarios().get(i).name();
                entries.add(new Entry(
                        path,
                        i,
                        plan.vocabulary().choice(suite.kind()),
                        name,
                        Links.with(address, "index", String.valueOf(i)),
                        inForce.filter(names -> !names.contains(name)).isPresent()));
            }
        });
        entries.sort(Comparator.comparing(entry -> !entry.added()));
        return frame.show(DraftTemplates::scenarios, draft, entries, problem);
    }
}
