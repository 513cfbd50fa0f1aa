package allot.decisions.search;

import allot.base.Bilingual;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.engine.decision.AwardOutcome;
import allot.plan.Plan;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the conditions of a search that name nothing known, since a misspelling would otherwise read as "there are none". */
@Singleton
public final class UnknownFilters {
    private final Plans plans;

    /** A parameter whose value names nothing in the current rules. */
    public record Unknown(String parameter, Bilingual message) {}

    UnknownFilters(Plans plans) {
        this.plans = plans;
    }

    public List<Unknown> in(SearchQuery query) {
        List<Plan> all = plans.all().stream().map(Rulebook::plan).toList();
        List<Plan> named = all.stream()
                .filter(plan -> plan.id().equals(query.terms().get("plan")))
                .toList();
        Stream<String> kinds = (named.isEmpty() ? all : named).stream().flatMap(plan -> plan.kinds().keySet().stream());
        Stream<String> outcomes = Stream.concat(
                Stream.of(AwardOutcome.values()).map(AwardOutcome::key), Stream.of("allowed", "not-allowed"));
        return Stream.of(
                        unknown(query, "plan", all.stream().map(Plan::id)),
                        unknown(query, "kind", kinds),
                        unknown(query, "outcome", outcomes))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Unknown> unknown(SearchQuery query, String parameter, Stream<String> values) {
        List<String> known = values.distinct().sorted().toList();
        return Optional.ofNullable(query.terms().get(parameter))
                .filter(value -> !known.contains(value))
                .map(value -> new Unknown(
                        parameter,
                        Bilingual.of(
                                "The parameter %s is \"%s\", which is none of: %s.",
                                "Parametr %s ma wartość „%s”, której nie ma wśród: %s.",
                                parameter,
                                value,
                                String.join(", ", known))));
    }
}
