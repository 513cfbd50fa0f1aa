package allot.files.imports;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Dates;
import allot.base.notation.Numbers;
import allot.base.notation.Words;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet;
import allot.files.sheet.Spreadsheet;
import allot.plan.Format;
import allot.plan.Vocabulary;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fact that a column of somebody's spreadsheet suggests. Nothing is taken from the file until a lawyer has looked it over.
 *
 * @param optional whether some row leaves it empty
 * @param samples its first few different cells
 * @param namesThePerson whether it holds an id or a name, which every participant has anyway
 */
public record ProposedFact(
        String name,
        Format format,
        List<String> choices,
        boolean optional,
        List<String> samples,
        boolean namesThePerson) {
    private static final int MOST_ROWS_ABOVE = 50;
    private static final int MOST_ROWS_READ = 2000;
    private static final int MOST_COLUMNS = 100;
    private static final int MOST_CHOICES = 12;
    private static final int SAMPLES = 3;
    private static final Pattern UNIT = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|%");
    private static final Pattern MONEY = Pattern.compile(
            "\\p{Sc}|\\b(zl|pln|eur|usd|gbp|chf|salary|wynagrodzeni\\w*|pensj\\w*|price|cena|bonus|premi\\w*|amount|kwota)\\b");
    private static final Pattern DAY = Pattern.compile("\\b(date|day|data|dzien|on|since|od|do)\\b");
    private static final Set<String> YES_OR_NO =
            Set.of("yes", "no", "y", "n", "tak", "nie", "t", "true", "false", "prawda", "falsz", "x");
    private static final List<String> OF_THE_PERSON =
            List.of("lp", "imie", "first name", "e-mail", "email", "pesel", "employee", "pracownik", "participant");

    /** One for each heading of the file's fullest sheet. The vocabulary has the words for a person's id and name. */
    public static List<ProposedFact> in(Spreadsheet file, Vocabulary vocabulary) {
        List<Sheet.Row> rows = file.sheets().stream()
                .filter(sheet -> !sheet.hidden())
                .map(Sheet::rows)
                .max(Comparator.comparing(List::size))
                .orElse(List.of());
        long widest = rows.stream()
                .limit(MOST_ROWS_ABOVE)
                .mapToLong(row -> SheetTable.filled(row).count())
                .max()
                .orElse(0);
        Sheet.Row header = rows.stream()
                .limit(MOST_ROWS_ABOVE)
                .filter(row -> 2 * headings(row) > widest)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.INVALID,
                        "no-header",
                        new Bilingual(
                                "The file has no row of headings near its top. Give each column a heading in words.",
                                "Na początku pliku nie ma wiersza nagłówków. Nadaj każdej kolumnie słowny nagłówek.")));
        List<Sheet.Row> body = rows.stream()
                .filter(row -> row.number() > header.number()
                        && SheetTable.filled(row).count() >= Math.min(2, widest)
                        && SheetTable.filled(row).limit(1).noneMatch(SheetTable::saysTotal))
                .limit(MOST_ROWS_READ)
                .toList();
        Lexicon person = new Lexicon().add("person", 0, OF_THE_PERSON);
        Stream.of("id", "name")
                .flatMap(key -> Stream.ofNullable(vocabulary.names().get(key)))
                .forEach(name ->
                        person.add("person", 0, List.of(name.en(), name.pl())).add("person", 0, name.aliases()));
        return IntStream.range(0, Math.min(header.cells().size(), MOST_COLUMNS))
                .filter(column ->
                        !header.cell(column).isEmpty() && !header.cell(column).merged())
                .mapToObj(column -> of(
                        header.cell(column).text(),
                        body.stream().map(row -> row.cell(column)).toList(),
                        person))
                .toList();
    }

    private static long headings(Sheet.Row row) {
        return SheetTable.filled(row)
                .filter(cell -> cell.type() == Cell.Type.TEXT
                        && cell.text().codePoints().anyMatch(Character::isLetter))
                .count();
    }

    private static ProposedFact of(String heading, List<Cell> cells, Lexicon person) {
        List<Cell> given =
                cells.stream().filter(cell -> !Notation.isBlank(cell)).toList();
        Map<String, String> distinct = new LinkedHashMap<>();
        given.forEach(cell -> distinct.putIfAbsent(Words.plain(cell.text()), Words.line(cell.text())));
        boolean optional = given.size() < cells.size();
        boolean ofPerson = person.header(heading).isPresent();
        boolean fewWords = !ofPerson
                && !distinct.isEmpty()
                && distinct.size() <= MOST_CHOICES
                && (distinct.size() < given.size() || optional)
                && distinct.values().stream().noneMatch(word -> word.contains(";"));
        Format format = format(Words.plain(heading), given).orElse(fewWords ? Format.CHOICE : Format.TEXT);
        String bare = Words.line(UNIT.matcher(heading).replaceAll(" ").replaceAll("[\\[\\]{};]", " "));
        return new ProposedFact(
                bare.isEmpty() ? Words.line(heading) : bare,
                format,
                format == Format.CHOICE ? List.copyOf(distinct.values()) : List.of(),
                optional,
                distinct.values().stream()
                        .limit(SAMPLES)
                        .map(Spelling::shortened)
                        .toList(),
                ofPerson);
    }

    /** Empty where the cells are words. A column with no cell goes by its heading. */
    private static Optional<Format> format(String heading, List<Cell> cells) {
        Optional<Format> byHeading = heading.contains("%")
                ? Optional.of(Format.PERCENT)
                : MONEY.matcher(heading).find() ? Optional.of(Format.MONEY) : Optional.empty();
        if (cells.isEmpty()) {
            return DAY.matcher(heading).find() ? Optional.of(Format.DAY) : byHeading;
        }
        if (cells.stream().allMatch(cell -> YES_OR_NO.contains(Words.plain(cell.text())))) {
            return Optional.of(Format.FLAG);
        }
        if (all(cells, cell -> Dates.read(cell.text(), Dates.Order.DAY_FIRST)).isPresent()
                || all(cells, cell -> Dates.read(cell.text(), Dates.Order.MONTH_FIRST))
                        .isPresent()) {
            return Optional.of(Format.DAY);
        }
        return all(cells, ProposedFact::number).map(numbers -> {
            boolean whole = numbers.stream()
                    .allMatch(number ->
                            number.signum() >= 0 && number.stripTrailingZeros().scale() <= 0);
            if (cells.stream().anyMatch(cell -> cell.text().endsWith("%"))) {
                return Format.PERCENT;
            }
            if (cells.stream()
                    .anyMatch(cell -> MONEY.matcher(Words.plain(cell.shown())).find())) {
                return Format.MONEY;
            }
            boolean years = cells.stream().allMatch(cell -> cell.text().matches("(19[5-9]|20\\d)\\d"))
                    && heading.matches(".*\\b(year|rok)\\b.*");
            return years ? Format.YEAR : byHeading.orElse(whole ? Format.COUNT : Format.NUMBER);
        });
    }

    /** Only whether it is whole matters here, so a mark that may be either is taken for the decimal one. */
    private static BigDecimal number(Cell cell) {
        return cell.isNumber()
                ? cell.number().value()
                : Numbers.read(
                                cell.text()
                                        .replaceAll("(?i)\\p{Sc}|zł|pln|eur|usd|gbp|chf", "")
                                        .strip(),
                                Numbers.Mark.EITHER)
                        .value();
    }

    private static <T> Optional<List<T>> all(List<Cell> cells, Function<Cell, T> reading) {
        try {
            return Optional.of(cells.stream().map(reading).toList());
        } catch (Refusal somethingElse) {
            return Optional.empty();
        }
    }
}
