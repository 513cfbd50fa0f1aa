package allot.authoring.steps;

import allot.base.Json;
import allot.plan.Format;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.own.Glossary;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;

/** A case of three people that fits a kind's facts, so that steps have values to show before any example is entered. */
public final class MadeUpFacts {
    private static final List<String> PEOPLE = List.of("A", "B", "C");
    private static final int YEAR_DIGITS = 4;

    private final StepChain chain;
    private final int year;
    private final ObjectNode facts = Json.object();

    private MadeUpFacts(StepChain chain, int year) {
        this.chain = chain;
        this.year = year;
    }

    public static JsonNode of(Plan plan, StepChain chain) {
        Manifest.RegulationText text = plan.manifest().texts().get(0);
        String period = text.periods().stream().findFirst().orElse("");
        int inForce = text.takesEffect().getYear();
        MadeUpFacts made = new MadeUpFacts(
                chain, period.matches("(19|20)\\d\\d.*") ? Integer.parseInt(period, 0, YEAR_DIGITS, 10) : inForce);
        made.facts
                .put(Glossary.PERIOD, period)
                .put(
                        Glossary.AS_OF,
                        LocalDate.of(Math.max(made.year, inForce) + 1, Month.JUNE, 30)
                                .toString());
        made.fill(made.facts, List.of(), 1);
        chain.lists().stream().filter(ItemList::ofFacts).forEach(made::list);
        return made.facts;
    }

    /** A list of years has only the period's, which most plans will take. */
    private void list(ItemList list) {
        Slot key = chain.slots().get(list.key());
        int size = key.term().format() == Format.YEAR || key.term().format() == Format.FLAG
                ? 1
                : key.type().choices().isEmpty()
                        ? PEOPLE.size()
                        : Math.min(PEOPLE.size(), key.type().choices().size());
        ArrayNode items = facts.putArray(list.term().field());
        for (int item = 0; item < size; item++) {
            fill(items.addObject().set(key.term().field(), value(key, item)), List.of(list.index()), item);
        }
    }

    /** An optional fact is given for the case and for a list's second item, so both ways show. */
    private void fill(ObjectNode holder, List<Integer> lists, int item) {
        chain.slots().stream()
                .filter(slot -> slot.isFact()
                        && slot.lists().equals(lists)
                        && (!slot.type().optional() || item == 1))
                .forEach(slot -> holder.set(slot.term().field(), value(slot, item)));
    }

    /** A day that everybody has, such as that of joining, lies before the period. An optional one, such as that of leaving, is in it. */
    private JsonNode value(Slot slot, int item) {
        List<String> choices = slot.type().choices();
        return Json.value(
                switch (slot.term().format()) {
                    case COUNT -> 1000L * (item + 1);
                    case NUMBER -> 10L * (item + 1);
                    case MONEY -> 100_000L * (item + 1);
                    case PERCENT -> 60L + 30L * item;
                    case YEAR -> (long) year;
                    case DAY ->
                        LocalDate.of(year, Month.JUNE, 30)
                                .minusYears(
                                        slot.lists().isEmpty() || slot.type().optional() ? 0 : 1L + 3L * item)
                                .toString();
                    case FLAG -> item != 1;
                    case CHOICE, TEXT -> choices.isEmpty() ? PEOPLE.get(item) : choices.get(item % choices.size());
                });
    }
}
