package allot.register.exports;

import allot.base.Bilingual;
import allot.base.Language;
import allot.engine.movements.HoldingState;
import allot.engine.movements.LotId;
import allot.files.report.TableReport.Heading;
import allot.files.report.TableReport.Part;
import allot.plan.Field;
import allot.plan.Plan;
import allot.plan.formula.values.Fraction;
import allot.register.Groupings;
import allot.register.Roll;
import allot.register.ledger.Balances;
import allot.register.ledger.Posting;
import allot.register.reports.Flows;
import allot.register.reports.Holdings;
import allot.register.reports.MovementLine;
import allot.register.reports.MovementTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The register's reports as tables for a workbook or a PDF. */
record RegisterSheets(Plan plan, Language language, Roll roll) {

    Part holders(Holdings holdings) {
        List<List<Object>> rows = new ArrayList<>();
        holdings.holders().stream()
                .sorted(Comparator.comparing(Holdings.Holder::participant, roll.order(language)))
                .forEach(holder -> holder.lots()
                        .forEach(lot ->
                                rows.add(joined(person(holder.participant()), lot(lot.lot()), units(lot.units())))));
        return new Part(
                say("Holdings", "Stan posiadania"), joined(personHeadings(), lotHeadings(), stateHeadings()), rows);
    }

    /** Of a report that is about one person. */
    Part ownLots(Holdings holdings) {
        List<List<Object>> rows = new ArrayList<>();
        holdings.holders()
                .forEach(holder -> holder.lots().forEach(lot -> rows.add(joined(lot(lot.lot()), units(lot.units())))));
        rows.add(joined(List.of(say("Total", "Razem"), ""), units(holdings.totals())));
        return new Part(say("Holdings", "Stan posiadania"), joined(lotHeadings(), stateHeadings()), rows);
    }

    Part totals(Holdings holdings) {
        List<List<Object>> rows = new ArrayList<>();
        HoldingState.OF_A_PERSON.forEach(state ->
                rows.add(List.of(state.title().in(language), holdings.totals().in(state))));
        rows.add(List.of(say("Used", "Wykorzystano"), holdings.totals().used()));
        Optional.ofNullable(holdings.limit())
                .ifPresent(limit -> rows.add(List.of(say("The programme's limit", "Limit programu"), limit)));
        return new Part(say("Totals", "Razem"), List.of(text("Item", "Pozycja"), number("Units", "Liczba")), rows);
    }

    Part flows(Flows flows) {
        return new Part(
                say("Summary", "Podsumowanie"),
                List.of(
                        text("Item", "Pozycja"),
                        number("Units", "Liczba"),
                        priceHeading("Weighted average price", "Średnia ważona cena")),
                flows.items().stream()
                        .map(item -> List.of(
                                item.title().in(language),
                                flows.units(item),
                                price(flows.price(item).orElse(null))))
                        .toList());
    }

    /** With a column for the grouping, if there is one, by which the sheet can be filtered. */
    Part flowsByPerson(MovementTable table, @Nullable String by) {
        List<Field> choices = new Groupings(plan).chosen(by).stream().toList();
        List<Flows.Item> items = table.totals().items();
        return new Part(
                say("By person", "Według osób"),
                joined(
                        personHeadings(),
                        choices.stream()
                                .map(field -> new Heading(
                                        plan.vocabulary().label(field.term()).in(language), 12, false))
                                .toList(),
                        items.stream()
                                .map(item -> new Heading(item.title().in(language), 12, true))
                                .toList()),
                table.byPerson().entrySet().stream()
                        .sorted(Map.Entry.comparingByKey(roll.order(language)))
                        .map(person -> joined(
                                person(person.getKey()),
                                choices.stream()
                                        .<Object>map(field -> choice(roll.factOf(person.getKey(), field.name())
                                                .orElse("")))
                                        .toList(),
                                items.stream()
                                        .<Object>map(person.getValue()::units)
                                        .toList()))
                        .toList());
    }

    Part lines(String title, List<MovementLine> lines) {
        return new Part(
                title,
                joined(personHeadings(), lineHeadings(), List.of(text("Decision", "Decyzja"))),
                lines.stream()
                        .map(line -> joined(
                                person(line.lot().participant()),
                                line(line),
                                List.<Object>of(line.posting().decision())))
                        .toList());
    }

    Part ownLines(String title, List<MovementLine> lines) {
        return new Part(title, lineHeadings(), lines.stream().map(this::line).toList());
    }

    String say(String en, String pl, Object... arguments) {
        return Bilingual.of(en, pl, arguments).in(language);
    }

    private List<Heading> lineHeadings() {
        return joined(
                List.of(new Heading(say("Day", "Dzień"), 21, false)),
                lotHeadings(),
                List.of(
                        new Heading(say("Movement", "Ruch"), 25, false),
                        number("Units", "Liczba"),
                        priceHeading("Price", "Cena"),
                        text("Clause", "Postanowienie")));
    }

    private List<Object> line(MovementLine line) {
        Posting posting = line.posting();
        return joined(
                List.of(posting.on()),
                lot(line.lot()),
                List.of(line.words().in(language), posting.units(), price(line.price()), posting.clause()));
    }

    private List<Heading> personHeadings() {
        return List.of(text("Participant", "Uczestnik"), text("Name", "Imię i nazwisko"));
    }

    private List<Object> person(String participant) {
        return List.of(participant, roll.factOf(participant, Roll.NAME).orElse(""));
    }

    private List<Heading> lotHeadings() {
        return List.of(new Heading(say("Period", "Okres"), 12, false), text("Pool", "Pula"));
    }

    private List<Object> lot(LotId lot) {
        return List.of(lot.period(), choice(lot.pool()));
    }

    private List<Heading> stateHeadings() {
        return HoldingState.OF_A_PERSON.stream()
                .map(state -> new Heading(state.title().in(language), 13, true))
                .toList();
    }

    private static List<Object> units(Balances balances) {
        return HoldingState.OF_A_PERSON.stream().<Object>map(balances::of).toList();
    }

    private static Object price(@Nullable Fraction price) {
        return price == null ? "" : MovementLine.rounded(price);
    }

    private String choice(String id) {
        return plan.vocabulary().choice(id).in(language);
    }

    private Heading text(String en, String pl) {
        return new Heading(say(en, pl), 17, false);
    }

    private Heading number(String en, String pl) {
        return new Heading(say(en, pl), 12, true);
    }

    private Heading priceHeading(String en, String pl) {
        return new Heading(say(en, pl) + " (" + plan.vocabulary().currencySign() + ")", 12, true);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return joined(first, second, List.of());
    }

    private static <T> List<T> joined(List<T> first, List<T> second, List<T> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }
}
