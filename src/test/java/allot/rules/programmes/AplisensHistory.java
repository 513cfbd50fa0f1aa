package allot.rules.programmes;

import static allot.rules.programmes.Amendments.object;
import static allot.rules.programmes.Amendments.ofPerson;
import static allot.rules.programmes.Amendments.ofYear;
import static allot.rules.programmes.Amendments.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** One random year of the Aplisens programme. */
final class AplisensHistory {
    private static final List<String> SERIES = List.of("D", "E", "F");

    private final History history;
    private final int year;
    private final LocalDate end;
    private final LocalDate listOn;
    private final LocalDate deliveredOn;
    private final List<String> people;
    private final History.Allocation allocation;

    private AplisensHistory(History history, int year) {
        this.history = history;
        this.year = year;
        end = LocalDate.of(year, 12, 31);
        listOn = history.between(end.plusDays(90), end.plusDays(120));
        deliveredOn = history.between(listOn, listOn.plusDays(60));
        people = IntStream.range(0, 3 + history.random.nextInt(4))
                .mapToObj(i -> year + "-" + i)
                .toList();
        allocation = history.allocate(end, listOn.plusMonths(8), facts());
    }

    static void addTo(History history) {
        IntStream.rangeClosed(2011, 2013).forEach(year -> new AplisensHistory(history, year).addEvents());
    }

    private ObjectNode facts() {
        ObjectNode facts =
                object("""
                'period': '%1$d', 'participants': [{'id': 'president', 'role': 'president'}],
                'results': [{'year': %1$d, 'plannedEbitda': 1000, 'actualEbitda': %2$d, 'netProfit': %3$d}]
                """.formatted(year, 700 + history.random.nextInt(600), history.random.nextInt(30_000_000)));
        people.forEach(id -> facts.withArrayProperty("participants")
                .add(object("'id': '%s', 'role': '%s', 'since': '2005-01-01', 'points': %d"
                        .formatted(
                                id,
                                history.oneIn(3) ? "board-member" : "staff",
                                history.oneOf(List.of(1, 7, 30, 45, 100))))));
        return facts;
    }

    private void addEvents() {
        history.on(end, this::catchUp);
        people.stream().filter(who -> history.oneIn(2)).forEach(this::leave);
        history.on(
                listOn,
                () -> allocation.tell(
                        listOn, with("'namedListOn': '%1$s', 'generalMeetingOn': '%1$s'".formatted(listOn))));
        if (!history.oneIn(6)) {
            history.on(deliveredOn, () -> allocation.tell(deliveredOn, with("'deliveredOn': '" + deliveredOn + "'")));
        }
        if (history.oneIn(2)) {
            LocalDate day = history.between(listOn, deliveredOn);
            history.on(day, () -> reallocate(day));
        } else {
            LocalDate day = history.between(end.plusYears(1), end.plusYears(3));
            history.on(day, () -> allocation.restate(day, ofYear(year, "'actualEbitda': 1300")));
        }
        for (int i = 0; i < 6; i++) {
            LocalDate day = history.between(listOn.plusMonths(5), deliveredOn.plusMonths(9));
            history.on(day, () -> subscribe(day));
        }
    }

    private void catchUp() {
        long ceiling = allocation.result().at("/pools/0/ceiling").asLong();
        allocation.restate(end, ofYear(year, "'catchUp': " + ceiling / (1 + history.random.nextInt(2))));
    }

    private void leave(String who) {
        String ground = history.oneOf(History.GROUNDS);
        LocalDate first = history.oneOf(List.of(
                history.between(end.minusDays(90), end),
                history.between(end, listOn),
                history.between(end, listOn),
                history.between(listOn, deliveredOn),
                history.between(deliveredOn, deliveredOn.plusMonths(9))));
        boolean notice = ground.endsWith("notice");
        LocalDate last = notice ? first.plusDays(30) : first;
        String facts = "'exitGround': '%s', 'exitOn': '%s'".formatted(ground, last)
                + (notice ? ", 'noticeOn': '" + first + "'" : "")
                + (ground.equals("death")
                        ? ", 'representativeNamed': true, 'nextCapitalIncreaseOn': '" + last.plusYears(1) + "'"
                        : "");
        // Within the year, an exit changes the awards from its end.
        for (LocalDate day : List.of(first, last)) {
            LocalDate toldOn = day.isBefore(end) ? end : day;
            history.on(toldOn, () -> allocation.tell(toldOn, ofPerson(who, facts)));
        }
    }

    private void reallocate(LocalDate day) {
        JsonNode pool = allocation.result().at("/pools/0");
        long spare = pool.path("unallocated").asLong()
                - pool.at("/unallocatedBy/unassigned").asLong();
        allocation
                .standing()
                .factsAsSent()
                .path("participants")
                .valueStream()
                .filter(person -> person.path("role").asText().equals("staff"))
                .map(person -> person.path("id").asText())
                .filter(who -> unitsOf(who) > 0)
                .findFirst()
                .ifPresent(who -> allocation.tell(
                        day, ofPerson(who, "'reallocated': %d, 'reallocatedOn': '%s'".formatted(spare, day))));
    }

    private void subscribe(LocalDate day) {
        String who = history.oneIn(5) ? "president" : history.oneOf(people);
        String series = SERIES.get(year - 2011).repeat(who.equals("president") ? 2 : 1);
        long units = Math.max(1, unitsOf(who) / history.oneOf(List.of(1, 2, 3)));
        String before = history.programme.of(who, day.toString());
        JsonNode result = Amendments.result(history.programme.enter(
                "subscription",
                "{'participant': '%s', 'series': '%s', 'units': %d, 'asOf': '%s'}".formatted(who, series, units, day)));
        assertThat(history.programme.of(who, day.toString()).equals(before))
                .as("whether nothing moved, given %s", result)
                .isNotEqualTo(result.path("allowed").asBoolean());
    }

    private long unitsOf(String who) {
        return allocation
                .result()
                .path("awards")
                .valueStream()
                .filter(award -> award.path("participant").asText().equals(who))
                .mapToLong(award -> award.path("units").asLong())
                .sum();
    }
}
