package allot.engine;

import allot.engine.drl.Exact;
import allot.engine.drl.Quotients;
import allot.plan.table.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row that applied, with the values it used and gave. */
record AppliedRow(Table source, Table.Row row, String rule, Map<String, Object> inputs, Map<String, Object> outputs)
        implements allot.engine.drl.Row {

    @Override
    public String getTable() {
        return source.id();
    }

    @Override
    public String getClause() {
        return row.clause();
    }

    @Override
    public long count(String name) {
        return (Long) required(name);
    }

    @Override
    public BigDecimal number(String name) {
        BigDecimal number = Exact.decimal((Number) required(name));
        if (Quotients.isCut(number) && !inputs.containsValue(number)) {
            throw Undecidable.in(
                    source.id(),
                    "%s is a decimal that never ends, which only another table can use exactly. Round it.",
                    "%s ma nieskończone rozwinięcie dziesiętne, którego bez straty może użyć tylko inna tabela. Zaokrąglij tę wartość.",
                    name);
        }
        return number;
    }

    @Override
    public LocalDate day(String name) {
        return (LocalDate) required(name);
    }

    @Override
    public String text(String name) {
        return (String) required(name);
    }

    @Override
    public boolean is(String name) {
        return (Boolean) required(name);
    }

    @Nullable
    Object value(String name) {
        Object output = outputs.get(name);
        return output != null ? output : inputs.get(name);
    }

    FiredStep step(@Nullable String via, Subject subject) {
        return new FiredStep(rule, "dmn", row.clause(), via, subject, inputs, outputs);
    }

    private Object required(String name) {
        Object value = value(name);
        if (value == null) {
            throw Undecidable.in(source.id(), "it has no column %s.", "nie ma kolumny %s.", name);
        }
        return value;
    }
}
