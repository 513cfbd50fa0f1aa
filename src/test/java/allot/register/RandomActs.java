package allot.register;

import allot.base.Json;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Things to enter, correct and withdraw under the options plan, in no order of time. */
final class RandomActs {
    static final String PLAN = "options-example";

    private static final List<String> PEOPLE = List.of("ada", "bo", "cy");
    private static final LocalDate START = LocalDate.of(2024, 1, 1);

    private final Random random;

    /** With no facts, it withdraws the decision that it names. */
    record Act(
            String kind,
            @Nullable ObjectNode facts,
            @Nullable String ends) {}

    RandomActs(long seed) {
        random = new Random(seed);
    }

    static String plan() {
        return OwnPlans.optionsWithSplits().replace("500,000", String.valueOf(NaiveRegister.LIMIT));
    }

    /** {@code standing} has the acts that are known to stand, by the id of their decision. */
    Act next(Map<String, Act> standing) {
        int dice = random.nextInt(100);
        if (dice < 35 && !standing.isEmpty()) {
            List<String> ids = standing.keySet().stream()
                    .filter(id -> dice % 2 == 0 || !standing.get(id).kind().equals("exercise"))
                    .toList();
            String id = pick(ids.isEmpty() ? List.copyOf(standing.keySet()) : ids);
            Act earlier = standing.get(id);
            return new Act(earlier.kind(), dice < 12 ? null : corrected(earlier), id);
        }
        ObjectNode facts = Json.object().put("period", pick(List.of("2024", "2025", "2026")));
        String kind = dice < 48 ? "allocation" : dice < 53 ? "split" : "exercise";
        return new Act(kind, filled(kind, facts.put("participant", pick(PEOPLE))), null);
    }

    LocalDate day() {
        // Days fall together often, since the order within one is where mistakes hide.
        return START.plusMonths(random.nextInt(66)).plusDays(random.nextInt(3));
    }

    private ObjectNode corrected(Act earlier) {
        ObjectNode facts = earlier.facts().deepCopy();
        if (!earlier.kind().equals("allocation") || random.nextInt(5) == 0) {
            return filled(earlier.kind(), facts);
        }
        ObjectNode person = (ObjectNode) facts.path("participants")
                .get(random.nextInt(facts.path("participants").size()));
        switch (random.nextInt(5)) {
            case 0 -> person.put("granted", 1 + random.nextInt(7000));
            case 1 -> person.put("exercisePrice", 1 + random.nextInt(3));
            case 2 -> person.remove(List.of("exitOn", "exitGround"));
            default ->
                person.put(
                                "exitOn",
                                LocalDate.parse(person.path("grantDay").asText())
                                        .plusMonths(random.nextInt(55))
                                        .toString())
                        .put("exitGround", pick(List.of("cause", "resignation")));
        }
        return facts;
    }

    private ObjectNode filled(String kind, ObjectNode facts) {
        facts.put("asOf", day().toString());
        if (kind.equals("exercise")) {
            return facts.put("units", 1 + random.nextInt(pick(List.of(50, 900, 2500))));
        }
        facts.remove("participant");
        if (kind.equals("split")) {
            return facts.put("asOf", START.plusMonths(9L * random.nextInt(7)).toString())
                    .put("newForOne", new BigDecimal(pick(List.of("2", "3", "0.5", "1.5"))));
        }
        ArrayNode people = facts.putArray("participants");
        PEOPLE.stream()
                .skip(random.nextInt(2))
                .forEach(id -> people.addObject()
                        .put("id", id)
                        .put("granted", 1 + random.nextInt(7000))
                        .put("grantDay", START.plusMonths(random.nextInt(20)).toString())
                        .put("exercisePrice", 1 + random.nextInt(3)));
        return facts;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** An answer of the register's route in the form of {@link NaiveRegister#holders}. */
    static Map<String, List<Long>> holders(JsonNode register) {
        Map<String, List<Long>> holders = new TreeMap<>();
        register.path("holders")
                .forEach(holder -> holders.put(
                        holder.path("participant").asText(),
                        NaiveRegister.STATES.stream()
                                .map(state -> holder.path(state).asLong())
                                .toList()));
        holders.values().removeIf(units -> units.stream().allMatch(each -> each == 0));
        return holders;
    }
}
