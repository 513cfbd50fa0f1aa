package allot.files.sheet;

import allot.base.Bilingual;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;

/** A workbook's number formats, which tell whether a stored number is a day, a percentage or a padded id. */
final class Styles {
    /** All that Excel keeps of a number; further digits in a file are binary noise. */
    private static final MathContext SHOWN = new MathContext(15, RoundingMode.HALF_UP);

    private static final int MOST_STYLES = 66_000;
    private static final int LONGEST_FORMAT = 255;
    private static final int LONGEST_NUMBER = 100;
    private static final int LAST_SERIAL = 2_900_000;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]");

    private final Map<Integer, String> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, Look> looks = new HashMap<>();
    private boolean from1904;

    private record Look(Cell.Type type, int digits) {}

    void format(int id, String code) {
        limit(formats.size());
        formats.put(id, code.length() > LONGEST_FORMAT ? "General" : code);
    }

    void style(int format) {
        limit(formatOfStyle.size());
        formatOfStyle.add(format);
    }

    void countDaysFrom1904(boolean from1904) {
        this.from1904 = from1904;
    }

    Cell cell(String stored, int style) {
        if (stored.length() > LONGEST_NUMBER || stored.contains("N") || stored.contains("I")) {
            return Cell.error("#NUM!");
        }
        BigDecimal number = new BigDecimal(stored).round(SHOWN).stripTrailingZeros();
        if (Math.abs((long) number.scale()) > LONGEST_NUMBER) {
            return new Cell(Cell.Type.NUMBER, number.toString(), false);
        }
        Look look = looks.computeIfAbsent(style < formatOfStyle.size() ? formatOfStyle.get(style) : 0, this::look);
        String plain = number.toPlainString();
        return switch (look.type()) {
            case DAY -> day(number);
            case PERCENT -> new Cell(Cell.Type.PERCENT, number.movePointRight(2).toPlainString() + "%", false);
            default -> {
                int zeros = number.signum() >= 0 && number.scale() <= 0 ? look.digits() - plain.length() : 0;
                yield new Cell(Cell.Type.NUMBER, "0".repeat(Math.max(0, zeros)) + plain, false);
            }
        };
    }

    private Cell day(BigDecimal serial) {
        if (serial.signum() < 0 || serial.compareTo(BigDecimal.valueOf(LAST_SERIAL)) > 0) {
            return Cell.error("#####");
        }
        LocalDate day = DateUtil.getLocalDateTime(serial.intValue(), from1904).toLocalDate();
        return new Cell(Cell.Type.DAY, day.toString(), false);
    }

    private Look look(int id) {
        String code = formats.getOrDefault(id, Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), ""));
        String bare = LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        if (bare.contains("%")) {
            return new Look(Cell.Type.PERCENT, 0);
        }
        // A time of day has hours and minutes only, and stays a number.
        boolean day = !bare.matches(".*(general|standard|reserved|[0#]).*") && bare.matches(".*([dy]|mmm|rr).*");
        return new Look(day ? Cell.Type.DAY : Cell.Type.NUMBER, code.matches("0+") ? code.length() : 0);
    }

    private static void limit(int styles) {
        FileFaults.limit(styles + 1L, MOST_STYLES, new Bilingual("cell styles", "stylów komórek"));
    }
}
