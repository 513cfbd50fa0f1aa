package allot.files.imports.roster;

import allot.base.Bilingual;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.notation.Dates;
import allot.base.notation.Numbers;
import allot.files.imports.Notation;
import allot.files.imports.Remarks;
import allot.files.imports.SheetTable;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet.Row;
import allot.plan.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The rows under a header, sorted into people and totals. Any other row is noted as skipped. */
record RosterRows(List<Row> people, List<Row> totals) {

    static RosterRows of(RosterSchema schema, SheetTable listing, Remarks remarks) {
        List<Row> body = listing.body(remarks);
        List<Row> people = new ArrayList<>();
        List<Row> totals = new ArrayList<>();
        int end = end(body);
        for (Row row : body) {
            Predicate<Field> given = field -> !Notation.isBlank(listing.cell(row, field.name()));
            List<Field> fields = schema.fields().stream().filter(given).toList();
            if ((saysTotal(row) && !describesPerson(schema, listing, row, fields))
                    || (row.number() == end && addsUp(schema, listing, row, fields, people))) {
                totals.add(row);
            } else if (fields.isEmpty()) {
                remarks.skipWithWarning(
                        row,
                        new Bilingual("it has nothing in any known column", "nie ma nic w żadnej znanej kolumnie"));
            } else if (row.number() > end && isNote(row, people, totals)) {
                remarks.skipWithWarning(row, new Bilingual("it is a note under the table", "to uwaga pod tabelą"));
            } else if (!listing.refuseIfShifted(remarks, row)) {
                people.add(row);
            }
            limit(schema, people.size());
        }
        return new RosterRows(people, totals);
    }

    /** The last row that fills more than one cell, or is a lone number: notes may follow it. */
    private static int end(List<Row> body) {
        return body.stream()
                .filter(row -> SheetTable.filled(row).count() > 1
                        || (row.cell(0).isEmpty()
                                && SheetTable.filled(row).allMatch(cell -> Numbers.resembles(cell.text()))))
                .mapToInt(Row::number)
                .max()
                .orElse(0);
    }

    /** A lone cell directly under the last person is more likely somebody whose row is unfinished. */
    private static boolean isNote(Row row, List<Row> people, List<Row> totals) {
        return !people.isEmpty()
                && (!totals.isEmpty()
                        || row.number() > people.get(people.size() - 1).number() + 1
                        || SheetTable.filled(row).anyMatch(cell -> cell.text().matches("(?s)[*#].*|.*:.*")));
    }

    /** Its first words do, whatever sums stand before them. */
    private static boolean saysTotal(Row row) {
        return SheetTable.filled(row)
                .filter(cell -> !Numbers.resembles(cell.text()))
                .limit(1)
                .anyMatch(SheetTable::saysTotal);
    }

    /** Somebody may be called Suma, but a total has no day and no choice of the plan's. */
    private static boolean describesPerson(RosterSchema schema, SheetTable listing, Row row, List<Field> given) {
        return given.stream().anyMatch(field -> {
            Cell cell = listing.cell(row, field.name());
            return field.type() == Field.Type.DAY
                    ? cell.text().chars().filter(Character::isDigit).count() > 4
                    : schema.choices(field).exactly(cell.text()).isPresent();
        });
    }

    /** A last row without a label is a total only if it holds nothing but the sums of its columns. */
    private static boolean addsUp(
            RosterSchema schema, SheetTable listing, Row row, List<Field> given, List<Row> people) {
        return !given.isEmpty()
                && given.stream().allMatch(field -> {
                    List<Cell> cells = people.stream()
                            .map(person -> listing.cell(person, field.name()))
                            .toList();
                    return new FactColumn(schema, field, "", cells, Dates.Order.UNKNOWN, Numbers.Mark.UNKNOWN)
                            .addsUpTo(listing.cell(row, field.name()));
                });
    }

    private static void limit(RosterSchema schema, int people) {
        int most = Math.min(
                Limits.LIST_ITEMS, schema.list().schema().path("maxItems").asInt(Limits.LIST_ITEMS));
        if (people > most) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of("The list has more than %s participants.", "Lista ma ponad %s uczestników.", most));
        }
    }
}
