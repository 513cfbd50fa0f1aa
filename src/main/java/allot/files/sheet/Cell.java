package allot.files.sheet;

import allot.base.Bilingual;
import allot.base.Spelling;
import allot.base.notation.Dates;
import allot.base.notation.Numbers;
import allot.base.notation.Words;
import allot.files.sheet.Appearance.Trait;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A cell as its author sees it. A formula is its saved result, and every cell of a CSV file is text.
 *
 * @param text trimmed; a number is {@code 1250.5}, a percentage {@code 12.5%}, a day {@code 2011-09-30}, a flag
 *     {@code true}, and an error {@code #DIV/0!}
 * @param merged whether it only repeats the first cell of a merged range
 */
public record Cell(Type type, String text, boolean merged, Appearance appearance) {
    public static final Cell EMPTY = new Cell(Type.EMPTY, "", false);

    private static final Pattern TWO_NUMBERS =
            Pattern.compile("[0-9][0-9 .,]{0,30}?(\\h{0,30}[\\r\\n\\t]\\s*+|\\h{2,30})[0-9][0-9 .,%]{0,30}");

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

    public Cell(Type type, String text, boolean merged) {
        this(type, text, merged, Appearance.PLAIN);
    }

    public static Cell of(String typed) {
        String text = Words.trimmed(typed);
        // Text without fonts is struck out with combining strokes.
        boolean struck = text.chars().anyMatch(c -> c >= '\u0335' && c <= '\u0338');
        return text.isEmpty() ? EMPTY : new Cell(Type.TEXT, text, false).marked(struck, false);
    }

    static Cell flag(boolean value) {
        return new Cell(Type.FLAG, String.valueOf(value), false);
    }

    static Cell error(String shown) {
        return new Cell(Type.ERROR, shown, false);
    }

    Cell with(Trait trait) {
        return isEmpty() ? this : new Cell(type, text, merged, appearance.with(trait));
    }

    /** With what the fonts of its parts do to it. */
    Cell marked(boolean struck, boolean raised) {
        Cell cell = struck ? with(Trait.STRUCK) : this;
        return raised ? cell.with(Trait.RAISED) : cell;
    }

    /** Programs that write formulas and cannot calculate them save 0 as each result. */
    Cell outOfDate() {
        if (!has(Trait.FORMULA) || type == Type.ERROR) {
            return this;
        }
        return text.matches("0+%?|false|1899-12-31|1904-01-01") ? error("=…") : with(Trait.STALE);
    }

    public boolean has(Trait trait) {
        return appearance.has(trait);
    }

    /** With what its number format prints around it, as an identifier is meant: {@code P0012} for 12. */
    public String shown() {
        return type == Type.NUMBER || type == Type.TEXT ? appearance.pattern().around(text) : text;
    }

    /** Why its text is not a value that its author stands by, if it is not. */
    public Optional<Bilingual> flaw() {
        if (has(Trait.STRUCK)) {
            return Optional.of(
                    Bilingual.of(
                            "The cell is struck out, wholly or in part. Delete what no longer holds, or remove the line.",
                            "Komórka jest przekreślona w całości lub w części. Usuń to, co nieaktualne, albo zdejmij przekreślenie."));
        }
        if (has(Trait.RAISED) && text.matches("[^\\p{L}]*(\\p{L}{1,3}\\.?[0-9]?)?")) {
            return Optional.of(Bilingual.of(
                    "A digit in the cell is raised or lowered, like a footnote's mark, and would be read as part of \"%s\". Remove it.",
                    "Cyfra w komórce jest w indeksie, jak odsyłacz do przypisu, i stałaby się częścią „%s”. Usuń ją.",
                    Spelling.shortened(text)));
        }
        if (TWO_NUMBERS.matcher(text).matches()) {
            return Optional.of(Bilingual.of(
                    "The cell holds two numbers, which would be read as one: \"%s\". Keep the one that holds.",
                    "Komórka zawiera dwie liczby, które wczytano by jako jedną: „%s”. Zostaw właściwą.",
                    Words.line(Spelling.shortened(text))));
        }
        return type != Type.ERROR
                ? Optional.empty()
                : Optional.of(Bilingual.of(
                        "The cell holds an error or a formula without its result (%s). Open the file in a spreadsheet, recalculate it and save it.",
                        "Komórka zawiera błąd albo formułę bez wyniku (%s). Otwórz plik w arkuszu, przelicz go i zapisz.",
                        Words.line(Spelling.shortened(text))));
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
