package allot.plan.formula.steps;

import allot.plan.formula.ValueType;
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
}
