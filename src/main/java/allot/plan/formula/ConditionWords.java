package allot.plan.formula;

import allot.base.Language;
import allot.plan.formula.Condition.Bound;
import allot.plan.formula.Condition.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Says a condition as a lawyer would read it aloud: "above 75% and at most 100%".
 *
 * @param days whether it is about a day
 * @param bounds words each value in it
 */
public record ConditionWords(Language language, boolean days, Function<Formula, String> bounds) {
    public String of(Condition condition) {
        if (condition.isAny()) {
            return say("any", "dowolnie");
        }
        String ranges = condition.ranges().stream()
                .map(range -> range.single().map(bounds).orElseGet(() -> ends(range)))
                .collect(Collectors.joining("; "));
        return condition.negated() ? say("other than: ", "inne niż: ") + ranges : ranges;
    }

    private String ends(Range range) {
        List<String> parts = new ArrayList<>();
        Bound from = range.from();
        if (from != null) {
            String word = from.included()
                    ? (days ? say("on or after", "nie wcześniej niż") : say("at least", "co najmniej"))
                    : (days ? say("after", "później niż") : say("above", "powyżej"));
            parts.add(word + " " + bounds.apply(from.value()));
        }
        Bound to = range.to();
        if (to != null) {
            String word = to.included()
                    ? (days ? say("on or before", "nie później niż") : say("at most", "co najwyżej"))
                    : (days ? say("before", "wcześniej niż") : say("below", "poniżej"));
            parts.add(word + " " + bounds.apply(to.value()));
        }
        return String.join(say(" and ", " i "), parts);
    }

    private String say(String en, String pl) {
        return language == Language.PL ? pl : en;
    }
}
