package allot.files.sheet;

import java.util.EnumSet;
import java.util.Set;

/**
 * What a workbook shows of a cell besides its value.
 *
 * @param highlight equal for cells of the same colours and emphasis; empty for black, upright text on white
 * @param pattern the part of its number format that applies to its value
 */
public record Appearance(Set<Trait> traits, String highlight, NumberPattern pattern) {
    public static final Appearance PLAIN = new Appearance(Set.of(), "", NumberPattern.GENERAL);

    public enum Trait {
        /** Wholly or in part, by a line through the text or across the cell. */
        STRUCK,
        /** A digit is raised or lowered, as a footnote's mark is. */
        RAISED,
        /** Its colour or its number format shows nothing. */
        INVISIBLE,
        FORMULA,
        /** A formula in a workbook that says that its saved results are out of date. */
        STALE,
        /** In a workbook whose day numbers count from 1904. */
        FROM_1904
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    Appearance with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return has(trait) ? this : new Appearance(Set.copyOf(more), highlight, pattern);
    }

    Appearance with(NumberPattern other) {
        return new Appearance(traits, highlight, other);
    }
}
