package allot.engine;

import allot.base.Bilingual;
import allot.base.Limits;
import allot.base.Refusal;
import allot.engine.dmn.CompiledTable;
import allot.engine.drl.Quotients;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.Vocabulary;
import allot.plan.formula.CellWords;
import allot.plan.formula.Condition;
import allot.plan.table.Table;
import allot.plan.table.Table.Column;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table that can be consulted. Anything short of a clean answer refuses the decision. */
final class ReadyTable {
    /** FEEL rounds at 34 digits. A value that comes near that has been rounded, or would be by the next product. */
    private static final int MOST_DIGITS = 27;

    private static final Set<Format> FEW_VALUES = Set.of(Format.CHOICE, Format.TEXT, Format.FLAG, Format.YEAR);
    private static final int MOST_ANSWERS = 200;

    private final Plan plan;
    private final Table table;
    private final CompiledTable compiled;
    private final boolean strict;
    private final Variable[] reads;
    private final Variable[] gives;
    private final String[] ruleIds;

    /** For a table of terms, which reads only choices, flags and years and so has few answers. */
    private final @Nullable Map<List<Object>, List<AppliedRow>> answers;

    private record Variable(String name, Format format, Condition allowed) {}

    ReadyTable(Table table, Plan plan, boolean strict) {
        Vocabulary vocabulary = plan.vocabulary();
        this.plan = plan;
        this.table = table;
        this.compiled = new CompiledTable(table, strict);
        this.strict = strict;
        this.reads = variables(table.variables().stream(), table.inputs(), vocabulary);
        this.gives = variables(table.outputs().stream().map(Column::name), table.outputs(), vocabulary);
        this.ruleIds = table.rows().stream().map(table::ruleId).toArray(String[]::new);
        this.answers = Stream.of(reads).map(Variable::format).allMatch(FEW_VALUES::contains)
                ? new ConcurrentHashMap<>()
                : null;
    }

    /** The value of each name that the table reads, in its own order. */
    List<Object> inputs(Function<String, @Nullable Object> source) {
        List<Object> inputs = new ArrayList<>(reads.length);
        for (Variable variable : reads) {
            Object value = source.apply(variable.name());
            if (value == null) {
                throw refused(
                        "it needs \"%s\", which is not given.",
                        "potrzebuje wartości „%s”, której nie podano.", label(variable.name()));
            }
            inputs.add(checked(variable, value instanceof Integer count ? Long.valueOf(count) : value));
        }
        return inputs;
    }

    List<AppliedRow> apply(Function<String, @Nullable Object> source) {
        return apply(inputs(source));
    }

    List<AppliedRow> apply(List<Object> inputs) {
        List<AppliedRow> rows = answers == null ? null : answers.get(inputs);
        if (rows != null) {
            return rows;
        }
        if (answers == null || answers.size() >= MOST_ANSWERS) {
            return evaluate(inputs);
        }
        return answers.computeIfAbsent(inputs, this::evaluate);
    }

    private static Variable[] variables(Stream<String> names, List<Column> columns, Vocabulary vocabulary) {
        Map<String, Condition> allowed = new HashMap<>();
        columns.forEach(column -> allowed.put(column.name(), column.allowed()));
        return names.map(name -> new Variable(name, vocabulary.format(name), allowed.getOrDefault(name, Condition.ANY)))
                .toArray(Variable[]::new);
    }

    private List<AppliedRow> evaluate(List<Object> values) {
        Map<String, Object> inputs = new LinkedHashMap<>();
        for (int i = 0; i < reads.length; i++) {
            allowed(reads[i], values.get(i));
            inputs.put(reads[i].name(), values.get(i));
        }
        CompiledTable.Answer answer = compiled.evaluate(inputs);
        if (table.collects() && table.rows().isEmpty()) {
            return List.of();
        }
        if (!table.collects() && answer.rows().size() != 1) {
            throw notOneRow(answer.rows(), inputs);
        }
        if (!answer.messages().isEmpty()) {
            throw refused("%s", "%s", answer.messages().get(0));
        }
        List<?> results = table.collects() && answer.result() instanceof List<?> list
                ? list
                : Collections.singletonList(answer.result());
        List<AppliedRow> rows = new ArrayList<>();
        for (int index : answer.rows()) {
            rows.add(new AppliedRow(
                    table, table.rows().get(index), ruleIds[index], inputs, outputs(results.get(rows.size()))));
        }
        return rows;
    }

    private Map<String, Object> outputs(@Nullable Object result) {
        Map<String, Object> outputs = new LinkedHashMap<>();
        for (Variable column : gives) {
            Object value = result instanceof Map<?, ?> several ? several.get(column.name()) : result;
            if (value == null) {
                throw refused(
                        "\"%s\" has no value, as after a division by zero.",
                        "„%s” nie ma wartości, jak po dzieleniu przez zero.", label(column.name()));
            }
            allowed(column, value);
            if (strict && column.format() == Format.COUNT && value instanceof BigDecimal count && count.signum() < 0) {
                throw refused(
                        "\"%s\" cannot be negative, and is %s.",
                        "„%s” nie może mieć wartości ujemnej, a wynosi %s.",
                        label(column.name()),
                        worded(column.name(), value));
            }
            outputs.put(column.name(), checked(column, value));
        }
        return outputs;
    }

    private void allowed(Variable column, Object value) {
        if (!column.format().fits(value)
                || (!column.allowed().isAny()
                        && !column.allowed()
                                .holds(value instanceof Long count ? BigDecimal.valueOf(count) : value, Map.of()))) {
            throw refused(
                    "%s is not an allowed value of \"%s\".",
                    "%s nie jest dozwoloną wartością kolumny „%s”.",
                    worded(column.name(), value),
                    label(column.name()));
        }
    }

    private Object checked(Variable variable, Object value) {
        String name = variable.name();
        if (!(value instanceof BigDecimal number)) {
            return value;
        }
        // A copy of a quotient would no longer be known for its fraction.
        BigDecimal bare = strict && Quotients.isCut(number) ? number : number.stripTrailingZeros();
        if (bare.precision() > MOST_DIGITS) {
            throw refused(
                    "\"%s\" has too many digits to be exact: %s.",
                    "„%s” ma za dużo cyfr, by wynik był dokładny: %s.", label(name), number);
        }
        if (!variable.format().isWhole()) {
            return bare;
        }
        if (bare.scale() > 0 || !Limits.allow(bare)) {
            throw refused(
                    "\"%s\" must be a whole number within the limits, not %s.",
                    "„%s” musi być liczbą całkowitą w granicach limitów, a nie %s.", label(name), number);
        }
        return bare.longValueExact();
    }

    Refusal withoutClause(Table.Row row) {
        return refused(
                "row %s cites no clause of the plan.",
                "wiersz %s nie powołuje żadnego postanowienia planu.",
                table.rows().indexOf(row) + 1);
    }

    private Refusal notOneRow(List<Integer> rows, Map<String, Object> inputs) {
        Bilingual given = Bilingual.in(language -> inputs.entrySet().stream()
                .map(input -> label(input.getKey()).in(language) + ": "
                        + worded(input.getKey(), input.getValue()).in(language))
                .collect(Collectors.joining(" · ")));
        String numbers = rows.stream().map(row -> String.valueOf(row + 1)).collect(Collectors.joining(", "));
        return rows.isEmpty()
                ? refused("no row covers it. %s.", "żaden wiersz jej nie obejmuje. %s.", given)
                : refused("rows %s all cover it. %s.", "obejmują ją naraz wiersze %s. %s.", numbers, given);
    }

    private Refusal refused(String en, String pl, Object... arguments) {
        Bilingual name =
                Bilingual.of("Table \"%s\"", "Tabela „%s”", plan.vocabulary().title(table.id()));
        return Undecidable.in(name, Bilingual.of(en, pl, arguments));
    }

    private Bilingual label(String name) {
        return plan.vocabulary().label(name);
    }

    private Bilingual worded(String name, Object value) {
        return Bilingual.in(language -> plan.vocabulary().format(name).fits(value)
                ? new CellWords(plan, language).value(name, value)
                : value.toString());
    }
}
