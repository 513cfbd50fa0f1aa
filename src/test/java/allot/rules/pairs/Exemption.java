package allot.rules.pairs;

import java.util.function.Predicate;

/** Pairs for which a clause itself makes an exception to a property. */
record Exemption(Property property, String clause, String why, Predicate<Pair> covers) {
    @Override
    public String toString() {
        return clause + ": " + why;
    }
}
