package allot.files.plans;

import allot.base.Spelling;
import allot.base.notation.Words;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet;
import allot.files.sheet.Spreadsheet;
import allot.files.tables.RuleCell;
import allot.plan.formula.Keyword;
import allot.plan.own.Headings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.util.WorkbookUtil;
import org.jspecify.annotations.Nullable;

/** Finds the sheets of a plan's workbook and their rows. A cell that would not be read is a fault, since its author may rely on it. */
final class PlanSheets {
    static final int LONGEST_NAME = 31;

    private final List<Sheet> sheets;
    private final WorkbookFaults faults;
    private final Set<String> taken = new HashSet<>();
    private @Nullable String currency;

    PlanSheets(Spreadsheet file, WorkbookFaults faults) {
        this.sheets = file.sheets();
        this.faults = faults;
    }

    /** The name that a spreadsheet allows a sheet with this title. */
    static String sheetName(String title) {
        return WorkbookUtil.createSafeSheetName(title).strip();
    }

    List<Sheet> all() {
        return sheets;
    }

    Optional<Sheet> find(Keyword name) {
        List<Sheet> found = sheets.stream()
                .filter(sheet -> name.matches(sheet.name()) && !taken.contains(sheet.name()))
                .toList();
        if (found.size() > 1) {
            faults.add(
                    found.get(1).name() + "!A1",
                    "This sheet and \"%s\" are both \"%s\". Keep one.",
                    "Ten arkusz i „%s” to oba „%s”. Zostaw jeden.",
                    found.get(0).name(),
                    name.words());
        }
        return found.stream().findFirst();
    }

    /** From now on it is that table's sheet, even if it is named like one of the optional sheets. */
    Optional<Sheet> table(String title) {
        Optional<Sheet> found = Stream.of(title, sheetName(title))
                .map(Words::plain)
                .flatMap(name -> sheets.stream()
                        .filter(sheet -> Words.plain(sheet.name()).equals(name)))
                .filter(sheet -> !isMain(sheet))
                .findFirst();
        found.ifPresent(sheet -> taken.add(sheet.name()));
        return found;
    }

    /** A sheet with a Clause column that nothing reads is a table that somebody forgot to use. Others are the lawyer's workings. */
    void requireAllUsed() {
        sheets.stream()
                .filter(sheet -> !sheet.hidden()
                        && !taken.contains(sheet.name())
                        && Keyword.find(Headings.SHEETS, sheet.name()).isEmpty()
                        && !sheet.rows().isEmpty())
                .filter(sheet ->
                        sheet.rows().get(0).cells().stream().anyMatch(cell -> Headings.CLAUSE.matches(cell.text())))
                .forEach(sheet -> faults.add(
                        sheet.name() + "!A1",
                        "No step takes its value from this table. Write \"table: %s\" as a step's formula, or remove the sheet.",
                        "Żaden krok nie bierze wartości z tej tabeli. Wpisz „tabela: %s” jako formułę kroku albo usuń arkusz.",
                        sheet.name()));
    }

    /** None where the sheet is missing or lacks a column that it needs. */
    List<SheetLine> lines(SheetColumns wanted, boolean required) {
        Sheet sheet =
                find(wanted.sheet()).filter(found -> !found.rows().isEmpty()).orElse(null);
        if (sheet == null) {
            if (required) {
                faults.add(
                        wanted.sheet().en(),
                        "A plan's workbook needs a sheet \"%s\" with the columns %s.",
                        "Skoroszyt planu wymaga arkusza „%s” z kolumnami: %s.",
                        wanted.sheet().words(),
                        Keyword.listed(wanted.required()));
            }
            return List.of();
        }
        SheetLine header = new SheetLine(sheet, sheet.rows().get(0), new HashMap<>());
        for (int at = 0; at < header.row().cells().size(); at++) {
            String typed = header.row().cell(at).text();
            Keyword column = Keyword.find(wanted.all(), typed).orElse(null);
            if (column == null
                    ? !typed.isEmpty() && !SheetColumns.NOTES.matches(typed)
                    : header.columns().putIfAbsent(column, at) != null) {
                faults.add(
                        header.address(at),
                        "\"%s\" is there twice, or is not one of this sheet's columns: %s.",
                        "„%s” powtarza się albo nie jest kolumną tego arkusza. Kolumny: %s.",
                        Spelling.shortened(typed),
                        Keyword.listed(wanted.all()));
            }
        }
        List<Keyword> missing = wanted.required().stream()
                .filter(column -> !header.columns().containsKey(column))
                .toList();
        if (!missing.isEmpty()) {
            faults.add(
                    header.address(header.row().cells().size()),
                    "The first row lacks the heading: %s.",
                    "W pierwszym wierszu brakuje nagłówka: %s.",
                    Keyword.listed(missing));
            return List.of();
        }
        return lines(header, header.columns().values());
    }

    /** The rows under a header that hold anything in these columns. */
    List<SheetLine> lines(SheetLine header, Collection<Integer> read) {
        read.forEach(at -> requireSound(header.sheet(), header.row(), at));
        List<SheetLine> lines = new ArrayList<>();
        for (Sheet.Row row :
                header.sheet().rows().subList(1, header.sheet().rows().size())) {
            SheetLine line = new SheetLine(header.sheet(), row, header.columns());
            for (int at = 0; at < row.cells().size(); at++) {
                if (row.cell(at).type() == Cell.Type.ERROR && read.contains(at)) {
                    faults.add(
                            line.address(at),
                            "The cell shows %s, or its formula was saved without a result. Type Allot's formulas as text, with no = in front.",
                            "Komórka pokazuje %s albo jej formułę zapisano bez wyniku. Formuły Allot wpisuj jako tekst, bez znaku = na początku.",
                            Spelling.shortened(row.cell(at).text()));
                } else if (!row.cell(at).isEmpty() && header.row().cell(at).isEmpty()) {
                    faults.add(
                            line.address(at),
                            "This cell has no heading above it. Keep remarks in a column headed Notes.",
                            "Nad tą komórką nie ma nagłówka. Notatki trzymaj w kolumnie Uwagi.");
                } else if (read.contains(at)) {
                    requireSound(header.sheet(), row, at);
                }
            }
            if (read.stream().anyMatch(at -> !row.cell(at).isEmpty())) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** A cell that is struck out or not calculated, or whose format says more than its value, is a fault. */
    private void requireSound(Sheet sheet, Sheet.Row row, int column) {
        RuleCell.flaw(row.cell(column), currency)
                .ifPresent(flaw -> faults.add(sheet.name() + "!" + row.address(column), "%s", "%s", flaw));
    }

    void expectAmountsIn(String plansCurrency) {
        currency = plansCurrency;
    }

    private static boolean isMain(Sheet sheet) {
        return Stream.of(SheetColumns.PLAN, SheetColumns.CLAUSES, SheetColumns.FACTS, SheetColumns.STEPS)
                .anyMatch(main -> main.sheet().matches(sheet.name())
                        && !sheet.rows().isEmpty()
                        && main.required().stream()
                                .allMatch(column -> sheet.rows().get(0).cells().stream()
                                        .anyMatch(cell -> column.matches(cell.text()))));
    }
}
