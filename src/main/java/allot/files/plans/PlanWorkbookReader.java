package allot.files.plans;

import allot.base.Language;
import allot.files.sheet.Sheet;
import allot.files.sheet.Spreadsheet;
import allot.files.tables.DownloadStamp;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.formula.Formula;
import allot.plan.formula.steps.StepCells;
import allot.plan.formula.steps.StepFormulaWords;
import allot.plan.own.Glossary;
import allot.plan.own.Headings;
import allot.plan.own.Identifiers;
import allot.plan.own.ListFormula;
import allot.plan.own.OwnPlan;
import allot.plan.own.OwnPlanReader;
import allot.plan.own.Place;
import allot.plan.own.StepsFile;
import allot.plan.own.StepsFile.StepEntry;
import allot.plan.own.chain.PlanFaults;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an own plan from its workbook. Refuses with {@code invalid-plan} and every fault, each at its sheet and cell. */
public final class PlanWorkbookReader {
    static final String STAMP = "allot:plan:";
    private static final Pattern STAMPED = Pattern.compile(STAMP + DownloadStamp.PATTERN);

    private final WorkbookFaults faults = new WorkbookFaults();
    private final PlanSheets sheets;
    private final PlanSettings settings;

    public PlanWorkbookReader(Spreadsheet file) {
        sheets = new PlanSheets(file, faults);
        settings = new PlanSettings(sheets, faults);
        sheets.expectAmountsIn(settings.currency);
    }

    /** Whether it holds a whole plan, rather than some tables of one. */
    public static boolean holdsPlan(Spreadsheet file) {
        return Stream.of(Headings.PLAN, Headings.STEPS)
                .allMatch(name -> file.sheets().stream().anyMatch(sheet -> name.matches(sheet.name())));
    }

    public String planId() {
        return settings.id;
    }

    /** The revision that it was downloaded from, if it says. */
    public Optional<String> origin() {
        return stamp().map(DownloadStamp::version);
    }

    public Optional<DownloadStamp> stamp() {
        return sheets.all().stream()
                .filter(sheet -> sheet.hidden() && !sheet.rows().isEmpty())
                .map(sheet -> sheet.rows().get(0).cell(0).text())
                .map(STAMPED::matcher)
                .filter(Matcher::matches)
                .map(DownloadStamp::of)
                .findFirst();
    }

    /** Its rows keep the ids, and its examples the details, that they had in the plan as it was {@code before}. */
    public Revision read(Map<String, String> common, @Nullable Plan before) {
        EntrySheets entries = new EntrySheets(sheets, settings.language, faults);
        Translations translations = new Translations(sheets, settings.language, faults);
        RegulationSheets regulation = new RegulationSheets(sheets, settings, translations, faults);
        requireSomething(entries, regulation);
        BiFunction<List<StepEntry>, Map<String, String>, StepsFile> file = (steps, translated) -> new StepsFile(
                settings.language.tag(),
                settings.unit,
                settings.currency,
                settings.calendar,
                List.copyOf(regulation.holidays),
                settings.limit,
                null,
                regulation.readings,
                entries.facts,
                steps,
                entries.movements,
                translated);
        Manifest manifest = OwnRevision.manifest(
                translations.both(settings.title), settings.company, regulation.texts, regulation.openPoints);
        Glossary glossary = OwnPlanReader.glossary(file.apply(entries.steps, translations.all()), manifest);
        Map<String, TableSheet> tableSheets = tableSheets(glossary, entries);
        glossary.learnChoices((id, key) -> Stream.ofNullable(tableSheets.get(id))
                .flatMap(sheet -> sheet.resultsFor(key).stream())
                .toList());
        Map<String, Table> tables = new LinkedHashMap<>();
        tableSheets.forEach((id, sheet) -> tables.put(
                id,
                sheet.table(
                        translations, before == null ? null : before.tables().get(id))));

        PlanFaults found = new PlanFaults();
        OwnPlan own = OwnPlanReader.check(glossary, tables, regulation.clauses.keySet(), found);
        found.all()
                .forEach((place, message) -> faults.add(
                        entries.address(place)
                                .orElseGet(() -> Objects.requireNonNull(tableSheets.get(place.sheet()))
                                        .address(place)),
                        "%s",
                        "%s",
                        message));
        List<ExampleRows.Example> examples =
                new ExampleReader(own, translations, faults).read(sheets.lines(SheetColumns.EXAMPLES, false));
        Map<String, String> translated = translations.of(Translations.textsOf(glossary));
        sheets.requireAllUsed();
        faults.refuseIfAny();
        translations.requireAllUsed(faults);
        faults.refuseIfAny();

        if (!regulation.openPoints.isEmpty()) {
            tables.put(Plan.READINGS, OwnRevision.readings(regulation.openPoints, regulation.chosen));
        }
        OwnRevision revision = new OwnRevision(settings.id, common, before)
                .plan(
                        manifest,
                        glossary,
                        file.apply(tidied(own), translated),
                        regulation.clauses.values(),
                        tables.values());
        new ExampleFiles(own, before).write(sheets.find(Headings.EXAMPLES).isPresent() ? examples : null, revision);
        return revision.revision();
    }

    private Map<String, TableSheet> tableSheets(Glossary glossary, EntrySheets entries) {
        Map<String, TableSheet> found = new LinkedHashMap<>();
        Map<String, Sheet> byId = new HashMap<>();
        for (int i = 0; i < entries.steps.size(); i++) {
            StepEntry step = entries.steps.get(i);
            String title = step.tableTitle().orElse(null);
            Sheet sheet = title == null
                    ? null
                    : sheets.table(title).filter(each -> !each.rows().isEmpty()).orElse(null);
            if (title != null && sheet != null) {
                String id = Identifiers.table(title);
                if (!byId.computeIfAbsent(id, key -> sheet).name().equals(sheet.name())
                        || Collections.frequency(
                                        byId.values().stream().map(Sheet::name).toList(), sheet.name())
                                > 1) {
                    faults.add(
                            entries.address(Place.of(Place.STEPS, i, Headings.FORMULA))
                                    .orElseThrow(),
                            "This table's name is too like another's. Let them differ in a letter or a digit of the first %s.",
                            "Nazwa tej tabeli jest zbyt podobna do innej. Niech różnią się literą lub cyfrą wśród pierwszych %s znaków.",
                            PlanSheets.LONGEST_NAME);
                }
                TableSheet table =
                        found.computeIfAbsent(id, key -> new TableSheet(id, sheet, sheets, glossary, faults));
                table.uncited()
                        .filter(cell -> step.clause() == null)
                        .forEach(cell -> faults.add(
                                cell,
                                "Each row cites its clause, in a column headed Clause.",
                                "Każdy wiersz powołuje postanowienie, w kolumnie Postanowienie."));
            }
        }
        return found;
    }

    /** Each formula in one spelling, so that a review shows only what was really changed. */
    private List<StepEntry> tidied(OwnPlan own) {
        List<StepEntry> steps = new ArrayList<>(own.file().steps());
        for (StepChain chain : own.chains().values()) {
            StepFormulaWords words = new StepFormulaWords(chain.names(), settings.language);
            for (Step step : chain.steps()) {
                ListFormula list = step.list();
                Formula formula = step.results().get(0).formula();
                String tidy = step.entry()
                        .tableTitle()
                        .map(title -> (settings.language == Language.PL ? "tabela: " : "table: ") + title)
                        .orElseGet(() -> list != null ? list.words(words) : words.result(formula));
                StepEntry entry = step.entry().withFormula(tidy);
                boolean same = step.table() != null
                        || (entry.tableTitle().isEmpty()
                                && new WorkbookFaults()
                                        .at(
                                                "",
                                                () -> list != null
                                                        ? ListFormula.read(tidy, chain.names())
                                                                .equals(list)
                                                        : new StepCells(
                                                                        chain.names(),
                                                                        step.slot()
                                                                                .key())
                                                                .result(tidy)
                                                                .equals(formula))
                                        .orElse(false));
                steps.set(step.slot().term().entry(), same ? entry : step.entry());
            }
        }
        return steps;
    }

    /** Without these, nothing else can be checked. */
    private void requireSomething(EntrySheets entries, RegulationSheets regulation) {
        if (entries.steps.isEmpty()) {
            faults.add(
                    Headings.STEPS.en(), "A plan needs at least one step.", "Plan wymaga co najmniej jednego kroku.");
        }
        if (entries.steps.isEmpty() || regulation.clauses.isEmpty() || settings.periods.isEmpty()) {
            if (regulation.clauses.isEmpty()) {
                faults.add(
                        Headings.CLAUSES.en(),
                        "A plan needs at least one clause.",
                        "Plan wymaga co najmniej jednego postanowienia.");
            }
            faults.refuseIfAny();
        }
    }
}
