package allot.files.report;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.engine.decision.Deadline;
import allot.engine.decision.Decision;
import allot.plan.Plan;
import allot.plan.Wording;
import biweekly.Biweekly;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.property.DateEnd;
import biweekly.property.DateStart;
import biweekly.property.Transparency;
import biweekly.util.DateTimeComponents;
import biweekly.util.ICalDate;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The deadlines of a timetable as an iCalendar file: an all-day event on each due day. */
final class TimetableCalendar {
    private TimetableCalendar() {}

    /** @param note goes at the end of each description; may be empty */
    static byte[] of(Wording wording, Decision decision, String note) {
        if (!decision.result().isTimetable()) {
            throw new Refusal(
                    Refusal.Reason.UNKNOWN,
                    "not-a-timetable",
                    Bilingual.of(
                            "Only a timetable has a calendar, and this decision is of the kind \"%s\".",
                            "Kalendarz ma tylko terminarz, a to jest decyzja rodzaju „%s”.", decision.kind()));
        }
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//Allot//Timetable//" + wording.language().name());
        decision.result().deadlines().forEach(deadline -> calendar.addEvent(event(wording, decision, deadline, note)));
        return Biweekly.write(calendar).go().getBytes(StandardCharsets.UTF_8);
    }

    /**
     * The UID names the plan, period and deadline, and the sequence grows with {@code asOf}: so importing a later
     * timetable moves each event instead of adding a second one.
     */
    private static VEvent event(Wording wording, Decision decision, Deadline deadline, String note) {
        LocalDate asOf = decision.asOf();
        LocalDate dueOn = deadline.dueOn();
        VEvent event = new VEvent();
        event.setUid(String.join(".", decision.plan(), decision.period().orElse(""), deadline.id()) + "@allot");
        event.setDateTimeStamp(Date.from(asOf.atStartOfDay(ZoneOffset.UTC).toInstant()));
        event.setSequence(Math.toIntExact(Math.max(0, asOf.toEpochDay())));
        event.setDateStart(new DateStart(day(dueOn)));
        event.setDateEnd(new DateEnd(day(dueOn.plusDays(1))));
        event.setTransparency(Transparency.transparent());
        event.setSummary(
                wording.plan().manifest().company() + ": " + wording.value("deadline", Json.value(deadline.id())));
        event.setDescription((description(wording, decision, deadline) + "\n" + note).strip());
        return event;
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

    private static ICalDate day(LocalDate day) {
        return new ICalDate(new DateTimeComponents(day.getYear(), day.getMonthValue(), day.getDayOfMonth()), false);
    }
}
