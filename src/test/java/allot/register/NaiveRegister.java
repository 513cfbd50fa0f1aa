package allot.register;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The options plan and its register, written again with none of the product's code. It keeps the standing decisions, and
 * answers every question by living through all their days from the start.
 */
final class NaiveRegister {
    static final long LIMIT = 30_000;
    static final List<String> STATES = List.of("awarded", "suspended", "held", "exercised", "forfeited", "expired");

    /** In the order in which they were entered. */
    private Map<String, Act> standing = new LinkedHashMap<>();

    /** {@code payment} is null unless it is an exercise that was allowed. */
    private record Act(
            String kind, JsonNode facts, @Nullable BigDecimal payment) {
        String period() {
            return facts.path("period").asText();
        }

        String lot() {
            return facts.path("participant").asText() + " " + period();
        }

        LocalDate day() {
            return LocalDate.parse(facts.path("asOf").asText());
        }
    }

    /** Enters it, and answers "entered" or "not allowed"; or leaves all as it was, and answers the refusal's code. */
    String enter(String id, String kind, JsonNode facts, @Nullable String corrected) {
        Map<String, Act> next = new LinkedHashMap<>(standing);
        next.remove(corrected);
        Act act = new Act(kind, facts, null);
        boolean allocated = next.values().stream()
                .anyMatch(other ->
                        other.kind.equals("allocation") && other.period().equals(act.period()));
        if (kind.equals("allocation") && allocated) {
            return "already-in-register";
        }
        if (kind.equals("exercise") && !grants(next).containsKey(act.lot())) {
            return allocated ? "register-disagrees" : "not-in-register";
        }
        boolean allowed = !kind.equals("exercise")
                || facts.path("units").asLong()
                        <= lots(next, act.day()).get(act.lot()).get("held");
        next.put(id, kind.equals("exercise") && allowed ? new Act(kind, facts, payment(next, act)) : act);
        return take(next) ? allowed ? "entered" : "not allowed" : "register-conflict";
    }

    String withdraw(String id) {
        Map<String, Act> next = new LinkedHashMap<>(standing);
        next.remove(id);
        return take(next) ? "withdrawn" : "register-conflict";
    }

    /** By person, the six states at the end of the day. Whoever has nothing is left out. */
    Map<String, List<Long>> holders(LocalDate day) {
        Map<String, List<Long>> holders = new TreeMap<>();
        lots(standing, day)
                .forEach((lot, units) -> holders.merge(
                        lot.split(" ")[0],
                        STATES.stream().map(units::get).toList(),
                        (one, other) -> IntStream.range(0, STATES.size())
                                .mapToObj(i -> one.get(i) + other.get(i))
                                .toList()));
        holders.values().removeIf(units -> units.stream().allMatch(each -> each == 0));
        return holders;
    }

    private boolean take(Map<String, Act> next) {
        boolean sound = isSound(next);
        if (sound) {
            standing = next;
        }
        return sound;
    }

    private static boolean isSound(Map<String, Act> acts) {
        Map<LocalDate, BigDecimal> splits = splits(acts);
        for (Act act : acts.values()) {
            if (act.kind.equals("split")
                    && splits.get(act.day())
                                    .compareTo(act.facts.path("newForOne").decimalValue())
                            != 0) {
                return false;
            }
            if (act.payment != null
                    && (!grants(acts).containsKey(act.lot())
                            || payment(acts, act).compareTo(act.payment) != 0)) {
                return false;
            }
        }
        boolean[] sound = {true};
        live(acts, LocalDate.MAX, (day, lots) -> {
            long used = lots.values().stream()
                    .mapToLong(
                            lot -> lot.values().stream().mapToLong(each -> each).sum() - lot.get("forfeited"))
                    .sum();
            sound[0] &= used <= multiplied(LIMIT, splits, LocalDate.MIN, day)
                    && lots.values().stream()
                            .flatMap(lot -> lot.values().stream())
                            .allMatch(units -> units >= 0);
        });
        return sound[0];
    }

    private static BigDecimal payment(Map<String, Act> acts, Act exercise) {
        JsonNode grant = grants(acts).get(exercise.lot());
        BigDecimal factor = splits(acts).entrySet().stream()
                .filter(split -> split.getKey().isAfter(day(grant, "grantDay"))
                        && !split.getKey().isAfter(exercise.day()))
                .map(Map.Entry::getValue)
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
        return grant.path("exercisePrice")
                .decimalValue()
                .multiply(exercise.facts.path("units").decimalValue())
                .divide(factor, 12, RoundingMode.DOWN);
    }

    private static Map<String, Map<String, Long>> lots(Map<String, Act> acts, LocalDate until) {
        return live(acts, until, (day, lots) -> {});
    }

    private static Map<String, Map<String, Long>> live(
            Map<String, Act> acts, LocalDate until, BiConsumer<LocalDate, Map<String, Map<String, Long>>> evening) {
        Map<LocalDate, BigDecimal> splits = splits(acts);
        Map<String, Map<String, Long>> lots = new TreeMap<>();
        Map<LocalDate, List<Runnable>> days = new TreeMap<>();
        BiConsumer<LocalDate, Runnable> on = (day, event) ->
                days.computeIfAbsent(day, key -> new ArrayList<>()).add(event);
        Map<String, JsonNode> grants = grants(acts);
        grants.keySet()
                .forEach(lot -> lots.put(lot, STATES.stream().collect(Collectors.toMap(state -> state, state -> 0L))));
        splits.forEach((day, ratio) -> on.accept(
                day, () -> lots.values().forEach(lot -> lot.replaceAll((state, units) -> times(units, ratio)))));
        acts.values().stream()
                .filter(act -> act.payment != null)
                .forEach(act -> on.accept(
                        act.day(),
                        () -> move(
                                lots.get(act.lot()),
                                "held",
                                "exercised",
                                act.facts.path("units").asLong())));
        grants.forEach((lot, grant) -> schedule(grant, lots.get(lot), splits, on));
        days.forEach((day, events) -> {
            if (!day.isAfter(until)) {
                events.forEach(Runnable::run);
                evening.accept(day, lots);
            }
        });
        return lots;
    }

    private static void schedule(
            JsonNode grant,
            Map<String, Long> lot,
            Map<LocalDate, BigDecimal> splits,
            BiConsumer<LocalDate, Runnable> on) {
        long granted = grant.path("granted").asLong();
        LocalDate start = day(grant, "grantDay");
        LocalDate exit = grant.has("exitOn") ? day(grant, "exitOn") : LocalDate.MAX;
        on.accept(start, () -> lot.merge("awarded", granted, Long::sum));
        long vestedBeforeSplit = 0;
        for (int month = 12; month <= 48 && !start.plusMonths(month).isAfter(exit); month++) {
            LocalDate day = start.plusMonths(month);
            LocalDate previous = start.plusMonths(month - 1L);
            long before = month == 12 ? 0 : granted * (month - 1) / 48;
            if (splits.keySet().stream().anyMatch(split -> split.isAfter(previous) && !split.isAfter(day))) {
                vestedBeforeSplit = before;
            }
            long units = multiplied(granted * month / 48 - vestedBeforeSplit, splits, start, day)
                    - multiplied(before - vestedBeforeSplit, splits, start, day);
            on.accept(day, () -> move(lot, "awarded", "held", units));
        }
        LocalDate last = start.plusYears(10);
        if (grant.has("exitOn")) {
            on.accept(exit.plusDays(1), () -> move(lot, "awarded", "forfeited", Math.max(0, lot.get("awarded"))));
            last = grant.path("exitGround").asText().equals("cause") ? exit : exit.plusDays(90);
        }
        on.accept(last.plusDays(1), () -> move(lot, "held", "expired", Math.max(0, lot.get("held"))));
    }

    private static void move(Map<String, Long> lot, String from, String to, long units) {
        lot.merge(from, -units, Long::sum);
        lot.merge(to, units, Long::sum);
    }

    private static Map<String, JsonNode> grants(Map<String, Act> acts) {
        Map<String, JsonNode> grants = new TreeMap<>();
        acts.values()
                .forEach(act -> act.facts
                        .path("participants")
                        .forEach(grant -> grants.put(grant.path("id").asText() + " " + act.period(), grant)));
        return grants;
    }

    private static Map<LocalDate, BigDecimal> splits(Map<String, Act> acts) {
        Map<LocalDate, BigDecimal> splits = new TreeMap<>();
        acts.values().stream()
                .filter(act -> act.kind.equals("split"))
                .forEach(act -> splits.putIfAbsent(
                        act.day(), act.facts.path("newForOne").decimalValue()));
        return splits;
    }

    private static long multiplied(long units, Map<LocalDate, BigDecimal> splits, LocalDate after, LocalDate until) {
        long now = units;
        for (Map.Entry<LocalDate, BigDecimal> split : splits.entrySet()) {
            now = split.getKey().isAfter(after) && !split.getKey().isAfter(until) ? times(now, split.getValue()) : now;
        }
        return now;
    }

    private static long times(long units, BigDecimal ratio) {
        return ratio.multiply(BigDecimal.valueOf(units))
                .setScale(0, RoundingMode.FLOOR)
                .longValueExact();
    }

    private static LocalDate day(JsonNode facts, String name) {
        return LocalDate.parse(facts.path(name).asText());
    }
}
