package allot.files.tables;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Spelling;
import allot.base.notation.Money;
import allot.base.notation.Words;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet;
import allot.files.sheet.Spreadsheet;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.formula.NumberReader;
import allot.plan.formula.TypedCells;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads tables back from a workbook. Every fault names its sheet and cell, and one fault refuses the whole file. */
public final class WorkbookReader {
    private static final int TOP_ROWS = 20;
    private static final int MOST_FAULTS = 200;

    private final Plan plan;
    private final StartingPoints starts;
    private final List<Fault> faults = new ArrayList<>();

    /**
     * A table as its sheet has it.
     *
     * @param stamp what it was downloaded from; null where the sheet does not say
     */
    public record Uploaded(Table table, @Nullable DownloadStamp stamp) {}

    /** Gives the table that a sheet started from, whose columns it therefore has. */
    public interface StartingPoints {
        Table of(Table present, DownloadStamp stamp);
    }

    private WorkbookReader(Plan plan, StartingPoints starts) {
        this.plan = plan;
        this.starts = starts;
    }

    public static String digest(Plan plan, Table table) {
        return SheetLayout.digest(plan, table);
    }

    /** Each table that has a sheet. Sheets of the lawyer's own, such as workings, are passed over. */
    public static List<Uploaded> all(Plan plan, byte[] bytes) {
        return all(plan, bytes, (present, stamp) -> present);
    }

    public static List<Uploaded> all(Plan plan, byte[] bytes, StartingPoints starts) {
        WorkbookReader reader = new WorkbookReader(plan, starts);
        Map<Sheet, Table> sheets = new LinkedHashMap<>();
        Spreadsheet.read(bytes)
                .sheets()
                .forEach(sheet -> reader.tableOf(sheet).ifPresent(table -> sheets.put(sheet, table)));
        return reader.read(sheets, new Bilingual("any table of this plan", "żadnej tabeli tego planu"));
    }

    /** One table, from its own sheet or from the only sheet there is. */
    public static Uploaded one(Plan plan, Table table, byte[] bytes) {
        return one(plan, table, bytes, (present, stamp) -> present);
    }

    public static Uploaded one(Plan plan, Table table, byte[] bytes, StartingPoints starts) {
        WorkbookReader reader = new WorkbookReader(plan, starts);
        List<Sheet> all = Spreadsheet.read(bytes).sheets();
        List<Sheet> shown = all.stream()
                .filter(sheet -> !sheet.hidden() && !sheet.rows().isEmpty())
                .toList();
        Map<Sheet, Table> sheets = new LinkedHashMap<>();
        all.stream()
                .filter(sheet -> reader.tableOf(sheet).equals(Optional.of(table)))
                .forEach(sheet -> sheets.put(sheet, table));
        if (shown.size() == 1 && mark(shown.get(0)).isEmpty()) {
            sheets.put(shown.get(0), table);
        }
        return reader.read(
                        sheets,
                        Bilingual.of(
                                "the table \"%s\"",
                                "tabeli „%s”", plan.vocabulary().title(table.id())))
                .get(0);
    }

    private List<Uploaded> read(Map<Sheet, Table> sheets, Bilingual wanted) {
        Map<String, Uploaded> tables = new LinkedHashMap<>();
        sheets.forEach((sheet, table) -> {
            if (tables.containsKey(table.id())) {
                fault(
                        sheet.name(),
                        Bilingual.of(
                                "Another sheet holds the same table. Remove one of them.",
                                "Inny arkusz zawiera tę samą tabelę. Usuń jeden z nich."));
            } else if (faults.size() < MOST_FAULTS) {
                DownloadStamp stamp = mark(sheet).map(DownloadStamp::of).orElse(null);
                tables.put(
                        table.id(), new Uploaded(table(sheet, stamp == null ? table : starts.of(table, stamp)), stamp));
            }
        });
        if (sheets.isEmpty() && faults.isEmpty()) {
            fault("", Bilingual.of("The workbook has no sheet for %s.", "W skoroszycie nie ma arkusza %s.", wanted));
        }
        if (!faults.isEmpty()) {
            throw Refusal.invalid(
                    TypedTable.INVALID, faults.stream().limit(MOST_FAULTS).toList());
        }
        return List.copyOf(tables.values());
    }

    /** By its mark; else by its name or title; a sheet that only has a table's headings must not be lost silently. */
    private Optional<Table> tableOf(Sheet sheet) {
        Optional<MatchResult> mark = mark(sheet);
        if (mark.isPresent()) {
            Table table = mark.get().group(1).equals(plan.id())
                    ? plan.tables().get(mark.get().group(2))
                    : null;
            if (table == null) {
                fault(
                        sheet.name(),
                        Bilingual.of(
                                "This sheet holds the table %s of the plan %s, which is not here.",
                                "Ten arkusz zawiera tabelę %s planu %s, której tu nie ma.",
                                Spelling.shortened(mark.get().group(2)),
                                Spelling.shortened(mark.get().group(1))));
            }
            return Optional.ofNullable(table);
        }
        if (sheet.hidden() || sheet.rows().isEmpty()) {
            return Optional.empty();
        }
        Optional<Table> named = plan.tables().values().stream()
                .filter(table -> Stream.of(
                                sheet.name(), sheet.rows().get(0).cell(0).text())
                        .anyMatch(name -> says(name, plan.vocabulary().title(table.id())) || name.equals(table.id())))
                .findFirst();
        return named.or(() -> plan.tables().values().stream()
                .filter(table -> {
                    List<Bilingual> headers = SheetLayout.headers(new TypedCells(plan, table));
                    return top(sheet).anyMatch(row -> !columns(row, headers).contains(-1));
                })
                .findFirst());
    }

    private static Optional<MatchResult> mark(Sheet sheet) {
        return top(sheet)
                .flatMap(row -> row.cells().stream())
                .map(cell -> SheetLayout.MARK.matcher(cell.text()))
                .filter(Matcher::matches)
                .map(Matcher::toMatchResult)
                .findFirst();
    }

    private Table table(Sheet sheet, Table table) {
        TypedCells cells = new TypedCells(plan, table);
        List<Bilingual> headers = SheetLayout.headers(cells);
        Sheet.Row header = top(sheet)
                .min(Comparator.comparingLong(row ->
                        columns(row, headers).stream().filter(at -> at < 0).count()))
                .orElseThrow();
        List<Integer> columns = columns(header, headers);
        List<Sheet.Row> lines = sheet.rows().stream()
                .filter(row -> row.number() > header.number())
                .toList();
        if (!hasItsColumns(sheet, header, headers, lines)) {
            return table;
        }
        columns.forEach(at -> header.cell(at).flaw().ifPresent(flaw -> fault(place(sheet, header, at), flaw)));
        int width = cells.columns().size();
        List<TypedRow> rows = new ArrayList<>();
        for (Sheet.Row line : lines.subList(0, Math.min(lines.size(), TypedTable.MOST_ROWS + 1))) {
            List<String> texts = IntStream.range(0, headers.size())
                    .mapToObj(i -> typed(
                            sheet,
                            line,
                            columns.get(i),
                            i < width
                                    ? plan.vocabulary()
                                            .format(cells.columns().get(i).name())
                                    : Format.TEXT))
                    .toList();
            rows.add(new TypedRow(
                    texts.get(width + 3),
                    texts.subList(0, width),
                    texts.get(width),
                    new Bilingual(texts.get(width + 1), texts.get(width + 2))));
        }
        try {
            return TypedTable.read(
                    plan,
                    table,
                    rows,
                    sheet.name(),
                    (row, column) -> place(sheet, lines.get(row), columns.get(column)));
        } catch (Refusal refusal) {
            refusal.faults().forEach(found -> fault(found.pointer(), found.message()));
            return table;
        }
    }

    /** A column that Allot would not read might be a condition that its author relies on. */
    private boolean hasItsColumns(Sheet sheet, Sheet.Row header, List<Bilingual> headers, List<Sheet.Row> lines) {
        int before = faults.size();
        List<Integer> columns = columns(header, headers);
        IntStream.range(0, headers.size())
                .filter(i -> columns.get(i) < 0)
                .forEach(i -> fault(
                        place(sheet, header, i),
                        Bilingual.of("The heading \"%s\" is missing.", "Brakuje nagłówka „%s”.", headers.get(i))));
        if (faults.size() == before) {
            lines.stream()
                    .flatMap(line -> IntStream.range(0, line.cells().size())
                            .filter(at ->
                                    !columns.contains(at) && !line.cell(at).isEmpty())
                            .mapToObj(at -> place(sheet, line, at)))
                    .findFirst()
                    .ifPresent(
                            place -> fault(
                                    place,
                                    Bilingual.of(
                                            "This cell is outside the table's columns. Keep notes and workings on a sheet of their own.",
                                            "Ta komórka leży poza kolumnami tabeli. Notatki i obliczenia trzymaj w osobnym arkuszu.")));
        }
        return faults.size() == before;
    }

    /** Where each heading is in a row, or -1. Equal headings keep their order. */
    private static List<Integer> columns(Sheet.Row row, List<Bilingual> headers) {
        List<String> keys = row.cells().stream()
                .limit(100)
                .map(cell -> Words.key(cell.text()))
                .toList();
        List<Integer> columns = new ArrayList<>();
        for (Bilingual header : headers) {
            List<String> wanted = List.of(Words.key(header.en()), Words.key(header.pl()));
            columns.add(IntStream.range(0, keys.size())
                    .filter(at -> !columns.contains(at) && wanted.contains(keys.get(at)))
                    .findFirst()
                    .orElse(-1));
        }
        return columns;
    }

    private String typed(Sheet sheet, Sheet.Row line, int column, Format format) {
        Cell cell = line.cell(column);
        Optional<Bilingual> flaw =
                RuleCell.flaw(cell, Objects.requireNonNullElse(plan.vocabulary().currency(), Money.ZLOTY));
        if (flaw.isPresent()) {
            fault(place(sheet, line, column), flaw.get());
        } else if (cell.type() == Cell.Type.DAY && format != Format.DAY) {
            fault(
                    place(sheet, line, column),
                    Bilingual.of(
                            "The spreadsheet turned this cell into the day %s. Type it again after an apostrophe.",
                            "Arkusz zamienił tę komórkę na datę %s. Wpisz ją ponownie po apostrofie.", cell.text()));
        }
        if (cell.isNumber() && plan.own() != null && format.typeRef().equals("number")) {
            return plan.own().file().ownLanguage() == Language.PL ? cell.text().replace('.', ',') : cell.text();
        }
        if (cell.type() == Cell.Type.NUMBER && format.typeRef().equals("number")) {
            return NumberReader.unmistakable(cell.text());
        }
        return cell.text();
    }

    private void fault(String place, Bilingual message) {
        if (faults.stream().noneMatch(fault -> fault.pointer().equals(place))) {
            faults.add(new Fault(place, message));
        }
    }

    private static String place(Sheet sheet, Sheet.Row row, int column) {
        return (sheet.name().isEmpty() ? "" : sheet.name() + "!") + row.address(column);
    }

    private static boolean says(String typed, Bilingual words) {
        return List.of(Words.key(words.en()), Words.key(words.pl())).contains(Words.key(typed));
    }

    private static Stream<Sheet.Row> top(Sheet sheet) {
        return sheet.rows().stream().limit(TOP_ROWS);
    }
}
