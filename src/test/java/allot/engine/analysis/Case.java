package allot.engine.analysis;

import allot.base.Json;
import allot.engine.Rulebook;
import allot.engine.whynot.Forfeiture;
import allot.engine.whynot.WhyNot;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Facts with their decision. */
public record Case(Rulebook book, JsonNode facts, JsonNode decision) {
    public static Case of(Rulebook book, String facts) {
        return of(book, Json.read(facts));
    }

    /** The invented plan: no pool below 5m of profit, then a hundredth of it, up to 100,000. */
    public static Case ofFourthPlan(String netProfit) {
        Rulebook book = Rules.ENGINE.load(Rules.fourthPlan());
        JsonNode facts = book.plan().kind("allocation").example().deepCopy();
        ((ObjectNode) facts.at("/results/0")).put("netProfit", netProfit);
        return of(book, facts);
    }

    public static Case of(Rulebook book, JsonNode facts) {
        return new Case(book, facts, book.decide("allocation", facts));
    }

    public JsonNode step(String rule) {
        return decision.path("trace")
                .valueStream()
                .filter(step -> step.path("rule").asText().equals(rule))
                .findFirst()
                .orElseThrow();
    }

    List<Threshold> thresholds(String pointer) {
        return Nearness.of(book, facts, decision).margins().stream()
                .filter(margin -> margin.amount().pointer().equals(pointer))
                .flatMap(margin -> margin.thresholds().stream())
                .toList();
    }

    public List<Forfeiture> forfeitures(String participant) {
        return WhyNot.forfeitures(book, facts, decision, participant);
    }

    WhatIf whatIf(String changes) {
        return WhatIf.of(book, facts, decision, WhatIf.changes(Json.read(changes)));
    }
}
