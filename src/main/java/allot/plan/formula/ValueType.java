package allot.plan.formula;

import allot.base.Bilingual;
import allot.plan.Format;
import java.util.List;

/**
 * What is known of a formula's value before it runs.
 *
 * @param whole whether it is sure to be a whole number
 * @param optional whether it may be not given
 * @param choices all that it can be; none where that is not known
 */
public record ValueType(Sort sort, boolean whole, boolean optional, List<String> choices) {
    public static final ValueType NOT_GIVEN = new ValueType(Sort.UNKNOWN, true, true, List.of());

    public enum Sort {
        COUNT("a count", "liczba całkowita"),
        /** Also a number typed in a formula, which may stand for an amount as well as for a count. */
        NUMBER("a number", "liczba"),
        MONEY("an amount of money", "kwota"),
        PERCENT("a percentage", "procent"),
        YEAR("a year", "rok"),
        DAY("a day", "data"),
        FLAG("yes or no", "tak albo nie"),
        WORD("a choice or text", "wybór lub tekst"),
        /** The list or the object that a standard DMN table gives. */
        SEVERAL("several values", "kilka wartości"),
        UNKNOWN("not given", "nie podano");

        private final String en;
        private final String pl;

        Sort(String en, String pl) {
            this.en = en;
            this.pl = pl;
        }

        public Bilingual words() {
            return new Bilingual(en, pl);
        }

        public boolean isNumber() {
            return compareTo(DAY) < 0;
        }

        /** Whether a value of this sort may stand where one of the other is wanted. Any number may be called any other. */
        public boolean servesAs(Sort other) {
            return this == other || this == UNKNOWN || other == UNKNOWN || (isNumber() && other.isNumber());
        }

        /** Whether the two can be added or compared. */
        public boolean goesWith(Sort other) {
            boolean clash = (this == MONEY) != (other == MONEY)
                    && isNumber()
                    && other.isNumber()
                    && this != NUMBER
                    && other != NUMBER;
            return servesAs(other) && !clash;
        }
    }

    public static ValueType of(Sort sort) {
        return new ValueType(sort, sort == Sort.COUNT || sort == Sort.YEAR, false, List.of());
    }

    public static ValueType of(Format format) {
        return of(format == Format.CHOICE || format == Format.TEXT ? Sort.WORD : Sort.valueOf(format.name()));
    }

    public ValueType whole(boolean isWhole) {
        return new ValueType(sort, isWhole, optional, choices);
    }

    public ValueType optional(boolean isOptional) {
        return new ValueType(sort, whole, isOptional, choices);
    }

    public ValueType among(List<String> values) {
        return new ValueType(sort, whole, optional, values);
    }

    /** Of a value that is one of the two, or their sum. */
    public ValueType or(ValueType other) {
        Sort common = sort == other.sort || other.sort == Sort.UNKNOWN || other.sort == Sort.NUMBER
                ? sort
                : sort == Sort.UNKNOWN || sort == Sort.NUMBER ? other.sort : Sort.NUMBER;
        return new ValueType(
                common == Sort.UNKNOWN ? other.sort : common,
                whole && other.whole,
                optional || other.optional,
                List.of());
    }
}
