package allot.web.register;

import allot.engine.Rulebook;
import allot.engine.movements.LotId;
import allot.plan.Kind;
import allot.plan.Wording;
import allot.plan.formula.Keyword;
import allot.register.Register;
import allot.register.ledger.Balances;
import allot.register.reports.Holdings;
import allot.register.reports.MovementLine;
import allot.register.reports.RegisterQuery;
import allot.register.reports.RegisterReports;
import allot.register.tables.EntryRow;
import allot.web.Pages;
import allot.web.messages.Messages;
import allot.web.register.entering.CaseKeys;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One person in the register: what they hold, how it came about, what is to come, and what they can do next. */
@Path("/plans/{plan}/register/person")
@Authenticated
public class PersonPage {
    private final RegisterScreens screens;
    private final RegisterReports reports;
    private final Register register;
    private final Pages pages;

    record NextAct(String title, String address) {}

    record HeldLot(LotId lot, String pool, Balances units, List<NextAct> acts) {}

    record Unmoving(EntryRow entry, String kind) {}

    /** @param acts those that are not of one lot */
    record HolderView(
            String participant,
            LocalDate on,
            Balances totals,
            List<HeldLot> lots,
            List<LineView> past,
            List<LineView> future,
            List<NextAct> acts,
            List<Unmoving> unmoving) {}

    PersonPage(RegisterScreens screens, RegisterReports reports, Register register, Pages pages) {
        this.screens = screens;
        this.reports = reports;
        this.register = register;
        this.pages = pages;
    }

    @GET
    public Response person(@PathParam("plan") String id) {
        Rulebook book = screens.open(id);
        RegisterQuery query = screens.query(id);
        String participant = query.participant();
        if (participant == null) {
            return Pages.goTo(new RegisterLinks(id).home());
        }
        LocalDate on = screens.dayOrToday("on");
        Wording wording = pages.wording(book.plan());
        List<MovementLine> all =
                reports.movements(query, null, LocalDate.MAX, posting -> true).lines();
        Map<Boolean, List<LineView>> lines = all.stream()
                .map(line -> LineView.of(line, wording))
                .collect(Collectors.partitioningBy(line -> line.on().isAfter(on)));
        Holdings holdings = reports.holdings(query, on);
        Map<LotId, Balances> lots = new LinkedHashMap<>();
        all.forEach(line -> lots.put(line.lot(), new Balances()));
        holdings.holders().forEach(holder -> holder.lots().forEach(lot -> lots.put(lot.lot(), lot.units())));
        return screens.show(RegisterTemplates::person, book.plan(), roll -> {
            if (all.isEmpty()) {
                roll.require(participant);
            }
            return new HolderView(
                    participant,
                    on,
                    holdings.totals(),
                    lots.entrySet().stream()
                            .map(lot -> new HeldLot(
                                    lot.getKey(),
                                    LineView.pool(lot.getKey(), wording),
                                    lot.getValue(),
                                    acts(book, participant, lot.getKey())))
                            .toList(),
                    lines.getOrDefault(false, List.of()),
                    lines.getOrDefault(true, List.of()),
                    Stream.concat(acts(book, participant, null).stream(), changes(id, participant))
                            .toList(),
                    unmoving(book, participant, all));
        });
    }

    /** With no lot, the kinds that are about all the person's lots at once. */
    private List<NextAct> acts(Rulebook book, String participant, @Nullable LotId lot) {
        List<NextAct> acts = new ArrayList<>();
        for (Kind kind : book.plan().kinds().values()) {
            CaseKeys keys = CaseKeys.of(book, kind);
            if (keys.isPersonal() && keys.isOfALot() == (lot != null)) {
                keys.address(participant, lot)
                        .ifPresent(address -> acts.add(new NextAct(title(book, kind.id()), address)));
            }
        }
        return acts;
    }

    private Stream<NextAct> changes(String plan, String participant) {
        return register.of(plan).standing(Keyword.ALLOCATION.en(), null, "").stream()
                .filter(allocation -> register.content(allocation).people().contains(participant))
                .map(allocation -> Objects.toString(allocation.period(), ""))
                .sorted()
                .map(period -> new NextAct(
                        Messages.register(pages.language()).personRecordExit(period),
                        new RegisterLinks(plan).change(participant, period)));
    }

    private List<Unmoving> unmoving(Rulebook book, String participant, List<MovementLine> lines) {
        Set<String> moving =
                lines.stream().map(line -> line.posting().decision()).collect(Collectors.toSet());
        return register.of(book.plan().id()).standing(null, null, participant).stream()
                .filter(entry -> !moving.contains(entry.id()))
                .map(entry -> new Unmoving(entry, title(book, entry.kind())))
                .toList();
    }

    private String title(Rulebook book, String kind) {
        return book.plan().vocabulary().choice(kind).in(pages.language());
    }
}
