package allot.web.register;

import allot.engine.movements.HoldingState;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.register.ledger.Posting;
import allot.register.reports.DueList;
import allot.register.reports.Flows;
import allot.register.reports.MovementLine;
import allot.register.reports.MovementTable;
import allot.register.reports.RegisterQuery;
import allot.register.reports.RegisterReports;
import allot.web.Links;
import allot.web.Pages;
import allot.web.messages.Messages;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What moved between two days, the lines behind any number, and what falls due. */
@Path("/plans/{plan}/register")
@Authenticated
public class MovementPages {
    private final RegisterScreens screens;
    private final RegisterReports reports;
    private final Pages pages;

    record FlowRow(Flows.Item item, long units, String price) {}

    record YearView(
            LocalDate from,
            LocalDate to,
            List<FlowRow> rows,
            List<Flows.Item> items,
            PeopleGroups groups,
            RegisterLinks links) {
        /** Where the decisions behind one of its numbers are. */
        public String behind(Flows.Item item, String participant) {
            String lines = links.home() + "/lines?item=" + item.key();
            return Links.with(
                    switch (item) {
                        case OPENING -> lines + "&to=" + from.minusDays(1);
                        case CLOSING, EXERCISABLE -> lines + "&to=" + to;
                        default -> lines + "&from=" + from + "&to=" + to;
                    },
                    "participant",
                    participant);
        }
    }

    /** @param sum what the lines come to, where they make one number */
    record LinesView(
            String title,
            boolean due,
            String participant,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            List<LineView> lines,
            int all,
            @Nullable Long sum) {
        public String query() {
            return Links.with(Links.with("", "from", Objects.toString(from, "")), "to", Objects.toString(to, ""));
        }
    }

    MovementPages(RegisterScreens screens, RegisterReports reports, Pages pages) {
        this.screens = screens;
        this.reports = reports;
        this.pages = pages;
    }

    @GET
    @Path("year")
    public Response year(@PathParam("plan") String id) {
        Plan plan = screens.open(id).plan();
        LocalDate to = screens.dayOrToday("to");
        LocalDate from = screens.day("from").orElse(to.withDayOfYear(1));
        MovementTable table = reports.movements(new RegisterQuery(id, null, null), from, to, posting -> false);
        List<Flows.Item> items = table.totals().items();
        Wording wording = pages.wording(plan);
        List<FlowRow> rows = items.stream()
                .map(item -> new FlowRow(
                        item,
                        table.totals().units(item),
                        LineView.price(table.totals().price(item).orElse(null), wording)))
                .toList();
        return screens.show(
                RegisterTemplates::year,
                plan,
                roll -> new YearView(
                        from,
                        to,
                        rows,
                        items,
                        PeopleGroups.of(wording, roll, table, pages.parameter("by")),
                        new RegisterLinks(id)));
    }

    @GET
    @Path("lines")
    public Response lines(@PathParam("plan") String id) {
        Plan plan = screens.open(id).plan();
        Optional<HoldingState> state = HoldingState.OF_A_PERSON.stream()
                .filter(each -> each.key().equals(pages.parameter("state")))
                .findFirst();
        Optional<Flows.Item> item = Stream.of(Flows.Item.values())
                .filter(each -> each.key().equals(pages.parameter("item")))
                .findFirst();
        Optional<ToLongFunction<Posting>> counted = state.<ToLongFunction<Posting>>map(
                        each -> posting -> posting.into(each::equals))
                .or(() -> item.map(each -> each::madeBy));
        LocalDate from = screens.day("from").orElse(null);
        LocalDate to = screens.dayOrToday("to");
        List<MovementLine> lines = reports.movements(
                        screens.query(id),
                        from,
                        to,
                        posting -> counted.map(count -> count.applyAsLong(posting) != 0)
                                .orElse(true))
                .lines();
        String title = state.map(HoldingState::title)
                .or(() -> item.map(Flows.Item::title))
                .map(words -> words.in(pages.language()))
                .orElse(Messages.register(pages.language()).linesTitle());
        Long sum = counted.map(count -> lines.stream()
                        .map(MovementLine::posting)
                        .mapToLong(count)
                        .sum())
                .orElse(null);
        return show(
                plan,
                new LinesView(
                        title, false, pages.parameter("participant"), from, to, shown(plan, lines), lines.size(), sum));
    }

    @GET
    @Path("due")
    public Response due(@PathParam("plan") String id) {
        Plan plan = screens.open(id).plan();
        DueList due = reports.due(
                screens.query(id), screens.dayOrToday("from"), screens.day("to").orElse(null));
        String title = Messages.register(pages.language()).linesDueTitle();
        return show(
                plan,
                new LinesView(
                        title,
                        true,
                        pages.parameter("participant"),
                        due.from(),
                        due.to(),
                        shown(plan, due.items()),
                        due.items().size(),
                        null));
    }

    private List<LineView> shown(Plan plan, List<MovementLine> lines) {
        Wording wording = pages.wording(plan);
        return lines.stream()
                .limit(RegisterScreens.MOST_ROWS)
                .map(line -> LineView.of(line, wording))
                .toList();
    }

    private Response show(Plan plan, LinesView view) {
        return screens.show(RegisterTemplates::lines, plan, roll -> view);
    }
}
