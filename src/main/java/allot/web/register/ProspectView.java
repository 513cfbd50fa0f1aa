package allot.web.register;

import allot.base.Language;
import allot.decisions.register.Prospect;
import allot.engine.movements.HoldingState;
import allot.engine.movements.LotId;
import allot.plan.Wording;
import allot.register.ledger.Balances;
import allot.register.ledger.HoldingChange;
import allot.register.tables.EntryRow;
import allot.register.tables.RegisterTables;
import allot.web.decisions.ShownDecision;
import allot.web.messages.Messages;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Who would gain and lose by a change of the register, and what stands in its way.
 *
 * @param rows the largest changes, of {@code all}
 */
public record ProspectView(List<ChangeRow> rows, long all, boolean splits, List<Hindrance> conflicts) {
    private static final int MOST_CONFLICTS = 50;
    private static final int MOST_IN_THE_WAY = 12;

    public record ChangeRow(
            LotId lot,
            String name,
            String pool,
            LocalDate from,
            LocalDate on,
            String before,
            String after,
            long gain) {}

    public record InTheWay(String id, String title) {}

    public record Hindrance(String message, List<InTheWay> decisions) {}

    public static ProspectView of(Prospect prospect, Wording wording, UnaryOperator<String> names) {
        RegisterTables tables = prospect.change().before().tables();
        List<Hindrance> conflicts = prospect.conflicts().stream()
                .limit(MOST_CONFLICTS)
                .map(conflict -> new Hindrance(
                        conflict.message().in(wording.language()),
                        conflict.decisions().stream()
                                .limit(MOST_IN_THE_WAY)
                                .flatMap(id -> tables.entry(id).stream())
                                .map(entry -> new InTheWay(entry.id(), title(entry, wording, names)))
                                .toList()))
                .toList();
        List<HoldingChange> changes = prospect.holdings();
        return new ProspectView(
                rows(changes, wording, names), changes.size(), prospect.change().changesSplits(), conflicts);
    }

    /** Of changes that nothing is asked to make. */
    public static ProspectView of(List<HoldingChange> changes, long all, Wording wording, UnaryOperator<String> names) {
        return new ProspectView(rows(changes, wording, names), all, false, List.of());
    }

    private static List<ChangeRow> rows(List<HoldingChange> changes, Wording wording, UnaryOperator<String> names) {
        return changes.stream()
                .sorted(Comparator.comparingLong(change -> -Math.abs(change.gain())))
                .limit(RegisterScreens.MOST_ROWS)
                .map(change -> new ChangeRow(
                        change.lot(),
                        names.apply(change.lot().participant()),
                        LineView.pool(change.lot(), wording),
                        change.from(),
                        change.on(),
                        words(change.before(), wording.language()),
                        words(change.after(), wording.language()),
                        change.gain()))
                .toList();
    }

    private static String words(Balances units, Language language) {
        String words = HoldingState.OF_A_PERSON.stream()
                .filter(state -> units.in(state) != 0)
                .map(state -> state.words().in(language) + ": " + language.number(units.in(state)))
                .collect(Collectors.joining(" · "));
        return words.isEmpty() ? Messages.register(language).prospectNothing() : words;
    }

    private static String title(EntryRow entry, Wording wording, UnaryOperator<String> names) {
        return Stream.of(
                        Stream.of(ShownDecision.title(wording, entry.kind(), Objects.toString(entry.period(), ""))),
                        Stream.ofNullable(entry.participant()).map(names),
                        Stream.of(wording.language().day(entry.asOf())))
                .flatMap(parts -> parts)
                .collect(Collectors.joining(", "));
    }
}
