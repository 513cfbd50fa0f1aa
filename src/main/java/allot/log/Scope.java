package allot.log;

import org.jspecify.annotations.Nullable;

/** Whose decisions a reader may see: one caller's, or everybody's. To that reader the rest do not exist. */
public record Scope(@Nullable String caller) {
    public static final Scope ALL = new Scope(null);

    public static Scope ownOf(String caller) {
        return new Scope(caller);
    }

    boolean covers(Summary decision) {
        return caller == null || caller.equals(decision.caller());
    }
}
