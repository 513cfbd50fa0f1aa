package allot.engine;

import static org.assertj.core.api.Assertions.assertThat;

import allot.plan.Plan;
import allot.plan.table.Table;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kie.api.KieServices;
import org.kie.dmn.api.core.DMNContext;
import org.kie.dmn.api.core.DMNResult;
import org.kie.dmn.api.core.DMNRuntime;
import org.kie.dmn.core.internal.utils.DMNRuntimeBuilder;

/** Allot runs a table without Drools' DMN runtime, which is held here to the same answers from the files themselves. */
class DmnRuntimeTest {

    @Test
    void everyTableGivesWhatTheDmnRuntimeGivesOnEveryInputOfTheScenarios() {
        for (Rulebook book : Rules.all()) {
            Plan plan = book.plan();
            Map<String, Set<JsonNode>> asked = asked(book);
            assertThat(plan.tables().values().stream()
                            .filter(table -> plan.pathOf(table).startsWith(plan.id()))
                            .map(Table::id))
                    .isSubsetOf(asked.keySet());
            asked.forEach((id, cases) -> {
                Table table = plan.table(id);
                DMNRuntime runtime = runtime(plan.revision().file(plan.pathOf(table)));
                for (JsonNode json : cases) {
                    Map<String, Object> inputs = new HashMap<>();
                    json.forEachEntry((name, value) -> inputs.put(name, typed(plan, name, value)));
                    assertThat(book.table(id).apply(inputs::get).stream().map(row -> plain(row.outputs())))
                            .as("%s/%s on %s", plan.id(), id, json)
                            .isEqualTo(answers(runtime, table, inputs));
                }
            });
        }
    }

    private static Map<String, Set<JsonNode>> asked(Rulebook book) {
        Map<String, Set<JsonNode>> asked = new HashMap<>();
        book.plan()
                .scenarios()
                .values()
                .forEach(suite -> suite.scenarios().forEach(scenario -> {
                    for (JsonNode step : book.attempt(suite.kind(), suite.factsOf(scenario), Map.of())
                            .trace()) {
                        if (step.path("source").asText().equals("dmn")) {
                            asked.computeIfAbsent(step.path("rule").asText().split("/")[0], id -> new LinkedHashSet<>())
                                    .add(step.path("inputs"));
                        }
                    }
                }));
        return asked;
    }

    private static DMNRuntime runtime(String dmn) {
        return DMNRuntimeBuilder.fromDefaults()
                .buildConfiguration()
                .fromResources(List.of(KieServices.get()
                        .getResources()
                        .newByteArrayResource(dmn.getBytes(StandardCharsets.UTF_8), "UTF-8")))
                .getOrElseThrow(IllegalStateException::new);
    }

    private static List<Map<Object, Object>> answers(DMNRuntime runtime, Table table, Map<String, Object> inputs) {
        DMNContext context = runtime.newContext();
        inputs.forEach(context::set);
        DMNResult answer = runtime.evaluateAll(runtime.getModels().get(0), context);
        assertThat(answer.getMessages()).isEmpty();
        Object result = answer.getDecisionResults().get(0).getResult();
        return (result instanceof List<?> rows ? rows.stream() : Stream.of(result))
                .map(row -> plain(
                        row instanceof Map<?, ?> several
                                ? several
                                : Map.of(table.outputs().get(0).name(), row)))
                .toList();
    }

    private static Map<Object, Object> plain(Map<?, ?> values) {
        Map<Object, Object> plain = new HashMap<>();
        values.forEach((name, value) -> plain.put(
                name, value instanceof Number ? new BigDecimal(value.toString()).stripTrailingZeros() : value));
        return plain;
    }

    private static Object typed(Plan plan, String name, JsonNode value) {
        return switch (plan.vocabulary().format(name).typeRef()) {
            case "number" -> new BigDecimal(value.asText());
            case "date" -> LocalDate.parse(value.asText());
            case "boolean" -> value.asBoolean();
            default -> value.asText();
        };
    }
}
