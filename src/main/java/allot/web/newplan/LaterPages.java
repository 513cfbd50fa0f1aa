package allot.web.newplan;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.Drafts;
import allot.authoring.start.LaterDrafts;
import allot.authoring.start.NextPeriod;
import allot.base.Bilingual;
import allot.base.notation.Words;
import allot.engine.Plans;
import allot.plan.Plan;
import allot.web.PageTemplate;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.drafts.DraftFrame;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Each of these starts a draft of a plan in force: with a further period, for an amendment, or that retires it. */
@Path("/plans/{plan}")
@RolesAllowed({LEGAL, ADMIN})
public class LaterPages {
    private final LaterDrafts later;
    private final Drafts drafts;
    private final Plans plans;
    private final Pages pages;

    /** {@code obstacle} says why the plan takes no further period. */
    record PeriodForm(Plan plan, NextPeriod next, @Nullable Bilingual obstacle, TypedForm form) {}

    record ReasonForm(Plan plan, TypedForm form) {}

    LaterPages(LaterDrafts later, Drafts drafts, Plans plans, Pages pages) {
        this.later = later;
        this.drafts = drafts;
        this.plans = plans;
        this.pages = pages;
    }

    @GET
    @Path("add-period")
    public Response period(@PathParam("plan") String id) {
        return periodForm(id, new TypedForm(Map.of("period", new NextPeriod(plan(id)).suggested()), null));
    }

    @POST
    @Path("add-period")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response addPeriod(@PathParam("plan") String id, MultipartFormDataInput input) {
        TypedForm form = TypedForm.of(new Submission(input));
        String period = Words.line(form.value("period"));
        return form.submit(
                () -> NextStepsPage.open(
                        later.addPeriod(id, period, form.group("series"), form.value("reason"), pages.caller()),
                        "period",
                        period),
                again -> periodForm(id, again));
    }

    @GET
    @Path("amend")
    public Response amendment(@PathParam("plan") String id) {
        return show(NewPlanTemplates::amend, id, new TypedForm(Map.of(), null));
    }

    @POST
    @Path("amend")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response amend(@PathParam("plan") String id, MultipartFormDataInput input) {
        TypedForm form = TypedForm.of(new Submission(input));
        return form.submit(
                () -> open(drafts.start(id, form.value("reason"), pages.caller()), "/texts"),
                again -> show(NewPlanTemplates::amend, id, again));
    }

    @GET
    @Path("retire")
    public Response retirement(@PathParam("plan") String id) {
        return show(NewPlanTemplates::retire, id, new TypedForm(Map.of(), null));
    }

    /** The form says which way it meant, so that one left open does not undo what a colleague has done since. */
    @POST
    @Path("retire")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response retire(@PathParam("plan") String id, MultipartFormDataInput input) {
        TypedForm form = TypedForm.of(new Submission(input));
        boolean retired = !form.value("retired").equals("false");
        return form.submit(
                () -> open(later.retire(id, retired, form.value("reason"), pages.caller()), "/review"),
                again -> show(NewPlanTemplates::retire, id, again));
    }

    private static Response open(Draft draft, String page) {
        return Pages.goTo(DraftFrame.address(draft.id()) + page);
    }

    private Response periodForm(String id, TypedForm form) {
        Plan plan = plan(id);
        NextPeriod next = new NextPeriod(plan);
        return pages.show(
                form.status(),
                NewPlanTemplates::period,
                new PeriodForm(plan, next, next.obstacle().orElse(null), form));
    }

    private Response show(PageTemplate<ReasonForm> template, String id, TypedForm form) {
        return pages.show(form.status(), template, new ReasonForm(plan(id), form));
    }

    private Plan plan(String id) {
        return plans.current(id).plan();
    }
}
