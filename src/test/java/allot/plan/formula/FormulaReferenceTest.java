package allot.plan.formula;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.files.plans.PlanWorkbookWriter;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every example of docs/formulas.md, in both languages. */
class FormulaReferenceTest {
    private static final Pattern EXAMPLE = Pattern.compile("\\| `(.+)` \\| `(.+)` \\| (.+) \\|");
    private static final String FACTS = """
            Granted||count||
            Price||money||
            Day||day||
            Role||choice|board; staff|
            Exit on||day||yes
            Bonus||money||yes
            Year|years|year||
            Profit|years|number||""";

    static Stream<Arguments> examples() throws IOException {
        return Files.readAllLines(Path.of("docs/formulas.md")).stream()
                .map(EXAMPLE::matcher)
                .filter(Matcher::matches)
                .flatMap(row -> Stream.of(
                        Arguments.of("en", row.group(1), row.group(3)),
                        Arguments.of("pl", row.group(2), row.group(3))));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("examples")
    void anExampleGivesWhatThePageSays(String language, String formula, String gives) {
        String type = gives.matches("yes|no") ? "flag" : gives.matches("\\d{4}-.*") ? "day" : "number";
        String step = "Answer|" + (gives.contains(";") ? "years" : "") + "|" + type + "|" + formula + "|shown||sample";
        String facts = FACTS.lines().map(fact -> fact + "|sample").collect(Collectors.joining("\n"));
        Rulebook book = OwnPlans.book(OwnPlans.plan(facts, step, "")
                .replace("| Language | en |", "| Language | " + language + " |")
                .replace("| Optional |", "| Optional | Decision |"));
        ObjectNode given = (ObjectNode) OwnPlans.facts(
                "'granted':6000,'price':'1.25','day':'2026-01-31','role':'board','balanceHeld':70,'balanceExercisedAllPeriods':30,"
                        + "'years':[{'year':2028,'profit':25},{'year':2026,'profit':10},{'year':2027,'profit':40}]");
        given.retain(book.plan().kind("sample").facts().fields().keySet());

        JsonNode answer =
                new Decision(book.decide("sample", given)).result().values().path("answer");

        assertThat(
                        answer.isArray()
                                ? answer.valueStream().map(JsonNode::asText).collect(Collectors.joining("; "))
                                : answer.isBoolean() ? answer.asBoolean() ? "yes" : "no" : answer.asText("not given"))
                .isEqualTo(gives);
        assertThat(OwnPlans.book(PlanWorkbookWriter.write(book.plan()), null)
                        .plan()
                        .revision())
                .isEqualTo(book.plan().revision());
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TOGETHER")
    void everyFunctionThatALawyerTypesHasAnExample(FormulaFunction function) throws IOException {
        for (Language language : Language.values()) {
            String call = "(.*[ (])?" + function.words().in(language) + "( years)? \\(.*";
            assertThat(examples().map(example -> example.get()[1].toString()))
                    .anyMatch(formula -> formula.matches(call));
        }
    }
}
