package allot.web.newplan;

import static allot.access.Roles.ADMIN;
import static allot.access.Roles.COMPLIANCE;
import static allot.access.Roles.LEGAL;

import allot.authoring.Draft;
import allot.authoring.start.PeriodRows;
import allot.authoring.start.PlanPattern;
import allot.plan.Plan;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.table.Table;
import allot.web.Links;
import allot.web.Pages;
import allot.web.TableView;
import allot.web.drafts.DraftFrame;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is left to do in a draft that Allot has filled in, with the tables whose figures were only carried over. */
@Path("/drafts")
@RolesAllowed({LEGAL, COMPLIANCE, ADMIN})
public class NextStepsPage {
    private final DraftFrame frame;
    private final Pages pages;

    /** At most one of the three is given, as the address says where the draft came from. */
    record NextSteps(@Nullable PlanPattern pattern, boolean copy, String period, List<TableView> tables) {}

    NextStepsPage(DraftFrame frame, Pages pages) {
        this.frame = frame;
        this.pages = pages;
    }

    static Response open(Draft draft, String origin, String value) {
        return Pages.goTo(Links.with(DraftFrame.address(draft.id()) + "/next", origin, value));
    }

    @GET
    @Path("{id}/next")
    public Response next(@PathParam("id") String id) {
        Draft draft = frame.draft(id);
        Plan plan = frame.plan(draft);
        String pattern = pages.parameter("pattern");
        String period = pages.parameter("period");
        boolean ofPeriod = plan.manifest().periods().contains(period);
        List<Table> tables = ofPeriod
                ? new PeriodRows(plan, period).tables()
                : PeriodRows.ownTables(plan).filter(NextStepsPage::hasFigure).toList();
        return frame.show(
                NewPlanTemplates::next,
                draft,
                new NextSteps(
                        pattern.isEmpty() ? null : PlanPattern.named(pattern),
                        !pages.parameter("copy").isEmpty() || (draft.base() == null && plan.isCopy()),
                        ofPeriod ? period : "",
                        tables.stream()
                                .map(table -> TableView.of(plan, table, pages.language()))
                                .toList()));
    }

    private static boolean hasFigure(Table table) {
        return table.rows().stream()
                .flatMap(row ->
                        Stream.concat(row.conditions().stream().flatMap(Condition::bounds), row.results().stream()))
                .anyMatch(cell -> hasFigure(cell, Set.of("0")));
    }

    /** Inside a formula, 1 and 100 are arithmetic rather than a regulation's figures. */
    private static boolean hasFigure(Formula formula, Set<String> arithmetic) {
        if (formula instanceof Formula.Literal literal) {
            return literal.value() instanceof LocalDate
                    || (literal.value() instanceof BigDecimal number && !arithmetic.contains(number.toPlainString()));
        }
        return formula.parts().stream().anyMatch(part -> hasFigure(part, Set.of("0", "1", "100")));
    }
}
