package allot.files.report;

import allot.base.Bilingual;
import allot.base.Refusal;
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
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The deadlines of a timetable as an iCalendar file: an all-day event on each due day. */
final class TimetableCalendar {
    private TimetableCalendar() {}

    /** @param note goes at the end of each description; may be empty */
    static byte[] of(Wording wording, JsonNode decision, String note) {
        JsonNode deadlines = decision.path("result").path("deadlines");
        if (!deadlines.isArray()) {
            throw new Refusal(
                    Refusal.Reason.UNKNOWN,
                    "not-a-timetable",
                    Bilingual.of(
                            "Only a timetable has a calendar, and this decision is of the kind \"%s\".",
                            "Kalendarz ma tylko terminarz, a to jest decyzja rodzaju „%s”.",
                            decision.path("kind").asText()));
        }
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//Allot//Timetable//" + wording.language().name());
        deadlines.forEach(deadline -> calendar.addEvent(event(wording, decision, deadline, note)));
        return Biweekly.write(calendar).go().getBytes(StandardCharsets.UTF_8);
    }

    /**
     * The UID names the plan, period and deadline, and the sequence grows with {@code asOf}: so importing a later
     * timetable moves each event instead of adding a second one.
     */
    private static VEvent event(Wording wording, JsonNode decision, JsonNode deadline, String note) {
        LocalDate asOf = LocalDate.parse(decision.path("asOf").asText());
        LocalDate dueOn = LocalDate.parse(deadline.path("dueOn").asText());
        VEvent event = new VEvent();
        event.setUid(String.join(
                        ".",
                        decision.path("plan").asText(),
                        decision.path("period").asText(),
                        deadline.path("id").asText())
                + "@allot");
        event.setDateTimeStamp(Date.from(asOf.atStartOfDay(ZoneOffset.UTC).toInstant()));
        event.setSequence(Math.toIntExact(Math.max(0, asOf.toEpochDay())));
        event.setDateStart(new DateStart(day(dueOn)));
        event.setDateEnd(new DateEnd(day(dueOn.plusDays(1))));
        event.setTransparency(Transparency.transparent());
        event.setSummary(wording.plan().manifest().company() + ": " + wording.value("deadline", deadline.path("id")));
        event.setDescription((description(wording, decision, deadline) + "\n" + note).strip());
        return event;
    }

    private static String description(Wording wording, JsonNode decision, JsonNode deadline) {
        Plan plan = wording.plan();
        Stream<String> lines = Stream.of("period", "actor", "clause", "status", "doneOn", "asOf")
                .filter(name -> deadline.has(name) || decision.has(name))
                .map(name -> plan.vocabulary().label(name).in(wording.language()) + ": "
                        + wording.value(name, (deadline.has(name) ? deadline : decision).path(name)));
        return Stream.concat(Stream.of(plan.manifest().title().in(wording.language())), lines)
                .collect(Collectors.joining("\n"));
    }

    private static ICalDate day(LocalDate day) {
        return new ICalDate(new DateTimeComponents(day.getYear(), day.getMonthValue(), day.getDayOfMonth()), false);
    }
}
