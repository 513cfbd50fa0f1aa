package allot.web.builder.cards;

import allot.base.Language;
import allot.engine.steps.PartialValues;
import allot.engine.steps.PartialValues.Value;
import allot.plan.Wording;
import allot.plan.own.Gives;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.web.messages.BuilderMessages;
import allot.web.messages.Messages;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a fact or a step comes to in the example.
 *
 * @param first the lines that are always shown, and {@code rest} those that unfold
 * @param more how many lines there are besides the first, of which {@code rest} may hold only some
 * @param total the sum of the awards; empty for any other step
 * @param note why there is no line, where there is none
 */
public record LiveValue(String name, List<Line> first, List<Line> rest, int more, String total, String note) {
    private static final int ALWAYS_SHOWN = 5;
    private static final int MOST_LINES = 500;

    /** {@code mark} is its class: empty, absent, waits or bad. */
    public record Line(String item, String words, String mark) {}

    static LiveValue none(String name, String note) {
        return new LiveValue(name, List.of(), List.of(), 0, "", note);
    }

    static LiveValue of(Wording wording, StepChain chain, PartialValues found, Slot slot) {
        Language language = wording.language();
        BuilderMessages words = Messages.builder(language);
        String name = slot.term().label().in(language);
        Slot cause = found.waiting().get(slot.index());
        if (cause != null) {
            String label = cause.term().label().in(language);
            return none(
                    name,
                    chain.stepOf(cause).isEmpty()
                            ? words.valueNotInExample(label)
                            : cause.index() == slot.index() ? words.valueNeedsMending() : words.valueWaitsFor(label));
        }
        List<Value> values = found.values().getOrDefault(slot.index(), List.of());
        Step step = chain.stepOf(slot).orElse(null);
        List<Line> lines = values.stream()
                .limit(MOST_LINES)
                .map(value -> line(wording, chain, slot, value))
                .toList();
        int shown = lines.size() > ALWAYS_SHOWN + 1 ? ALWAYS_SHOWN : lines.size();
        boolean adds = step != null && step.gives().contains(Gives.AWARD) && values.size() > 1;
        return new LiveValue(
                name,
                lines.subList(0, shown),
                lines.subList(shown, lines.size()),
                values.size() - shown,
                adds ? total(values, language) : "",
                lines.isEmpty() ? words.valueNoItems() : "");
    }

    private static Line line(Wording wording, StepChain chain, Slot slot, Value value) {
        BuilderMessages words = Messages.builder(wording.language());
        int key = slot.lists().isEmpty()
                ? slot.index()
                : chain.lists().get(slot.lists().get(0)).key();
        String item = key == slot.index() || value.item().isMissingNode()
                ? ""
                : wording.value(chain.slots().get(key).key(), value.item());
        if (value.failure() != null) {
            return new Line(item, value.failure().in(wording.language()), value.isOwnFailure() ? "bad" : "waits");
        }
        String said = wording.value(slot.key(), value.value());
        List<JsonNode> each =
                value.value().isArray() ? value.value().valueStream().toList() : List.of(value.value());
        boolean refuses = chain.stepOf(slot)
                .filter(step -> each.stream()
                        .anyMatch(one -> one.isNull()
                                ? step.needsValue()
                                : one.booleanValue() && step.gives().contains(Gives.REFUSAL)))
                .isPresent();
        return refuses
                ? new Line(item, words.valueRefuses(said), "bad")
                : new Line(item, said, value.value().isNull() ? "absent" : "");
    }

    private static String total(List<Value> values, Language language) {
        List<JsonNode> awards = values.stream()
                .map(Value::value)
                .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
                .toList();
        return awards.stream().allMatch(JsonNode::isIntegralNumber)
                ? language.number(awards.stream().map(JsonNode::decimalValue).reduce(BigDecimal.ZERO, BigDecimal::add))
                : "";
    }
}
