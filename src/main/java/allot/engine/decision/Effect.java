package allot.engine.decision;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a rule or a row does to a person's right. */
public enum Effect {
    /** Tells the person why they keep it, so its clause takes nothing from them. */
    KEEPS("keeps"),
    DENIED("denied"),
    /** Denied, and the share goes to nobody, ever. */
    CANCELLED("cancelled"),
    PRO_RATA("pro-rata"),
    SUSPENDED("suspended");

    /** The column of a table, and the output of a step, that holds one. */
    public static final String NAME = "effect";

    private final String key;

    Effect(String key) {
        this.key = key;
    }

    /** Empty for a word that is a plan's own. */
    public static Optional<Effect> of(@Nullable Object key) {
        return Stream.of(values()).filter(effect -> effect.key.equals(key)).findFirst();
    }

    public String key() {
        return key;
    }
}
