package allot.rules.programmes;

import static allot.rules.programmes.Amendments.with;
import static org.assertj.core.api.Assertions.assertThat;

import allot.decisions.Recorded;
import allot.testing.Programme;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * True events, told to the register in the order of their days. None may be refused, and in the end the register must
 * show for each day what the allocation said on that day.
 */
final class History {
    static final List<String> GROUNDS = List.of(
            "own-notice",
            "own-notice",
            "disciplinary",
            "long-absence",
            "death",
            "death",
            "company-notice",
            "employer-breach",
            "agreement",
            "expiry",
            "removed-from-function",
            "removed-for-harm");

    final Programme programme;
    final Random random;

    private record Event(LocalDate day, Runnable telling) {}

    private final List<Event> events = new ArrayList<>();
    private final List<Allocation> periods = new ArrayList<>();
    private int daysCompared;

    History(Programme programme, long seed) {
        this.programme = programme;
        // Neighbouring seeds give java.util.Random nearly the same first draws.
        this.random = new Random(new Random(seed).nextLong());
    }

    /** One period's standing allocation, and what it has said on each day. */
    final class Allocation {
        private final String period;
        private final LocalDate lapsesOn;
        private final List<Recorded> versions = new ArrayList<>();
        private final NavigableMap<LocalDate, Map<String, Long>> said = new TreeMap<>();
        private final Map<String, NavigableMap<LocalDate, Long>> givenUp = new HashMap<>();

        private Allocation(String period, LocalDate lapsesOn) {
            this.period = period;
            this.lapsesOn = lapsesOn;
        }

        Recorded standing() {
            return versions.get(versions.size() - 1);
        }

        JsonNode result() {
            return Amendments.result(standing());
        }

        void tell(LocalDate day, Consumer<ObjectNode> change) {
            note(
                    day,
                    programme.correct(standing(), with("'asOf': '" + day + "'").andThen(change)));
        }

        /** For a fact that has no day, and so changes the awards from the period's end. */
        void restate(LocalDate day, Consumer<ObjectNode> change) {
            check();
            said.clear();
            note(
                    day,
                    Amendments.restate(
                            programme, standing(), with("'asOf': '" + day + "'").andThen(change)));
        }

        /** An exit that is known only on the next morning is dated on the last day served. */
        void forget(LocalDate day) {
            said.remove(day);
        }

        void giveUp(String who, LocalDate day, long units) {
            givenUp.computeIfAbsent(who, id -> new TreeMap<>()).put(day, units);
        }

        private void note(LocalDate day, Recorded decision) {
            versions.add(decision);
            Map<String, Long> awards = new TreeMap<>();
            result().path("awards")
                    .forEach(award -> awards.put(
                            award.path("participant").asText(),
                            award.path("units").asLong()));
            said.put(day, awards);
        }

        private void check() {
            said.headMap(lapsesOn).forEach((day, awards) -> {
                Map<String, Long> shown = new TreeMap<>();
                awards.keySet().forEach(who -> shown.put(who, givenUpBy(who, day)));
                programme.on(day.toString()).holders().stream()
                        .flatMap(holder -> holder.lots().stream())
                        .filter(lot -> lot.lot().period().equals(period))
                        .forEach(lot ->
                                shown.merge(lot.lot().participant(), lot.units().used(), Long::sum));
                assertThat(shown)
                        .as("%s on %s, from %s", period, day, standing().factsAsSent())
                        .isEqualTo(awards);
            });
            daysCompared += said.headMap(lapsesOn).size();
        }

        private long givenUpBy(String who, LocalDate day) {
            Map.Entry<LocalDate, Long> entry = Objects.requireNonNullElse(
                            givenUp.get(who), new TreeMap<LocalDate, Long>())
                    .floorEntry(day);
            return entry == null ? 0 : entry.getValue();
        }
    }

    /** From {@code lapsesOn} an award no longer says what the person has. */
    Allocation allocate(LocalDate day, LocalDate lapsesOn, ObjectNode facts) {
        Allocation year = new Allocation(facts.path("period").asText(), lapsesOn);
        periods.add(year);
        on(day, () -> year.note(day, programme.enter("allocation", facts.put("asOf", day.toString()), null, null)));
        return year;
    }

    /** Events of one day are told in the order in which they are added. */
    void on(LocalDate day, Runnable telling) {
        events.add(new Event(day, telling));
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    /** Often the first or the last, or a day beside the last, since that is where the rules turn. */
    LocalDate between(LocalDate first, LocalDate last) {
        int days = (int) (last.toEpochDay() - first.toEpochDay());
        return first.plusDays(oneIn(3) ? oneOf(List.of(0, Math.max(0, days - 1), days)) : random.nextInt(days + 1));
    }

    void run() {
        events.stream()
                .sorted(Comparator.comparing(Event::day))
                .forEach(event -> event.telling().run());
        periods.forEach(Allocation::check);
        assertThat(daysCompared).isGreaterThan(2 * periods.size());
        programme.assertAccountedFor();
    }
}
