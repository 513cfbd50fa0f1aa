package allot.engine.dmn;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kie.dmn.feel.lang.EvaluationContext;
import org.kie.dmn.feel.runtime.FEELFunction;
import org.kie.dmn.feel.runtime.functions.AbsFunction;
import org.kie.dmn.feel.runtime.functions.BaseFEELFunction;
import org.kie.dmn.feel.runtime.functions.CeilingFunction;
import org.kie.dmn.feel.runtime.functions.DateFunction;
import org.kie.dmn.feel.runtime.functions.FEELFnResult;
import org.kie.dmn.feel.runtime.functions.FloorFunction;
import org.kie.dmn.feel.runtime.functions.MaxFunction;
import org.kie.dmn.feel.runtime.functions.MinFunction;

/** The only FEEL functions that a running cell can reach. */
final class Functions {
    private static final Map<String, FEELFunction> ALL = Map.of(
            "floor", new OnNumbers(FloorFunction.INSTANCE, n -> FloorFunction.INSTANCE.invoke((BigDecimal) n[0])),
            "ceiling", new OnNumbers(CeilingFunction.INSTANCE, n -> CeilingFunction.INSTANCE.invoke((BigDecimal) n[0])),
            "min", new OnNumbers(MinFunction.INSTANCE, MinFunction.INSTANCE::invoke),
            "max", new OnNumbers(MaxFunction.INSTANCE, MaxFunction.INSTANCE::invoke),
            "abs", AbsFunction.INSTANCE,
            "date", DateFunction.INSTANCE);

    private Functions() {}

    static @Nullable FEELFunction named(String name) {
        return ALL.get(name);
    }

    /** Calls a function on numbers directly. Drools would search its overloads by reflection, at every call. */
    private static final class OnNumbers extends BaseFEELFunction {
        private final FEELFunction general;
        private final Function<Object[], FEELFnResult<?>> direct;

        OnNumbers(FEELFunction general, Function<Object[], FEELFnResult<?>> direct) {
            super(general.getName());
            this.general = general;
            this.direct = direct;
        }

        @Override
        public @Nullable Object invokeReflectively(EvaluationContext scope, Object[] arguments) {
            for (Object argument : arguments) {
                if (!(argument instanceof BigDecimal)) {
                    return general.invokeReflectively(scope, arguments);
                }
            }
            return direct.apply(arguments).getOrElse(null);
        }
    }
}
