package allot.plan;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;

/** What sort of value a name stands for: it decides the type in a table and the wording in a sentence. */
public enum Format {
    /** An amount in the plan's currency. */
    MONEY,
    /** 12.5 means 12.5%. */
    PERCENT,
    NUMBER,
    /** A whole number. */
    COUNT,
    YEAR,
    DAY,
    /** One of a fixed set of values, each worded in the vocabulary. */
    CHOICE,
    TEXT,
    FLAG;

    @JsonValue
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isWhole() {
        return this == COUNT || this == YEAR;
    }

    /** Whether a value of a rule or table is of this sort. */
    public boolean fits(Object value) {
        return switch (this) {
            case MONEY, PERCENT, NUMBER, COUNT, YEAR -> value instanceof BigDecimal || value instanceof Long;
            case DAY -> value instanceof LocalDate;
            case CHOICE, TEXT -> value instanceof String;
            case FLAG -> value instanceof Boolean;
        };
    }

    /** The FEEL type. */
    public String typeRef() {
        return switch (this) {
            case MONEY, PERCENT, NUMBER, COUNT, YEAR -> "number";
            case DAY -> "date";
            case CHOICE, TEXT -> "string";
            case FLAG -> "boolean";
        };
    }
}
