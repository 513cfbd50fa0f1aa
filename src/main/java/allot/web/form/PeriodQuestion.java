package allot.web.form;

import allot.plan.Field;
import allot.plan.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Asks which of the facts that came from an earlier period's case are true of the new period too.
 *
 * @param facts one for each field of the case, or column of a table
 */
public record PeriodQuestion(String earlier, String chosen, List<PeriodQuestion.Fact> facts) {
    private static final int VALUES_SHOWN = 3;

    /** {@code column} is what its checkbox sends. */
    public record Fact(String column, String label, String values) {}

    static PeriodQuestion about(List<CarriedFacts.Entry> entries, String earlier, String chosen, Wording wording) {
        Map<String, List<CarriedFacts.Entry>> columns = entries.stream()
                .collect(Collectors.groupingBy(CarriedFacts.Entry::column, LinkedHashMap::new, Collectors.toList()));
        return new PeriodQuestion(
                earlier,
                chosen,
                columns.values().stream().map(column -> fact(column, wording)).toList());
    }

    private static Fact fact(List<CarriedFacts.Entry> column, Wording wording) {
        Controls controls = new Controls(wording, Map.of());
        Field field = column.get(0).field();
        String values = column.stream()
                .limit(VALUES_SHOWN)
                .map(entry -> Shape.of(field) == Shape.CHOICE ? controls.option(field, entry.typed()) : entry.typed())
                .collect(Collectors.joining("; ", "", column.size() > VALUES_SHOWN ? "; …" : ""));
        return new Fact(column.get(0).column(), controls.label(field), values);
    }
}
