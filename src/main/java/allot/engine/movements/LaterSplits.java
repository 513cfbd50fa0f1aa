package allot.engine.movements;

import allot.base.Bilingual;
import allot.engine.decision.Decision;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The share splits that a decision's numbers do not count. A decision stays as it was made, so whatever shows it names them.
 *
 * @param splits all that it does not tell of itself
 * @param countedOn for each person whose units it moves, the day in whose units it counts them
 */
public record LaterSplits(List<Split> splits, Map<String, LocalDate> countedOn, LocalDate asOf) {

    /** A timetable has days, and no numbers that a split could overtake. */
    public static LaterSplits of(Decision decision, List<Split> inRegister) {
        if (inRegister.isEmpty() || decision.result().isTimetable()) {
            return new LaterSplits(List.of(), Map.of(), decision.asOf());
        }
        Moves moves = decision.moves();
        return new LaterSplits(
                inRegister.stream()
                        .filter(split -> moves.splits().stream().noneMatch(split::isSameAs))
                        .toList(),
                moves.movements().stream()
                        .collect(Collectors.groupingBy(
                                movement -> movement.lot().participant(),
                                Collectors.collectingAndThen(Collectors.toList(), LaterSplits::dayOfCounting))),
                decision.asOf());
    }

    /** Those after one person's numbers; with null, those after anybody's. */
    public List<Split> after(@Nullable String participant) {
        LocalDate day = participant == null
                ? countedOn.values().stream().min(Comparator.naturalOrder()).orElse(asOf)
                : countedOn.getOrDefault(participant, asOf);
        return splits.stream().filter(split -> split.on().isAfter(day)).toList();
    }

    /** For a paper, which is read with no register at hand. */
    public static Bilingual notice(List<Split> splits) {
        return Bilingual.of(
                "%s Awards and acts from before then are given here in the old units and prices. The register has the present numbers.",
                "%s Wcześniejsze przydziały i czynności podano tu w dawnych liczbach i cenach. Obecne liczby są w ewidencji.",
                Bilingual.joined(" ", splits.stream().map(LaterSplits::words)));
    }

    private static Bilingual words(Split split) {
        return Bilingual.of(
                "On %1$s, the shares are split: %2$s new for %3$s old.",
                "W dniu %1$s następuje podział akcji w stosunku nowych do starych %2$s : %3$s.",
                Bilingual.day(split.on()),
                split.sharesAfter(),
                split.sharesBefore());
    }

    private static LocalDate dayOfCounting(List<Movement> movements) {
        return movements.stream()
                .flatMap(movement -> Stream.ofNullable(movement.countedOn()))
                .max(Comparator.naturalOrder())
                .orElseGet(() ->
                        Collections.min(movements.stream().map(Movement::on).toList()));
    }
}
