package allot.web.builder;

import allot.authoring.steps.MadeUpFacts;
import allot.base.Json;
import allot.base.Language;
import allot.plan.Plan;
import allot.plan.Scenario;
import allot.plan.own.chain.StepChain;
import allot.web.builder.cards.StepsAddress;
import allot.web.messages.Messages;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The example whose values stand beside the steps.
 *
 * @param offers all that can be chosen: the draft's own, by their number among the kind's, and made-up facts
 */
record ShownExample(List<Input.Offer> offers, boolean madeUp, JsonNode facts, Map<String, String> readings) {
    private static final String MADE_UP = "made-up";

    /** Without a choice, it is the first that expects an answer rather than a refusal. */
    static ShownExample of(Plan plan, @Nullable StepChain chain, StepsAddress address, Language language) {
        Map<String, ShownExample> examples = new LinkedHashMap<>();
        Map<String, String> names = new LinkedHashMap<>();
        List<String> answered = new ArrayList<>();
        for (Scenario.Suite suite : plan.scenarios().values()) {
            for (Scenario scenario : suite.kind().equals(address.kindId()) ? suite.scenarios() : List.<Scenario>of()) {
                String number = String.valueOf(names.size() + 1);
                names.put(number, scenario.name().in(language));
                examples.put(
                        number,
                        new ShownExample(
                                List.of(),
                                false,
                                suite.factsOf(scenario),
                                Objects.requireNonNullElse(scenario.readings(), Map.of())));
                answered.addAll(scenario.refused() == null && scenario.invalid() == null ? List.of(number) : List.of());
            }
        }
        names.put(MADE_UP, Messages.builder(language).exampleMadeUp());
        String chosen = Stream.of(
                        Stream.of(address.example()).filter(names::containsKey),
                        answered.stream(),
                        names.keySet().stream())
                .flatMap(each -> each)
                .findFirst()
                .orElseThrow();
        ShownExample example = examples.get(chosen);
        return example == null
                ? new ShownExample(
                        Input.offers(names, chosen),
                        true,
                        chain == null ? Json.object() : MadeUpFacts.of(plan, chain),
                        Map.of())
                : new ShownExample(Input.offers(names, chosen), false, example.facts(), example.readings());
    }
}
