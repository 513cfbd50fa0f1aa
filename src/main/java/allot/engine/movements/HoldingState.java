package allot.engine.movements;

import allot.base.Bilingual;
import allot.plan.formula.Keyword;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** Where units are in the register.  */
public enum HoldingState {
    /** Nobody's yet, and only a source. */
    POOL(0),
    AWARDED(1),
    SUSPENDED(2),
    HELD(3),
    EXERCISED(4),
    FORFEITED(5),
    EXPIRED(6);

    public static final int COUNT = 7;

    /** Those in which a person has units. */
    public static final List<HoldingState> OF_A_PERSON =
            List.of(AWARDED, SUSPENDED, HELD, EXERCISED, FORFEITED, EXPIRED);

    private final String key = name().toLowerCase(Locale.ROOT);

    private final int index;

    HoldingState(int index) {
        this.index = index;
    }

    public static HoldingState at(int index) {
        return index == 0 ? POOL : OF_A_PERSON.get(index - 1);
    }

    public static HoldingState of(String key) {
        return valueOf(key.toUpperCase(Locale.ROOT));
    }

    /** Its place in an array of balances. */
    public int index() {
        return index;
    }

    public String key() {
        return key;
    }

    /** In running text. */
    public Bilingual words() {
        return Keyword.find(Keyword.STATES, key).orElseThrow().words();
    }

    /** As the head of a column. */
    public Bilingual title() {
        return Bilingual.in(language -> StringUtils.capitalize(words().in(language)));
    }

    public Bilingual passingTo(HoldingState other) {
        return Bilingual.of("%s → %s", "%s → %s", words(), other.words());
    }

    /** Whether its units may still become shares. */
    public boolean isOutstanding() {
        return this == AWARDED || this == SUSPENDED || this == HELD;
    }

    /** Whether its units count against a pool and the programme's limit. */
    public boolean isUsed() {
        return this != POOL && this != FORFEITED;
    }
}
