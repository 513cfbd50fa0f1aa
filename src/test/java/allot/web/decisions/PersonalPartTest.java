package allot.web.decisions;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.files.report.Provenance;
import allot.files.report.Reports;
import allot.testing.Cohorts;
import allot.testing.OwnPlans;
import allot.testing.Pdfs;
import allot.testing.Rules;
import allot.web.Page;
import allot.web.register.ShareSplits;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One person's page and report, while only a colleague's facts change. */
@QuarkusTest
class PersonalPartTest {
    private static final String KIND = "allocation";
    private static final int SEEDS = 6;
    private static final int PEOPLE = 5;
    private static final Provenance ENTRY =
            new Provenance("id", Instant.EPOCH, "Kadry", "ab", null, null, null, "id", false, List.of());

    /** What may befall a colleague, besides what the cohorts draw. YEAR is the period's last. */
    private static final Map<String, List<String>> EVENTS = Map.of(
            Cohorts.APLISENS,
            List.of("{'role': 'board-member', 'points': 900}", "{'points': 0}", "{'addedOn': 'YEAR-06-01'}"),
            Cohorts.ARTIFEX,
            List.of(
                    "{'findings': ['conviction']}",
                    "{'waivedOn': 'YEAR-12-01'}",
                    "{'agreementOn': 'YEAR-12-01'}",
                    "{'absentWorkingDays': 200, 'parentalLeaveDays': 190}",
                    "{'role': 'supervisory-board'}"),
            Cohorts.SFINKS,
            List.of(
                    "{'proceedingsOn': 'YEAR-12-20'}",
                    "{'proceedingsOn': 'YEAR-03-01', 'proceedingsOutcome': 'adverse'}",
                    "{'agreementSigned': false}",
                    "{'sickOrUnpaidDays': 250}",
                    "{'role': 'board-member', 'roleChangedOn': 'YEAR-02-01'}"));

    private record Seen(List<List<Object>> ownSteps, String page, String report) {
        List<Object> ownRules() {
            return ownSteps.stream().map(step -> step.get(0)).toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {Cohorts.APLISENS, Cohorts.ARTIFEX, Cohorts.SFINKS})
    void inAShippedPlan(String plan) throws IOException {
        check(Rules.plan(plan), seed -> Cohorts.allocation(plan, seed, PEOPLE), EVENTS.getOrDefault(plan, List.of()));
    }

    @Test
    void inAnOwnPlanWhoseStepsAddPeopleUp() throws IOException {
        Rulebook book = OwnPlans.book(OwnPlans.plan("""
                Points|participants|number||
                Charged|participants|flag||
                """, """
                Pot||count|1000|pool size
                Anyone charged||flag|count over participants ([Charged]) > 0|provisional
                All points||number|sum over participants ([Points])|
                Part|participants|count|round down ([Pot] × [Points] ÷ [All points])|award
                """, ""));
        LongFunction<ObjectNode> cohort = seed -> (ObjectNode) OwnPlans.facts(IntStream.range(0, PEOPLE)
                .mapToObj(i -> "{\"id\": \"p%d\", \"points\": %d, \"charged\": false}".formatted(i, 1 + (seed * i) % 7))
                .collect(Collectors.joining(",", "\"participants\": [", "]")));
        check(book, cohort, List.of("{'charged': true}"));
    }

    @Test
    void theCompanysOwnStepsAndTheTermsThatThePersonsUsedAreKept() throws IOException {
        Rulebook book = Rules.plan(Cohorts.APLISENS);
        JsonNode facts = book.plan().kind(KIND).example();

        assertThat(seen(book, facts, "p2").report())
                .contains("pool-size/slope", "catch-up/none")
                .doesNotContain("president-terms", "board-cap");
        assertThat(seen(book, facts, "p6").report()).contains("president-terms");
    }

    private static void check(Rulebook book, LongFunction<ObjectNode> cohort, List<String> events) throws IOException {
        int unchanged = 0;
        int renumbered = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            ObjectNode facts = cohort.apply(seed);
            int reader = (int) (seed % PEOPLE);
            Seen before = seen(book, facts, "p" + reader);
            for (ObjectNode changed : withAColleagueChanged(
                    facts, (reader + 1 + (int) (seed % 3)) % PEOPLE, cohort.apply(seed + SEEDS), events)) {
                if (book.attempt(KIND, changed, Map.of()).refusal() != null) {
                    continue;
                }
                Seen after = seen(book, changed, "p" + reader);
                if (after.ownSteps().equals(before.ownSteps())) {
                    assertThat(after.page()).as("%s", changed).isEqualTo(before.page());
                    assertThat(after.report()).as("%s", changed).isEqualTo(before.report());
                    unchanged++;
                } else if (after.ownRules().equals(before.ownRules())) {
                    assertThat(withoutNumbers(after.page())).as("%s", changed).isEqualTo(withoutNumbers(before.page()));
                    renumbered++;
                }
            }
        }
        assertThat(unchanged).isPositive();
        assertThat(unchanged + renumbered).isGreaterThan(SEEDS);
    }

    /** Each event in turn, each way of leaving, and the points of someone from another cohort. */
    private static List<ObjectNode> withAColleagueChanged(
            ObjectNode facts, int colleague, JsonNode other, List<String> events) {
        String at = "/participants/" + colleague;
        String period = facts.path("period").asText();
        Stream<String> exits = facts.at(at).has("role")
                ? Stream.of("disciplinary", "company-notice", "own-notice")
                        .map(ground ->
                                "{'exitGround': '" + ground + "', 'noticeOn': 'YEAR-05-31', 'exitOn': 'YEAR-06-30'}")
                : Stream.empty();
        Stream<JsonNode> changes = Stream.concat(events.stream(), exits)
                .map(event ->
                        Json.read(event.replace('\'', '"').replace("YEAR", period.substring(period.length() - 4))));
        return Stream.concat(
                        changes, Stream.of(other.at(at).<ObjectNode>deepCopy().retain("points", "marketPercent")))
                .map(change -> {
                    ObjectNode changed = facts.deepCopy();
                    changed.withObject(at).setAll((ObjectNode) change);
                    return changed;
                })
                .toList();
    }

    private static Seen seen(Rulebook book, JsonNode facts, String participant) throws IOException {
        JsonNode decision = book.decide(KIND, facts);
        Origin trial = Origin.Trial.of("/trial", book.plan(), Json.object(), Intent.OUTSIDE, "", null);
        ShownDecision part =
                ShownDecision.of(book, Language.EN, facts, decision, trial).partOf(participant);
        Page page = new Page(Language.EN, null, "", false, false, "", "");
        String html = DecisionTemplates.story(
                        page,
                        new Explanations.Shown<>(
                                part,
                                book.plan(),
                                ShareSplits.SplitsSince.NONE,
                                StoryView.of(part, participant, List.of())))
                .setLocale("en")
                .render();
        return new Seen(
                new Decision(decision)
                        .trace().stream()
                                .filter(step -> step.participant().equals(Optional.of(participant)))
                                .map(step -> List.<Object>of(step.rule(), step.pool(), step.inputs(), step.outputs()))
                                .sorted(Comparator.comparing(step -> step.get(0) + " " + step.get(1)))
                                .toList(),
                html.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " "),
                Pdfs.text(new Reports(book, Language.EN, ENTRY, decision, facts)
                        .report(participant)
                        .bytes()));
    }

    private static String withoutNumbers(String text) {
        return text.replaceAll("(about )?[0-9][0-9,.]*", "#");
    }
}
