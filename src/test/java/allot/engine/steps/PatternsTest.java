package allot.engine.steps;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.engine.check.PlanCheck;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.engine.decision.TraceStep;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The three invented plans, each on its worked cases. */
class PatternsTest {
    static Stream<Arguments> cases() {
        return OwnPlans.PATTERNS.stream()
                .flatMap(pattern -> OwnPlans.cases(pattern).stream()
                        .map(each -> Arguments.of(pattern, each.path("name").asText(), each)));
    }

    static List<String> patterns() {
        return OwnPlans.PATTERNS;
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("cases")
    void aWorkedCaseIsDecidedRightlyAndExplained(String pattern, String name, JsonNode worked) {
        Rulebook book = OwnPlans.book(OwnPlans.pattern(pattern));
        Refusal refusal =
                book.attempt("allocation", worked.path("facts"), Map.of()).refusal();
        if (worked.has("refused")) {
            assertThat(refusal).isNotNull();
            assertThat(refusal.clause()).isEqualTo(worked.at("/refused/clause").asText("5.2"));
            return;
        }
        for (Language language : Language.values()) {
            Decision decision = OwnPlans.worded(book, "allocation", worked.path("facts"), language);
            compare("", worked.path("result"), decision.result().json());
            assertThat(decision.trace()).allSatisfy(step -> {
                assertThat(book.plan().clauses()).containsKey(step.clause());
                assertThat(step.message()).isNotBlank().doesNotContain("{", "steps/", "null");
            });
            assertThat(decision.result().awards())
                    .allSatisfy(award -> assertThat(award.reason()).isNotBlank());
        }
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void theChecksFindNothing(String pattern) {
        assertThat(PlanCheck.of(OwnPlans.book(OwnPlans.pattern(pattern))).allFindings())
                .isEmpty();
    }

    @Test
    void oneWhoStaysIsNotCitedTheClausesOnLeavers() {
        Decision decision = OwnPlans.worded(
                OwnPlans.book(OwnPlans.pattern("performance-shares")),
                "allocation",
                OwnPlans.cases("performance-shares").get(0).path("facts"),
                Language.EN);
        assertThat(decision.result().awards())
                .extracting(Award::clauses)
                .containsExactly(List.of("2"), List.of("2"), List.of("5.2", "2"));
    }

    @Test
    void aStepOverTwoListsIsOneTraceStepForEachPerson() {
        Decision decision = OwnPlans.worded(
                OwnPlans.book(OwnPlans.pattern("options")),
                "allocation",
                OwnPlans.cases("options").get(0).path("facts"),
                Language.EN);
        assertThat(decision.trace())
                .filteredOn(step -> step.outputs().has("vesting"))
                .singleElement()
                .extracting(TraceStep::message)
                .isEqualTo(
                        "For each of \"Month\", Vesting: 1,200; 100 (× 36), by the table \"Service\" (12–48: § 2), with Exit on: not given.");
    }

    @Test
    void anotherKindTakesTheAllocationsValuesAndTheBalanceAsFacts() {
        Rulebook book = OwnPlans.book(OwnPlans.pattern("options"));
        String facts = "'participant':'a','exercisePrice':'1.25','balanceHeld':100,'units':";
        Result allowed = OwnPlans.worded(book, "exercise", OwnPlans.facts(facts + 100), Language.EN)
                .result();
        Result tooMany = OwnPlans.worded(book, "exercise", OwnPlans.facts(facts + 101), Language.EN)
                .result();
        assertThat(allowed.json())
                .hasToString("{\"allowed\":true,\"obstacles\":[],\"values\":{\"payment\":\"125.00\"}}");
        assertThat(tooMany.allowed()).contains(false);
        assertThat(tooMany.json().at("/obstacles/0/clause").asText()).isEqualTo("6");
        assertThat(tooMany.json().at("/obstacles/0/message").asText())
                .isEqualTo("The person does not hold 101 that can be exercised on 1 March 2027.");
    }

    private static void compare(String at, JsonNode wanted, JsonNode got) {
        if (at.endsWith("/clauses")) {
            assertThat(got).as(at).containsAll(wanted);
        } else if (wanted.isObject()) {
            wanted.forEachEntry((name, value) -> compare(at + "/" + name, value, got.path(name)));
        } else if (wanted.isArray()) {
            assertThat(got.size()).as(at).isEqualTo(wanted.size());
            IntStream.range(0, wanted.size()).forEach(i -> compare(at + "/" + i, wanted.get(i), got.get(i)));
        } else if (wanted.isTextual() && wanted.asText().matches("-?\\d+\\.\\d{9,}")) {
            assertThat(new BigDecimal(got.asText())
                            .subtract(new BigDecimal(wanted.asText()))
                            .abs())
                    .as(at)
                    .isLessThan(new BigDecimal("1e-9"));
        } else {
            assertThat(got.isMissingNode() ? "null" : got.toString()).as(at).isEqualTo(wanted.toString());
        }
    }
}
