package allot.web.register;

import allot.base.notation.Words;
import allot.decisions.DecisionSummary;
import allot.decisions.search.DecisionSearch;
import allot.decisions.search.SearchQuery;
import allot.decisions.search.SearchResults;
import allot.engine.Rulebook;
import allot.engine.decision.Award;
import allot.engine.movements.HoldingState;
import allot.plan.formula.Keyword;
import allot.register.Register;
import allot.register.reports.Holdings;
import allot.register.reports.Outlook;
import allot.register.reports.RegisterQuery;
import allot.register.reports.RegisterReports;
import allot.register.tables.EntryRow;
import allot.web.Pages;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;

/** A plan's register on any day. */
@Path("/plans/{plan}/register")
@Authenticated
public class OverviewPage {
    private static final int LOOKED_THROUGH = 200;

    private final RegisterScreens screens;
    private final RegisterReports reports;
    private final Register register;
    private final DecisionSearch search;
    private final Pages pages;

    /** A part of the bar, in percent. */
    record Part(HoldingState state, long units, BigDecimal start, BigDecimal width) {}

    /** @param many whether several can be entered at once */
    record Enterable(String kind, boolean many) {}

    /**
     * The page.
     *
     * @param holders those that are shown, of {@code found} that match what was {@code sought}
     * @param outside the latest standing decisions that were not entered
     */
    record RegisterOverview(
            Holdings holdings,
            List<Part> parts,
            List<Holdings.Holder> holders,
            int found,
            String sought,
            Outlook outlook,
            boolean hasMovements,
            List<Enterable> kinds,
            List<EntryRow> allocations,
            List<DecisionSummary> outside,
            boolean moreOutside) {
        public long free() {
            return Objects.requireNonNullElse(holdings.limit(), 0L)
                    - holdings.totals().used();
        }
    }

    OverviewPage(
            RegisterScreens screens, RegisterReports reports, Register register, DecisionSearch search, Pages pages) {
        this.screens = screens;
        this.reports = reports;
        this.register = register;
        this.search = search;
        this.pages = pages;
    }

    @GET
    public Response overview(@PathParam("plan") String id) {
        Rulebook book = screens.open(id);
        LocalDate on = screens.dayOrToday("on");
        RegisterQuery everybody = new RegisterQuery(id, null, null);
        Holdings holdings = reports.holdings(everybody, on);
        SearchResults latest = search.find(
                SearchQuery.of(Map.of("plan", id, "limit", String.valueOf(LOOKED_THROUGH))),
                pages.caller().scope());
        List<DecisionSummary> outside = latest.items().stream()
                .filter(decision -> decision.stands()
                        && !decision.entered()
                        && book.register().moves(decision.kind()))
                .sorted(Comparator.comparing(DecisionSummary::asOf))
                .toList();
        String sought = pages.parameter("find");
        return screens.show(RegisterTemplates::overview, book.plan(), roll -> {
            List<Holdings.Holder> found = holdings.holders().stream()
                    .filter(holder -> Words.plain(holder.participant() + " " + roll.nameOf(holder.participant()))
                            .contains(Words.plain(sought)))
                    .sorted(Comparator.comparing(Holdings.Holder::participant, roll.order(pages.language())))
                    .toList();
            return new RegisterOverview(
                    holdings,
                    parts(holdings),
                    found.stream().limit(RegisterScreens.MOST_ROWS).toList(),
                    found.size(),
                    sought,
                    reports.outlook(everybody, on),
                    book.register().hasMovements(),
                    book.plan().kinds().keySet().stream()
                            .filter(book.register()::moves)
                            .map(kind -> new Enterable(
                                    kind, book.register().needs(kind).contains(Award.PARTICIPANT)))
                            .toList(),
                    register.of(id).standing(Keyword.ALLOCATION.en(), null, ""),
                    outside,
                    latest.next() != null);
        });
    }

    /** The whole bar is the limit, or without one all that is used. */
    private static List<Part> parts(Holdings holdings) {
        long whole = Math.max(1, Math.max(holdings.totals().used(), Objects.requireNonNullElse(holdings.limit(), 0L)));
        LongFunction<BigDecimal> percent = units ->
                BigDecimal.valueOf(units).movePointRight(2).divide(BigDecimal.valueOf(whole), 2, RoundingMode.HALF_UP);
        List<Part> parts = new ArrayList<>();
        long before = 0;
        for (HoldingState state : List.of(
                HoldingState.EXERCISED,
                HoldingState.HELD,
                HoldingState.AWARDED,
                HoldingState.SUSPENDED,
                HoldingState.EXPIRED)) {
            long units = holdings.totals().in(state);
            if (units > 0) {
                parts.add(new Part(state, units, percent.apply(before), percent.apply(units)));
            }
            before += units;
        }
        return parts;
    }
}
