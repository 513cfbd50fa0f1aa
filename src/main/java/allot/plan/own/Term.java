package allot.plan.own;

import allot.base.Bilingual;
import allot.plan.Format;

/**
 * A name in an own plan, and what it stands for.
 *
 * @param key its name in tables, sentences and the trace: its field, unless Allot or another value has that already
 * @param field its name in the facts or in the result's values
 * @param entry its place among the file's facts, steps or readings
 */
public record Term(String key, Bilingual label, String field, Format format, Origin origin, int entry) {
    public enum Origin {
        /** The period, the day, the text, a person's id, or a balance of the register. */
        BUILT_IN,
        READING,
        FACT,
        STEP,
        /** A list among the facts. One that a step makes is that step's own term. */
        LIST
    }
}
