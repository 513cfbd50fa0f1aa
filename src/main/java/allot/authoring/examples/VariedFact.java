package allot.authoring.examples;

import allot.base.IsoDay;
import allot.base.Json;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.own.Glossary;
import allot.plan.own.StepsFile;
import allot.plan.own.Term;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * One fact of a case, and the values to try for it. A number or a day is counted in its smallest steps, so that two
 * values can be neighbours.
 *
 * @param item the person or the list's item; empty for the case
 * @param decimals of its smallest step
 */
record VariedFact(Slot slot, String item, JsonPointer pointer, int decimals) {
    private static final int USUAL_DECIMALS = 2;
    private static final int MOST_DECIMALS = 4;
    private static final int MOST_CHOICES = 40;
    private static final int YEARS_AROUND = 5;
    private static final long LARGEST = 9_000_000_000_000L;

    /** Those of one person, then those of the case, then those of the last item of each other list. */
    static List<VariedFact> of(StepsFile file, StepChain chain, JsonNode facts, String person) {
        List<VariedFact> all = new ArrayList<>();
        for (Slot slot : chain.slots()) {
            boolean given =
                    slot.isFact() || List.of(Glossary.PERIOD, Glossary.AS_OF).contains(slot.key());
            boolean isKey = chain.lists().stream().anyMatch(list -> list.key() == slot.index());
            if (given && !isKey && slot.term().format() != Format.TEXT) {
                in(file, chain, slot, facts, person).ifPresent(all::add);
            }
        }
        all.sort(Comparator.comparing(
                each -> chain.isPersonal(each.slot) ? 0 : each.slot.lists().size() + 1));
        return all;
    }

    private static Optional<VariedFact> in(StepsFile file, StepChain chain, Slot slot, JsonNode facts, String person) {
        JsonPointer pointer = JsonPointer.empty();
        String item = "";
        if (!slot.lists().isEmpty()) {
            ItemList list = chain.lists().get(slot.lists().get(0));
            JsonNode rows = facts.path(list.term().field());
            String key = chain.slots().get(list.key()).term().field();
            List<String> items =
                    rows.valueStream().map(row -> row.path(key).asText()).toList();
            int row = list.isParticipants() ? items.indexOf(person) : items.size() - 1;
            if (row < 0) {
                return Optional.empty();
            }
            pointer = pointer.appendProperty(list.term().field()).appendIndex(row);
            item = items.get(row);
        }
        List<String> within = slot.term().origin() == Term.Origin.FACT
                ? file.allFacts().get(slot.term().entry()).within()
                : null;
        for (String name : Objects.requireNonNullElse(within, List.<String>of())) {
            pointer = pointer.appendProperty(name);
        }
        pointer = pointer.appendProperty(slot.term().field());
        String value = facts.at(pointer).asText();
        int typed = NumberUtils.isParsable(value)
                ? new BigDecimal(value).stripTrailingZeros().scale()
                : 0;
        int decimals = slot.term().format().isWhole() ? 0 : Math.min(MOST_DECIMALS, Math.max(USUAL_DECIMALS, typed));
        return Optional.of(new VariedFact(slot, item, pointer, decimals));
    }

    boolean isPeriod() {
        return slot.key().equals(Glossary.PERIOD);
    }

    /** Whether it comes from the allocation or the register, so that a person would vary another fact to cross it. */
    boolean isLent() {
        return slot.isFact()
                && slot.term().origin() != Term.Origin.FACT
                && !slot.key().equals(Glossary.AS_OF);
    }

    boolean isDay() {
        return slot.term().format() == Format.DAY;
    }

    boolean isOrdered() {
        return !isPeriod()
                && slot.term().format() != Format.CHOICE
                && slot.term().format() != Format.FLAG;
    }

    List<JsonNode> choices(Plan plan) {
        Stream<?> values = slot.term().format() == Format.FLAG
                ? Stream.of(true, false)
                : (isPeriod() ? plan.manifest().periods() : slot.type().choices()).stream();
        return values.limit(MOST_CHOICES).map(Json::value).toList();
    }

    /** Far apart enough to fall on both sides of any threshold, and the nearest to the case's own value first. */
    List<Long> landmarks(JsonNode facts) {
        long own = isDay() ? day(facts).toEpochDay() : steps(facts.at(pointer));
        long one = BigDecimal.ONE.movePointRight(decimals).longValue();
        long size = Math.max(one, Math.abs(own));
        Stream<Long> others =
                switch (slot.term().format()) {
                    case DAY ->
                        IntStream.rangeClosed(-2 * YEARS_AROUND, 2 * YEARS_AROUND)
                                .mapToObj(half -> LocalDate.of(day(facts).getYear(), 5, 15)
                                        .plusMonths(6L * half)
                                        .toEpochDay());
                    case YEAR -> Stream.of(own - YEARS_AROUND, own + YEARS_AROUND);
                    case PERCENT -> Stream.of(-100 * one, 0L, size / 2, size * 2, 100 * one, 1000 * one);
                    case MONEY -> Stream.of(-size, 0L, size / 2, size * 2, size * 10, LARGEST);
                    default -> Stream.of(0L, size / 2, size * 2, size * 10, Math.max(size * 100, 1_000_000 * one));
                };
        return Stream.concat(Stream.of(own), others)
                .filter(each -> Math.abs(each) <= LARGEST)
                .distinct()
                .sorted(Comparator.comparing(each -> Math.abs(each - own)))
                .toList();
    }

    JsonNode value(long steps) {
        if (isDay()) {
            return Json.value(LocalDate.ofEpochDay(steps));
        }
        return decimals == 0
                ? Json.value(steps)
                : Json.value(BigDecimal.valueOf(steps, decimals).stripTrailingZeros());
    }

    /** What to give for it when the plan wants it and the case has none. */
    Optional<JsonNode> anyValue(Plan plan, JsonNode facts) {
        return isOrdered()
                ? landmarks(facts).stream().findFirst().map(this::value)
                : choices(plan).stream().findFirst();
    }

    /** A missing value leaves the fact out. */
    JsonNode setIn(JsonNode facts, JsonNode value) {
        ObjectNode changed = facts.deepCopy();
        ObjectNode holder = changed.withObject(pointer.head());
        String field = slot.term().field();
        if (value.isMissingNode()) {
            holder.remove(field);
        } else {
            holder.set(field, value);
        }
        return changed;
    }

    private long steps(JsonNode value) {
        BigDecimal number = NumberUtils.isParsable(value.asText())
                ? new BigDecimal(value.asText())
                : BigDecimal.valueOf(slot.term().format() == Format.YEAR ? 2000 : 1);
        return number.movePointRight(decimals)
                .min(BigDecimal.valueOf(LARGEST))
                .max(BigDecimal.valueOf(-LARGEST))
                .longValue();
    }

    private LocalDate day(JsonNode facts) {
        return IsoDay.parse(facts.at(pointer).asText(facts.path(Glossary.AS_OF).asText("2000-01-01")));
    }
}
