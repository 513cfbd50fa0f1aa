package allot.files.plans;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.notation.Words;
import allot.files.tables.DownloadStamp;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import allot.plan.formula.TypedCells;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.own.Gives;
import allot.plan.own.Headings;
import allot.plan.own.KindNames;
import allot.plan.own.OwnPlan;
import allot.plan.own.StepsFile;
import allot.plan.own.StepsFile.ReadingEntry;
import allot.plan.own.TypedSentences;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Writes an own plan as the workbook that it is uploaded as, in the plan's own language. */
public final class PlanWorkbookWriter {
    private final Plan plan;
    private final OwnPlan own;
    private final StepsFile file;
    private final Language language;
    private final TextWorkbook book;
    private final Map<String, String> translations = new LinkedHashMap<>();

    private PlanWorkbookWriter(Plan plan, OwnPlan own, TextWorkbook book) {
        this.plan = plan;
        this.own = own;
        this.file = own.file();
        this.language = file.ownLanguage();
        this.book = book;
    }

    /** Whether the plan is one that a workbook holds whole. Of any other, only the tables go into one. */
    public static boolean holdsWhole(Plan plan) {
        return plan.own() != null && !plan.own().file().cameFromDmn();
    }

    public static byte[] write(Plan plan) {
        try (XSSFWorkbook book = new XSSFWorkbook();
                ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
            new PlanWorkbookWriter(
                            plan,
                            Objects.requireNonNull(plan.own()),
                            new TextWorkbook(
                                    book,
                                    PlanWorkbookReader.STAMP
                                            + new DownloadStamp(plan.revision().id(), DownloadStamp.newDownload())))
                    .sheets();
            book.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void sheets() {
        settings();
        sheet(
                SheetColumns.CLAUSES,
                plan.clauses().values().stream()
                        .map(clause -> row(clause.id(), told(clause.summary()), clause.wording())));
        sheet(
                SheetColumns.FACTS,
                file.allFacts().stream()
                        .map(fact -> row(
                                fact.name(),
                                decision(fact),
                                forEach(fact),
                                said(Keyword.TYPES, fact.type()),
                                fact.choices() == null ? null : String.join("; ", fact.choices()),
                                Boolean.TRUE.equals(fact.optional()) ? Keyword.YES.in(language) : null,
                                fact.meaning(),
                                fact.field())));
        sheet(
                SheetColumns.STEPS,
                file.steps().stream()
                        .map(step -> row(
                                step.name(),
                                decision(step),
                                forEach(step),
                                said(Keyword.TYPES, step.type()),
                                step.formula(),
                                said(Gives.KEYWORDS, step.gives()),
                                step.clause(),
                                step.sentence(),
                                step.field())));
        own.glossary()
                .tableTitles()
                .forEach((id, title) -> Optional.ofNullable(plan.tables().get(id))
                        .ifPresent(table -> table(title, new TypedCells(plan, table))));
        sheet(
                SheetColumns.MOVEMENTS,
                file.allMovements().stream()
                        .map(move -> row(
                                decision(move),
                                forEach(move),
                                move.units().equals(Keyword.THE_REST.en())
                                        ? Keyword.THE_REST.in(language)
                                        : move.units(),
                                said(Keyword.STATES, move.from()),
                                said(Keyword.TARGETS, move.to()),
                                move.on(),
                                move.price(),
                                move.clause())));
        examples();
        regulation();
        Translations.textsOf(own.glossary()).forEach(text -> told(file.translated(text)));
        sheet(
                SheetColumns.TRANSLATION,
                translations.entrySet().stream().map(pair -> row(pair.getKey(), pair.getValue())));
        book.finish();
    }

    private void settings() {
        Manifest manifest = plan.manifest();
        Map<Keyword, String> settings = new LinkedHashMap<>();
        settings.put(PlanSettings.ID, plan.id());
        settings.put(PlanSettings.TITLE, told(manifest.title()));
        settings.put(PlanSettings.COMPANY, manifest.company());
        settings.put(SheetColumns.IN_FORCE, manifest.texts().get(0).from());
        settings.put(SheetColumns.PERIODS, String.join("; ", manifest.periods()));
        settings.put(PlanSettings.UNIT, said(Keyword.UNITS, file.unit()));
        settings.put(PlanSettings.CURRENCY, Objects.toString(file.currency(), ""));
        settings.put(PlanSettings.LANGUAGE, file.language());
        settings.put(PlanSettings.CALENDAR, said(Keyword.CALENDARS, file.calendar()));
        settings.put(PlanSettings.LIMIT, file.limit() == null ? "" : language.number(file.limit()));
        sheet(
                SheetColumns.PLAN,
                settings.entrySet().stream().map(setting -> row(setting.getKey().in(language), setting.getValue())));
        List<Keyword> order = List.copyOf(settings.keySet());
        book.offer(order.indexOf(PlanSettings.UNIT) + 1, 1, said(Keyword.UNITS));
        book.offer(order.indexOf(PlanSettings.LANGUAGE) + 1, 1, said(Keyword.LANGUAGES));
        book.offer(order.indexOf(PlanSettings.CALENDAR) + 1, 1, said(Keyword.CALENDARS));
    }

    private void table(String title, TypedCells cells) {
        KindNames names = own.glossary().ofTable(cells.table().id());
        List<TextWorkbook.Column> columns = new ArrayList<>();
        for (int at = 0; at < cells.columns().size(); at++) {
            List<String> offered = new ArrayList<>(cells.choices(at, language));
            if (!offered.isEmpty()) {
                offered.addAll(
                        cells.isCondition(at)
                                ? List.of(language == Language.PL ? "dowolnie" : "any", Keyword.NOT_GIVEN.in(language))
                                : List.of(Keyword.NOT_GIVEN.in(language)));
            }
            String key = cells.columns().get(at).name();
            columns.add(new TextWorkbook.Column(
                    own.knowing(List.of(key))
                            .filter(known -> names.term(key).isEmpty())
                            .orElse(names)
                            .label(key, language),
                    cells.isCondition(at) ? IndexedColors.PALE_BLUE : IndexedColors.LIGHT_GREEN,
                    offered));
        }
        Stream.of(Headings.CLAUSE, Headings.SENTENCE, SheetColumns.ROW_ID)
                .map(this::column)
                .forEach(columns::add);
        book.sheet(
                title,
                columns,
                cells.table().rows().stream()
                        .map(row -> Stream.concat(
                                        IntStream.range(0, cells.columns().size())
                                                .mapToObj(at -> cells.text(row, at, language)),
                                        Stream.of(
                                                row.clause(),
                                                told(Bilingual.in(each -> TypedSentences.named(
                                                        row.sentence().in(each), names, language))),
                                                row.id()))
                                .toList())
                        .toList());
    }

    private void examples() {
        List<List<String>> rows = new ArrayList<>();
        for (ExampleRows.Example example : ExampleRows.examplesOf(plan).values().stream()
                .flatMap(List::stream)
                .toList()) {
            List<List<String>> lines = ExampleRows.of(own, example);
            for (int i = 0; i < lines.size(); i++) {
                String kind = example.kind().equals(Keyword.ALLOCATION.en())
                        ? ""
                        : file.kinds().get(example.kind());
                rows.add(Stream.concat(
                                (i == 0 ? row(told(example.scenario().name()), kind) : row("", "")).stream(),
                                lines.get(i).stream())
                        .toList());
            }
        }
        sheet(SheetColumns.EXAMPLES, rows.stream());
    }

    private List<String> reading(ReadingEntry entry) {
        Manifest.OpenPoint point = Objects.requireNonNull(plan.openPoints().get(entry.field()));
        String chosen = plan.table(Plan.READINGS).rows().stream()
                .filter(row -> row.conditions().get(0).listed().contains(entry.field()))
                .flatMap(row -> LiteralReader.valueOf(row.results().get(0)).stream())
                .findFirst()
                .orElse("")
                .toString();
        return row(entry.name(), told(point.question()), String.join("; ", point.choices()), chosen, point.clause());
    }

    /** A table may have taken the sheet's name, and then the other language's serves. */
    private void sheet(SheetColumns columns, Stream<List<String>> rows) {
        List<List<String>> all = rows.toList();
        Set<String> titles =
                own.glossary().tableTitles().values().stream().map(Words::plain).collect(Collectors.toSet());
        String name = Stream.concat(
                        Stream.of(columns.sheet().in(language)), columns.sheet().spellings())
                .filter(each -> !titles.contains(Words.plain(each)) && !book.has(each))
                .findFirst()
                .orElse(columns.sheet().en() + ".");
        book.sheet(
                name,
                columns.all().stream()
                        .map(heading ->
                                columns.equals(SheetColumns.CLAUSES) ? plain(heading, List.of()) : column(heading))
                        .toList(),
                all);
    }

    private TextWorkbook.Column column(Keyword heading) {
        Map<Keyword, List<String>> offered = Map.of(
                Headings.TYPE,
                said(Keyword.TYPES),
                Headings.GIVES,
                said(Gives.KEYWORDS),
                Headings.OPTIONAL,
                said(List.of(Keyword.YES, Keyword.NO)),
                Headings.FROM,
                said(Keyword.STATES),
                Headings.TO,
                said(Keyword.TARGETS),
                Headings.CLAUSE,
                List.copyOf(plan.clauses().keySet()),
                Headings.DECISION,
                file.kinds().values().stream()
                        .map(kind -> said(List.of(Keyword.ALLOCATION), kind))
                        .toList(),
                Headings.FOR_EACH,
                own.glossary().kinds().values().stream()
                        .flatMap(names -> names.listNames().stream())
                        .distinct()
                        .toList());
        return plain(heading, offered.getOrDefault(heading, List.of()));
    }

    private TextWorkbook.Column plain(Keyword heading, List<String> offered) {
        return new TextWorkbook.Column(heading.in(language), IndexedColors.GREY_25_PERCENT, offered);
    }

    /** In the plan's language. The other goes to the Translation sheet, where an empty cell invites one. */
    private String told(Bilingual words) {
        String other = words.in(language == Language.EN ? Language.PL : Language.EN);
        String text = words.in(language).isEmpty() ? other : words.in(language);
        if (!text.isEmpty()) {
            translations.merge(
                    text, other.equals(text) ? "" : other, (first, later) -> first.isEmpty() ? later : first);
        }
        return text;
    }

    private String decision(StepsFile.Entry entry) {
        return said(List.of(Keyword.ALLOCATION), entry.decision());
    }

    private String forEach(StepsFile.Entry entry) {
        return said(List.of(Keyword.PARTICIPANTS), entry.forEach());
    }

    private String said(List<Keyword> keywords, @Nullable String stored) {
        return StepsFile.items(stored).stream()
                .map(item -> Keyword.find(keywords, item)
                        .map(keyword -> keyword.in(language))
                        .orElse(item))
                .collect(Collectors.joining("; "));
    }

    private List<String> said(List<Keyword> keywords) {
        return keywords.stream().map(keyword -> keyword.in(language)).toList();
    }

    private static List<String> row(@Nullable String... cells) {
        return Arrays.stream(cells).map(cell -> Objects.toString(cell, "")).toList();
    }

    private void regulation() {
        sheet(
                SheetColumns.READINGS,
                IntStream.range(0, file.allReadings().size())
                        .mapToObj(file.allReadings()::get)
                        .map(this::reading));
        List<Manifest.RegulationText> texts = plan.manifest().texts();
        boolean implied = texts.get(0)
                .equals(RegulationSheets.firstText(
                        texts.get(0).takesEffect(),
                        List.copyOf(plan.clauses().keySet()),
                        plan.manifest().periods()));
        sheet(
                SheetColumns.AMENDMENTS,
                texts.stream()
                        .skip(implied ? 1 : 0)
                        .map(text -> row(text.id(), text.from(), String.join("; ", text.periods()), text.clause())));
        sheet(
                new SheetColumns(Headings.HOLIDAYS, List.of(SheetColumns.DAY), List.of()),
                file.allHolidays().stream().map(PlanWorkbookWriter::row));
    }
}
