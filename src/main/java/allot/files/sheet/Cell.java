package allot.files.sheet;

import allot.base.notation.Dates;
import allot.base.notation.Numbers;
import allot.base.notation.Words;
import java.time.LocalDate;

/**
 * A cell as its author sees it. A formula is its saved result, and every cell of a CSV file is text.
 *
 * @param text trimmed; a number is {@code 1250.5}, a percentage {@code 12.5%}, a day {@code 2011-09-30}, a flag
 *     {@code true}, and an error {@code #DIV/0!}
 * @param merged whether it only repeats the first cell of a merged range
 */
public record Cell(Type type, String text, boolean merged) {
    public static final Cell EMPTY = new Cell(Type.EMPTY, "", false);

    public enum Type {
        EMPTY,
        TEXT,
        NUMBER,
        PERCENT,
        DAY,
        FLAG,
        /** A spreadsheet error, or a formula that was saved without its result. */
        ERROR
    }

    public static Cell of(String typed) {
        String text = Words.trimmed(typed);
        return text.isEmpty() ? EMPTY : new Cell(Type.TEXT, text, false);
    }

    static Cell flag(boolean value) {
        return new Cell(Type.FLAG, String.valueOf(value), false);
    }

    static Cell error(String shown) {
        return new Cell(Type.ERROR, shown, false);
    }

    public boolean isEmpty() {
        return type == Type.EMPTY;
    }

    /** Whether the workbook holds a number here, so that its point is certainly a decimal point. */
    public boolean isNumber() {
        return type == Type.NUMBER || type == Type.PERCENT;
    }

    /** Refuses as {@link Numbers#read(String)} does. */
    public Numbers.Reading number() {
        return number(Numbers.Mark.UNKNOWN);
    }

    public Numbers.Reading number(Numbers.Mark mark) {
        return Numbers.read(text, isNumber() ? Numbers.Mark.POINT : mark);
    }

    /** Refuses as {@link Dates#read(String)} does. */
    public LocalDate day() {
        return Dates.read(text);
    }
}
