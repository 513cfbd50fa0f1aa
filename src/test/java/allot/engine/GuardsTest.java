package allot.engine;

import static allot.testing.Refusals.assertRefused;
import static allot.testing.Rules.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import allot.base.Json;
import allot.base.Language;
import allot.engine.check.PlanCheck;
import allot.engine.check.PlanFinding;
import allot.engine.check.ScenarioRun;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.plan.Revision;
import allot.plan.Wording;
import allot.testing.Cohorts;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the engine ensures whatever a plan's tables say, in a plan with DRL and in one made only of tables. */
class GuardsTest {
    private static final String TABLES = Rules.FOURTH_PLAN + "/tables/";
    private static final String A_SIXTH = """
            {"period": "2011", "asOf": "2012-06-20",
             "results": [{"year": 2011, "plannedEbitda": 6000000, "actualEbitda": 1000000}],
             "participants": [{"id": "a", "role": "board-member", "since": "2005-01-01", "points": 1}]}""";
    private static final String LEAVER = """
            {"period": "2025", "asOf": "2026-05-04", "results": [{"year": 2025, "netProfit": 6000000}],
             "participants": [{"id": "m", "role": "board-member", "since": "2020-01-01", "points": 1},
               {"id": "a", "role": "staff", "since": "2020-01-01", "points": 1,
                "exitGround": "company-notice", "exitOn": "2025-09-30"}]}""";

    @Test
    void aNegativeCapIsBlockedAndRefused() {
        Revision revision = withCap("-10");
        assertThat(findings(revision)).contains("negative-count board-cap-terms/cap blocks");
        assertRefused("undecidable", "cannot be negative", () -> decide(revision, A_SIXTH));
    }

    @Test
    void aNegativeFigureInATableOnlyPlanIsBlockedToo() {
        Revision revision = edited(Rules.fourthPlan(), TABLES + "board-cap.dmn", "size * 25", "size * -25");
        assertThat(findings(revision)).contains("negative-count board-cap/board blocks");
        assertRefused("undecidable", "cannot be negative", () -> decide(revision, LEAVER));
    }

    @Test
    void aPoolOrAnAwardThatTheFactsMakeNegativeIsRefused() {
        Revision pool =
                edited(Rules.fourthPlan(), TABLES + "pool-size.dmn", "netProfit / 100)", "netProfit / 100) - 70000");
        assertRefused("undecidable", "cannot be negative", () -> decide(pool, LEAVER));
        Revision weight =
                edited(Rules.fourthPlan(), TABLES + "membership.dmn", "<text>points</text>", "<text>points - 2</text>");
        assertRefused(
                "undecidable",
                "cannot be negative",
                () -> decide(
                        weight,
                        LEAVER.replace("1},", "9},")
                                .replace("company-notice", "expiry")
                                .replace("2025-09-30", "2026-01-31")
                                .replace("board-member", "staff")));
    }

    @Test
    void aPartAboveTheWholeIsPointedOut() {
        assertThat(findings(withCap("100"))).noneMatch(finding -> finding.contains("part-above-whole"));
        assertThat(findings(withCap("101"))).contains("part-above-whole board-cap-terms/cap warns");
        assertThat(findings(edited(Rules.fourthPlan(), TABLES + "board-cap.dmn", "size * 25", "size * 250")))
                .contains("part-above-whole board-cap/board warns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"suspended", "pro-rta"})
    void anEffectThatNoRuleTakesUpIsBlockedAndRefused(String effect) {
        Revision revision = edited(Rules.fourthPlan(), TABLES + "leavers.dmn", "\"pro-rata\"", '"' + effect + '"');
        assertThat(findings(revision)).contains("effect-not-taken-up leavers/company blocks");
        assertRefused("undecidable", "takes up the effect \"" + effect, () -> decide(revision, LEAVER));
    }

    @Test
    void aSuspensionIsTakenUpByItsCommonRule() {
        String manifest = Rules.FOURTH_PLAN + "/plan.yaml";
        Revision revision = edited(Rules.fourthPlan(), TABLES + "leavers.dmn", "\"pro-rata\"", "\"suspended\"");
        revision = edited(revision, manifest, "common/totals", "common/suspension, common/totals");
        revision = edited(revision, manifest, "cites: {", "cites: {suspension: \"4\", ");
        assertThat(findings(revision)).noneMatch(finding -> finding.contains("effect-not-taken-up"));
        assertThat(decide(revision, LEAVER).result().json().at("/pools/0/held").asLong())
                .isEqualTo(30000);
    }

    @Test
    void anEffectThatAPlansOwnRulesIgnoreIsBlocked() {
        Revision revision = edited(aplisens(), Cohorts.APLISENS + "/tables/joiners.dmn", "\"denied\"", "\"suspended\"");
        assertThat(findings(revision)).contains("effect-not-taken-up joiners/hired blocks");
    }

    @Test
    void aQuotientReachesTheNextTableWhole() {
        String poolSize = Cohorts.APLISENS + "/tables/pool-size.dmn";
        Revision fromRule = edited(
                aplisens(), poolSize, "<text>minimumPool</text>", "<text>floor(6000 * achievement / 100)</text>");
        assertThat(decide(fromRule, A_SIXTH).result().earned()).contains(1000L);
        Revision fromTable = edited(withCap("100 / 6"), poolSize, "<text>minimumPool</text>", "<text>6000</text>");
        assertThat(decide(fromTable, A_SIXTH).result().awards())
                .extracting(Award::units)
                .containsExactly(1000L);
    }

    @Test
    void aQuotientIsNeverCutToBeAWeight() {
        Revision revision =
                edited(Rules.fourthPlan(), TABLES + "membership.dmn", "<text>points</text>", "<text>points / 6</text>");
        assertRefused("undecidable", "never ends", () -> decide(revision, LEAVER));
    }

    @ParameterizedTest
    @ValueSource(strings = {"position", "at", "text", "class", "end", "this", "Id"})
    void aFactMayHaveAnyName(String name) {
        Revision revision = edited(
                Rules.fourthPlan(),
                Rules.FOURTH_PLAN + "/facts/allocation.json",
                "\"exitGround\": {",
                "\"%s\": {\"type\": \"integer\"}, \"exitGround\": {".formatted(name));
        revision = edited(
                revision,
                Rules.FOURTH_PLAN + "/vocabulary.yaml",
                "names: {}",
                "names: {%s: {en: Grade, pl: Stopień, as: count}}".formatted(name));
        revision = edited(
                revision, TABLES + "membership.dmn", "<text>points</text>", "<text>points * %s</text>".formatted(name));
        String facts = LEAVER.replace("\"board-member\"", "\"staff\", \"%s\": 2".formatted(name))
                .replace("\"id\": \"a\"", "\"id\": \"a\", \"%s\": 1".formatted(name));
        assertThat(decide(revision, facts).result().awards())
                .extracting(Award::participant, Award::units)
                .containsExactly(tuple("m", 40000L), tuple("a", 15000L));
    }

    @Test
    void noWordOfDrlOrJavaBreaksAPlan() {
        String facts = Stream.of("""
                        new default when then rule long extends package from declare function query import global null true
                        super enum not and or in eval exists over window attributes template trait unit Class At Position""".split("\\s+"))
                .map("\"%s\": {\"type\": \"boolean\"}, "::formatted)
                .collect(Collectors.joining());
        Revision revision = edited(
                Rules.fourthPlan(),
                Rules.FOURTH_PLAN + "/facts/allocation.json",
                "\"exitGround\": {",
                facts + "\"exitGround\": {");
        assertThat(decide(revision, LEAVER).result().awards())
                .extracting(Award::units)
                .containsExactly(15000L, 22500L);
    }

    @Test
    void aFactOfTextMayBeNamedPosition() {
        Revision revision = edited(
                Rules.fourthPlan(),
                Rules.FOURTH_PLAN + "/facts/allocation.json",
                "\"exitGround\": {",
                "\"position\": {\"type\": \"string\"}, \"exitGround\": {");
        String facts = LEAVER.replace("\"id\": \"a\"", "\"id\": \"a\", \"position\": \"clerk\"");
        assertThat(decide(revision, facts).result().awards())
                .extracting(Award::units)
                .containsExactly(15000L, 22500L);
    }

    @Test
    void aNoListsItsObstaclesEachWithClauseAndSentence() {
        Rulebook book = Rules.plan(Cohorts.APLISENS);
        JsonNode facts = Json.read("""
                {"series": "D", "units": 10, "deliveredOn": "2012-06-15", "asOf": "2013-03-01", "transferred": true}""");
        JsonNode worded =
                new Decision(book.decide("subscription", facts)).worded(new Wording(book.plan(), Language.PL));
        assertThat(worded.at("/result/obstacles"))
                .extracting(obstacle -> obstacle.path("clause").asText() + ": "
                        + obstacle.path("message").asText())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("15: Warranty tej serii są niezbywalne"),
                        second -> assertThat(second).startsWith("8: ").endsWith("upłynął 15 lutego 2013 r."));
    }

    @Test
    void everyNoOfEveryPlanHasAnObstacleAndNoYesHas() {
        assertThat(Rules.all().stream()
                        .flatMap(book -> ScenarioRun.all(book).stream())
                        .flatMap(run -> run.attempt().decided().stream())
                        .map(Decision::result)
                        .filter(result -> result.allowed().isPresent()))
                .hasSizeGreaterThan(50)
                .allSatisfy(result -> assertThat(result.json().path("obstacles").isEmpty())
                        .as("%s", result)
                        .isEqualTo(result.allowed().orElseThrow()));
    }

    private static Revision aplisens() {
        return Rules.plan(Cohorts.APLISENS).plan().revision();
    }

    private static Revision withCap(String percent) {
        return edited(
                aplisens(),
                Cohorts.APLISENS + "/tables/board-cap-terms.dmn",
                "<text>10</text></outputEntry>",
                "<text>" + percent + "</text></outputEntry>");
    }

    private static Decision decide(Revision revision, String facts) {
        return new Decision(Rules.ENGINE.load(revision).decide("allocation", Json.read(facts)));
    }

    private static List<String> findings(Revision revision) {
        return PlanCheck.of(Rules.ENGINE.load(revision)).findings().stream()
                .map(GuardsTest::brief)
                .toList();
    }

    private static String brief(PlanFinding finding) {
        return finding.code() + " " + finding.where() + (finding.blocks() ? " blocks" : " warns");
    }
}
