package allot.web.examples;

import allot.base.Json;
import allot.base.Language;
import allot.engine.check.ExpectedValue;
import allot.engine.steps.ValueJson;
import allot.plan.Format;
import allot.plan.Wording;
import allot.plan.formula.Keyword;
import allot.plan.formula.ValueType;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.values.Fraction;
import allot.plan.own.Gives;
import allot.plan.own.StepsFile;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.web.form.SingleValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values of a kind's steps as the lawyer types them. */
record AnswerWords(StepChain chain, Wording wording) {

    Optional<Step> step(String field) {
        return chain.steps().stream()
                .filter(step -> step.slot().term().field().equals(field))
                .findFirst();
    }

    String label(Step step) {
        return step.slot().term().label().in(wording.language());
    }

    /** Refuses with the reason. */
    ExpectedValue read(Step step, String item, String typed) {
        List<String> items = named(step, item);
        boolean several = ExpectedValue.isSeveral(chain, step, items)
                || step.slot().type().sort() == ValueType.Sort.SEVERAL;
        return new ExpectedValue(
                step,
                items,
                several
                        ? Json.array()
                                .addAll(StepsFile.items(typed).stream()
                                        .map(each -> value(step.slot(), each))
                                        .toList())
                        : value(step.slot(), typed));
    }

    String written(Slot slot, JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(each -> written(slot, each)).collect(Collectors.joining("; "));
        }
        Format format = slot.term().format();
        return value.isNull() || format == Format.FLAG || format == Format.CHOICE
                ? wording.value(slot.key(), value)
                : new SingleValue(slot.key(), format, wording).written(value) + (format == Format.PERCENT ? "%" : "");
    }

    /** The words to offer; none for a number, a day or a text. */
    List<String> offered(Slot slot) {
        return possible(slot).map(value -> wording.value(slot.key(), value)).toList();
    }

    /** An item of a list is named as the trace names it, in whichever language or notation it was typed. */
    private List<String> named(Step step, String typed) {
        List<String> items = new ArrayList<>(ExpectedValue.named(chain, step, typed));
        List<Integer> lists = step.list() == null ? step.slot().lists() : List.of();
        for (int i = 0; i < Math.min(items.size(), lists.size()); i++) {
            ItemList list = chain.lists().get(lists.get(i));
            if (!list.isParticipants()) {
                items.set(i, value(chain.slots().get(list.key()), items.get(i)).asText());
            }
        }
        return items;
    }

    private JsonNode value(Slot slot, String typed) {
        Format format = slot.term().format();
        if (Keyword.NOT_GIVEN.matches(typed)) {
            return NullNode.getInstance();
        }
        if (format == Format.FLAG || format == Format.CHOICE) {
            return choice(slot, typed);
        }
        JsonNode value = new SingleValue(slot.key(), format, wording).read(typed);
        if (!format.typeRef().equals("number")) {
            return value;
        }
        BigDecimal number = new BigDecimal(value.asText());
        return ValueJson.inResult(format, Fraction.of(format == Format.PERCENT ? number.movePointLeft(2) : number));
    }

    /** The regulation may have an answer that the plan cannot give yet, so any word is a choice. */
    private JsonNode choice(Slot slot, String typed) {
        Optional<JsonNode> known = possible(slot)
                .filter(value -> Keyword.of(
                                new Wording(wording.plan(), Language.EN).value(slot.key(), value),
                                new Wording(wording.plan(), Language.PL).value(slot.key(), value),
                                value.asText())
                        .matches(typed))
                .findFirst();
        if (known.isEmpty() && slot.term().format() == Format.FLAG) {
            throw FormulaCompiler.fault("Write yes or no.", "Wpisz tak albo nie.");
        }
        return known.orElse(Json.value(typed.strip()));
    }

    private Stream<JsonNode> possible(Slot slot) {
        boolean outcome = chain.stepOf(slot)
                .filter(step -> step.gives().contains(Gives.OUTCOME))
                .isPresent();
        Stream<?> values = slot.term().format() == Format.FLAG
                ? Stream.of(true, false)
                : outcome ? Keyword.OUTCOMES.stream().map(Keyword::en) : slot.type().choices().stream();
        return values.map(Json::value);
    }
}
