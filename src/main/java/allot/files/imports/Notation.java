package allot.files.imports;

import allot.base.Bilingual;
import allot.base.notation.Dates;
import allot.base.notation.Numbers;
import allot.base.notation.Numbers.Mark;
import allot.base.notation.Words;
import allot.files.sheet.Appearance.Trait;
import allot.files.sheet.Cell;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a file writes numbers and days, as far as those of its values that can be read only one way show it. */
public final class Notation {
    private static final int LONGEST_PLACEHOLDER = 20;
    private static final Set<String> PLACEHOLDERS = Set.of(
            "-",
            "--",
            "---",
            "n/a",
            "n.a.",
            "n/d",
            "nd",
            "n.d.",
            "nd.",
            "brak",
            "none",
            "null",
            "nan",
            "nat",
            "nie dotyczy");
    private static final Pattern GROUPED = Pattern.compile("[1-9][0-9]{0,2}([.,])(?!000$)[0-9]{3}(\\1[0-9]{3})*");

    private static final Pattern MIDNIGHT =
            Pattern.compile("[ T]00:00(:00(\\.0+)?)? ?(Z|UTC|[-+][0-9]{2}(:?[0-9]{2})?)$");
    private static final int DAYS_TO_1904 = 1462;

    private Notation() {}

    /** Empty, or what people write to say so. */
    public static boolean isBlank(Cell cell) {
        return cell.isEmpty()
                || (cell.text().length() <= LONGEST_PLACEHOLDER && PLACEHOLDERS.contains(Words.plain(cell.text())));
    }

    public static Mark mark(List<Cell> cells) {
        return Numbers.markOf(typed(cells));
    }

    /** Where a file's decimals have one mark and a column never has it, the other sign there marks thousands. */
    public static boolean marksThousands(List<Cell> column, Mark ofFile) {
        String decimal = ofFile == Mark.POINT ? "." : ",";
        return ofFile != Mark.UNKNOWN && typed(column).noneMatch(text -> text.contains(decimal));
    }

    /** 1.250 can only be a whole number in thousands, which settles the 2.000 beside it. Alone, that may be two. */
    public static Mark markOfCounts(List<Cell> cells, Mark ofFile) {
        if (marksThousands(cells, ofFile) && typed(cells).anyMatch(text -> text.contains(".") || text.contains(","))) {
            return Mark.NEITHER;
        }
        Mark mark = mark(cells);
        return mark == Mark.UNKNOWN
                        && typed(cells)
                                .anyMatch(text -> text.length() <= LONGEST_PLACEHOLDER
                                        && GROUPED.matcher(text).matches())
                ? Mark.NEITHER
                : mark;
    }

    public static Dates.Order order(List<Cell> cells) {
        return Dates.orderOf(typed(cells));
    }

    /** Midnight in any zone is how programs write a bare day. At another hour the day would depend on the zone. */
    public static LocalDate day(Cell cell, Dates.Order order) {
        return Dates.serial(cell.text())
                .map(day -> cell.has(Trait.FROM_1904) ? day.plusDays(DAYS_TO_1904) : day)
                .orElseGet(() -> Dates.read(MIDNIGHT.matcher(cell.text()).replaceFirst(""), order));
    }

    public static Bilingual ofNumbers(Mark mark) {
        return switch (mark) {
            case COMMA -> new Bilingual("numbers with a decimal comma", "liczby z przecinkiem dziesiętnym");
            case POINT -> new Bilingual("numbers with a decimal point", "liczby z kropką dziesiętną");
            case NEITHER ->
                new Bilingual("whole numbers, with thousands marked", "liczby całkowite z separatorem tysięcy");
            case UNKNOWN, EITHER -> new Bilingual("numbers", "liczby");
        };
    }

    public static Bilingual ofDays(List<Cell> cells, Dates.Order order) {
        if (cells.stream().anyMatch(cell -> Dates.serial(cell.text()).isPresent())) {
            return new Bilingual("days, with Excel's day numbers", "daty, w tym numery dni Excela");
        }
        return switch (order) {
            case DAY_FIRST -> new Bilingual("days, the day before the month", "daty, dzień przed miesiącem");
            case MONTH_FIRST -> new Bilingual("days, the month before the day", "daty, miesiąc przed dniem");
            case UNKNOWN -> new Bilingual("days", "daty");
        };
    }

    private static Stream<String> typed(List<Cell> cells) {
        return cells.stream().filter(cell -> cell.type() == Cell.Type.TEXT).map(Cell::text);
    }
}
