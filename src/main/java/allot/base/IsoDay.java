package allot.base;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;

/** Days written as 2021-04-30. A decision reads hundreds, and Java's general parser is many times slower. */
public final class IsoDay {
    private static final String SHAPE = "0000-00-00";

    private IsoDay() {}

    /** Whether it has the digits and hyphens of a day, though the calendar may not have that day. */
    public static boolean looksLikeOne(String text) {
        if (text.length() != SHAPE.length()) {
            return false;
        }
        for (int i = 0; i < SHAPE.length(); i++) {
            char found = text.charAt(i);
            if (SHAPE.charAt(i) == '-' ? found != '-' : found < '0' || found > '9') {
                return false;
            }
        }
        return true;
    }

    /** Reads and fails as {@link LocalDate#parse} does. */
    public static LocalDate parse(String text) {
        if (!looksLikeOne(text)) {
            return LocalDate.parse(text);
        }
        try {
            return LocalDate.of(
                    Integer.parseInt(text, 0, 4, 10),
                    Integer.parseInt(text, 5, 7, 10),
                    Integer.parseInt(text, 8, 10, 10));
        } catch (DateTimeException e) {
            throw new DateTimeParseException("There is no such day", text, 0, e);
        }
    }
}
