package allot.engine.analysis;

import allot.base.Json;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Evaluates one case with one amount changed, on as few of its participants as give the same company-level outcome. */
final class Probe {
    /** An evaluation costs one, and one more for each ten participants that it needs. */
    private static final int BUDGET = 5000;

    private static final int PEOPLE_PER_EVALUATION = 10;
    private static final int MOST_ROLES = 5;

    private final Rulebook book;
    private final String kind;
    private final JsonNode facts;
    private int left;

    /** Thrown in place of the first evaluation past the budget. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    Probe(Rulebook book, JsonNode facts, Decision decision) {
        this.book = book;
        this.kind = decision.kind();
        Outcome whole = Outcome.of(decision);
        this.facts = fewerPeople(facts)
                .filter(fewer -> {
                    Outcome outcome = evaluate(fewer);
                    return outcome.hasRowsOf(whole) && outcome.releasesAs(whole);
                })
                .findFirst()
                .orElse(facts);
        this.left = BUDGET / (1 + this.facts.path(People.LIST).size() / PEOPLE_PER_EVALUATION);
    }

    /** How many of the participants the outcome depends on. */
    int people() {
        return facts.path(People.LIST).size();
    }

    Outcome at(Amount amount, BigDecimal value) {
        if (left-- <= 0) {
            throw new Exhausted();
        }
        JsonNode changed = facts.deepCopy();
        WhatIf.make(new WhatIf.Change(amount.pointer(), Json.value(value)), changed);
        return evaluate(changed);
    }

    private Outcome evaluate(JsonNode given) {
        return Outcome.of(book.attempt(kind, given, Map.of()));
    }

    /** Nobody; then one person, since a role may bring a pool of its own; then one of each role. */
    private static Stream<JsonNode> fewerPeople(JsonNode facts) {
        Map<String, JsonNode> byRole = new LinkedHashMap<>();
        facts.path(People.LIST)
                .forEach(person -> byRole.putIfAbsent(person.path("role").asText(), person));
        List<List<JsonNode>> groups = new ArrayList<>();
        groups.add(List.of());
        byRole.values().stream().limit(MOST_ROLES).forEach(person -> groups.add(List.of(person)));
        groups.add(List.copyOf(byRole.values()));
        return groups.stream().map(group -> {
            ObjectNode fewer = Json.object().setAll((ObjectNode) facts);
            fewer.putArray(People.LIST).addAll(group);
            return fewer;
        });
    }
}
