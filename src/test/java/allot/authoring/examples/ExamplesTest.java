package allot.authoring.examples;

import static allot.testing.Authoring.AUTHOR;
import static allot.testing.Authoring.COLLEAGUE;
import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.Draft;
import allot.authoring.WithDrafts;
import allot.authoring.examples.Examples.Opened;
import allot.authoring.merge.ConflictChoices;
import allot.authoring.review.Review;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.decisions.Evaluator;
import allot.engine.Rulebook;
import allot.engine.check.ExpectedValues;
import allot.engine.check.ScenarioRun;
import allot.files.plans.PlanWorkbookWriter;
import allot.plan.Scenario;
import allot.plan.Wording;
import allot.plan.own.StepsFile;
import allot.plan.own.chain.StepChain;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** On the starter plan, whose first example has anna on the board, and jan, who left on 31 March. */
class ExamplesTest extends WithDrafts {
    private static final Opened NEW = new Opened("", "");

    private Examples examples;
    private String id;

    @BeforeEach
    void upload() {
        examples = new Examples(office.edits(), Evaluator.standalone());
        id = office.drafts()
                .upload(office.drafts().starterWorkbook(Language.EN), "Ours", AUTHOR)
                .id();
    }

    private Draft draft() {
        return office.drafts().get(id);
    }

    private Rulebook book() {
        return office.drafts().book(draft());
    }

    private JsonNode facts() {
        return Example.in(book().plan()).get(0).facts();
    }

    /** Each expectation is a step's field, an item and a JSON value. */
    private Scenario scenario(String name, JsonNode facts, String... expectations) {
        StepChain chain = book().plan().own().chain("allocation");
        ExpectedValues expected = new ExpectedValues(chain);
        for (String each : expectations) {
            String[] parts = each.split("\\|");
            ExpectedValues.byField(
                            chain,
                            StepsFile.items(parts[1]),
                            Json.object().set(parts[0], Json.read(parts[2].replace('\'', '"'))))
                    .forEach(expected::add);
        }
        return expected.scenario(new Bilingual(name, name), facts, null, null);
    }

    private Example save(Opened opened, Scenario scenario) {
        String key = examples.save(id, opened, "allocation", scenario, ConflictChoices.NONE, AUTHOR);
        return Example.find(book().plan(), key).orElseThrow();
    }

    private List<String> mismatches(JsonNode facts, String... expectations) {
        Example saved = save(NEW, scenario(String.join(" ", expectations), facts, expectations));
        return examples.run(book(), saved).mismatches().stream()
                .map(Bilingual::en)
                .toList();
    }

    private List<String> asked(Proposals.Sort sort) {
        Wording wording = new Wording(book().plan(), Language.EN);
        return examples.proposals(book()).topics().stream()
                .filter(topic -> topic.sort() == sort)
                .flatMap(topic -> topic.cases().stream())
                .map(proposal -> proposal.words(wording).replace('\u00a0', ' '))
                .toList();
    }

    @Test
    void anyStepCanBeExpected() {
        assertThat(mismatches(
                        facts(),
                        "achievement|2026|'90'",
                        "partKept|jan|'25'",
                        "leftInTheYear|anna|false",
                        "wrongYears||false",
                        "carriedForward|2026|25000"))
                .isEmpty();
        assertThat(mismatches(facts(), "partKept|jan|'30'")).containsExactly("Part kept (jan) is 25%, not 30%.");
        assertThat(mismatches(facts(), "partKept|jan|null")).containsExactly("Part kept (jan) is 25%, not not given.");
        assertThat(mismatches(facts(), "noPlan|2031|false")).containsExactly("2031 is not in the case.");
    }

    @Test
    void onlyAValueThatDoesNotEndAgreesWithItsRounding() {
        JsonNode facts = facts();
        ((ObjectNode) facts.at("/participants/1")).put("exitOn", "2026-08-31");
        ((ObjectNode) facts.at("/years/0")).put("ebitda", "27001200");

        assertThat(mismatches(facts, "partKept|jan|'66.67'")).isEmpty();
        assertThat(Stream.of(
                        "partKept|jan|'66.7'", "partKept|jan|'67'", "partKept|jan|'66.66'", "achievement|2026|'90'"))
                .allSatisfy(expected -> assertThat(mismatches(facts, expected)).hasSize(1));
    }

    @Test
    void anExampleGoesThroughTheWorkbookWhole() {
        Example saved = save(
                NEW, scenario("Ours", facts(), "warrants|jan|12500", "partKept|jan|'25'", "carriedForward|2026|25000"));
        byte[] workbook = PlanWorkbookWriter.write(book().plan());
        Rulebook afresh = OwnPlans.book(workbook, null);

        assertThat(office.edits().workbook(id, workbook, AUTHOR).revision())
                .isEqualTo(book().plan().revision().id());
        assertThat(Example.find(afresh.plan(), saved.key())
                        .orElseThrow()
                        .scenario()
                        .allSteps())
                .containsExactlyInAnyOrderElementsOf(saved.scenario().allSteps())
                .hasSize(2);
        assertThat(ScenarioRun.all(afresh)).hasSize(3).allMatch(ScenarioRun::passed);
    }

    @Test
    void aDisagreementKeepsTheDraftFromBeingPublishedAsItIs() {
        save(NEW, scenario("Ours", facts(), "partKept|jan|'30'"));

        Review review = office.reviews().of(draft());
        assertThat(review.publishable()).isFalse();
        assertThat(review.scenarios()).singleElement().satisfies(change -> {
            assertThat(change.differences())
                    .extracting(Bilingual::en)
                    .containsExactly("Part kept (jan) is 25%, not 30%.");
            assertThat(change.acceptable()).isTrue();
        });
    }

    @Test
    void aFormSentTwiceSavesOnceAndAStaleOneNothing() {
        JsonNode facts = facts();
        ((ObjectNode) facts.at("/participants/0")).put("name", "Anna Nowak");
        Example first = save(NEW, scenario("Ours", facts, "released||1"));
        Opened opened = new Opened(first.key(), first.version());

        assertThat(save(NEW, scenario("Ours", facts, "released||1"))).isEqualTo(first);
        assertThat(first.facts().toString()).doesNotContain("Nowak");
        assertThat(refusal(() -> save(NEW, scenario("Ours", facts, "released||2")))
                        .faults())
                .extracting(Refusal.Fault::pointer)
                .containsExactly("/name");
        examples.save(
                id, opened, "allocation", scenario("Ours", facts, "released||3"), ConflictChoices.NONE, COLLEAGUE);
        assertThat(refusal(() -> save(opened, scenario("Ours", facts, "released||4")))
                        .code())
                .isEqualTo("edited-meanwhile");
        assertThat(refusal(() -> examples.remove(id, opened, ConflictChoices.NONE, AUTHOR))
                        .code())
                .isEqualTo("edited-meanwhile");
    }

    @Test
    void eachThresholdDateAndGroundIsProposed() {
        assertThat(asked(Proposals.Sort.THRESHOLD))
                .startsWith(
                        "EBITDA (2026): 23,999,999.99 zł", "EBITDA (2026): 24,000,000 zł",
                        "EBITDA (2026): 30,000,000 zł", "EBITDA (2026): 30,000,000.01 zł",
                        "EBITDA (2026): 32,999,999.99 zł", "EBITDA (2026): 33,000,000 zł");
        assertThat(asked(Proposals.Sort.DAY))
                .startsWith(
                        "Exit on (jan): 30 December 2026",
                        "Exit on (jan): 31 December 2026",
                        "Exit on (jan): 1 January 2027");
        assertThat(asked(Proposals.Sort.CHOICE))
                .filteredOn(words -> words.startsWith("Exit ground"))
                .hasSize(4)
                .noneMatch(words -> words.contains("agreement"));
    }

    @Test
    void answeringEveryProposalEndsThemAndReachesEveryRow() {
        Proposals first = examples.proposals(book());
        assertThat(first.rows())
                .hasSize(7)
                .allSatisfy((row, found) -> assertThat(found).isPresent());

        for (Proposal proposal : first.all().distinct().toList()) {
            save(NEW, scenario(proposal.key(), proposal.facts(), "released||0"));
        }

        assertThat(examples.proposals(book()).all()).isEmpty();
        assertThat(UnreachedRow.in(book().plan(), examples.runAll(book()))).isEmpty();
    }

    @Test
    void bothEndsOfAWindowAreProposedAndNotTheDayThatThePlanBegins() {
        Rulebook book = OwnPlans.book(OwnPlans.plan("Year|years|choice|2026; 2027|", """
                Closed||flag|[As of] < 2027-04-01 or [As of] > 2027-04-30|warning
                Pool|years|count|table: Pools|shown""", """
                ## Pools
                |Year|Pool|Clause|
                |2026|1|1|
                |2027|2|1|
                ## Examples
                |Example|For|Name|Given|Expected|
                |One||Period|2026||
                |||As of|2027-04-10||
                ||2026|Year|2026||
                |||Pool||1|"""));
        Proposals proposals = examples.proposals(book);

        assertThat(proposals.topics().stream().flatMap(topic -> topic.cases().stream()))
                .extracting(proposal -> proposal.facts().path("asOf").asText().substring(5))
                .contains("03-31", "04-01", "04-30", "05-01")
                .hasSize(6);
        assertThat(proposals.rows().values())
                .singleElement()
                .satisfies(found -> assertThat(found).isPresent());
    }

    @Test
    void aLeaverIsMadeUpWhereTheExampleHasNone() {
        JsonNode facts = facts();
        ((ObjectNode) facts.at("/participants/1")).remove(List.of("exitOn", "exitGround"));
        Example first = Example.in(book().plan()).get(0);
        save(new Opened(first.key(), first.version()), scenario("Nobody leaves", facts, "released||75000"));

        assertThat(asked(Proposals.Sort.DAY))
                .contains("Exit ground (anna): own-notice; Exit on (anna): 31 December 2026");
        assertThat(asked(Proposals.Sort.CHOICE))
                .contains("Exit on (anna): 15 November 2026; Exit ground (anna): death");
    }
}
