package allot.web.plans;

import allot.decisions.Evaluator;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.engine.check.PlanCheck.ClauseUse;
import allot.plan.Clause;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.Wording;
import allot.plan.table.Table;
import allot.web.AboutPlan;
import allot.web.PageTemplate;
import allot.web.Pages;
import allot.web.StepsView;
import allot.web.TableView;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;

@Path("/plans/{plan}")
@Authenticated
public class PlanPages {
    private final Evaluator evaluator;
    private final Plans plans;
    private final Pages pages;

    /** What every page of a plan is given. */
    record PlanView<T>(Plan plan, T body) implements AboutPlan {}

    record Overview(List<Chart> charts) {}

    /** A clause, with the ids of the tables in which a row cites it. */
    record ClauseView(Clause clause, List<String> tables, int rules, long scenarios) {}

    record Tables(List<TableView> own, List<TableView> common) {}

    record Reading(Manifest.OpenPoint point, String chosen) {}

    PlanPages(Plans plans, Pages pages, Evaluator evaluator) {
        this.evaluator = evaluator;
        this.plans = plans;
        this.pages = pages;
    }

    @GET
    public Response overview(@PathParam("plan") String id) {
        Rulebook book = plans.current(id);
        Wording wording = new Wording(book.plan(), pages.language());
        return show(
                PlanTemplates::overview,
                book,
                new Overview(evaluator.curves(book).stream()
                        .map(curve -> Chart.of(curve, wording))
                        .toList()));
    }

    @GET
    @Path("clauses")
    public Response clauses(@PathParam("plan") String id) {
        Rulebook book = plans.current(id);
        return show(
                PlanTemplates::clauses,
                book,
                evaluator.clauses(book).stream()
                        .map(use -> clause(book.plan(), use))
                        .toList());
    }

    @GET
    @Path("steps")
    public Response steps(@PathParam("plan") String id) {
        Rulebook book = plans.current(id);
        return show(
                PlanTemplates::steps,
                book,
                StepsView.of(book.plan(), "/plans/" + book.plan().id() + "/tables#table-", pages.language()));
    }

    @GET
    @Path("tables")
    public Response tables(@PathParam("plan") String id) {
        Rulebook book = plans.current(id);
        Plan plan = book.plan();
        Function<Boolean, List<TableView>> tables = common -> plan.tables().values().stream()
                .filter(table -> !table.id().equals(Plan.READINGS))
                .filter(table -> plan.pathOf(table).startsWith(Revision.COMMON + "/") == common)
                .map(table -> TableView.of(plan, table, pages.language()))
                .toList();
        return show(PlanTemplates::tables, book, new Tables(tables.apply(false), tables.apply(true)));
    }

    @GET
    @Path("readings")
    public Response readings(@PathParam("plan") String id) {
        Rulebook book = plans.current(id);
        return show(
                PlanTemplates::readings,
                book,
                book.plan().openPoints().entrySet().stream()
                        .map(point -> new Reading(point.getValue(), book.reading(point.getKey())))
                        .toList());
    }

    @GET
    @Path("scenarios")
    public Response scenarios(@PathParam("plan") String id) {
        Rulebook book = plans.current(id);
        return show(PlanTemplates::scenarios, book, ScenarioGroup.all(new Wording(book.plan(), pages.language())));
    }

    private <T> Response show(PageTemplate<PlanView<T>> template, Rulebook book, T body) {
        return pages.show(template, new PlanView<>(book.plan(), body));
    }

    private static ClauseView clause(Plan plan, ClauseUse use) {
        List<String> tables = plan.tables().values().stream()
                .filter(table -> !table.id().equals(Plan.READINGS))
                .filter(table -> table.rows().stream()
                        .anyMatch(row -> row.clause().equals(use.clause().id())))
                .map(Table::id)
                .toList();
        return new ClauseView(use.clause(), tables, use.rules().size(), use.scenarios());
    }
}
