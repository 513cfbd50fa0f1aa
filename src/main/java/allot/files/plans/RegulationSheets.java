package allot.files.plans;

import allot.base.Bilingual;
import allot.base.Spelling;
import allot.base.notation.Dates;
import allot.base.notation.Words;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet;
import allot.plan.Clause;
import allot.plan.Manifest;
import allot.plan.formula.Word;
import allot.plan.own.Glossary;
import allot.plan.own.Headings;
import allot.plan.own.Identifiers;
import allot.plan.own.StepsFile;
import allot.plan.own.StepsFile.ReadingEntry;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads what a workbook says of the regulation itself: its clauses, amendments, open points and holidays. */
final class RegulationSheets {
    private static final int LONGEST_ID = 40;
    private static final int LONGEST_SUMMARY = 2000;
    private static final int MOST_CLAUSES = 2000;
    private static final int MOST_OF_OTHERS = 100;

    final Map<String, Clause> clauses = new LinkedHashMap<>();
    final List<Manifest.RegulationText> texts = new ArrayList<>();
    final Map<String, Manifest.OpenPoint> openPoints = new LinkedHashMap<>();
    final List<ReadingEntry> readings = new ArrayList<>();
    final Map<String, String> chosen = new LinkedHashMap<>();
    final SortedSet<String> holidays = new TreeSet<>();

    private final WorkbookFaults faults;
    private final Translations translations;

    RegulationSheets(PlanSheets sheets, PlanSettings settings, Translations translations, WorkbookFaults faults) {
        this.faults = faults;
        this.translations = translations;
        atMost(MOST_CLAUSES, sheets.lines(SheetColumns.CLAUSES, true)).forEach(this::clause);
        texts.add(firstText(settings.inForce, List.copyOf(clauses.keySet()), settings.periods));
        atMost(MOST_OF_OTHERS, sheets.lines(SheetColumns.AMENDMENTS, false)).forEach(line -> amendment(line, settings));
        atMost(MOST_OF_OTHERS, sheets.lines(SheetColumns.READINGS, false)).forEach(this::reading);
        sheets.find(Headings.HOLIDAYS).ifPresent(this::holidays);
    }

    /** The text that the Plan sheet stands for, unless an amendment takes effect on the same day. */
    static Manifest.RegulationText firstText(LocalDate inForce, List<String> clauses, List<String> periods) {
        return new Manifest.RegulationText(
                String.valueOf(inForce.getYear()),
                inForce.toString(),
                clauses.stream().findFirst().orElse(""),
                periods);
    }

    private List<SheetLine> atMost(int most, List<SheetLine> lines) {
        if (lines.size() > most) {
            faults.add(
                    lines.get(most).address(0),
                    "This sheet has at most %s rows.",
                    "Ten arkusz ma najwyżej %s wierszy.",
                    most);
        }
        return lines.subList(0, Math.min(most, lines.size()));
    }

    private void clause(SheetLine line) {
        String id = line.text(Headings.CLAUSE);
        String summary = line.text(SheetColumns.SUMMARY);
        Bilingual both = translations.both(summary);
        String wording =
                line.cell(SheetColumns.WORDING).text().lines().map(Words::line).collect(Collectors.joining("\n"));
        if (line.cell(Headings.CLAUSE).type() == Cell.Type.DAY) {
            faults.add(
                    line.address(Headings.CLAUSE),
                    "The spreadsheet turned this clause's number into the day %s. Type it again after an apostrophe.",
                    "Arkusz zamienił numer postanowienia na datę %s. Wpisz go ponownie po apostrofie.",
                    id);
        } else if (!Spelling.isPrintable(id) || id.length() > LONGEST_ID || clauses.containsKey(id)) {
            faults.add(
                    line.address(Headings.CLAUSE),
                    "Each clause needs a number of its own, of at most %s characters. Type 5.10 after an apostrophe, or it becomes 5.1.",
                    "Każde postanowienie wymaga własnego numeru, do %s znaków. Numer 5.10 wpisz po apostrofie, bo zmieni się w 5.1.",
                    LONGEST_ID);
        }
        if (summary.isEmpty() || summary.length() > LONGEST_SUMMARY) {
            faults.add(
                    line.address(SheetColumns.SUMMARY),
                    "Say what the clause provides, in at most %s characters.",
                    "Streść postanowienie, najwyżej w %s znakach.",
                    LONGEST_SUMMARY);
        }
        clauses.putIfAbsent(
                id, new Clause(id, List.of("compute"), both.en(), both.pl(), null, wording.isEmpty() ? null : wording));
    }

    private void amendment(SheetLine line, PlanSettings settings) {
        String id = line.text(SheetColumns.TEXT);
        String from = faults.at(line.address(SheetColumns.IN_FORCE), () -> Dates.read(line.text(SheetColumns.IN_FORCE)))
                .map(LocalDate::toString)
                .orElse("");
        List<String> periods = line.text(SheetColumns.PERIODS).isEmpty()
                ? settings.periods
                : StepsFile.items(line.text(SheetColumns.PERIODS));
        texts.removeIf(text -> text.from().equals(from)
                && text.equals(firstText(settings.inForce, List.copyOf(clauses.keySet()), settings.periods)));
        if (!settings.periods.containsAll(periods)) {
            faults.add(
                    line.address(SheetColumns.PERIODS),
                    "Choose among the plan's periods: %s.",
                    "Wybierz spośród okresów planu: %s.",
                    String.join("; ", settings.periods));
        }
        if (!id.matches(Manifest.RegulationText.ID)
                || texts.stream().anyMatch(text -> text.id().equalsIgnoreCase(id))) {
            faults.add(
                    line.address(SheetColumns.TEXT),
                    "Give this text a name of its own, of letters, digits, spaces, points and hyphens. Taken: %s.",
                    "Nadaj temu tekstowi własną nazwę z liter, cyfr, spacji, kropek i łączników. Zajęte: %s.",
                    texts.stream().map(Manifest.RegulationText::id).collect(Collectors.joining(", ")));
        }
        if (texts.stream()
                .anyMatch(text -> text.from().equals(from) && !Collections.disjoint(text.periods(), periods))) {
            faults.add(
                    line.address(SheetColumns.IN_FORCE),
                    "Another text takes effect on this day for the same period.",
                    "Inny tekst wchodzi w życie tego dnia dla tego samego okresu.");
        }
        texts.add(new Manifest.RegulationText(
                id,
                from,
                cited(line),
                settings.periods.stream().filter(periods::contains).toList()));
    }

    private void reading(SheetLine line) {
        String name = line.text(Headings.NAME);
        String id = Glossary.keyFor(Identifiers.field(name));
        List<String> choices = StepsFile.items(line.text(Headings.CHOICES));
        if (!name.matches("[^\\[\\]{};]{1,100}") || openPoints.containsKey(id)) {
            faults.add(
                    line.address(Headings.NAME),
                    "Give this open point a name of its own, with no semicolon, square bracket or brace.",
                    "Nadaj tej kwestii własną nazwę, bez średnika, nawiasów kwadratowych i klamrowych.");
            return;
        }
        ReadingEntry.faultIn(choices).ifPresent(fault -> faults.add(line.address(Headings.CHOICES), "%s", "%s", fault));
        Optional<String> reading = Word.of(line.text(SheetColumns.READING)).among(choices);
        if (reading.isEmpty()) {
            faults.add(
                    line.address(SheetColumns.READING),
                    "Say which of the choices the plan follows: %s.",
                    "Wskaż wykładnię, którą plan przyjmuje: %s.",
                    String.join("; ", choices));
        }
        readings.add(new ReadingEntry(name, id));
        chosen.put(id, reading.orElse(""));
        openPoints.put(
                id,
                new Manifest.OpenPoint(
                        openPoints.size() + 1,
                        cited(line),
                        translations.both(Objects.requireNonNullElse(line.optional(SheetColumns.QUESTION), name)),
                        choices));
    }

    /** The days are in the column headed Day, or else in the first. */
    private void holidays(Sheet sheet) {
        List<Cell> header =
                sheet.rows().isEmpty() ? List.of() : sheet.rows().get(0).cells();
        int column = IntStream.range(0, header.size())
                .filter(at -> SheetColumns.DAY.matches(header.get(at).text()))
                .boxed()
                .min(Comparator.comparing(at -> sheet.rows().size() < 2
                        || !sheet.rows().get(1).cell(at).text().matches(".*\\d{4}.*")))
                .orElse(0);
        for (Sheet.Row row : sheet.rows()) {
            if (row.number() > sheet.rows().get(0).number()
                    || row.cell(column).text().matches(".*\\d{4}.*")) {
                row.cell(column)
                        .flaw()
                        .ifPresent(flaw -> faults.add(sheet.name() + "!" + row.address(column), "%s", "%s", flaw));
                faults.at(
                                sheet.name() + "!" + row.address(column),
                                () -> row.cell(column).day())
                        .ifPresent(day -> holidays.add(day.toString()));
            }
        }
    }

    private String cited(SheetLine line) {
        String clause = line.text(Headings.CLAUSE);
        if (!clauses.containsKey(clause)) {
            faults.add(line.address(Headings.CLAUSE), "%s", "%s", Clause.unknown(clause, clauses.keySet()));
        }
        return clause;
    }
}
