package allot.files.imports.roster;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.files.imports.Lexicon;
import allot.files.imports.Notes;
import allot.files.imports.Remarks;
import allot.files.imports.SheetTable;
import allot.files.sheet.Sheet;
import allot.files.sheet.Spreadsheet;
import allot.plan.Field;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the sheet that holds the participants. */
final class RosterSheets {
    private RosterSheets() {}

    static SheetTable choose(Spreadsheet file, RosterSchema schema, @Nullable String wanted, Remarks remarks) {
        List<Sheet> filled = file.sheets().stream()
                .filter(sheet -> !sheet.rows().isEmpty() && !RosterTemplate.isGuide(sheet.name()))
                .toList();
        boolean named = wanted != null && file.type() != Spreadsheet.FileType.CSV;
        List<Sheet> candidates = filled.stream()
                .filter(sheet -> (named && wanted != null) ? isCalled(sheet, wanted) : !sheet.hidden())
                .toList();
        if (named && candidates.isEmpty()) {
            throw Remarks.refusal(
                    "unknown-sheet",
                    Bilingual.of(
                            "The workbook has no sheet \"%s\" with anything on it. It has: %s.",
                            "Skoroszyt nie ma niepustego arkusza „%s”. Ma: %s.",
                            Spelling.shortened(String.valueOf(wanted)),
                            names(filled)));
        }
        Lexicon headers = schema.headers();
        List<SheetTable> tables = candidates.stream()
                .flatMap(sheet -> SheetTable.find(file, sheet, headers).stream())
                .toList();
        List<SheetTable> complete = tables.stream()
                .filter(table ->
                        schema.fields().stream().allMatch(field -> !field.required() || table.has(field.name())))
                .toList();
        List<SheetTable> lists = complete.isEmpty() ? tables : complete;
        if (lists.isEmpty()) {
            throw noHeader(schema, candidates);
        }
        if (lists.size() > 1) {
            throw Remarks.refusal(
                    "several-sheets",
                    Bilingual.of(
                            "Several sheets hold a list: %s. Name the sheet to read.",
                            "Listę zawiera kilka arkuszy: %s. Podaj nazwę arkusza do wczytania.",
                            names(lists.stream().map(SheetTable::sheet).toList())));
        }
        SheetTable chosen = lists.get(0);
        List<Sheet> others =
                filled.stream().filter(sheet -> !sheet.equals(chosen.sheet())).toList();
        if (!named && !others.isEmpty()) {
            remarks.warn(new Notes.Warning(
                    "sheet-not-read",
                    Bilingual.of(
                            "Only the sheet \"%s\" was read, not: %s.",
                            "Wczytano tylko arkusz „%s”, a pominięto: %s.",
                            chosen.sheet().name(),
                            names(others)),
                    Bilingual.of(
                            "Only one sheet was read. Sheets passed over: %s.",
                            "Wczytano tylko jeden arkusz. Liczba pominiętych: %s.", others.size())));
        }
        return chosen;
    }

    private static boolean isCalled(Sheet sheet, String name) {
        return Words.plain(sheet.name()).equals(Words.plain(name));
    }

    private static String names(List<Sheet> sheets) {
        return Remarks.listed(sheets.stream().map(Sheet::name).toList());
    }

    private static Refusal noHeader(RosterSchema schema, List<Sheet> sheets) {
        Bilingual required = Bilingual.in(language -> schema.fields().stream()
                .filter(Field::required)
                .map(field -> schema.vocabulary().label(field.name()).in(language))
                .collect(Collectors.joining(", ")));
        Bilingual found = sheets.isEmpty()
                ? new Bilingual("The file is empty.", "Plik jest pusty.")
                : Bilingual.of(
                        "No header was found; the file begins \"%s\".",
                        "Nie znaleziono nagłówka; plik zaczyna się od „%s”.",
                        Remarks.quoted(sheets.get(0).rows().get(0)));
        return Remarks.refusal(
                "no-header",
                Bilingual.of(
                        "%s A list of participants needs a row that names its columns, at least: %s.",
                        "%s Lista uczestników musi mieć wiersz z nazwami kolumn, co najmniej: %s.", found, required));
    }
}
