package allot.rules.programmes;

import static allot.rules.programmes.Amendments.object;
import static allot.rules.programmes.Amendments.ofPerson;
import static allot.rules.programmes.Amendments.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** One random stage of the Artifex Mundi programme. */
final class ArtifexHistory {
    private final History history;
    private final int lastYear;
    private final String period;
    private final LocalDate end;
    private final LocalDate resolvedOn;
    private final LocalDate dueOn;
    private final List<String> people;
    private final Set<String> subscribed = new HashSet<>();
    private final History.Allocation allocation;

    private ArtifexHistory(History history, int lastYear) {
        this.history = history;
        this.lastYear = lastYear;
        period = (lastYear - 1) + "-" + lastYear;
        end = LocalDate.of(lastYear, 12, 31);
        resolvedOn = history.between(end.plusDays(170), end.plusDays(190));
        dueOn = resolvedOn.plusDays(20);
        people = IntStream.range(0, 4 + history.random.nextInt(4))
                .mapToObj(i -> "p" + i)
                .toList();
        allocation = history.allocate(end, dueOn, facts());
    }

    static void addTo(History history) {
        new ArtifexHistory(history, 2022).addEvents();
        new ArtifexHistory(history, 2024).addEvents();
    }

    private ObjectNode facts() {
        int thousands =
                lastYear == 2022 ? 21_001 + history.random.nextInt(5000) : 24_000 + history.random.nextInt(16_000);
        ObjectNode facts =
                object("'period': '%s', 'results': [{'year': %d, 'netProfit': 0}, {'year': %d, 'netProfit': %d000}]"
                        .formatted(period, lastYear - 1, lastYear, thousands));
        people.forEach(id -> facts.withArrayProperty("participants")
                .add(object("'id': '%s', 'role': '%s', 'agreementOn': '%d-05-20', 'points': %d, 'absentWorkingDays': %d"
                        .formatted(
                                id,
                                history.oneIn(3) ? "board-member" : "staff",
                                lastYear - 1,
                                1 + history.random.nextInt(50),
                                history.oneIn(10) ? 200 : 0))));
        return facts;
    }

    private void addEvents() {
        for (String who : people) {
            if (history.oneIn(3)) {
                leave(who);
            }
            if (history.oneIn(5)) {
                LocalDate day = someDay();
                history.on(
                        day,
                        () -> allocation.tell(
                                day,
                                ofPerson(
                                        who,
                                        "'findings': ['loss-of-trust', 'conviction'], 'findingsOn': '" + day + "'")));
            }
            if (history.oneIn(5)) {
                LocalDate day = someDay();
                history.on(day, () -> waive(who, day));
            }
        }
        LocalDate targetOn = resolvedOn.minusDays(7);
        history.on(targetOn, () -> allocation.tell(targetOn, with("'targetResolvedOn': '" + targetOn + "'")));
        history.on(
                resolvedOn,
                () -> allocation.tell(
                        resolvedOn, with("'resolvedOn': '%s', 'signingDueOn': '%s'".formatted(resolvedOn, dueOn))));
        if (lastYear == 2024 && history.oneIn(3)) {
            LocalDate day = someDay();
            history.on(day, () -> withdraw(day));
        }
        for (int i = 0; i < people.size() + 2; i++) {
            LocalDate day = history.between(resolvedOn.minusDays(1), dueOn.plusDays(4));
            history.on(day, () -> subscribe(history.oneOf(people), day));
        }
    }

    private LocalDate someDay() {
        return history.oneOf(List.of(
                history.between(end, resolvedOn),
                history.between(resolvedOn, dueOn),
                history.between(dueOn, dueOn.plusDays(6))));
    }

    private void leave(String who) {
        String ground = history.oneOf(History.GROUNDS);
        LocalDate day = someDay();
        if (ground.endsWith("notice")) {
            history.on(
                    day,
                    () -> allocation.tell(
                            day,
                            ofPerson(
                                    who,
                                    "'exitGround': '%s', 'noticeOn': '%s', 'exitOn': '%s'"
                                            .formatted(ground, day, day.plusMonths(1)))));
        } else {
            history.on(day.plusDays(1), () -> {
                allocation.forget(day);
                allocation.tell(
                        day.plusDays(1), ofPerson(who, "'exitGround': '%s', 'exitOn': '%s'".formatted(ground, day)));
            });
        }
    }

    private void waive(String who, LocalDate day) {
        if (!subscribed.contains(who)) {
            allocation.tell(day, ofPerson(who, "'waivedOn': '" + day + "'"));
        }
    }

    private void withdraw(LocalDate day) {
        if (subscribed.isEmpty()) {
            allocation.tell(day, with("'withdrawnOn': '" + day + "'"));
        }
    }

    private void subscribe(String who, LocalDate day) {
        String reduced = history.oneIn(2)
                ? ""
                : ", 'reducedRequestedOn': '" + day + "', 'marketPrice': 20, 'nominalValue': 0.01";
        JsonNode result = Amendments.result(history.programme.enter(
                "subscription",
                "{'participant': '%1$s', 'period': '%2$s', 'asOf': '%3$s', 'informedOn': '%3$s'%4$s}"
                        .formatted(who, period, day, reduced)));
        if (result.path("allowed").asBoolean()) {
            assertThat(subscribed.add(who)).as("a first subscription").isTrue();
            allocation.giveUp(who, day, result.path("forgone").asLong());
        }
        history.programme.enter("disposal", "{'participant': '%s', 'asOf': '%s'}".formatted(who, day.plusMonths(7)));
    }
}
