package allot.rules.pairs;

import static allot.rules.pairs.Story.COLLEAGUE;
import static allot.rules.pairs.Story.PERSON;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What holds for a pair of facts in an allocation, whatever the right numbers are. */
enum Property {
    /** An event after a right was finally gained or lost does not change it. */
    FINAL_STAYS_FINAL {
        @Override
        void check(Pair pair, Checks checks) {
            if (!pair.second().isDated() || !pair.both().isDecided()) {
                return;
            }
            for (String pool : pair.pools()) {
                String was = pair.firstAlone().fate(PERSON, pool);
                boolean gained = pair.story().gainedBefore(pair.firstAlone().facts(), pool, pair.secondOn())
                        && !was.startsWith("suspended");
                if (was.startsWith("denied") || gained) {
                    checks.same("the award", was, pair.both().fate(PERSON, pool));
                }
                if (was.startsWith("denied") && pair.second().about() == Fact.About.PERSON) {
                    checks.same(
                            "the colleague's award",
                            pair.firstAlone().fate(COLLEAGUE, pool),
                            pair.both().fate(COLLEAGUE, pool));
                    checks.same(
                            "what is cancelled",
                            pair.firstAlone().unallocated(pool, "cancelled"),
                            pair.both().unallocated(pool, "cancelled"));
                }
            }
        }
    },

    /** A true later fact never turns an answer into a refusal, even once what was lost has been given to another. */
    NO_LATER_REFUSAL {
        @Override
        void check(Pair pair, Checks checks) {
            if (pair.second().isDated()) {
                checks.same("the refusal", null, pair.both().refusal());
                Optional.ofNullable(pair.bothAfterReallocation())
                        .ifPresent(answer -> checks.same("the refusal after a reallocation", null, answer.refusal()));
            }
        }
    },

    /** One person's exit never lowers another's award. */
    EXIT_HARMS_NOBODY_ELSE {
        @Override
        void check(Pair pair, Checks checks) {
            Answer without = pair.second().isExit() ? pair.firstAlone() : pair.secondAlone();
            if ((pair.first().isExit() || pair.second().isExit())
                    && without.isDecided()
                    && pair.both().isDecided()) {
                for (String pool : pair.pools()) {
                    checks.noMore(
                            "the colleague's award without the exit",
                            without.units(COLLEAGUE, pool),
                            pair.both().units(COLLEAGUE, pool));
                }
            }
        }
    },

    /** What is waived or cancelled never reaches anyone else. */
    FORGONE_REACHES_NOBODY {
        @Override
        void check(Pair pair, Checks checks) {
            if (!pair.second().isDated() || !pair.both().isDecided()) {
                return;
            }
            boolean waived =
                    pair.first().name().equals("waiver") || pair.second().name().equals("waiver");
            for (String pool : pair.pools()) {
                long cancelled = pair.firstAlone().unallocated(pool, "cancelled");
                if ((waived || cancelled > 0) && pair.second().about() == Fact.About.PERSON) {
                    checks.noMore(
                            "the colleague's award",
                            pair.both().units(COLLEAGUE, pool),
                            pair.firstAlone().units(COLLEAGUE, pool));
                    checks.noMore("what was cancelled", cancelled, pair.both().unallocated(pool, "cancelled"));
                }
            }
        }
    },

    /** A reason never states a number or a fate that the award does not have. */
    REASON_FITS_AWARD {
        @Override
        void check(Pair pair, Checks checks) {
            if (pair.both().isDecided()) {
                checks.same("what the reasons misstate", List.of(), pair.both().misstatements());
            }
        }
    };

    abstract void check(Pair pair, Checks checks);

    /** How many comparisons a pair called for, and those that failed. */
    static final class Checks {
        final List<String> failed = new ArrayList<>();
        int made;

        void same(String what, @Nullable Object wanted, @Nullable Object got) {
            note(Objects.equals(wanted, got), "%s is %s, not %s".formatted(what, got, wanted));
        }

        void noMore(String what, long got, long most) {
            note(got <= most, "%s is %d, more than %d".formatted(what, got, most));
        }

        private void note(boolean holds, String otherwise) {
            made++;
            if (!holds) {
                failed.add(otherwise);
            }
        }
    }
}
