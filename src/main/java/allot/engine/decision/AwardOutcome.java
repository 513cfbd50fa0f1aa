package allot.engine.decision;

import java.util.stream.Stream;

/** A person's standing in a pool, whatever its size. */
public enum AwardOutcome {
    GRANTED("granted"),
    PRO_RATA("pro-rata"),
    DENIED("denied"),
    SUSPENDED("suspended");

    private final String key;

    AwardOutcome(String key) {
        this.key = key;
    }

    public static AwardOutcome of(String key) {
        return Stream.of(values())
                .filter(outcome -> outcome.key.equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No award has the outcome " + key));
    }

    /** As a decision and the vocabulary spell it. */
    public String key() {
        return key;
    }
}
