package allot.access;

import org.jspecify.annotations.Nullable;

/** Whose decisions a reader may see: one caller's, or everybody's. To that reader the rest do not exist. */
public record ReadScope(@Nullable String caller) {
    public static final ReadScope ALL = new ReadScope(null);

    public static ReadScope ownOf(String caller) {
        return new ReadScope(caller);
    }

    public boolean covers(String decidedBy) {
        return caller == null || caller.equals(decidedBy);
    }
}
