package allot.engine;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whom or what a step is about: a rule's variables {@code $who}, {@code $pool} and {@code $subject}. */
record Subject(
        @Nullable String participant,
        @Nullable String pool,
        @Nullable String other) {
    static final Subject NONE = new Subject(null, null, null);

    /** Takes those variables out of a rule's. */
    static Subject takenFrom(Map<String, Object> variables) {
        Object other = variables.getOrDefault("subject", variables.get("year"));
        variables.remove("subject");
        return new Subject(
                (String) variables.remove("who"),
                (String) variables.remove("pool"),
                other == null ? null : other.toString());
    }

    String name() {
        return participant != null ? participant : pool != null ? pool : other != null ? other : "company";
    }
}
