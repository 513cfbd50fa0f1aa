package allot.engine.check;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.engine.Attempt;
import allot.engine.Rulebook;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.engine.decision.RowKey;
import allot.engine.movements.Moves;
import allot.plan.Plan;
import allot.plan.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario, evaluated.
 *
 * @param index its place in its file, from 0
 * @param mismatches how the answer differs from what the scenario expects; none if it passes
 */
public record ScenarioRun(
        String path,
        int index,
        String kind,
        Scenario scenario,
        JsonNode facts,
        Attempt attempt,
        List<Bilingual> mismatches) {

    public static List<ScenarioRun> all(Rulebook book) {
        List<ScenarioRun> runs = new ArrayList<>();
        book.plan()
                .scenarios()
                .forEach((path, suite) ->
                        IntStream.range(0, suite.scenarios().size()).forEach(i -> runs.add(of(book, path, suite, i))));
        return runs;
    }

    public static ScenarioRun of(Rulebook book, String path, Scenario.Suite suite, int index) {
        Scenario scenario = suite.scenarios().get(index);
        JsonNode facts = suite.factsOf(scenario);
        Attempt attempt = book.attempt(
                suite.kind(),
                facts,
                Objects.requireNonNullElse(scenario.readings(), Map.of()),
                scenario.result() != null && Moves.areIn(scenario.result()));
        return new ScenarioRun(
                path,
                index,
                suite.kind(),
                scenario,
                facts,
                attempt,
                mismatches(book.plan(), suite.kind(), scenario, attempt));
    }

    public boolean passed() {
        return mismatches.isEmpty();
    }

    private static List<Bilingual> mismatches(Plan plan, String kind, Scenario scenario, Attempt attempt) {
        List<Bilingual> found = new ArrayList<>();
        JsonNode result = scenario.result();
        Scenario.Refused refused = scenario.refused();
        boolean expectsResult =
                result != null && !(result.isEmpty() && scenario.allSteps().isEmpty());
        boolean expectsRefusal = refused != null && (refused.clause() != null || refused.code() != null);
        if (Stream.of(expectsResult, expectsRefusal, scenario.invalid() != null)
                        .filter(given -> given)
                        .count()
                != 1) {
            return List.of(Bilingual.of(
                    "It must expect one of result, refused and invalid.",
                    "Musi oczekiwać jednego z: result, refused, invalid."));
        }
        if (scenario.readings() != null
                && !plan.openPoints().keySet().containsAll(scenario.readings().keySet())) {
            return List.of(Bilingual.of(
                    "It names a reading that the plan does not have.", "Wskazuje wykładnię, której plan nie ma."));
        }
        Refusal refusal = attempt.refusal();
        Decision decision = attempt.decided().orElse(null);
        if (result != null && expectsResult && decision != null) {
            compare("", result, decision.resultWithMoves().json(), found);
            found.addAll(ExpectedValues.mismatches(plan, kind, scenario, attempt));
            expect("text", scenario.text(), decision.text(), found);
            expect("warnings", sorted(scenario.warnings()), sorted(decision.warningCodes()), found);
        } else if (refusal == null) {
            found.add(Bilingual.of("It was decided, not refused.", "Sprawę rozstrzygnięto, a oczekiwano odmowy."));
        } else if (expectsResult || refusal.code().equals("undecidable")) {
            found.add(Bilingual.of("It was refused: %s", "Odmowa: %s", refusal.detail()));
        } else if (refused != null) {
            expect("clause", refused.clause(), refusal.clause(), found);
            expect("code", refused.code(), refusal.code(), found);
        } else {
            expect(
                    "invalid",
                    sorted(scenario.invalid()),
                    sorted(refusal.faults().stream().map(Refusal.Fault::pointer).toList()),
                    found);
        }
        return found;
    }

    private static void compare(String at, JsonNode wanted, JsonNode got, List<Bilingual> found) {
        if (wanted.isObject()) {
            wanted.properties()
                    .forEach(member ->
                            compare(at + "/" + member.getKey(), member.getValue(), got.path(member.getKey()), found));
        } else if (RowKey.namesRowsOf(wanted)) {
            wanted.forEach(item -> compareRow(at, item, got, found));
        } else if (wanted.isArray() && at.endsWith("/" + Award.CLAUSES)) {
            expect(
                    at,
                    sorted(wanted.valueStream().map(JsonNode::asText).toList()),
                    sorted(got.valueStream().map(JsonNode::asText).toList()),
                    found);
        } else if (wanted.isArray() && got.isArray() && wanted.size() == got.size()) {
            IntStream.range(0, wanted.size()).forEach(i -> compare(at + "/" + i, wanted.get(i), got.get(i), found));
        } else if (!isCutDecimal(at, got) || !ExpectedValue.agree(wanted, got)) {
            expect(at, wanted.toString(), got.isMissingNode() ? "null" : got.toString(), found);
        }
    }

    /** Of an own plan's shown value, where a decimal that does not end has twelve places. */
    private static boolean isCutDecimal(String at, JsonNode got) {
        return at.contains("/" + Result.VALUES + "/") && got.asText().matches("-?\\d+\\.\\d{12}");
    }

    /** A person's values stand on each of their awards, so to expect only those, no pool need be named. */
    private static void compareRow(String at, JsonNode wanted, JsonNode list, List<Bilingual> found) {
        RowKey key = RowKey.of(wanted);
        List<JsonNode> same = key.rowsIn(list);
        String place = at + "/" + key;
        if (same.isEmpty()) {
            found.add(Bilingual.of("%s is not in the result.", "W wyniku nie ma %s.", place));
        } else if (same.size() == 1
                || (wanted.has(Result.VALUES) && wanted.size() == key.members().size() + 1)) {
            Set<Bilingual> differences = new LinkedHashSet<>();
            for (JsonNode row : same) {
                List<Bilingual> inRow = new ArrayList<>();
                compare(place, wanted, row, inRow);
                differences.addAll(inRow);
            }
            found.addAll(differences);
        } else {
            found.add(Bilingual.of(
                    "%s fits %s rows of the result. Name its pool too.",
                    "%s pasuje do kilku wierszy wyniku (%s). Podaj też pulę.", place, same.size()));
        }
    }

    private static @Nullable SortedSet<String> sorted(@Nullable List<String> values) {
        return values == null ? null : new TreeSet<>(values);
    }

    private static void expect(String what, @Nullable Object wanted, @Nullable Object got, List<Bilingual> found) {
        if (wanted != null && !wanted.equals(got)) {
            found.add(Bilingual.of("%s is %s, not %s.", "%s wynosi %s, a nie %s.", what, String.valueOf(got), wanted));
        }
    }
}
