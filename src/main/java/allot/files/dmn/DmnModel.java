package allot.files.dmn;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.plan.Format;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Call;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.Operator;
import allot.plan.own.Gives;
import allot.plan.table.Table;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What has been read of a DMN file so far. Its formulas hold names, since keys are known only when all is read. */
final class DmnModel {
    final Map<String, Input> inputs = new LinkedHashMap<>();
    final Map<String, Value> values = new LinkedHashMap<>();
    final Map<String, Table> tables = new LinkedHashMap<>();
    final Set<Fault> obstacles = new LinkedHashSet<>();

    /** An input, or one member of a structured one. */
    static final class Input {
        final List<String> path;
        final DmnTypes.Type type;

        @Nullable
        Format format;

        boolean used;

        /** The unary tests that the file's types and columns hold it to. */
        final Set<String> allowed = new LinkedHashSet<>();

        Input(List<String> path, DmnTypes.Type type) {
            this.path = path;
            this.type = type;
            this.format = type.format();
        }
    }

    /** A step: one of its {@code formula} and the title of its {@code table} is there. */
    record Value(
            String field,
            Format format,
            @Nullable Formula formula,
            @Nullable String table,
            @Nullable Gives gives,
            @Nullable String sentence) {}

    void obstacle(String where, String en, String pl, Object... arguments) {
        obstacles.add(new Fault(where, Bilingual.of(en, pl, arguments)));
    }

    <T> Optional<T> at(String where, Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Refusal refusal) {
            obstacles.add(new Fault(where, refusal.detail()));
            return Optional.empty();
        }
    }

    /** A name that nothing has yet. */
    String free(String wanted) {
        String start = Spelling.shortened(Words.line(wanted));
        String name = start;
        for (int copy = 2; inputs.containsKey(name) || values.containsKey(name); copy++) {
            name = start + " " + copy;
        }
        return name;
    }

    /** Where a file states no type, what the formula gives; null where that cannot be told. */
    @Nullable
    Format formatOf(Formula formula) {
        if (formula instanceof Literal literal) {
            return Stream.of(Format.NUMBER, Format.DAY, Format.TEXT, Format.FLAG)
                    .filter(format -> format.fits(literal.value()))
                    .findFirst()
                    .orElseThrow();
        }
        if (formula instanceof Name name) {
            return Optional.ofNullable(values.get(name.name()))
                    .map(Value::format)
                    .or(() -> Optional.ofNullable(inputs.get(name.name())).map(input -> input.format))
                    .orElse(null);
        }
        Operator operator = Operator.in(formula).orElse(null);
        if (operator != null || !(formula instanceof Call call)) {
            return operator == Operator.NOT_GIVEN
                    ? null
                    : operator == null || operator == Operator.NEGATIVE ? Format.NUMBER : Format.FLAG;
        }
        FormulaFunction function = FormulaFunction.withId(call.function()).orElseThrow();
        return function == FormulaFunction.DATE
                ? Format.DAY
                : function.takesAlike()
                        ? formatOf(call.arguments().stream().skip(function == FormulaFunction.IF ? 1 : 0))
                        : Format.NUMBER;
    }

    @Nullable
    Format formatOf(Stream<Formula> alternatives) {
        return alternatives
                .flatMap(each -> Stream.ofNullable(formatOf(each)))
                .findFirst()
                .orElse(null);
    }

    /** Every formula that was read. */
    Stream<Formula> formulas() {
        return Stream.concat(
                values.values().stream().flatMap(value -> Stream.ofNullable(value.formula())),
                tables.values().stream()
                        .flatMap(table -> table.rows().stream())
                        .flatMap(row -> Stream.concat(
                                row.results().stream(),
                                row.conditions().stream().flatMap(Condition::bounds))));
    }
}
