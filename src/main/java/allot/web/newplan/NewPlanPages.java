package allot.web.newplan;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.start.CopyChoices;
import allot.authoring.start.NewPlans;
import allot.authoring.start.PatternChoices;
import allot.authoring.start.PlanPattern;
import allot.authoring.start.PlanSeries;
import allot.authoring.steps.BlankPlans;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.files.plans.TypedSettings;
import allot.plan.Plan;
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
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The ways to start a plan. A workbook and a DMN file go to the page that uploads them. */
@Path("/new-plan")
@RolesAllowed({LEGAL, ADMIN})
public class NewPlanPages {
    private final NewPlans newPlans;
    private final BlankPlans blankPlans;
    private final Plans plans;
    private final Pages pages;

    record Ways(List<PlanPattern> patterns, List<Plan> plans) {}

    record PatternForm(PlanPattern pattern, TypedForm form) {}

    /** {@code firstYear} is the source's, or empty where its periods name none. */
    record CopyForm(Plan plan, String firstYear, List<String> series, TypedForm form) {}

    NewPlanPages(NewPlans newPlans, BlankPlans blankPlans, Plans plans, Pages pages) {
        this.newPlans = newPlans;
        this.blankPlans = blankPlans;
        this.plans = plans;
        this.pages = pages;
    }

    @GET
    public Response ways() {
        return pages.show(
                NewPlanTemplates::ways,
                new Ways(
                        PlanPattern.all(),
                        plans.all().stream().map(Rulebook::plan).toList()));
    }

    @GET
    @Path("patterns/{pattern}")
    public Response pattern(@PathParam("pattern") String id) {
        return show(PlanPattern.named(id), inPagesLanguage());
    }

    @POST
    @Path("patterns/{pattern}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response fromPattern(@PathParam("pattern") String id, MultipartFormDataInput input) {
        PlanPattern pattern = PlanPattern.named(id);
        TypedForm form = TypedForm.of(new Submission(input));
        PatternChoices choices = new PatternChoices(
                form.value(TypedForm.ID),
                form.value("title"),
                form.value("company"),
                form.value("inForce"),
                form.value("firstYear"),
                form.value("lastYear"),
                form.value("currency"),
                form.value("language"),
                form.value("calendar"),
                form.value("limit"),
                form.group("answers"));
        return form.submit(
                () -> NextStepsPage.open(newPlans.fromPattern(pattern, choices, "", pages.caller()), "pattern", id),
                again -> show(pattern, again));
    }

    @GET
    @Path("copy/{plan}")
    public Response copy(@PathParam("plan") String id) {
        Plan plan = plans.current(id).plan();
        return show(plan, new TypedForm(Map.of("company", plan.manifest().company()), null));
    }

    @POST
    @Path("copy/{plan}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response makeCopy(@PathParam("plan") String id, MultipartFormDataInput input) {
        Plan plan = plans.current(id).plan();
        TypedForm form = TypedForm.of(new Submission(input));
        CopyChoices choices = new CopyChoices(
                form.value(TypedForm.ID),
                form.value("title"),
                form.value("company"),
                form.value("inForce"),
                form.value("firstYear"),
                form.value("text"),
                form.group("series"));
        return form.submit(
                () -> NextStepsPage.open(newPlans.copy(id, choices, "", pages.caller()), "copy", id),
                again -> show(plan, again));
    }

    @GET
    @Path("blank")
    public Response blank() {
        return pages.show(NewPlanTemplates::blank, inPagesLanguage());
    }

    @POST
    @Path("blank")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response fromNothing(MultipartFormDataInput input) {
        TypedForm form = TypedForm.of(new Submission(input));
        TypedSettings settings = new TypedSettings(
                NewPlans.idOr(form.value(TypedForm.ID), form.value("title")),
                form.value("title"),
                form.value("company"),
                form.value("inForce"),
                form.value("periods"),
                form.value("unit"),
                form.value("currency"),
                form.value("language"),
                form.value("calendar"),
                form.value("limit"));
        return form.submit(
                () -> {
                    Draft draft = blankPlans.start(settings, settings.title(), pages.caller());
                    return Pages.goTo(DraftFrame.address(draft.id()) + "/clauses");
                },
                again -> pages.show(again.status(), NewPlanTemplates::blank, again));
    }

    private TypedForm inPagesLanguage() {
        return new TypedForm(Map.of("language", pages.language().tag()), null);
    }

    private Response show(PlanPattern pattern, TypedForm form) {
        return pages.show(form.status(), NewPlanTemplates::pattern, new PatternForm(pattern, form));
    }

    private Response show(Plan plan, TypedForm form) {
        String firstYear =
                CopyChoices.firstYearOf(plan).stream().mapToObj(String::valueOf).collect(Collectors.joining());
        return pages.show(
                form.status(),
                NewPlanTemplates::copy,
                new CopyForm(plan, firstYear, List.copyOf(PlanSeries.of(plan).keySet()), form));
    }
}
