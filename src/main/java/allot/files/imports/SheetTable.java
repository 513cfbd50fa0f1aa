package allot.files.imports;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.notation.Words;
import allot.files.imports.Lexicon.Meaning;
import allot.files.sheet.Appearance.Trait;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet;
import allot.files.sheet.Sheet.Row;
import allot.files.sheet.Spreadsheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table within a sheet: its header, which column holds what, and the rows below. */
public final class SheetTable {
    private static final int MOST_ROWS_ABOVE = 50;
    private static final int MOST_COLUMNS = 500;
    private static final int LONGEST_LABEL = 60;
    private static final Pattern TOTAL =
            Pattern.compile("(grand )?(razem|suma|ogolem|lacznie|podsumowanie|totals?|subtotal|sum)(\\W.*)?|laczna .*");
    private static final Pattern SPLIT_NUMBER = Pattern.compile("-?[0-9 ]{1,20},[0-9]{1,20} ?(%|zł)?");

    private final Spreadsheet file;
    private final Sheet sheet;
    private final Row header;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<Integer, String> repeated = new LinkedHashMap<>();

    public SheetTable(Spreadsheet file, Sheet sheet, Row header, Lexicon headers) {
        this.file = file;
        this.sheet = sheet;
        this.header = header;
        Map<String, Integer> ranks = new HashMap<>();
        for (int column = 0; column < Math.min(header.cells().size(), MOST_COLUMNS); column++) {
            Cell cell = header.cell(column);
            boolean continued = cell.merged()
                    && column > 0
                    && cell.text().equals(header.cell(column - 1).text());
            Meaning meaning = continued ? null : headers.header(cell.text()).orElse(null);
            int best = meaning == null ? 0 : ranks.getOrDefault(meaning.name(), Integer.MAX_VALUE);
            if (meaning != null && meaning.rank() < best) {
                ranks.put(meaning.name(), meaning.rank());
                columns.put(meaning.name(), column);
                repeated.values().removeIf(meaning.name()::equals);
            } else if (meaning != null && meaning.rank() == best) {
                repeated.put(column, meaning.name());
            }
        }
    }

    /** The header is the row near the top that names the most columns, and at least two. */
    public static Optional<SheetTable> find(Spreadsheet file, Sheet sheet, Lexicon headers) {
        return sheet.rows().stream()
                .limit(MOST_ROWS_ABOVE + 1)
                .map(row -> new SheetTable(file, sheet, row, headers))
                .filter(listing -> listing.columns.size() >= 2)
                .reduce((best, next) -> next.columns.size() > best.columns.size() ? next : best);
    }

    Spreadsheet file() {
        return file;
    }

    public Sheet sheet() {
        return sheet;
    }

    public Row header() {
        return header;
    }

    public boolean has(String name) {
        return columns.containsKey(name);
    }

    public int column(String name) {
        return Objects.requireNonNull(columns.get(name), name);
    }

    public Optional<String> nameOf(int column) {
        return columns.keySet().stream().filter(name -> column(name) == column).findFirst();
    }

    /** Empty where the table has no such column. */
    public Cell cell(Row row, String name) {
        return has(name) ? row.cell(column(name)) : Cell.EMPTY;
    }

    /** Reports each column that means the same as an earlier one, where that matters. */
    public void refuseRepeats(Remarks remarks, List<String> names) {
        repeated.forEach((column, name) -> {
            if (names.contains(name)) {
                fault(
                        remarks,
                        header,
                        column,
                        Bilingual.of(
                                "Column %s holds the same thing. Remove or rename one of them.",
                                "To samo zawiera kolumna %s. Usuń jedną z nich albo zmień jej nagłówek.",
                                Sheet.letter(column(name))));
            }
        });
    }

    /** The rows under the header, without its repeats at page breaks. Those above it are noted as skipped. */
    public List<Row> body(Remarks remarks) {
        if (sheet.rows().stream().anyMatch(row -> row.cells().size() > MOST_COLUMNS)) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of("The table has more than %s columns.", "Tabela ma ponad %s kolumn.", MOST_COLUMNS));
        }
        List<Row> body = new ArrayList<>();
        for (Row row : sheet.rows()) {
            if (row.number() < header.number() && filled(row).count() >= Math.max(3, columns.size() / 2)) {
                remarks.skipWithWarning(row, new Bilingual("it stands above the header", "stoi nad nagłówkiem"));
            } else if (row.number() < header.number()) {
                remarks.skip(row, new Bilingual("a title above the header", "tytuł nad nagłówkiem"));
            } else if (row.number() > header.number() && repeatsHeader(row)) {
                remarks.skip(row, new Bilingual("the header again", "powtórzony nagłówek"));
            } else if (row.number() > header.number()) {
                body.add(row);
            }
        }
        return body;
    }

    /** An unquoted comma within a value moves every later cell into its neighbour's column. */
    public boolean refuseIfShifted(Remarks remarks, Row row) {
        List<Integer> commas = file.commas();
        if (commas.isEmpty()
                || header.number() == 0
                || commas.get(row.number() - 1) <= commas.get(header.number() - 1)) {
            return false;
        }
        boolean shifted = row.cells().size() > header.cells().size()
                || IntStream.range(1, row.cells().size())
                        .anyMatch(column -> SPLIT_NUMBER
                                .matcher(row.cell(column - 1).text() + ","
                                        + row.cell(column).text())
                                .matches());
        if (shifted) {
            remarks.fault(
                    row.number(),
                    row.number() + ":" + row.number(),
                    Bilingual.of(
                            "Row %s has more cells than the header. Put any value that holds a comma in quotation marks.",
                            "Wiersz %s ma więcej komórek niż nagłówek. Wartości z przecinkiem ujmij w cudzysłów.",
                            row.number()));
        }
        return shifted;
    }

    public void fault(Remarks remarks, Row row, int column, Bilingual cause) {
        remarks.fault(row.number(), row.address(column), Bilingual.of("%s: %s", "%s: %s", place(row, column), cause));
    }

    public Bilingual place(Row row, int column) {
        return Bilingual.of(
                "Row %s, column %s (%s)",
                "Wiersz %s, kolumna %s (%s)", row.number(), Sheet.letter(column), Remarks.quoted(header.cell(column)));
    }

    /** Notes a cell that is struck out, or that holds no value for another reason. */
    public boolean refuseIfFlawed(Remarks remarks, Row row, int column) {
        Optional<Bilingual> flaw = row.cell(column).flaw();
        flaw.ifPresent(cause -> fault(remarks, row, column, cause));
        return flaw.isPresent();
    }

    /** A line through any cell may be meant for its whole row, or in a header for its whole column. */
    public void refuseIfStruck(Remarks remarks, Row row, IntPredicate matters) {
        IntStream.range(0, row.cells().size())
                .filter(column -> row.cell(column).has(Trait.STRUCK))
                .filter(matters)
                .forEach(column -> refuseIfFlawed(remarks, row, column));
    }

    /** A cell's value; where it is refused, the fault is noted and there is none. */
    public <T> Optional<T> read(Remarks remarks, Row row, int column, Function<Cell, T> reading) {
        Cell cell = row.cell(column);
        try {
            return refuseIfFlawed(remarks, row, column) ? Optional.empty() : Optional.of(reading.apply(cell));
        } catch (Refusal unreadable) {
            fault(remarks, row, column, unreadable.detail());
        }
        return Optional.empty();
    }

    public static Stream<Cell> filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty() && !cell.merged());
    }

    public static boolean saysTotal(Cell cell) {
        return cell.text().length() <= LONGEST_LABEL
                && Character.isLetter(cell.text().charAt(0))
                && TOTAL.matcher(Words.plain(cell.text())).matches();
    }

    private boolean repeatsHeader(Row row) {
        return columns.values().stream()
                .allMatch(column ->
                        row.cell(column).text().equals(header.cell(column).text()));
    }
}
