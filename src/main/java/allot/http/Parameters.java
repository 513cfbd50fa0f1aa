package allot.http;

import allot.base.Bilingual;
import allot.base.IsoDay;
import allot.base.Refusal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the values of an address's query. Each method takes the parameter's name, for the refusal. */
public final class Parameters {
    private Parameters() {}

    public static @Nullable LocalDate day(String name, @Nullable String value) {
        try {
            if (value == null || IsoDay.looksLikeOne(value)) {
                return value == null ? null : IsoDay.parse(value);
            }
        } catch (DateTimeParseException noSuchDay) {
            throw Refusal.invalidParameter(
                    name, Bilingual.of("the calendar has no %s", "w kalendarzu nie ma dnia %s", value));
        }
        throw Refusal.invalidParameter(
                name, new Bilingual("it must be a day such as 2021-04-30", "musi być datą, na przykład 2021-04-30"));
    }

    public static LocalDate dayOrToday(String name, @Nullable String value) {
        return Objects.requireNonNullElseGet(day(name, value), Parameters::today);
    }

    /** As the server's clock and zone have it. */
    public static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    /** The number of an entry of the log. */
    public static @Nullable Long entry(String name, @Nullable String value) {
        if (value != null && !value.matches("[0-9]{1,18}")) {
            throw Refusal.invalidParameter(
                    name,
                    new Bilingual(
                            "it must be the number of an entry of the log", "musi być numerem wpisu w dzienniku"));
        }
        return value == null ? null : Long.valueOf(value);
    }
}
