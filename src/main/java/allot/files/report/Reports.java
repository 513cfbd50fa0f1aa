package allot.files.report;

import allot.base.Language;
import allot.engine.Rulebook;
import allot.engine.analysis.People;
import allot.engine.decision.Decision;
import allot.engine.movements.LaterSplits;
import allot.plan.Plan;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of one recorded decision, in one language. */
public final class Reports {
    public static final String PDF = "application/pdf";

    private final Rulebook book;
    private final ReportData dossier;

    /** The rules are those of the decision's own revision. */
    public Reports(Rulebook book, Language language, Provenance provenance, JsonNode decision, JsonNode facts) {
        this.book = book;
        Plan plan = book.plan();
        Wording wording = new Wording(plan, language);
        Decision worded = new Decision(new Decision(decision).worded(wording, People.names(facts)));
        this.dossier = new ReportData(
                wording,
                provenance,
                worded.withValuesSpread(plan),
                worded,
                plan.own() == null ? facts : plan.kind(worded.kind()).facts().shown(facts),
                LaterSplits.of(new Decision(decision), provenance.splits()));
    }

    /** With a participant, an extract that shows nobody else's data. */
    public Download report(@Nullable String participant) {
        return Download.named(
                name(participant),
                "pdf",
                PDF,
                PdfReport.of(
                        participant == null ? dossier : ParticipantExtract.of(book, dossier, participant),
                        participant));
    }

    public Download workbook() {
        return Download.named(name(null), "xlsx", Download.WORKBOOK, AwardsWorkbook.of(dossier));
    }

    public Download calendar(CalendarCase version) {
        String note = Stream.concat(
                        Stream.of(dossier.say(
                                "Decision: %s",
                                "Decyzja: %s", dossier.provenance().id())),
                        dossier.notices(null).stream().map(ReportData.Notice::text))
                .collect(Collectors.joining("\n"));
        return Download.named(
                name(null),
                "ics",
                DayCalendar.MEDIA_TYPE,
                TimetableCalendar.of(dossier.wording(), dossier.decision(), version, note));
    }

    /** The calendar of a timetable that was not recorded. */
    public static Download calendar(Wording wording, JsonNode timetable, String holder) {
        Decision decision = new Decision(timetable);
        return Download.named(
                subject(decision),
                "ics",
                DayCalendar.MEDIA_TYPE,
                TimetableCalendar.of(wording, decision, new CalendarCase(holder, decision.asOf(), 0), ""));
    }

    private String name(@Nullable String participant) {
        return subject(dossier.decision()) + " " + dossier.provenance().id()
                + (participant == null ? "" : " " + participant);
    }

    private static String subject(Decision decision) {
        return String.join(
                " ", decision.plan(), decision.kind(), decision.period().orElse(""));
    }
}
