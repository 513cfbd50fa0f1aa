package allot.engine.dmn;

import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.kie.dmn.api.feel.runtime.events.FEELEvent;
import org.kie.dmn.feel.lang.CompiledExpression;
import org.kie.dmn.feel.lang.CompilerContext;
import org.kie.dmn.feel.lang.impl.FEELBuilder;
import org.kie.dmn.feel.lang.impl.FEELImpl;
import org.kie.dmn.feel.lang.types.BuiltInType;
import org.kie.dmn.feel.runtime.UnaryTest;

/** Compiles cells to FEEL, from what Allot read and never from a file's own text. Equal cells compile once. */
public final class FeelCells {
    private static final int MOST_KEPT = 4096;

    private final FEELImpl feel = (FEELImpl) FEELBuilder.builder().build();
    private final Cache<Condition, UnaryTest> conditions = cache();
    private final Cache<Formula, CompiledExpression> formulas = cache();

    FEELImpl feel() {
        return feel;
    }

    UnaryTest compile(Condition cell) {
        return cell.isAny() ? (scope, value) -> true : conditions.get(cell, this::test);
    }

    CompiledExpression compile(Formula cell) {
        return formulas.get(cell, key -> strictly(cell.feel(), cell.names(), feel::compile));
    }

    private UnaryTest test(Condition cell) {
        List<UnaryTest> alternatives =
                strictly(cell.feel(), cell.names(), feel::processUnaryTests).apply(new FeelScope(Map.of()));
        return (scope, value) -> {
            for (UnaryTest alternative : alternatives) {
                if (Boolean.TRUE.equals(alternative.apply(scope, value))) {
                    return true;
                }
            }
            return false;
        };
    }

    private <T> T strictly(String cell, Stream<String> names, BiFunction<String, CompilerContext, T> compiler) {
        List<FEELEvent> complaints = new ArrayList<>();
        CompilerContext context = feel.newCompilerContext(List.of(complaints::add));
        names.forEach(name -> context.addInputVariableType(name, BuiltInType.UNKNOWN));
        T compiled = compiler.apply(cell, context);
        if (!complaints.isEmpty()) {
            throw new IllegalArgumentException(cell + ": " + complaints.get(0).getMessage());
        }
        return compiled;
    }

    private static <K, V> Cache<K, V> cache() {
        return Caffeine.newBuilder()
                .maximumSize(MOST_KEPT)
                .executor(Runnable::run)
                .build();
    }
}
