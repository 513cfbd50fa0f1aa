package allot.files.report;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Sha256;
import allot.engine.decision.Deadline;
import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import allot.plan.Plan;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The deadlines of a timetable as an iCalendar file: an all-day event on each due day. */
final class TimetableCalendar {
    private static final int HOLDER_DIGITS = 12;
    private static final Set<String> HOLDERS = Set.of("holder", "heirs");

    private TimetableCalendar() {}

    /** @param note goes at the end of each description; may be empty */
    static byte[] of(Wording wording, Decision decision, CalendarCase version, String note) {
        if (!decision.result().isTimetable()) {
            throw new Refusal(
                    Refusal.Reason.UNKNOWN,
                    "not-a-timetable",
                    Bilingual.of(
                            "Only a timetable has a calendar, and this decision is of the kind \"%s\".",
                            "Kalendarz ma tylko terminarz, a to jest decyzja rodzaju „%s”.", decision.kind()));
        }
        Set<String> personal = personal(decision);
        return DayCalendar.of(
                "Timetable",
                wording.language(),
                decision.result().withDeadlinesByDay().deadlines().stream()
                        .map(deadline -> new DayCalendar.DayEvent(
                                uid(decision, deadline, personal.contains(deadline.id()) ? version : null),
                                version.sequence(),
                                decision.asOf(),
                                deadline.dueOn(),
                                wording.plan().manifest().company() + ": "
                                        + wording.value("deadline", Json.value(deadline.id())),
                                (description(wording, decision, deadline) + "\n" + note).strip()))
                        .toList());
    }

    /**
     * Importing a later timetable moves each event that has the same UID. The company's deadlines are the same in every
     * holder's timetable, while one holder's must not move another's.
     */
    private static String uid(Decision decision, Deadline deadline, @Nullable CalendarCase ofHolder) {
        String uid = String.join(".", decision.plan(), decision.period().orElse(""), deadline.id());
        if (ofHolder != null) {
            String whose = ofHolder.holder().isEmpty() ? deadline.dueOn().toString() : ofHolder.holder();
            uid += "." + Sha256.of(whose).substring(0, HOLDER_DIGITS);
        }
        return uid;
    }

    /** The deadlines that a holder must meet, and those that run from the day on which one of these was met. */
    private static Set<String> personal(Decision decision) {
        Set<String> personal = decision.result().deadlines().stream()
                .filter(deadline -> HOLDERS.contains(deadline.actor()))
                .map(Deadline::id)
                .collect(Collectors.toCollection(HashSet::new));
        List<JsonNode> rows = decision.trace().stream()
                .map(TraceStep::outputs)
                .filter(row -> row.has("deadline"))
                .toList();
        Set<String> theirDays = rows.stream()
                .filter(row -> HOLDERS.contains(row.path("actor").asText()) && row.has("doneBy"))
                .map(row -> row.path("doneBy").asText())
                .collect(Collectors.toSet());
        rows.stream()
                .filter(row -> theirDays.contains(row.path("countedFrom").asText()))
                .forEach(row -> personal.add(row.path("deadline").asText()));
        return personal;
    }

    private static String description(Wording wording, Decision decision, Deadline deadline) {
        Plan plan = wording.plan();
        Stream<String> lines = Stream.of(
                        line(wording, Decision.PERIOD, decision.period()),
                        line(wording, "actor", Optional.of(deadline.actor())),
                        line(wording, "clause", Optional.of(deadline.clause())),
                        line(wording, "status", Optional.of(deadline.status())),
                        line(wording, "doneOn", deadline.doneOn()),
                        line(wording, Decision.AS_OF, Optional.of(decision.asOf())))
                .flatMap(Optional::stream);
        return Stream.concat(Stream.of(plan.manifest().title().in(wording.language())), lines)
                .collect(Collectors.joining("\n"));
    }

    /** @param name the value's name in the vocabulary */
    private static Optional<String> line(Wording wording, String name, Optional<?> value) {
        return value.map(given -> wording.plan().vocabulary().label(name).in(wording.language()) + ": "
                + wording.value(name, Json.value(given)));
    }
}
