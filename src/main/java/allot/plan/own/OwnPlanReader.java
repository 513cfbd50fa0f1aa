package allot.plan.own;

import allot.base.Bilingual;
import allot.plan.Clause;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.RevisionFormat;
import allot.plan.Scenario;
import allot.plan.Vocabulary;
import allot.plan.formula.Keyword;
import allot.plan.own.chain.ChainBuilder;
import allot.plan.own.chain.PlanFaults;
import allot.plan.own.chain.StepChain;
import allot.plan.table.DmnReader;
import allot.plan.table.Table;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a revision that has a {@code steps.yaml}. */
public final class OwnPlanReader {
    /** The format that brought own plans. */
    public static final int FORMAT = 2;

    private static final List<String> HOLIDAY_TABLES = List.of("fixed-holidays", "easter-holidays");

    private OwnPlanReader() {}

    /** The common rules that run a kind and end it. */
    public static List<String> rulesOf(String kind) {
        return kind.equals(Keyword.ALLOCATION.en())
                ? List.of("common/own-steps", "common/own-allocation", "common/totals")
                : List.of("common/own-steps", "common/own-decision");
    }

    public static boolean isOwn(Revision revision) {
        return revision.files().containsKey(revision.plan() + "/" + StepsFile.NAME)
                && RevisionFormat.of(revision) >= FORMAT;
    }

    /** A plan whose facts, steps or tables have faults is read with them, so that a draft can be half built. */
    public static Plan read(Revision revision, Manifest stored) {
        String path = revision.plan() + "/" + StepsFile.NAME;
        StepsFile file = PlanFiles.read(revision, path, new TypeReference<StepsFile>() {});
        EntryChecks.settings(path, file, stored);
        Map<String, Clause> clauses = Plan.clauses(revision, List.of(revision.plan()));
        Manifest manifest = citing(stored, clauses.keySet());
        Glossary glossary = glossary(file, manifest);
        Vocabulary named = OwnVocabulary.of(revision, glossary, manifest);
        Map<String, Table> tables = new LinkedHashMap<>();
        for (String table : revision.paths(revision.plan() + "/tables", ".dmn")) {
            tables.put(
                    PlanFiles.stem(table),
                    DmnReader.readOwn(table, PlanFiles.stem(table), revision.file(table), named));
        }
        OwnPlan checked = check(glossary, tables, clauses.keySet(), new PlanFaults());
        OwnPlan own = new OwnPlan(
                glossary, checked.chains(), checked.tellings(), holidayTables(revision, file), checked.faults());
        Vocabulary vocabulary = OwnVocabulary.of(revision, glossary, manifest);
        Map<String, Table> ordered = new LinkedHashMap<>();
        glossary.tableTitles().keySet().stream()
                .filter(tables::containsKey)
                .forEach(id -> ordered.put(id, tables.get(id)));
        if (manifest.readings() != null) {
            String readings = revision.plan() + "/" + Plan.READINGS + ".dmn";
            ordered.put(Plan.READINGS, DmnReader.read(readings, Plan.READINGS, revision.file(readings), vocabulary));
        }
        Map<String, Bilingual> sentences = new HashMap<>(Plan.sentences(revision, ordered));
        own.tellings()
                .values()
                .forEach(kind -> kind.values()
                        .forEach(tellings -> tellings.all().forEach(telling -> sentences.putAll(telling.sentences()))));
        return new Plan(
                revision,
                manifest,
                vocabulary,
                kinds(revision, manifest, own),
                clauses,
                Collections.unmodifiableMap(ordered),
                Collections.unmodifiableMap(sentences),
                own);
    }

    public static Glossary glossary(StepsFile file, Manifest manifest) {
        Map<String, List<String>> choices = new HashMap<>();
        choices.put(Glossary.PERIOD, manifest.periods());
        choices.put(
                Glossary.TEXT,
                manifest.texts().stream().map(Manifest.RegulationText::id).toList());
        Stream.ofNullable(manifest.readings())
                .forEach(points -> points.forEach((id, point) -> choices.put(id, point.choices())));
        return new Glossary(file, choices);
    }

    /** Adds whatever keeps the plan from running to the faults. What it returns can run only if there is none. */
    public static OwnPlan check(Glossary glossary, Map<String, Table> tables, Set<String> clauses, PlanFaults faults) {
        new EntryChecks(glossary, clauses, faults).check(tables);
        glossary.learnChoices((id, key) -> Stream.ofNullable(tables.get(id))
                .flatMap(table -> table.resultsFor(key).stream())
                .toList());
        Map<String, StepChain> chains = ChainBuilder.all(glossary, tables, faults);
        Map<String, Map<Integer, StepSentences.Tellings>> tellings = new HashMap<>();
        Set<String> told = new HashSet<>();
        chains.forEach(
                (kind, chain) -> tellings.put(kind, new StepSentences(glossary.file(), chain, faults, told).all()));
        return new OwnPlan(glossary, chains, tellings, List.of(), faults.all());
    }

    /** What would be wrong with an own plan, and is not yet, if it had this table in place of its own. */
    public static Map<Place, Bilingual> faultsWith(Plan plan, OwnPlan own, Table changed) {
        Map<String, Table> tables = new HashMap<>(plan.tables());
        tables.put(changed.id(), changed);
        tables.remove(Plan.READINGS);
        PlanFaults faults = new PlanFaults();
        check(glossary(own.file(), plan.manifest()), tables, plan.clauses().keySet(), faults);
        faults.all().entrySet().removeAll(own.faults().entrySet());
        return faults.all();
    }

    /** A plan that is begun from nothing has no clause for its first text to cite, which then cites the first to come. */
    private static Manifest citing(Manifest manifest, Set<String> clauses) {
        String first = clauses.stream().findFirst().orElse("");
        return manifest.withTexts(manifest.texts().stream()
                .map(text -> text.clause().isEmpty()
                        ? new Manifest.RegulationText(text.id(), text.from(), first, text.periods())
                        : text)
                .toList());
    }

    private static Map<String, Kind> kinds(Revision revision, Manifest manifest, OwnPlan own) {
        List<Scenario.Suite> suites = List.copyOf(Plan.scenarios(revision).values());
        Map<String, Kind> kinds = new LinkedHashMap<>();
        own.chains().forEach((id, chain) -> {
            ObjectNode schema = new OwnSchemas(own.file(), chain).facts(own, manifest, suites);
            kinds.put(
                    id,
                    new Kind(
                            id,
                            schema,
                            Field.of(id, schema, true),
                            rulesOf(id).stream().map(name -> name + ".drl").toList(),
                            null));
        });
        return Collections.unmodifiableMap(kinds);
    }

    private static List<Table> holidayTables(Revision revision, StepsFile file) {
        if (!file.calendar().equals(Keyword.POLAND.en())) {
            return List.of();
        }
        Vocabulary common = Vocabulary.read(revision, Revision.COMMON + "/vocabulary.yaml");
        return HOLIDAY_TABLES.stream()
                .map(id -> {
                    String path = Revision.COMMON + "/tables/" + id + ".dmn";
                    return DmnReader.read(path, id, revision.file(path), common);
                })
                .toList();
    }
}
