package allot.authoring.start;

import allot.files.plans.StarterWorkbook;
import allot.files.plans.TypedSettings;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet;
import allot.files.sheet.Spreadsheet;
import allot.plan.own.Headings;
import allot.plan.own.StepsFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One language's file of a pattern: the sheets of a plan's workbook as Markdown, after two of its own. A row whose first
 * column is headed When stays only for those answers, and a sheet goes with its last row.
 */
final class PatternFile {
    private static final String ABOUT = "Pattern";
    private static final String QUESTIONS = "Questions";
    private static final String WHEN = "When";
    private static final String ALL_YEARS = "${years}";
    private static final String EACH_YEAR = "${each year}";
    private static final Pattern YEAR = Pattern.compile("\\$\\{year(?:\\+(\\d+))?}");

    private final Map<String, List<List<String>>> sheets = new LinkedHashMap<>();

    PatternFile(String markdown) {
        for (Sheet sheet : StarterWorkbook.sheets(markdown).sheets()) {
            sheets.put(
                    sheet.name(),
                    sheet.rows().stream()
                            .map(row -> row.cells().stream().map(Cell::text).toList())
                            .toList());
        }
    }

    String about(String part) {
        return lastCell(ABOUT, List.of(part));
    }

    List<String> questions() {
        return rows(QUESTIONS).map(row -> row.get(0)).distinct().toList();
    }

    List<String> answers(String question) {
        return rows(QUESTIONS)
                .filter(row -> row.get(0).equals(question) && !row.get(1).isEmpty())
                .map(row -> row.get(1))
                .toList();
    }

    /** Of the question itself where the answer is empty. */
    String words(String question, String answer) {
        return lastCell(QUESTIONS, List.of(question, answer));
    }

    /** The titles of its sheets and the names of its facts and steps, each at the same place in either language's file. */
    List<String> names() {
        List<String> names = new ArrayList<>(sheets.keySet());
        for (List<List<String>> rows : sheets.values()) {
            int column = rows.get(0).get(0).equals(WHEN) ? 1 : 0;
            if (Set.of(Headings.NAME.en(), Headings.NAME.pl())
                    .contains(rows.get(0).get(column))) {
                rows.stream().skip(1).forEach(row -> names.add(row.get(column)));
            }
        }
        return names;
    }

    /** The workbook that a lawyer with these settings and answers would have written. Its periods are years. */
    Spreadsheet workbook(TypedSettings.Checked settings, Map<String, String> answers) {
        List<String> years = settings.periods();
        Set<String> holding = new HashSet<>(Set.of(years.size() > 1 ? "years: several" : "years: one"));
        answers.forEach((question, answer) -> holding.add(question + ": " + answer));
        List<Sheet> written = new ArrayList<>(List.of(sheet(Headings.PLAN.en(), planRows(settings))));
        sheets.forEach((name, rows) -> {
            List<List<String>> kept = kept(rows, holding).stream()
                    .flatMap(row -> withYears(row, years))
                    .toList();
            if (!name.equals(ABOUT) && !name.equals(QUESTIONS) && kept.size() > 1) {
                written.add(sheet(name, kept));
            }
        });
        return new Spreadsheet(Spreadsheet.FileType.XLSX, null, written, List.of(), 0);
    }

    private static List<List<String>> planRows(TypedSettings.Checked settings) {
        return List.of(
                List.of("Setting", "Value"),
                List.of("Id", settings.id()),
                List.of("Title", settings.title()),
                List.of("Company", settings.company()),
                List.of("In force from", settings.inForce().toString()),
                List.of("Periods", String.join("; ", settings.periods())),
                List.of("Unit", settings.unit()),
                List.of("Currency", settings.currency()),
                List.of("Language", settings.language()),
                List.of("Calendar", settings.calendar()),
                List.of("Limit", Objects.toString(settings.limit(), "")));
    }

    private static List<List<String>> kept(List<List<String>> rows, Set<String> holding) {
        if (!rows.get(0).get(0).equals(WHEN)) {
            return rows;
        }
        return Stream.concat(
                        Stream.of(rows.get(0)),
                        rows.stream().skip(1).filter(row -> holding.containsAll(StepsFile.items(row.get(0)))))
                .map(row -> row.subList(1, row.size()))
                .toList();
    }

    private static Stream<List<String>> withYears(List<String> row, List<String> years) {
        int first = Integer.parseInt(years.get(0));
        List<String> dated = row.stream()
                .map(cell -> YEAR.matcher(cell.replace(ALL_YEARS, String.join("; ", years)))
                        .replaceAll(year ->
                                String.valueOf(first + (year.group(1) == null ? 0 : Integer.parseInt(year.group(1))))))
                .toList();
        return dated.contains(EACH_YEAR)
                ? years.stream()
                        .map(year -> dated.stream()
                                .map(cell -> cell.replace(EACH_YEAR, year))
                                .toList())
                : Stream.of(dated);
    }

    private static Sheet sheet(String name, List<List<String>> rows) {
        return new Sheet(
                name,
                false,
                IntStream.range(0, rows.size())
                        .mapToObj(at -> new Sheet.Row(
                                at + 1,
                                false,
                                rows.get(at).stream().map(Cell::of).toList()))
                        .toList());
    }

    private Stream<List<String>> rows(String sheet) {
        return Objects.requireNonNull(sheets.get(sheet), sheet).stream().skip(1);
    }

    private String lastCell(String sheet, List<String> key) {
        return rows(sheet)
                .filter(row -> row.subList(0, key.size()).equals(key))
                .map(row -> row.get(key.size()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("A pattern's file lacks " + key));
    }
}
