package allot.files.imports;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.files.sheet.Appearance.Trait;
import allot.files.sheet.Cell;
import allot.files.sheet.Measure;
import allot.files.sheet.Overlay;
import allot.files.sheet.Sheet;
import allot.files.sheet.Sheet.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Warns of what a person sees in a sheet, or cannot see there, and that did not bear on the values.
 *
 * @param rows those that were read
 * @param columns those that were read
 */
public record UnreadMarks(SheetTable listing, List<Row> rows, Collection<Integer> columns, Remarks remarks) {
    /** UTF-8 read in a code page; one code page read as another; and letters that a conversion has lost. */
    private static final Pattern GARBLED = Pattern.compile(
            "[ÂÃÄÅĂĹÐÑĐ][\\u0080-\\u00bf‚„…†‡‰‹›‘’“”•–—™€ˇ˘˛˝ƒˆ˜œŒ]|[ÂÃÅĂĹ][łŁşŞźŹżŻĽľšśťžąĄŚ]|\\p{Ll}Ä[łšśťžźŚ]"
                    + "|\\p{L}[³¹¿±¶¼£¯\\u0080-\\u009f?]\\p{L}|\\ufffd");

    private static final int LEAST_STRIPED = 4;

    public void warn() {
        Sheet sheet = listing.sheet();
        warnOf(
                "hidden-rows",
                rows.stream().filter(Row::hidden).map(Row::number).toList(),
                "Hidden or filtered rows were read like the rest: %s.",
                "Ukryte lub odfiltrowane wiersze wczytano tak jak pozostałe: %s.");
        warnOf(
                "hidden-columns",
                sheet.hiddenColumns().stream()
                        .filter(columns::contains)
                        .map(Sheet::letter)
                        .toList(),
                "Hidden columns were read like the rest: %s.",
                "Ukryte kolumny wczytano tak jak pozostałe: %s.");
        warnOf(
                "hidden-cells",
                cells(cell -> cell.has(Trait.INVISIBLE)),
                "Cells whose colour or format shows nothing were read like the rest: %s.",
                "Komórki niewidoczne przez swój kolor lub format wczytano tak jak pozostałe: %s.");
        warnOf(
                "struck-cells",
                rows.stream()
                        .flatMap(row -> IntStream.range(0, row.cells().size())
                                .filter(column -> row.cell(column).has(Trait.STRUCK))
                                .mapToObj(row::address))
                        .toList(),
                "Cells are struck out in columns that were not read, and their rows were read like the rest: %s.",
                "W niewczytanych kolumnach są przekreślone komórki, a ich wiersze wczytano tak jak pozostałe: %s.");
        warnOf(
                "stale-formulas",
                cells(cell -> cell.has(Trait.STALE)),
                "The workbook says that its formulas need recalculating, and their saved results were read: %s. Open it in a spreadsheet and save it.",
                "Według skoroszytu formuły wymagają przeliczenia, a wczytano ich zapisane wyniki: %s. Otwórz go w arkuszu i zapisz.");
        warnOf(
                "highlighted-cells",
                highlighted(),
                "These cells stand out by colour or emphasis, which was given no meaning: %s.",
                "Te komórki wyróżniono kolorem lub krojem pisma, czemu nie nadano znaczenia: %s.");
        sheet.overlays().stream().map(Overlay::sort).distinct().forEach(this::warnOfOverlays);
    }

    /** For a list that people keep by hand, where a number is expected to be what it looks like. */
    public void warnOfNumbers() {
        warnOf(
                "shown-rounded",
                cells(UnreadMarks::isShownRounded),
                "These cells hold more digits than they show, and all were read: %s.",
                "Te komórki zawierają więcej cyfr, niż pokazują, i wczytano wszystkie: %s.");
        warnOf(
                "merged-numbers",
                cells(cell -> cell.merged()
                        && cell.type() != Cell.Type.DAY
                        && cell.text().matches("[0-9][0-9 .,%]*")),
                "The number of a merged cell was read in full for each cell that it covers: %s.",
                "Liczbę ze scalonej komórki wczytano w całości dla każdej objętej nią komórki: %s.");
    }

    public void warnOfLetters() {
        warnOf(
                "garbled-text",
                cells(cell -> GARBLED.matcher(cell.text()).find()),
                "Letters look garbled by an earlier change of encoding, and were read as they are: %s.",
                "Litery wyglądają na zniekształcone przy wcześniejszej zmianie kodowania i tak je wczytano: %s.");
        String encoding = listing.file().guessedEncoding();
        List<String> doubtful = cells(cell -> cell.text().chars().anyMatch(c -> c > 127 && c != '\u00a0'));
        if (encoding != null && !doubtful.isEmpty()) {
            remarks.warn(
                    "encoding-guessed",
                    Bilingual.of(
                            "The file does not say its encoding, and was read as %s. Check the letters in %s, or save it as UTF-8.",
                            "Plik nie podaje kodowania i wczytano go jako %s. Sprawdź litery w %s albo zapisz go jako UTF-8.",
                            encoding,
                            Remarks.listed(doubtful)));
        }
    }

    /** A title such as "amounts in thousands" does not say which columns it is about. */
    public void warnOfTitles(Predicate<Measure> matters) {
        warnOf(
                "unit-in-title",
                listing.sheet().rows().stream()
                        .takeWhile(row -> row.number() < listing.header().number())
                        .filter(row -> SheetTable.filled(row)
                                .map(cell -> Measure.of(cell.text()))
                                .anyMatch(matters))
                        .map(Row::number)
                        .toList(),
                "A unit or a currency is named above the header, and was not applied. Put it in the header of its column. Rows: %s.",
                "Nad nagłówkiem podano jednostkę lub walutę, której nie zastosowano. Wpisz ją w nagłówku jej kolumny. Wiersze: %s.");
    }

    private void warnOfOverlays(Overlay.Sort sort) {
        List<String> places = listing.sheet().places(sort);
        remarks.warn(
                switch (sort) {
                    case COMMENT -> "comments-not-read";
                    case DRAWING -> "drawings-not-read";
                    case CONDITIONAL_STRIKE -> "conditional-strike";
                },
                Bilingual.of("%s%s.", "%s%s.", sort.words(), places.isEmpty() ? "" : ": " + Remarks.listed(places)));
    }

    /** The cells that look unlike most of their column. Stripes on every other row single nobody out. */
    private List<String> highlighted() {
        List<String> found = new ArrayList<>();
        for (int column : columns) {
            List<Row> filled =
                    rows.stream().filter(row -> !row.cell(column).isEmpty()).toList();
            Map<String, List<Row>> looks = filled.stream()
                    .collect(Collectors.groupingBy(
                            row -> row.cell(column).appearance().highlight(), LinkedHashMap::new, Collectors.toList()));
            boolean striped = looks.size() == 2
                    && rows.size() >= LEAST_STRIPED
                    && looks.values().stream()
                            .allMatch(alike -> alike.stream()
                                            .map(row -> row.number() % 2)
                                            .distinct()
                                            .count()
                                    == 1)
                    && IntStream.range(1, filled.size())
                                    .filter(i -> (filled.get(i).number()
                                                            - filled.get(i - 1).number())
                                                    % 2
                                            == 1)
                                    .count()
                            > 1;
            if (looks.size() > 1 && !striped) {
                String usual = looks.containsKey("")
                        ? ""
                        : looks.entrySet().stream()
                                .reduce((most, next) ->
                                        next.getValue().size() > most.getValue().size() ? next : most)
                                .orElseThrow()
                                .getKey();
                looks.remove(usual);
                looks.values().forEach(alike -> alike.forEach(row -> found.add(row.address(column))));
            }
        }
        return found;
    }

    private static boolean isShownRounded(Cell cell) {
        try {
            return cell.isNumber()
                    && cell.appearance().pattern().alters(cell.number().value());
        } catch (Refusal tooLong) {
            return false;
        }
    }

    private List<String> cells(Predicate<Cell> test) {
        return rows.stream()
                .flatMap(row -> columns.stream()
                        .filter(column -> test.test(row.cell(column)))
                        .map(row::address))
                .toList();
    }

    private void warnOf(String code, List<?> places, String en, String pl) {
        if (!places.isEmpty()) {
            remarks.warn(code, Bilingual.of(en, pl, Remarks.listed(places)));
        }
    }
}
