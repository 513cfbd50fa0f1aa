package allot.plan.own;

import allot.base.Bilingual;
import allot.plan.Vocabulary;
import allot.plan.formula.Keyword;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A cell of an own plan, wherever its workbook happens to have it.
 *
 * @param sheet {@link #FACTS}, {@link #STEPS}, {@link #MOVEMENTS}, or a table's id
 * @param row from 0; {@link #HEADER} for the headings
 * @param column one of the {@link Headings}, or in a table the key of the column's value
 */
public record Place(String sheet, int row, String column) {
    public static final String FACTS = "Facts";
    public static final String STEPS = "Steps";
    public static final String MOVEMENTS = "Movements";
    public static final int HEADER = -1;

    /** What is wrong at a place, or only worth a look. */
    public record Remark(String code, Place place, Bilingual message) {}

    public static Place of(String sheet, int row, Keyword column) {
        return new Place(sheet, row, column.en());
    }

    public Place at(Keyword heading) {
        return of(sheet, row, heading);
    }

    /** Of its fact or step, by which it is found on the pages. */
    public Optional<String> name(StepsFile file) {
        Stream<String> names = sheet.equals(FACTS)
                ? file.allFacts().stream().map(StepsFile.FactEntry::name)
                : sheet.equals(STEPS) ? file.steps().stream().map(StepsFile.StepEntry::name) : Stream.empty();
        return names.skip(Math.max(0, row)).findFirst();
    }

    /** "Steps, row 7, Formula", as the plan's own workbook has it. A table's rows count from 1, as on every page. */
    public Bilingual words(Vocabulary vocabulary) {
        boolean table = !List.of(FACTS, STEPS, MOVEMENTS).contains(sheet);
        Bilingual heading = Headings.COLUMNS.stream()
                .filter(each -> each.en().equals(column))
                .findFirst()
                .map(Keyword::words)
                .orElseGet(() -> vocabulary.label(column));
        return Bilingual.of(
                table && row == HEADER ? "%s, heading %3$s" : "%s, row %s, %s",
                table && row == HEADER ? "%s, nagłówek %3$s" : "%s, wiersz %s, %s",
                table
                        ? vocabulary.title(sheet)
                        : Keyword.find(Headings.SHEETS, sheet).orElseThrow().words(),
                row + (table ? 1 : 2),
                heading);
    }
}
