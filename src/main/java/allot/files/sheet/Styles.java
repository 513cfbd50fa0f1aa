package allot.files.sheet;

import allot.base.Bilingual;
import allot.files.sheet.Appearance.Trait;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;

/** A workbook's cell styles, which tell whether a stored number is a day or a percentage, and how a cell looks. */
final class Styles {
    /** The colour of text that cannot be seen on a cell without a fill. */
    static final String WHITE = "FFFFFF";

    /** All that Excel keeps of a number; further digits in a file are binary noise. */
    private static final MathContext SHOWN = new MathContext(15, RoundingMode.HALF_UP);

    private static final int MOST_STYLES = 66_000;
    private static final int MOST_FORMATS = 5000;
    private static final int LONGEST_FORMAT = 255;
    private static final int LONGEST_NUMBER = 100;
    private static final int LAST_SERIAL = 2_958_465;

    private final Map<Integer, String> formats = new HashMap<>();
    private final Map<Integer, FormatCode> codes = new HashMap<>();
    private final List<Style> styles = new ArrayList<>();
    private final Map<Appearance, Appearance> shared = new HashMap<>();
    private boolean from1904;

    /**
     * How text is set.
     *
     * @param colour empty for black
     * @param emphasis empty unless it is bold or italic
     */
    record Font(boolean struck, boolean raised, String colour, String emphasis) {
        static final Font PLAIN = new Font(false, false, "", "");

        boolean strikes(String part) {
            return struck && !part.isBlank();
        }

        boolean raises(String part) {
            return raised && part.chars().anyMatch(Character::isDigit);
        }
    }

    private record Style(int format, Appearance appearance) {}

    void format(int id, String code) {
        limit(formats.size());
        formats.put(id, code.length() > LONGEST_FORMAT ? "General" : code);
    }

    /**
     * Adds the next style, and returns its number.
     *
     * @param fill empty for none or white
     * @param crossed whether a diagonal border runs through the cell
     */
    int style(int format, Font font, String fill, boolean crossed) {
        limit(styles.size());
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        if (font.struck() || crossed) {
            traits.add(Trait.STRUCK);
        }
        if (font.colour().equals(fill.isEmpty() ? WHITE : fill)) {
            traits.add(Trait.INVISIBLE);
        }
        String highlight =
                String.join(" ", font.colour(), font.emphasis(), fill).stripTrailing();
        styles.add(new Style(format, new Appearance(Set.copyOf(traits), highlight, NumberPattern.GENERAL)));
        return styles.size() - 1;
    }

    void countDaysFrom1904(boolean from1904) {
        this.from1904 = from1904;
    }

    /** A cell that holds no number, in a style. */
    Cell styled(Cell cell, int style) {
        if (cell.isEmpty()) {
            return cell;
        }
        Appearance look =
                appearance(style, cell.type() == Cell.Type.TEXT ? code(style).ofText() : NumberPattern.GENERAL);
        for (Trait trait : cell.appearance().traits()) {
            look = look.with(trait);
        }
        return new Cell(cell.type(), cell.text(), false, once(look));
    }

    Cell cell(String stored, int style) {
        if (stored.length() > LONGEST_NUMBER || stored.contains("N") || stored.contains("I")) {
            return Cell.error("#NUM!");
        }
        BigDecimal number = new BigDecimal(stored).round(SHOWN).stripTrailingZeros();
        if (Math.abs((long) number.scale()) > LONGEST_NUMBER) {
            return new Cell(Cell.Type.NUMBER, number.toString(), false);
        }
        NumberPattern pattern = code(style).of(number);
        if (pattern.type() == Cell.Type.DAY
                && (number.signum() < 0 || number.compareTo(BigDecimal.valueOf(LAST_SERIAL + 1)) >= 0)) {
            return Cell.error("#####");
        }
        String plain = number.toPlainString();
        String text =
                switch (pattern.type()) {
                    case DAY -> day(number).toString();
                    case PERCENT -> number.movePointRight(2).toPlainString() + "%";
                    default -> number.signum() >= 0 && number.scale() <= 0 ? pattern.padded(plain) : plain;
                };
        return new Cell(pattern.type(), text, false, once(appearance(style, pattern)));
    }

    /** The cell as a formula's result. */
    Cell calculated(Cell cell) {
        return cell.isEmpty()
                ? cell
                : new Cell(
                        cell.type(), cell.text(), false, once(cell.appearance().with(Trait.FORMULA)));
    }

    static void limit(int styles) {
        FileFaults.limit(styles + 1L, MOST_STYLES, new Bilingual("cell styles", "stylów komórek"));
    }

    private LocalDate day(BigDecimal serial) {
        return DateUtil.getLocalDateTime(serial.intValue(), from1904).toLocalDate();
    }

    private Appearance appearance(int style, NumberPattern pattern) {
        Appearance look = style(style).appearance().with(pattern);
        look = pattern.isBlank() ? look.with(Trait.INVISIBLE) : look;
        return from1904 ? look.with(Trait.FROM_1904) : look;
    }

    /** Half a million cells have few looks between them. */
    private Appearance once(Appearance look) {
        return shared.computeIfAbsent(look, first -> first);
    }

    private Style style(int number) {
        return number >= 0 && number < styles.size() ? styles.get(number) : new Style(0, Appearance.PLAIN);
    }

    /** A built-in format's dollar sign stands for the currency of whoever opens the file. */
    private FormatCode code(int style) {
        FileFaults.limit(codes.size(), MOST_FORMATS, new Bilingual("number formats", "formatów liczb"));
        return codes.computeIfAbsent(style(style).format(), id -> {
            String builtIn = Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "");
            return new FormatCode(
                    formats.getOrDefault(id, builtIn.startsWith("reserved") ? "" : builtIn.replace("$", "")));
        });
    }
}
