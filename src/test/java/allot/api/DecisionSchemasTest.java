package allot.api;

import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.start.PatternPlans;
import allot.authoring.start.PlanPattern;
import allot.base.Language;
import allot.decisions.Decided;
import allot.engine.Rulebook;
import allot.engine.check.ScenarioRun;
import allot.engine.movements.HoldingState;
import allot.testing.Logs;
import allot.testing.OwnPlans;
import allot.testing.PublishedSchemas;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the OpenAPI document says of each plan's decisions. */
class DecisionSchemasTest {
    private Logs logs;

    @BeforeEach
    void open(@TempDir Path data) {
        logs = Logs.open(data);
    }

    @AfterEach
    void close() {
        logs.close();
    }

    static Stream<Named<Rulebook>> plans() {
        return Stream.of(
                        Rules.all().stream(),
                        Stream.of(Rules.ENGINE.load(Rules.fourthPlan())),
                        PlanPattern.all().stream().flatMap(PatternPlans::twoOf))
                .flatMap(books -> books)
                .map(book -> Named.of(book.plan().id(), book));
    }

    @ParameterizedTest
    @MethodSource("plans")
    void everyScenariosAnswerFits(Rulebook book) {
        PublishedSchemas published = new PublishedSchemas(document(book));
        assertThat(ScenarioRun.all(book))
                .filteredOn(run -> run.attempt().decision() != null)
                .isNotEmpty()
                .allSatisfy(run -> assertThat(published.faultsOfDecision(
                                new Decided(book, run.facts(), run.attempt().decisionOrRefusal()).worded(Language.EN)))
                        .as(run.scenario().name().en())
                        .isEmpty());
    }

    @Test
    void inTheShippedPlansOnlyAPersonsIdAndSentencesAreFreeText() {
        List<String> free = new ArrayList<>();
        document(Rules.all().toArray(Rulebook[]::new)).at("/components/schemas").forEachEntry((name, schema) -> {
            if (name.endsWith("Result")) {
                addFreeText(name, schema, free);
            }
        });
        assertThat(free).isNotEmpty().allMatch(path -> path.matches(".*/(participant|reason|message)"));
    }

    @Test
    void eachSetIsThePlansOwn() {
        JsonNode schemas = document(Rules.all().toArray(Rulebook[]::new)).at("/components/schemas");
        JsonNode award = schemas.at("/Aplisens2011AllocationResult/properties/awards/items");

        assertThat(award.path("required"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrder("participant", "pool", "outcome", "units", "clauses", "reason");
        assertThat(choices(award, "/properties/outcome")).containsExactly("granted", "pro-rata", "denied", "suspended");
        assertThat(choices(award, "/properties/pool")).containsExactly("D", "DD", "E", "EE", "F", "FF");
        assertThat(choices(schemas, "/Sfinks2018AllocationResult/properties/pools/items/properties/id"))
                .containsExactly("market-a", "market-b", "non-market-a", "non-market-b");
        JsonNode deadline = schemas.at("/Sfinks2018TimetableResult/properties/deadlines/items/properties");
        assertThat(choices(deadline, "/status")).containsExactly("met", "missed", "open");
        assertThat(choices(deadline, "/id")).contains("agreements", "lock-up").doesNotContain("board-list");
        assertThat(choices(schemas, "/Aplisens2011AllocationWarningCode"))
                .contains("period-not-over")
                .doesNotContain("none");
        assertThat(choices(schemas, "/Aplisens2011AllocationDecision/properties/text"))
                .containsExactly("2010", "2014");
    }

    @Test
    void movementsHaveTheRegistersStates() {
        JsonNode movement = document().at("/components/schemas/Movement/properties");
        assertThat(choices(movement, "/from"))
                .isEqualTo(
                        Stream.of(HoldingState.values()).map(HoldingState::key).toList());
        assertThat(choices(movement, "/to"))
                .isEqualTo(
                        HoldingState.OF_A_PERSON.stream().map(HoldingState::key).toList());
    }

    @Test
    void anOwnPlansChoicesPoolsAndWarningsAreListedInEverySpellingThatItUses() {
        JsonNode schemas = document(graded("\"top\"", "choice")).at("/components/schemas");
        JsonNode award = schemas.at("/SmallAllocationResult/properties/awards/items/properties");

        assertThat(choices(award, "/values/properties/grade")).containsExactly("Staff", "board", "staff", "top");
        assertThat(choices(award, "/pool")).containsExactly("Staff", "board", "main", "staff");
        assertThat(choices(schemas, "/SmallAllocationWarningCode")).containsExactly("above-limit", "many-points");
    }

    @Test
    void aDecisionOfAnEarlierRevisionStillFits() {
        Rulebook before = graded("\"top\"", "choice");
        Rulebook now = graded("\"best\"", "choice");
        JsonNode old = decided(before);
        assertThat(new PublishedSchemas(document(now)).faultsOfDecision(old))
                .singleElement()
                .asString()
                .contains("grade");

        store(before);
        assertThat(new PublishedSchemas(document(now)).faultsOfDecision(old)).isEmpty();
    }

    @Test
    void whatWasOnceFreeTextGetsNoEnumeration() {
        store(graded("\"top\"", "text"));
        assertThat(document(graded("\"top\"", "choice"))
                        .at(
                                "/components/schemas/SmallAllocationResult/properties/awards/items/properties/values/properties/grade")
                        .fieldNames())
                .toIterable()
                .contains("type")
                .doesNotContain("enum");
    }

    @Test
    void onlyAWarningWithASourceMayHaveAnyCode() {
        Rulebook book = graded("\"top\"", "choice");
        PublishedSchemas published = new PublishedSchemas(document(book));
        JsonNode decision = decided(book);
        ObjectNode warning = ((ObjectNode) decision.at("/warnings/0")).put("code", "odd-cell");
        assertThat(published.faultsOfDecision(decision))
                .singleElement()
                .asString()
                .contains("/warnings/0/code");

        warning.put("source", "participants");
        assertThat(published.faultsOfDecision(decision)).isEmpty();
    }

    private static Rulebook graded(String highest, String type) {
        return OwnPlans.book(OwnPlans.plan("""
                Points|participant|count||
                Group|participant|choice|board; staff|
                """, """
                Grade|participant|%s|if([Points] > 9; %s; if([Points] > 5; "Staff"; [Group]))|shown
                Its pool|participant|choice|[Group]|pool
                Many points|participant|yes/no|[Points] > 9|warning
                Number|participant|count|[Points]|award
                """.formatted(type, highest), ""));
    }

    private static JsonNode decided(Rulebook book) {
        JsonNode facts = OwnPlans.facts("'participants':[{'id':'a','points':10,'group':'board'}]");
        return OwnPlans.worded(book, "allocation", facts, Language.EN).json();
    }

    private void store(Rulebook book) {
        logs.database().write(handle -> {
            logs.revisions().store(handle, book.plan().revision(), "Anna");
            return book;
        });
    }

    private JsonNode document(Rulebook... books) {
        return ApiDocument.of(List.of(books), new StoredChoices(logs.revisions()));
    }

    private static List<String> choices(JsonNode schema, String pointer) {
        return schema.at(pointer)
                .path("enum")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private static void addFreeText(String path, JsonNode schema, List<String> free) {
        JsonNode value = schema.has("items") ? schema.path("items") : schema;
        value.path("properties").forEachEntry((name, member) -> addFreeText(path + "/" + name, member, free));
        if (value.path("type").asText().equals("string") && !value.has("format") && !value.has("enum")) {
            free.add(path);
        }
    }
}
