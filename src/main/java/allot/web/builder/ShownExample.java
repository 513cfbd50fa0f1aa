package allot.web.builder;

import allot.authoring.examples.Example;
import allot.authoring.steps.MadeUpFacts;
import allot.base.Json;
import allot.base.Language;
import allot.plan.Plan;
import allot.plan.own.chain.StepChain;
import allot.web.Links;
import allot.web.builder.cards.StepsAddress;
import allot.web.drafts.DraftFrame;
import allot.web.messages.Messages;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The example whose values stand beside the steps.
 *
 * @param offers all that can be chosen: the kind's own examples, by their keys, and made-up facts
 * @param page where it is changed, or where a first one is entered
 */
record ShownExample(
        List<Input.Offer> offers, boolean madeUp, String page, JsonNode facts, Map<String, String> readings) {
    private static final String MADE_UP = "made-up";

    /** Without a choice, it is the first that expects an answer rather than a refusal. */
    static ShownExample of(Plan plan, @Nullable StepChain chain, StepsAddress address, Language language) {
        List<Example> examples = Example.in(plan).stream()
                .filter(example -> example.kind().equals(address.kindId()))
                .toList();
        Map<String, String> names = new LinkedHashMap<>();
        examples.forEach(example -> names.put(example.key(), example.name().in(language)));
        names.put(MADE_UP, Messages.builder(language).exampleMadeUp());
        String form = DraftFrame.address(address.draft()) + "/example";
        return examples.stream()
                .filter(example -> !address.example().equals(MADE_UP))
                .min(Comparator.comparing((Example example) -> !example.key().equals(address.example()))
                        .thenComparing(example -> example.scenario().result() == null))
                .map(example -> new ShownExample(
                        Input.offers(names, example.key()),
                        false,
                        Links.with(form, "example", example.key()),
                        example.facts(),
                        Objects.requireNonNullElse(example.scenario().readings(), Map.of())))
                .orElseGet(() -> new ShownExample(
                        Input.offers(names, MADE_UP),
                        true,
                        chain == null ? "" : Links.with(form, "kind", chain.kind()),
                        chain == null ? Json.object() : MadeUpFacts.of(plan, chain),
                        Map.of()));
    }
}
