package allot.log.projection;

import allot.base.Sha256;
import allot.base.notation.ClauseNumbers;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import allot.log.OpenedEntry;
import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a decision can be found by. A term is a field and its value as one number, so that whatever a caller wrote is
 * matched exactly and never read as search syntax.
 */
public final class SearchTerms {
    /** The fields that a search may name. */
    public static final List<String> FIELDS = List.of(
            "plan",
            "kind",
            "period",
            "asOf",
            "reference",
            "revision",
            "caller",
            "participant",
            "clause",
            "rule",
            "outcome");

    /** Of the {@link SearchIndex}. Raise it with any change to the terms that a decision gets. */
    static final int VERSION = 2;

    private static final List<String> IN_HEADER = FIELDS.subList(0, FIELDS.indexOf("caller"));
    private static final String CLAUSE = "clause";
    private static final int HEX_DIGITS = 15;

    /** So that the sets of a usual decision need not grow. */
    private static final int ROOM = 128;

    private static final LoadingCache<String, Long> NUMBERS = Caffeine.newBuilder()
            .maximumSize(10_000)
            .executor(Runnable::run)
            .build(term -> Long.parseLong(Sha256.of(term).substring(0, HEX_DIGITS), 16));

    private static final LoadingCache<String, Long> CLAUSE_NUMBERS = Caffeine.newBuilder()
            .maximumSize(10_000)
            .executor(Runnable::run)
            .build(clause -> NUMBERS.get(CLAUSE + "=" + ClauseNumbers.key(clause)));

    private SearchTerms() {}

    public static long of(String field, String value) {
        return field.equals(CLAUSE) ? CLAUSE_NUMBERS.get(value) : NUMBERS.get(field + "=" + value);
    }

    /** What a search for these values must find. With a person, the clause must be one that was applied to them. */
    public static Set<Long> asked(Map<String, String> values) {
        Set<Long> terms = new HashSet<>();
        values.forEach((field, value) -> terms.add(of(field, value)));
        String participant = values.get("participant");
        String clause = values.get(CLAUSE);
        if (participant != null && clause != null) {
            terms.add(ofPerson(of("participant", participant), of(CLAUSE, clause)));
        }
        return terms;
    }

    /** There is one for each person and clause, so it is mixed from two numbers at hand and not hashed afresh. */
    private static long ofPerson(long participant, long clause) {
        return (31 * participant + clause) & ((1L << (4 * HEX_DIGITS)) - 1);
    }

    static Set<Long> of(OpenedEntry opened) {
        Decision decision = opened.decision();
        JsonNode details = opened.entry().details();
        List<TraceStep> trace = decision.trace();
        Set<Long> terms = new HashSet<>(2 * trace.size() + ROOM);
        terms.add(of("caller", opened.entry().actor()));
        IN_HEADER.stream()
                .filter(details::has)
                .forEach(field -> terms.add(of(field, details.path(field).asText())));
        participants(opened.facts()).forEach(id -> terms.add(of("participant", id)));
        rules(decision).forEach(rule -> terms.add(of("rule", rule)));
        String only = opened.facts().path("participant").textValue();
        Map<String, Long> clauses = new HashMap<>();
        Map<String, Long> people = new HashMap<>(ROOM);
        for (TraceStep step : trace) {
            String person = step.participant().orElse(only);
            for (String cited : step.clauses()) {
                long clause = clauses.computeIfAbsent(cited, CLAUSE_NUMBERS::get);
                if (person != null) {
                    terms.add(ofPerson(people.computeIfAbsent(person, id -> of("participant", id)), clause));
                }
            }
        }
        terms.addAll(clauses.values());
        if (only != null) {
            terms.add(of("participant", only));
        }
        // Not as an AwardOutcome: a plan's own DRL may give awards another outcome, or none.
        decision.result().awards().stream()
                .filter(award -> award.json().has(Award.OUTCOME))
                .forEach(award ->
                        terms.add(of("outcome", award.json().path(Award.OUTCOME).asText())));
        decision.result().allowed().ifPresent(allowed -> terms.add(of("outcome", allowed ? "allowed" : "not-allowed")));
        return terms;
    }

    /** The rules and rows that fired, and the rules that consulted those rows. */
    static Set<String> rules(Decision decision) {
        Set<String> rules = new HashSet<>(ROOM);
        for (TraceStep step : decision.trace()) {
            rules.addAll(step.rules());
            step.via().ifPresent(rules::add);
        }
        return rules;
    }

    /** Everyone whom the facts list, whether or not a rule came to speak of them. */
    public static Set<String> participants(JsonNode facts) {
        Set<String> ids = new HashSet<>();
        Optional.ofNullable(facts.path("participant").textValue()).ifPresent(ids::add);
        for (JsonNode fact : facts) {
            ids.addAll(values(fact, "id"));
            ids.addAll(values(fact, "participant"));
        }
        return ids;
    }

    public static String joined(Set<Long> terms) {
        return terms.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static Set<String> values(JsonNode list, String member) {
        Set<String> values = new HashSet<>();
        for (JsonNode item : list) {
            JsonNode value = item.get(member);
            if (value != null) {
                values.add(value.asText());
            }
        }
        return values;
    }
}
