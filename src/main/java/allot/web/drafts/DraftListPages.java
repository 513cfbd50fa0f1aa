package allot.web.drafts;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.PlanUpload;
import allot.authoring.RulesArchive;
import allot.base.Refusal;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.files.report.Download;
import allot.http.Requests;
import allot.plan.Plan;
import allot.web.Pages;
import allot.web.Submission;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The drafts there are, and the two ways to start one: from a plan in force, or from a new plan's files. */
@Path("/drafts")
@RolesAllowed({LEGAL, ADMIN})
public class DraftListPages {
    private static final int MOST_CLOSED = 20;

    private final DraftFrame frame;
    private final Drafts drafts;
    private final Plans plans;
    private final Pages pages;

    record Entry(Draft draft, String plan) {}

    record Lists(List<Entry> awaiting, List<Entry> others, List<Entry> closed) {}

    /** {@code table} is the one to open at once, or empty. */
    record Start(
            List<Plan> plans,
            String plan,
            String table,
            String reason,
            @Nullable Refusal problem) {}

    record Upload(String reason, @Nullable Refusal problem) {}

    DraftListPages(DraftFrame frame, Drafts drafts, Plans plans, Pages pages) {
        this.frame = frame;
        this.drafts = drafts;
        this.plans = plans;
        this.pages = pages;
    }

    @GET
    @RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
    public Response list() {
        List<Draft> awaiting = frame.caller().isAnyOf(LEGAL, ADMIN) ? drafts.awaiting(frame.caller()) : List.of();
        List<Draft> all = drafts.list(null, null);
        return pages.show(
                DraftTemplates::list,
                new Lists(
                        entries(awaiting.stream()),
                        entries(all.stream().filter(draft -> draft.isOpen() && !awaiting.contains(draft))),
                        entries(all.stream().filter(draft -> !draft.isOpen()).limit(MOST_CLOSED))));
    }

    @GET
    @Path("new")
    public Response form(
            @QueryParam("plan") @DefaultValue("") String plan, @QueryParam("table") @DefaultValue("") String table) {
        return form(plan, table, "", null);
    }

    @POST
    @Path("new")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response start(MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        String table = sent.value("table");
        if (sent.action().equals("translate")) {
            return form(sent.value("plan"), table, sent.value("reason"), null);
        }
        return DraftFrame.attempt(
                () -> {
                    Draft draft = drafts.start(sent.value("plan"), sent.value("reason"), frame.caller());
                    boolean known = frame.plan(draft).tables().containsKey(table);
                    return Pages.goTo(DraftFrame.address(draft.id()) + (known ? "/tables/" + table : ""));
                },
                refusal -> form(sent.value("plan"), table, sent.value("reason"), refusal));
    }

    @GET
    @Path("upload")
    public Response uploadForm() {
        return pages.show(DraftTemplates::upload, new Upload("", null));
    }

    @GET
    @Path("upload/starter")
    public Response starter() {
        return Requests.send(
                Download.named("plan", "xlsx", Download.WORKBOOK, drafts.starterWorkbook(frame.language())));
    }

    @POST
    @Path("upload")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response upload(MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        return DraftFrame.attempt(
                () -> {
                    byte[] file = FilePages.file(sent, RulesArchive.MOST_BYTES);
                    Draft draft = drafts.upload(file, sent.value("reason"), frame.caller());
                    return Pages.goTo(DraftFrame.address(draft.id()) + FilePages.review(PlanUpload.warnings(file)));
                },
                refusal -> pages.show(
                        DraftFrame.status(refusal), DraftTemplates::upload, new Upload(sent.value("reason"), refusal)));
    }

    private Response form(String plan, String table, String reason, @Nullable Refusal problem) {
        List<Plan> all = plans.all().stream().map(Rulebook::plan).toList();
        return pages.show(
                DraftFrame.status(problem), DraftTemplates::start, new Start(all, plan, table, reason, problem));
    }

    private List<Entry> entries(Stream<Draft> listed) {
        return listed.map(draft -> new Entry(
                        draft,
                        frame.inForce(draft)
                                .map(plan -> plan.manifest().title().in(frame.language()))
                                .orElse(draft.plan())))
                .toList();
    }
}
