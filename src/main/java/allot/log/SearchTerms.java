package allot.log;

import allot.base.Sha256;
import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.HashSet;
import java.util.List;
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

    private static final List<String> IN_HEADER = FIELDS.subList(0, FIELDS.indexOf("caller"));
    private static final int HEX_DIGITS = 15;
    private static final LoadingCache<String, Long> NUMBERS = Caffeine.newBuilder()
            .maximumSize(10_000)
            .executor(Runnable::run)
            .build(term -> Long.parseLong(Sha256.of(term).substring(0, HEX_DIGITS), 16));

    private SearchTerms() {}

    public static long of(String field, String value) {
        return NUMBERS.get(field + "=" + value);
    }

    public static Set<Long> of(String caller, JsonNode details, JsonNode content) {
        JsonNode decision = content.path("decision");
        Set<Long> terms = new HashSet<>();
        terms.add(of("caller", caller));
        IN_HEADER.stream()
                .filter(details::has)
                .forEach(field -> terms.add(of(field, details.path(field).asText())));
        participants(content).forEach(id -> terms.add(of("participant", id)));
        rules(decision).forEach(rule -> terms.add(of("rule", rule)));
        values(decision.path("trace"), "clause").forEach(clause -> terms.add(of("clause", clause)));
        JsonNode result = decision.path("result");
        values(result.path("awards"), "outcome").forEach(outcome -> terms.add(of("outcome", outcome)));
        if (result.has("allowed")) {
            terms.add(of("outcome", result.path("allowed").asBoolean() ? "allowed" : "not-allowed"));
        }
        return terms;
    }

    /** The rules and rows that fired, and the rules that consulted those rows. */
    public static Set<String> rules(JsonNode decision) {
        Set<String> rules = values(decision.path("trace"), "rule");
        rules.addAll(values(decision.path("trace"), "via"));
        return rules;
    }

    /** Everyone whom the facts list, whether or not a rule came to speak of them. */
    public static Set<String> participants(JsonNode content) {
        Set<String> ids = new HashSet<>();
        for (JsonNode fact : content.path("facts")) {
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
