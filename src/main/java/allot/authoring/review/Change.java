package allot.authoring.review;

import allot.base.Bilingual;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a draft changes, in words.
 *
 * @param section a table's title, or another part of the plan
 * @param place the row and column, clause or scenario within it
 */
public record Change(
        Bilingual section,
        Bilingual place,
        Type type,
        @Nullable Bilingual before,
        @Nullable Bilingual after) {

    public enum Type {
        ADDED,
        REMOVED,
        CHANGED,
        MOVED
    }

    static Change of(Bilingual section, Bilingual place, @Nullable Bilingual before, @Nullable Bilingual after) {
        return new Change(
                section,
                place,
                before == null ? Type.ADDED : after == null ? Type.REMOVED : Type.CHANGED,
                before,
                after);
    }
}
