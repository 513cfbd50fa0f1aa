package allot.authoring.steps;

import allot.authoring.edit.TableEdits;
import allot.authoring.edit.YamlEdits;
import allot.base.Json;
import allot.base.Language;
import allot.base.notation.ClauseNumbers;
import allot.files.plans.OwnRevision;
import allot.files.plans.Translations;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.Vocabulary;
import allot.plan.own.Glossary;
import allot.plan.own.OwnPlan;
import allot.plan.own.OwnPlanReader;
import allot.plan.own.OwnVocabulary;
import allot.plan.own.StepsFile;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A working copy of an own plan, in which everything is text and goes by its name. An edit changes it and takes its
 * {@link #revision}, which reads all the text again: so a cell that named something unknown is put right by adding that.
 */
public final class Outline {
    final Map<String, TableText> tables = new LinkedHashMap<>();
    final ExampleEdits examples;
    final ObjectNode settings;
    final ObjectNode manifest;

    /** How each open point is read, by its id. */
    final Map<String, String> readings;

    private final Plan plan;
    private final OwnPlan own;
    private final Map<EntryList, List<EntryText>> entries = new EnumMap<>(EntryList.class);
    private final Map<String, String> translations;
    private final Set<String> outdated = new HashSet<>();

    /** The plan must be an own one. */
    public Outline(Plan plan) {
        this.plan = plan;
        this.own = Objects.requireNonNull(plan.own());
        this.settings = (ObjectNode) Json.tree(own.file());
        this.manifest = (ObjectNode) PlanFiles.tree(plan.revision(), path("plan.yaml"));
        this.readings = readingsOf(plan);
        this.examples = new ExampleEdits(plan.revision());
        this.translations = new LinkedHashMap<>(own.file().allTranslations());
        for (EntryList list : EntryList.values()) {
            entries.put(
                    list,
                    settings.path(list.member())
                            .valueStream()
                            .map(entry -> new EntryText(list, (ObjectNode) entry))
                            .collect(Collectors.toCollection(ArrayList::new)));
        }
        plan.tables().values().stream()
                .filter(table -> !table.id().equals(Plan.READINGS))
                .forEach(table -> tables.put(table.id(), TableText.of(plan, own, table)));
    }

    /** The plan as it was before any change to this. */
    public Plan plan() {
        return plan;
    }

    public OwnPlan own() {
        return own;
    }

    public Language language() {
        return own.file().ownLanguage();
    }

    /** In the order of the file. */
    public List<EntryText> entries(EntryList list) {
        return Objects.requireNonNull(entries.get(list));
    }

    /** The ids of a list's entries, in their order. */
    public List<String> ids(EntryList list) {
        Set<String> ids = new LinkedHashSet<>();
        for (EntryText entry : entries(list)) {
            String id = entry.stem();
            for (int copy = 2; !ids.add(id); copy++) {
                id = entry.stem() + "_" + copy;
            }
        }
        return List.copyOf(ids);
    }

    public String id(EntryText entry) {
        return ids(entry.list()).get(entries(entry.list()).indexOf(entry));
    }

    public Optional<EntryText> entry(String id) {
        return EntryList.of(id)
                .filter(list -> ids(list).contains(id))
                .map(list -> entries(list).get(ids(list).indexOf(id)));
    }

    public Optional<TableText> table(String id) {
        return Optional.ofNullable(tables.get(id));
    }

    /** The steps that take their values from a table. */
    public List<EntryText> stepsOf(String table) {
        return entries(EntryList.STEPS).stream()
                .filter(step -> step.table().equals(Optional.of(table)))
                .toList();
    }

    /** Empty where the text has none. */
    public String translation(String text) {
        return translations.getOrDefault(text, "");
    }

    /** The id of the clause that is cited as the regulation prints it, such as § 4 ust. 6; otherwise what was typed. */
    String clause(String typed) {
        List<String> meant = plan.clauses().keySet().stream()
                .filter(id -> ClauseNumbers.key(id).equals(ClauseNumbers.key(typed)))
                .toList();
        return meant.size() == 1 && !typed.isEmpty() ? meant.get(0) : typed;
    }

    Stream<EntryText> all() {
        return entries.values().stream().flatMap(List::stream);
    }

    void translate(String text, String translation) {
        translations.compute(text, (key, old) -> translation.isEmpty() || text.isEmpty() ? null : translation);
    }

    /** The old text's translation goes too, unless something else in the plan has the same words. */
    void outdate(String text) {
        outdated.add(text);
    }

    void retitle(String text, String other) {
        if (!translation(text).isEmpty()) {
            translate(other, translation(text));
        }
        outdate(text);
    }

    /** The names as they now stand, without the choices of the steps. */
    Glossary glossary() {
        return OwnPlanReader.glossary(stepsFile(), Json.as(manifest, Manifest.class));
    }

    /** Refuses only what no draft can hold. Any other fault is found when the revision is read. */
    public Revision revision() {
        followSteps();
        Glossary glossary = glossary();
        if (glossary.kinds().size() > StepsFile.MOST_KINDS) {
            throw EntryPart.DECISION.fault(
                    "A plan has at most %s kinds of decision.",
                    "Plan ma najwyżej %s rodzajów decyzji.", StepsFile.MOST_KINDS);
        }
        List<Table> read = new TableReading(glossary, tables).tables();
        Translations.textsOf(glossary).forEach(outdated::remove);
        translations.keySet().removeAll(outdated);

        Map<String, String> files = new HashMap<>(plan.revision().files());
        files.keySet().removeIf(path -> path.startsWith(path("tables/")));
        Vocabulary words = OwnVocabulary.of(plan.revision(), glossary, plan.manifest());
        read.forEach(table -> files.put(path("tables/" + table.id() + ".dmn"), DmnWriter.write(table, words)));
        writeReadings(files, glossary);
        examples.writeTo(files);
        if (!manifest.equals(PlanFiles.tree(plan.revision(), path("plan.yaml")))) {
            write(files, "plan.yaml", manifest);
        }
        JsonNode steps = Json.tree(stepsFile());
        if (!steps.equals(Json.tree(own.file()))) {
            write(files, StepsFile.NAME, steps);
        }
        return new Revision(plan.id(), files);
    }

    private static Map<String, String> readingsOf(Plan plan) {
        Map<String, String> readings = new HashMap<>();
        plan.openPoints().keySet().forEach(id -> readings.put(id, TableEdits.reading(plan, id)));
        return readings;
    }

    private void writeReadings(Map<String, String> files, Glossary glossary) {
        Manifest now = Json.as(manifest, Manifest.class);
        Map<String, Manifest.OpenPoint> points = now.readings();
        String path = path(Plan.READINGS + ".dmn");
        if (points == null) {
            files.remove(path);
        } else if (!points.equals(plan.openPoints()) || !readings.equals(readingsOf(plan))) {
            files.put(
                    path,
                    DmnWriter.write(
                            OwnRevision.readings(points, readings), OwnVocabulary.of(plan.revision(), glossary, now)));
        }
    }

    private StepsFile stepsFile() {
        entries.forEach((list, all) -> settings.putArray(list.member())
                .addAll(all.stream().map(EntryText::stored).toList()));
        settings.set("translations", Json.tree(translations));
        return Json.as(settings, StepsFile.class);
    }

    /** A table has a result column for each step that names it and for no other, and is there as long as one does. */
    private void followSteps() {
        entries(EntryList.STEPS)
                .forEach(step -> step.table().ifPresent(id -> tables.computeIfAbsent(id, key -> new TableText())));
        tables.forEach((id, table) -> {
            List<String> given =
                    stepsOf(id).stream().map(EntryText::name).distinct().toList();
            table.results.retainAll(given);
            table.conditions.removeAll(given);
            given.stream().filter(name -> !table.results.contains(name)).forEachOrdered(table.results::add);
            if (table.rows.isEmpty()) {
                table.addRow(0, id);
            }
        });
        tables.values().removeIf(table -> table.results.isEmpty());
    }

    private void write(Map<String, String> files, String name, JsonNode content) {
        files.put(path(name), YamlEdits.of(plan.revision(), path(name), content));
    }

    private String path(String name) {
        return plan.id() + "/" + name;
    }
}
