package allot.files.dmn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.engine.check.PlanCheck;
import allot.engine.check.PlanFinding;
import allot.engine.decision.Decision;
import allot.testing.OwnPlans;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented models, written as other tools write them. */
class DmnImportTest {
    private static final String AGE =
            "<inputData id='age' name='Years served'><variable name='Years served' typeRef='number'/></inputData>";

    private static Rulebook book(String body) {
        return OwnPlans.load(
                new DmnImport(("<definitions xmlns='https://www.omg.org/spec/DMN/20191111/MODEL/' name='Invented'>"
                                        + body + "</definitions>")
                                .getBytes(StandardCharsets.UTF_8))
                        .read(OwnPlans.common(), null));
    }

    private static String values(Rulebook book, String facts) {
        Decision decision = OwnPlans.worded(book, "decision", Json.read(facts.replace('\'', '"')), Language.EN);
        return decision.result().values().toString().replace('"', '\'');
    }

    private static String rule(String condition, String... results) {
        return "<rule><inputEntry><text>" + condition.replace("<", "&lt;") + "</text></inputEntry>"
                + Stream.of(results)
                        .map(result -> "<outputEntry><text>" + result + "</text></outputEntry>")
                        .collect(Collectors.joining())
                + "</rule>";
    }

    private static String bonus(String policy, String output, String rules) {
        return AGE + "<decision name='Bonus'><decisionTable " + policy
                + "><input><inputExpression><text>Years served</text></inputExpression></input>" + output + rules
                + "</decisionTable></decision>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            hitPolicy='FIRST' @ {'Bonus':'20'} @ {}
            hitPolicy='PRIORITY' @ {'Bonus':'30'} @ {}
            hitPolicy='RULE ORDER' @ {'Bonus':['20','30','20']} @ {'Bonus':[]}
            hitPolicy='OUTPUT ORDER' @ {'Bonus':['30','20','20']} @ {'Bonus':[]}
            hitPolicy='COLLECT' @ {'Bonus':['20','30','20']} @ {'Bonus':[]}
            hitPolicy='COLLECT' aggregation='SUM' @ {'Bonus':'70'} @ {}
            hitPolicy='COLLECT' aggregation='MIN' @ {'Bonus':'20'} @ {}
            hitPolicy='COLLECT' aggregation='MAX' @ {'Bonus':'30'} @ {}
            hitPolicy='COLLECT' aggregation='COUNT' @ {'Bonus':'3'} @ {'Bonus':'0'}
            """)
    void eachHitPolicyMeansWhatTheStandardSays(String policy, String whereAllMatch, String whereNoneDoes) {
        Rulebook book = book(bonus(
                policy,
                "<output><outputValues><text>30,20</text></outputValues></output>",
                rule("> 1", "20") + rule("[2..9]", "30") + rule("5, 6", "20")));
        assertThat(values(book, "{'Years served':5}")).isEqualTo(whereAllMatch);
        assertThat(values(book, "{'Years served':0}")).isEqualTo(whereNoneDoes);
        assertThat(PlanCheck.of(book).findings()).extracting(PlanFinding::code).containsOnly("no-clause");
    }

    @Test
    void uniqueAndAnyRefuseRowsThatDisagreeAndADefaultFillsAGap() {
        String outputs =
                "<output name='Rate'><defaultOutputEntry><text>1</text></defaultOutputEntry></output><output name='Band'/>";
        String rules = rule(">= 2", "5", "\"a\"") + rule(">= 3", "5", "\"a\"") + rule(">= 4", "5", "\"A\"");
        Rulebook any = book(bonus("hitPolicy='ANY'", outputs, rules));
        assertThat(values(any, "{'Years served':3}")).isEqualTo("{'Bonus':{'Rate':'5','Band':'a'}}");
        assertThat(values(any, "{'Years served':1}")).isEqualTo("{'Bonus':{'Rate':'1','Band':null}}");
        assertThatThrownBy(() -> values(any, "{'Years served':4}")).hasMessageContaining("disagree");
        assertThatThrownBy(() -> values(book(bonus("", outputs, rules)), "{'Years served':3}"))
                .hasMessageContaining("all cover this case");
    }

    @Test
    void camundasUndeclaredInputsAndOutputNamesAreKnown() {
        Rulebook book = book("""
                <decision id='grant' name='Grant'><informationRequirement><requiredDecision href='#band'/></informationRequirement>
                  <decisionTable><input><inputExpression typeRef='string'><text>level</text></inputExpression></input><output name='units' typeRef='integer'/>%s</decisionTable></decision>
                <inputData id='i' name='Start of service'/>
                <decision id='band' name='Band'>
                  <decisionTable><input><inputExpression typeRef='date'><text>person.since</text></inputExpression></input><output name='level' typeRef='string'/>%s</decisionTable></decision>""".formatted(
                        rule("\"senior\"", "floor(salary / 3)") + rule("not(\"senior\")", "0"),
                        rule("< date(\"2020-01-01\")", "\"senior\"")));
        assertThat(values(book, "{'person':{'since':'2019-12-31'},'salary':100}"))
                .isEqualTo("{'Band':'senior','Grant':'33'}");
        assertThat(values(book, "{'person':{'since':'2020-01-01'},'salary':100,'period':'any','asOf':'2026-01-01'}"))
                .isEqualTo("{'Grant':'0'}");
    }

    @Test
    void structuresContextsAndAllowedValuesAreKept() {
        Rulebook book = book("""
                <itemDefinition name='tPerson'><itemComponent name='Full Pay'><typeRef>number</typeRef><allowedValues><text>>= 0</text></allowedValues></itemComponent>
                  <itemComponent name='Grade'><typeRef>string</typeRef><allowedValues><text>"A","B"</text></allowedValues></itemComponent>
                  <itemComponent name='Photo taken'><typeRef>date and time</typeRef></itemComponent></itemDefinition>
                <inputData name='Person'><variable name='Person' typeRef='tPerson'/></inputData>
                <decision name='Is it large?'><context>
                  <contextEntry><variable name='Half pay'/><literalExpression><text>Person.Full Pay / 2</text></literalExpression></contextEntry>
                  <contextEntry><literalExpression><text>if Half pay in [10..20) and Person.Grade != "B" then "Yes" else "No"</text></literalExpression></contextEntry>
                </context></decision>""");
        assertThat(values(book, "{'Person':{'Full Pay':20,'Grade':'A'}}")).isEqualTo("{'Is it large?':'Yes'}");
        assertThat(values(book, "{'Person':{'Full Pay':40,'Grade':'A'}}")).isEqualTo("{'Is it large?':'No'}");
        assertThatThrownBy(() -> values(book, "{'Person':{'Full Pay':-1,'Grade':'A'}}"))
                .hasMessageContaining("outside the values that the model allows");
        assertThatThrownBy(() -> values(book, "{'Person':{'Full Pay':1,'Grade':'C'}}"))
                .hasMessageContaining("must be one of: A, B");
    }

    @Test
    void everyObstacleIsListedAtOnce() {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> book(AGE + """
                <decision name='Clock'><literalExpression><text>today()</text></literalExpression></decision>
                <decision name='Loop'><literalExpression><text>for i in 1..9 return i</text></literalExpression></decision>
                <decision name='Code'><functionDefinition kind='Java'/></decision>
                <decision name='Script'><literalExpression expressionLanguage='groovy'><text>1</text></literalExpression></decision>"""));
        assertThat(refusal.faults())
                .map(fault -> fault.pointer() + ": " + fault.message().en())
                .anyMatch(fault -> fault.matches("Clock: .*may not read the clock.*"))
                .anyMatch(fault -> fault.matches("Loop: .*runs no loop.*"))
                .contains("Code: Allot runs no Java code.", "Script: Allot reads only FEEL, and this is in groovy.");
    }

    @Test
    void aDamagedModelIsOnlyEverRefused() {
        String model = bonus(
                "hitPolicy='PRIORITY'",
                "<output name='a'><outputValues><text>1,2</text></outputValues></output><output name='b' typeRef='string'/>",
                rule("[1..5)", "Years served * 2", "\"x\"")
                        + rule("not(1, null)", "if Years served > 2 then min(1, 2) else null", "\"y\""));
        List<String> pieces = List.of(
                "", "(", ")", "\"", "null", "-", "..", "not(", "1 in ", "true", "date(", " ** 9", "Bonus", ".", ",",
                "COLLECT", " = ");
        Random random = new Random(5);
        int ran = 0;
        for (int i = 0; i < 1500; i++) {
            int at = model.indexOf("<text>", random.nextInt(model.length())) + 6 + random.nextInt(8);
            String damaged = model.substring(0, at)
                    + pieces.get(random.nextInt(pieces.size()))
                    + model.substring(at + random.nextInt(3));
            try {
                values(book(damaged), "{'Years served':3}");
                ran++;
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).as(damaged).doesNotContain("Exception", "steps.yaml", "tables/");
            }
        }
        assertThat(ran).isGreaterThan(20);
    }
}
