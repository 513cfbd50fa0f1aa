package allot.engine;

import allot.base.Limits;
import allot.plan.Format;
import allot.plan.Vocabulary;
import allot.plan.table.Table;
import allot.plan.table.Table.Column;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A table that can be consulted. Anything short of a clean answer refuses the decision. */
final class ReadyTable {
    /** FEEL rounds at 34 digits. A value that comes near that has been rounded, or would be by the next product. */
    private static final int MOST_DIGITS = 27;

    private static final Set<Format> FEW_VALUES = Set.of(Format.CHOICE, Format.TEXT, Format.FLAG, Format.YEAR);
    private static final int MOST_ANSWERS = 200;

    private final Table table;
    private final Vocabulary vocabulary;
    private final CompiledTable compiled;
    private final Set<String> variables;

    /** For a table of terms, which reads only choices, flags and years and so has few answers. */
    private final @Nullable Cache<Map<String, Object>, List<AppliedRow>> answers;

    ReadyTable(Table table, Vocabulary vocabulary, CompiledTable compiled) {
        this.table = table;
        this.vocabulary = vocabulary;
        this.compiled = compiled;
        this.variables = table.variables();
        this.answers = variables.stream().map(vocabulary::format).allMatch(FEW_VALUES::contains)
                ? Caffeine.newBuilder()
                        .maximumSize(MOST_ANSWERS)
                        .executor(Runnable::run)
                        .build()
                : null;
    }

    Map<String, Object> inputs(Function<String, @Nullable Object> source) {
        Map<String, Object> inputs = new LinkedHashMap<>();
        for (String name : variables) {
            Object value = source.apply(name);
            if (value == null) {
                throw Undecidable.in(
                        table.id(),
                        "it needs %s, which is not given.",
                        "potrzebuje wartości %s, której nie podano.",
                        name);
            }
            inputs.put(name, checked(name, value instanceof Integer count ? Long.valueOf(count) : value));
        }
        return inputs;
    }

    List<AppliedRow> apply(Function<String, @Nullable Object> source) {
        return apply(inputs(source));
    }

    List<AppliedRow> apply(Map<String, Object> inputs) {
        return answers == null ? evaluate(inputs) : answers.get(inputs, this::evaluate);
    }

    private List<AppliedRow> evaluate(Map<String, Object> inputs) {
        table.inputs().forEach(column -> allowed(column, Objects.requireNonNull(inputs.get(column.name()))));
        CompiledTable.Answer answer = compiled.evaluate(inputs);
        // Drools warns once when no row matches, which is no fault in a table that collects.
        if (table.collects() && answer.rows().isEmpty() && answer.messages().size() <= 1) {
            return List.of();
        }
        if (!table.collects() && answer.rows().size() != 1) {
            throw Undecidable.in(
                    table.id(),
                    "%s rows apply to %s, not one.",
                    "liczba wierszy pasujących do %2$s to %1$s, a nie jeden.",
                    answer.rows().size(),
                    inputs);
        }
        if (!answer.messages().isEmpty()) {
            throw Undecidable.in(table.id(), "%s", "%s", answer.messages().get(0));
        }
        List<?> results = table.collects() && answer.result() instanceof List<?> list
                ? list
                : Collections.singletonList(answer.result());
        List<AppliedRow> rows = new ArrayList<>();
        for (int index : answer.rows()) {
            rows.add(new AppliedRow(table, table.rows().get(index), inputs, outputs(results.get(rows.size()))));
        }
        return rows;
    }

    private Map<String, Object> outputs(@Nullable Object result) {
        Map<String, Object> outputs = new LinkedHashMap<>();
        for (Column column : table.outputs()) {
            Object value = result instanceof Map<?, ?> several ? several.get(column.name()) : result;
            if (value == null) {
                throw Undecidable.in(
                        table.id(),
                        "%s has no value, as after a division by zero.",
                        "%s nie ma wartości, jak po dzieleniu przez zero.",
                        column.name());
            }
            allowed(column, value);
            outputs.put(column.name(), checked(column.name(), value));
        }
        return outputs;
    }

    private void allowed(Column column, Object value) {
        if (!column.allowed().holds(value instanceof Long count ? BigDecimal.valueOf(count) : value, Map.of())) {
            throw Undecidable.in(
                    table.id(),
                    "%s is not an allowed value of %s.",
                    "%s nie jest dozwoloną wartością kolumny %s.",
                    value,
                    column.name());
        }
    }

    private Object checked(String name, Object value) {
        if (!(value instanceof BigDecimal number)) {
            return value;
        }
        BigDecimal bare = number.stripTrailingZeros();
        if (bare.precision() > MOST_DIGITS) {
            throw Undecidable.in(
                    table.id(),
                    "%s has too many digits to be exact: %s.",
                    "%s ma za dużo cyfr, by wynik był dokładny: %s.",
                    name,
                    number);
        }
        if (!vocabulary.format(name).isWhole()) {
            return bare;
        }
        if (bare.scale() > 0 || !Limits.allow(bare)) {
            throw Undecidable.in(
                    table.id(),
                    "%s must be a whole number within the limits, not %s.",
                    "%s musi być liczbą całkowitą w granicach limitów, a nie %s.",
                    name,
                    number);
        }
        return bare.longValueExact();
    }
}
