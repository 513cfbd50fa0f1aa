package allot.register;

import static org.assertj.core.api.Assertions.assertThat;

import allot.access.ReadScope;
import allot.base.Refusal;
import allot.decisions.Recorded;
import allot.register.reports.RegisterQuery;
import allot.testing.OwnPlans;
import allot.testing.Programme;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomHistoriesTest {
    private static final int HISTORIES = Integer.getInteger("register.histories", 6);
    private static final int ACTS = 150;

    @TempDir
    Path data;

    @Test
    void everyAnswerAndBalanceAgreesWithTheNaiveModel() {
        Set<String> outcomes = new TreeSet<>();
        for (int seed = 1; seed <= HISTORIES; seed++) {
            try (Programme programme = Programme.of(OwnPlans.book(RandomActs.plan()), data.resolve("seed-" + seed))) {
                live(programme, seed, outcomes);
            }
        }
        assertThat(outcomes)
                .contains(
                        "allocation already-in-register",
                        "allocation register-conflict",
                        "allocation withdrawn",
                        "exercise entered",
                        "exercise not allowed",
                        "exercise register-conflict",
                        "exercise withdrawn",
                        "split entered",
                        "split register-conflict",
                        "split withdrawn");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE register_holders SET movements = (SELECT movements FROM register_holders WHERE participant = 'bo')",
                "DELETE FROM register_holders WHERE participant = 'ada'",
                "INSERT INTO register_holders SELECT plan, 'eve', movements FROM register_holders WHERE participant = 'ada'",
                "UPDATE register_entries SET ended = 0",
                "UPDATE register_entries SET splits = 'x'",
                "DELETE FROM register_entries WHERE kind = 'exercise'",
                "UPDATE register_usage SET changes = '{\"2024-01-15\":1}'",
                "UPDATE register_usage SET changes = 'x'",
                "DELETE FROM register_usage",
                "DELETE FROM withdrawals"
            })
    void anAlteredRegisterFailsVerificationUntilItIsRebuilt(String alteration) {
        try (Programme programme = Programme.of(OwnPlans.book(OwnPlans.optionsWithSplits()), data)) {
            programme.enter("allocation", OwnPlanRegisterTest.GRANT);
            programme.withdraw(programme.enter("exercise", OwnPlanRegisterTest.exercising("2025-03-01", 7)));
            programme.enter("exercise", OwnPlanRegisterTest.exercising("2025-03-01", 9));
            JsonNode before = programme.on("2026-01-01").toJson(true);
            programme.log().database().write(handle -> handle.execute(alteration));
            assertThat(programme.log().audit().verify().problem().en()).contains("does not agree");
            programme.log().projections().rebuild();
            assertThat(programme.on("2026-01-01").toJson(true)).isEqualTo(before);
            assertThat(programme.log().audit().verify().problem()).isNull();
        }
    }

    private static void live(Programme programme, int seed, Set<String> outcomes) {
        RandomActs acts = new RandomActs(seed);
        NaiveRegister model = new NaiveRegister();
        Map<String, RandomActs.Act> standing = new LinkedHashMap<>();
        Map<Long, Map<String, List<Long>>> known = new TreeMap<>();
        LocalDate watched = LocalDate.of(2027, 6, 1);
        for (int i = 0; i < ACTS; i++) {
            RandomActs.Act act = acts.next(standing);
            String id = "refused";
            String outcome = "withdrawn";
            try {
                if (act.facts() == null) {
                    programme.log().decisions().withdraw(act.ends(), "operator", "A mistake");
                } else {
                    Recorded corrected = act.ends() == null
                            ? null
                            : programme.log().decisions().get(act.ends(), ReadScope.ALL);
                    Recorded entered = programme.enter(act.kind(), act.facts(), corrected, null);
                    id = entered.summary().id();
                    outcome = entered.decided().view().result().allowed().orElse(true) ? "entered" : "not allowed";
                    standing.put(id, act);
                }
                standing.remove(act.ends());
            } catch (Refusal refusal) {
                outcome = refusal.code();
            }
            assertThat(outcome)
                    .as("seed %s, act %s: %s", seed, i, act)
                    .isEqualTo(
                            act.facts() == null
                                    ? model.withdraw(act.ends())
                                    : model.enter(id, act.kind(), act.facts(), act.ends()));
            outcomes.add(act.kind() + " " + outcome);
            LocalDate day = acts.day();
            assertThat(holders(programme, null, day))
                    .as("seed %s, act %s, on %s", seed, i, day)
                    .isEqualTo(model.holders(day));
            known.put(programme.log().chain().head().seq(), model.holders(watched));
        }
        known.forEach((entry, holders) -> assertThat(holders(programme, entry, watched))
                .as("seed %s, entry %s", seed, entry)
                .isEqualTo(holders));
        assertThat(programme.log().audit().verify().problem()).isNull();
        programme.log().projections().rebuild();
        assertThat(holders(programme, null, watched)).isEqualTo(model.holders(watched));
        assertThat(programme.log().audit().verify().problem()).isNull();
    }

    private static Map<String, List<Long>> holders(Programme programme, @Nullable Long entry, LocalDate day) {
        return RandomActs.holders(programme
                .log()
                .reports()
                .holdings(new RegisterQuery(RandomActs.PLAN, null, entry), day)
                .toJson(false));
    }
}
