package allot.rules.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.Rulebook;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The timetable agrees with the kind that judges the same act, whichever two facts precede or follow it. */
class TimetablePairsTest {
    private static final int DRAWS = 30;
    private static final int DAYS_AROUND = 3;

    @ParameterizedTest
    @MethodSource("allot.rules.pairs.Acts#all")
    void anActMeetsItsDeadlineAndStartsDutiesOnlyIfItTakesEffect(Act act) {
        Rulebook book = Rules.plan(act.plan());
        Random random = new Random(Pairs.SEED);
        Map<String, String> faults = new TreeMap<>();
        Set<Boolean> effects = new HashSet<>();
        for (Fact one : act.facts()) {
            for (Fact other : act.facts().subList(0, act.facts().indexOf(one) + 1)) {
                for (int draw = 0; draw < DRAWS; draw++) {
                    ObjectNode facts = other.addedTo(
                                    one.addedTo(Fact.json(act.opening()), day(act, random)), day(act, random))
                            .put(act.doneOn(), day(act, random).toString());
                    Answer judged =
                            Answer.of(book, act.judgedBy(), act.question().apply(facts));
                    Answer timetable = Answer.of(book, "timetable", facts);
                    if (judged.isDecided() && !timetable.impossible()) {
                        boolean effective = act.tookEffect().test(judged.result());
                        effects.add(effective);
                        if (!agrees(act, timetable, effective)) {
                            faults.putIfAbsent(
                                    "%s and %s, %s".formatted(one.name(), other.name(), effective ? "valid" : "void"),
                                    facts + "\n");
                        }
                    }
                }
            }
        }
        assertThat(faults).as("%s, seed %d", act, Pairs.SEED).isEmpty();
        assertThat(effects).as("acts with and without effect").containsExactlyInAnyOrder(true, false);
    }

    private static boolean agrees(Act act, Answer timetable, boolean effective) {
        boolean met = act.deadlines().stream()
                .anyMatch(id ->
                        timetable.row("deadlines", id).path("status").asText().equals("met"));
        return timetable.isDecided()
                && met == effective
                && act.duties().stream()
                        .allMatch(id -> timetable.row("deadlines", id).isObject() == effective);
    }

    private static LocalDate day(Act act, Random random) {
        return LocalDate.parse(act.edges().get(random.nextInt(act.edges().size())))
                .plusDays(random.nextInt(-DAYS_AROUND, DAYS_AROUND + 1));
    }
}
