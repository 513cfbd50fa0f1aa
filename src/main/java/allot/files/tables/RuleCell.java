package allot.files.tables;

import allot.base.Bilingual;
import allot.files.sheet.Appearance.Trait;
import allot.files.sheet.Cell;
import allot.files.sheet.Measure;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What keeps a cell of a workbook from becoming a rule. An import of facts may warn; a rule must be what it looks like. */
public final class RuleCell {
    private RuleCell() {}

    /** The currency is the ISO code of the plan's amounts; null until that is known. */
    public static Optional<Bilingual> flaw(Cell cell, @Nullable String currency) {
        return cell.flaw().or(() -> stale(cell)).or(() -> unit(cell, currency));
    }

    private static Optional<Bilingual> stale(Cell cell) {
        return !cell.has(Trait.STALE)
                ? Optional.empty()
                : Optional.of(
                        new Bilingual(
                                "The workbook says that this formula's result is out of date. Open it in a spreadsheet, recalculate it and save it.",
                                "Według skoroszytu wynik tej formuły jest nieaktualny. Otwórz go w arkuszu, przelicz i zapisz."));
    }

    private static Optional<Bilingual> unit(Cell cell, @Nullable String currency) {
        Measure shown = Measure.of(cell.appearance().pattern().words());
        boolean changes = (currency != null && shown.isForeignTo(currency))
                || Measure.NONE.zerosOf(cell, shown).orElse(0) != 0
                || shown.has(Measure.Sort.OTHER_PART)
                || shown.has(Measure.Sort.HOURS);
        return !changes
                ? Optional.empty()
                : Optional.of(Bilingual.of(
                        "The cell's format shows \"%s\", which is not part of its value. Type the value in full, in the column's own unit, and clear the format.",
                        "Format komórki pokazuje „%s”, co nie należy do jej wartości. Wpisz pełną wartość w jednostce tej kolumny i wyczyść format.",
                        shown.words()));
    }
}
