package allot.plan;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What sort of value a name stands for: it decides the type in a table and the wording in a sentence. */
public enum Format {
    /** An amount in złoty. */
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
