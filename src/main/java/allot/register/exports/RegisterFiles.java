package allot.register.exports;

import allot.base.Language;
import allot.base.Sha256;
import allot.capacity.Capacity;
import allot.capacity.Weight;
import allot.engine.Plans;
import allot.files.report.DayCalendar;
import allot.files.report.Download;
import allot.files.report.TableReport;
import allot.log.Chain;
import allot.plan.Manifest;
import allot.register.Register;
import allot.register.Roll;
import allot.register.reports.Holdings;
import allot.register.reports.MovementLine;
import allot.register.reports.MovementTable;
import allot.register.reports.RegisterQuery;
import allot.register.reports.RegisterReports;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the files. Each is of the register at one entry of the log, which it names, so that it can be made again. */
@Singleton
public final class RegisterFiles {
    private static final int BYTES_A_CELL = 1000;
    private static final int MOST_PEOPLE_IN_AN_EVENT = 50;
    private static final int ID_DIGITS = 12;

    private final RegisterReports reports;
    private final Register register;
    private final Plans plans;
    private final Chain chain;
    private final Capacity capacity;

    public RegisterFiles(RegisterReports reports, Register register, Plans plans, Chain chain, Capacity capacity) {
        this.reports = reports;
        this.register = register;
        this.plans = plans;
        this.chain = chain;
        this.capacity = capacity;
    }

    public Download holdings(RegisterQuery asked, LocalDate on, Language language) {
        RegisterQuery query = pinned(asked);
        RegisterSheets sheets = sheets(query, language);
        Holdings holdings = reports.holdings(query, on);
        String title = sheets.say("Register at the end of %s", "Ewidencja na koniec dnia %s", language.day(on));
        return workbook(
                report(sheets, query, title, sheets.holders(holdings), sheets.totals(holdings)),
                query,
                "register " + on);
    }

    public Download movements(
            RegisterQuery asked, @Nullable LocalDate from, LocalDate to, @Nullable String by, Language language) {
        RegisterQuery query = pinned(asked);
        RegisterSheets sheets = sheets(query, language);
        MovementTable table = reports.movements(query, from, to, posting -> true);
        String title = from == null
                ? sheets.say("Movements up to %s", "Ruchy do %s", language.day(to))
                : sheets.say("Movements from %s to %s", "Ruchy od %s do %s", language.day(from), language.day(to));
        return workbook(
                report(
                        sheets,
                        query,
                        title,
                        sheets.flows(table.totals()),
                        sheets.flowsByPerson(table, by),
                        sheets.lines(sheets.say("Movements", "Ruchy"), table.lines())),
                query,
                "movements " + to);
    }

    public Download due(RegisterQuery asked, LocalDate from, @Nullable LocalDate to, Language language) {
        RegisterQuery query = pinned(asked);
        RegisterSheets sheets = sheets(query, language);
        String title = sheets.say("What falls due from %s", "Terminy od %s", language.day(from));
        return workbook(
                report(
                        sheets,
                        query,
                        title,
                        sheets.lines(
                                sheets.say("Due", "Terminy"),
                                reports.due(query, from, to).items())),
                query,
                "due " + from);
    }

    /** One event for all that passes between the same states on one day. */
    public Download calendar(RegisterQuery asked, LocalDate from, @Nullable LocalDate to, Language language) {
        RegisterQuery query = pinned(asked);
        RegisterSheets sheets = sheets(query, language);
        String whose = query.participant() == null
                ? "all"
                : Sha256.of(query.participant()).substring(0, ID_DIGITS);
        Map<String, List<MovementLine>> byEvent = reports.due(query, from, to).items().stream()
                .collect(Collectors.groupingBy(
                        line -> String.join(
                                ".",
                                query.plan(),
                                whose,
                                line.posting().on().toString(),
                                line.posting().from().key(),
                                line.posting().to().key()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<DayCalendar.DayEvent> events = new ArrayList<>();
        byEvent.forEach((id, lines) -> events.add(new DayCalendar.DayEvent(
                id,
                Math.toIntExact(Objects.requireNonNull(query.entry())),
                from,
                lines.get(0).posting().on(),
                sheets.plan().manifest().company() + ": " + lines.get(0).words().in(language) + ", "
                        + language.number(lines.stream()
                                .mapToLong(line -> line.posting().units())
                                .sum()),
                description(sheets, lines))));
        return Download.named(
                query.plan() + " due", "ics", DayCalendar.MEDIA_TYPE, DayCalendar.of("Register", language, events));
    }

    /** It is made of that person's own movements, and so shows nobody else. */
    public Download statement(String plan, String participant, @Nullable Long entry, LocalDate on, Language language) {
        RegisterQuery query = pinned(new RegisterQuery(plan, participant, entry));
        RegisterSheets sheets = sheets(query, language);
        Map<Boolean, List<MovementLine>> lines =
                reports.movements(query, null, LocalDate.MAX, posting -> true).lines().stream()
                        .collect(Collectors.groupingBy(
                                line -> line.posting().on().isAfter(on)));
        if (lines.isEmpty()) {
            sheets.roll().require(participant);
        }
        List<TableReport.Part> parts = new ArrayList<>(List.of(sheets.ownLots(reports.holdings(query, on))));
        Optional.ofNullable(lines.get(false))
                .ifPresent(past -> parts.add(sheets.ownLines(sheets.say("History", "Historia"), past)));
        Optional.ofNullable(lines.get(true))
                .ifPresent(future -> parts.add(sheets.ownLines(
                        sheets.say("Still to come, as things stand", "Przyszłe ruchy, przy obecnym stanie rzeczy"),
                        future)));
        String title = sheets.say("Statement at the end of %s", "Wyciąg na koniec dnia %s", language.day(on));
        return report(sheets, query, title, parts.toArray(TableReport.Part[]::new))
                .pdf(plan + " statement " + participant + " " + on);
    }

    private static String description(RegisterSheets sheets, List<MovementLine> lines) {
        Stream<String> people = lines.stream()
                .limit(MOST_PEOPLE_IN_AN_EVENT)
                .map(line -> sheets.say(
                        "%s: %s (period %s, clause %s)",
                        "%s: %s (okres %s, postanowienie %s)",
                        sheets.roll().nameOf(line.lot().participant()),
                        sheets.language().number(line.posting().units()),
                        line.lot().period(),
                        line.posting().clause()));
        return Stream.concat(Stream.of(sheets.plan().manifest().title().in(sheets.language())), people)
                        .collect(Collectors.joining("\n"))
                + (lines.size() > MOST_PEOPLE_IN_AN_EVENT ? "\n…" : "");
    }

    private static TableReport report(
            RegisterSheets sheets, RegisterQuery query, String title, TableReport.Part... parts) {
        Manifest manifest = sheets.plan().manifest();
        List<String> notes = new ArrayList<>(
                List.of(manifest.company() + " · " + manifest.title().in(sheets.language())));
        String participant = query.participant();
        if (participant != null) {
            notes.add(sheets.say(
                    "Participant: %s",
                    "Uczestnik: %s",
                    sheets.roll()
                            .factOf(participant, Roll.NAME)
                            .map(name -> name + " (" + participant + ")")
                            .orElse(participant)));
        }
        notes.add(sheets.say(
                "As known at entry %s of the log.",
                "Według stanu wiedzy z wpisu %s dziennika.", String.valueOf(query.entry())));
        return new TableReport(sheets.language(), title, notes, List.of(parts));
    }

    private Download workbook(TableReport report, RegisterQuery query, String name) {
        return capacity.claiming(
                new Weight(report.cells() * BYTES_A_CELL), () -> report.workbook(query.plan() + " " + name));
    }

    private RegisterQuery pinned(RegisterQuery query) {
        return query.entry() != null
                ? query
                : new RegisterQuery(
                        query.plan(), query.participant(), chain.head().seq());
    }

    private RegisterSheets sheets(RegisterQuery query, Language language) {
        return new RegisterSheets(plans.current(query.plan()).plan(), language, register.roll(query.plan()));
    }
}
