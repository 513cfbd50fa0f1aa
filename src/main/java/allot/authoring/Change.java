package allot.authoring;

import allot.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a draft changes, in words.
 *
 * @param section a table's title, or another part of the plan
 * @param place the row and column, clause or scenario within it
 */
public record Change(
        Text section,
        Text place,
        Type type,
        @Nullable Text before,
        @Nullable Text after) {

    public enum Type {
        ADDED,
        REMOVED,
        CHANGED,
        MOVED
    }

    static Change of(Text section, Text place, @Nullable Text before, @Nullable Text after) {
        return new Change(
                section,
                place,
                before == null ? Type.ADDED : after == null ? Type.REMOVED : Type.CHANGED,
                before,
                after);
    }
}
