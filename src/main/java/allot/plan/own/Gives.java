package allot.plan.own;

import allot.plan.formula.Keyword;
import allot.plan.formula.ValueType.Sort;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a step's value means for the decision. */
@SuppressWarnings("ImmutableEnumChecker") // A keyword's list is unmodifiable.
public enum Gives {
    AWARD(Keyword.of("award", "przydział", "nagroda"), Sort.COUNT),
    OUTCOME(Keyword.of("outcome", "rozstrzygnięcie"), Sort.WORD),
    POOL(Keyword.of("pool", "pula"), Sort.UNKNOWN),
    POOL_SIZE(Keyword.of("pool size", "wielkość puli"), Sort.COUNT),
    EARNED(Keyword.of("earned", "przyznane za okres", "wypracowane"), Sort.COUNT),
    SHOWN(Keyword.of("shown", "pokazane", "pokaż", "widoczne"), Sort.UNKNOWN),
    REFUSAL(Keyword.of("refusal", "odmowa"), Sort.FLAG),
    WARNING(Keyword.of("warning", "ostrzeżenie"), Sort.FLAG),
    PROVISIONAL(Keyword.of("provisional", "wstępna", "wstępne"), Sort.FLAG),
    OBSTACLE(Keyword.of("obstacle", "przeszkoda"), Sort.FLAG);

    public static final List<Keyword> KEYWORDS =
            Stream.of(values()).map(Gives::keyword).toList();

    private final Keyword keyword;
    private final Sort sort;

    Gives(Keyword keyword, Sort sort) {
        this.keyword = keyword;
        this.sort = sort;
    }

    public static Optional<Gives> of(String typed) {
        return Stream.of(values()).filter(each -> each.keyword.matches(typed)).findFirst();
    }

    public Keyword keyword() {
        return keyword;
    }

    /** What the step must be. */
    public Sort sort() {
        return sort;
    }

    /** Whether it says something only when it is yes. */
    public boolean isCheck() {
        return sort == Sort.FLAG;
    }

    /** Whether it is part of an allocation's result, which one step gives at most. */
    public boolean isOfAllocation() {
        return compareTo(SHOWN) < 0;
    }
}
