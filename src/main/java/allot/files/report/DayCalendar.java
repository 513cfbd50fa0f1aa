package allot.files.report;

import allot.base.Language;
import biweekly.Biweekly;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.property.DateEnd;
import biweekly.property.DateStart;
import biweekly.property.Transparency;
import biweekly.util.DateTimeComponents;
import biweekly.util.ICalDate;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;

/** An iCalendar file of events that each take a whole day. */
public final class DayCalendar {
    public static final String MEDIA_TYPE = "text/calendar;charset=UTF-8";

    private static final int LONGEST_LINE = 75;

    /**
     * Importing a later file moves the event that has the same id, if its sequence is higher.
     *
     * @param knownOn the day as of which it was worked out
     */
    public record DayEvent(
            String id, int sequence, LocalDate knownOn, LocalDate on, String summary, String description) {}

    private DayCalendar() {}

    public static byte[] of(String product, Language language, List<DayEvent> events) {
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//Allot//" + product + "//" + language.name());
        events.forEach(event -> calendar.addEvent(event(event)));
        return folded(Biweekly.write(calendar).foldLines(false).go());
    }

    private static VEvent event(DayEvent given) {
        VEvent event = new VEvent();
        event.setUid(given.id() + "@allot");
        event.setSequence(given.sequence());
        event.setDateTimeStamp(
                Date.from(given.knownOn().atStartOfDay(ZoneOffset.UTC).toInstant()));
        event.setDateStart(new DateStart(day(given.on())));
        event.setDateEnd(new DateEnd(day(given.on().plusDays(1))));
        event.setTransparency(Transparency.transparent());
        event.setSummary(given.summary());
        event.setDescription(given.description());
        return event;
    }

    /** The standard counts a line's octets, and the library would count its letters. */
    private static byte[] folded(String calendar) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String line : calendar.lines().toList()) {
            int length = 0;
            for (int point : line.codePoints().toArray()) {
                byte[] letter = Character.toString(point).getBytes(StandardCharsets.UTF_8);
                if (length + letter.length > LONGEST_LINE) {
                    bytes.writeBytes("\r\n ".getBytes(StandardCharsets.UTF_8));
                    length = 1;
                }
                bytes.writeBytes(letter);
                length += letter.length;
            }
            bytes.writeBytes("\r\n".getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private static ICalDate day(LocalDate day) {
        return new ICalDate(new DateTimeComponents(day.getYear(), day.getMonthValue(), day.getDayOfMonth()), false);
    }
}
