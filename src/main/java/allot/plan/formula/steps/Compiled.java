package allot.plan.formula.steps;

import allot.plan.formula.ValueType;
import allot.plan.formula.Word;
import allot.plan.formula.values.Fraction;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A formula that is checked and ready to run. */
public record Compiled(ValueType type, Code code) {
    /** Works a value out; null is not given. */
    public interface Code {
        @Nullable
        Object run(Frame frame);
    }

    Compiled optional(boolean optional) {
        return new Compiled(type.optional(optional), code);
    }

    /** As periods are, where each is a year. */
    static boolean areNumbers(List<String> choices) {
        return !choices.isEmpty() && choices.stream().allMatch(choice -> choice.matches("0|[1-9][0-9]{0,8}"));
    }

    /** A choice among whole numbers as the number that it spells. Any other value stays as it is. */
    Compiled asNumber() {
        if (!areNumbers(type.choices())) {
            return this;
        }
        return new Compiled(
                ValueType.of(ValueType.Sort.NUMBER).whole(true).optional(type.optional()),
                frame -> code.run(frame) instanceof Word word ? Fraction.of(new BigDecimal(word.text())) : null);
    }
}
