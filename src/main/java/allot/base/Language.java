package allot.base;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A language that Allot speaks, with its way of writing numbers and days. */
public enum Language {
    EN("en", ",", "."),
    PL("pl", "\u00a0", ",");

    private final String tag;
    private final String thousands;
    private final String point;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> months;

    Language(String tag, String thousands, String point) {
        this.tag = tag;
        this.thousands = thousands;
        this.point = point;
        this.months = Stream.of(Month.values())
                .map(month -> month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(tag)))
                .toList();
    }

    /** The best match for an {@code Accept-Language} header; English when it is absent or unreadable. */
    public static Language accepted(@Nullable String header) {
        if (header == null) {
            return EN;
        }
        try {
            return PL.tag.equals(Locale.lookupTag(Locale.LanguageRange.parse(header), List.of(EN.tag, PL.tag)))
                    ? PL
                    : EN;
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return EN;
        }
    }

    public String tag() {
        return tag;
    }

    /** Every digit of the number, grouped in thousands. */
    public String number(BigDecimal number) {
        String digits = number.abs().toPlainString();
        int whole = digits.indexOf('.') < 0 ? digits.length() : digits.indexOf('.');
        StringBuilder written = new StringBuilder(number.signum() < 0 ? "-" : "");
        for (int i = 0; i < whole; i++) {
            written.append(i > 0 && (whole - i) % 3 == 0 ? thousands : "").append(digits.charAt(i));
        }
        if (whole < digits.length()) {
            written.append(point).append(digits, whole + 1, digits.length());
        }
        return written.toString();
    }

    public String number(long number) {
        return number >= 0 && number < 1000 ? Long.toString(number) : number(BigDecimal.valueOf(number));
    }

    public String day(LocalDate day) {
        return day.getDayOfMonth() + " " + months.get(day.getMonthValue() - 1) + " " + day.getYear();
    }
}
