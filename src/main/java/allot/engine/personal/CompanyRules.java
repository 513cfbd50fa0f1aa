package allot.engine.personal;

import allot.engine.decision.Award;
import allot.engine.source.DrlSource;
import allot.engine.source.FactPattern;
import allot.engine.source.RuleConditions;
import allot.engine.source.RuleSource;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.own.OwnPlan;
import allot.plan.own.StepSentences;
import allot.plan.own.Telling;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds the rules that no person's facts can reach. It reads the rules and not a trace, so the answer is the same whatever
 * befalls anyone: even that a rule fired, or did not, could tell of a colleague.
 */
final class CompanyRules {
    /** What an own plan's steps conclude about people, where no DRL rule is seen to make it. */
    private static final Set<String> ALWAYS_OF_PEOPLE = Set.of("Award", "Awaited");

    private static final Set<String> KEYS_OF_PEOPLE = Set.of("id", Award.PARTICIPANT);

    private CompanyRules() {}

    /** Their ids: those of DRL rules, and of an own plan's formulas and rows. */
    static Set<String> of(Plan plan, Kind kind, DrlSource drl) {
        Set<String> rules = inDrl(plan, kind, drl);
        OwnPlan own = plan.own();
        if (own != null) {
            StepChain chain = own.chain(kind.id());
            Set<Integer> reached = reachedSlots(chain);
            chain.steps().stream()
                    .filter(step -> !reached.contains(step.slot().index()))
                    .flatMap(step -> rulesOf(own, chain, step))
                    .forEach(rules::add);
        }
        return rules;
    }

    static Stream<String> rulesOf(OwnPlan own, StepChain chain, Step step) {
        StepSentences.Tellings tellings = own.tellings(chain, step);
        return Stream.concat(tellings.each().stream(), Stream.ofNullable(tellings.together()))
                .map(Telling::rule);
    }

    /** A row is known by its table, since all rows have one type. */
    static String sortOf(FactPattern pattern) {
        return pattern.type().equals("Row") ? pattern.requiredText("table").orElse("Row") : pattern.type();
    }

    private static Set<String> inDrl(Plan plan, Kind kind, DrlSource drl) {
        // For each sort of fact, and each field, that a person's facts reach, the place of the first rule that makes it
        // so.
        Map<String, Integer> reached = new HashMap<>();
        ALWAYS_OF_PEOPLE.forEach(type -> reached.put(type, -1));
        kind.facts().fields().values().stream()
                .filter(list ->
                        KEYS_OF_PEOPLE.contains(list.schema().path("x-uniqueBy").asText()))
                .forEach(list ->
                        reached.put(list.element().schema().path("x-type").asText(), -1));
        Set<String> company =
                drl.rules().stream().map(rule -> rule.info().id()).collect(Collectors.toCollection(HashSet::new));
        for (int before = -1; before != company.size(); ) {
            before = company.size();
            for (int place = 0; place < drl.rules().size(); place++) {
                RuleSource rule = drl.rules().get(place);
                if (reads(rule.conditions(), place, reached)
                        && company.remove(rule.info().id())) {
                    for (String sort : made(plan, drl, rule).toList()) {
                        reached.merge(sort, place, Math::min);
                    }
                }
            }
        }
        return company;
    }

    /** Rules fire in the order in which they are written, so a fact that is made later matters only by waking the rule. */
    private static boolean reads(RuleConditions conditions, int place, Map<String, Integer> reached) {
        return conditions.premises().stream().map(CompanyRules::sortOf).anyMatch(reached::containsKey)
                || conditions.all().stream()
                        .flatMap(pattern ->
                                Stream.concat(Stream.of(sortOf(pattern)), fields(pattern, conditions.words())))
                        .anyMatch(sort -> reached.getOrDefault(sort, place) < place);
    }

    private static Stream<String> made(Plan plan, DrlSource drl, RuleSource rule) {
        List<String> set = rule.fieldsSet().toList();
        return Stream.of(
                        drl.declaredTypes().stream()
                                .filter(type -> !rule.making(type).isEmpty()),
                        rule.consultations(plan).stream().map(RuleSource.Consultation::table),
                        rule.conditions().matched().stream().flatMap(pattern -> fields(pattern, set)))
                .flatMap(sorts -> sorts);
    }

    /** Of a path such as {@code unallocatedBy.rounding}, the field is its start. */
    private static Stream<String> fields(FactPattern pattern, Collection<String> names) {
        return names.stream().map(name -> pattern.type() + "." + StringUtils.substringBefore(name, '.'));
    }

    /** A step may use a later one for the item before, so this goes on until nothing is added. */
    private static Set<Integer> reachedSlots(StepChain chain) {
        Set<Integer> reached = chain.slots().stream()
                .filter(chain::isPersonal)
                .map(Slot::index)
                .collect(Collectors.toCollection(HashSet::new));
        for (int before = -1; before != reached.size(); ) {
            before = reached.size();
            for (Step step : chain.steps()) {
                if (step.uses().anyMatch(use -> reached.contains(use.value().slot()))) {
                    // The steps of one table share one place on the trace.
                    (step.table() == null ? List.of(step.slot()) : step.table().slots())
                            .forEach(slot -> reached.add(slot.index()));
                }
            }
        }
        return reached;
    }
}
