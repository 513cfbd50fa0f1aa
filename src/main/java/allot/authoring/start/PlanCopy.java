package allot.authoring.start;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.engine.Engine;
import allot.engine.check.ScenarioRun;
import allot.files.plans.TypedSettings;
import allot.plan.CopyOrigin;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.Vocabulary;
import allot.plan.formula.Condition;
import allot.plan.own.Glossary;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A plan in force, as the start of another programme. Its DRL is carried byte for byte, and nothing that was typed
 * reaches a name or a file that is compiled.
 *
 * @param text the one text of the source's regulation that the copy keeps
 */
record PlanCopy(Plan source, TypedSettings.Checked settings, String text, Renewal renewal) {

    /** Its scenarios keep what they expected, so the review shows each one that the new years answer differently. */
    Revision revision(Engine engine) {
        RenewedFiles renewed = new RenewedFiles(source, renewal);
        Map<String, String> files = new HashMap<>();
        source.revision().files().forEach((path, content) -> {
            if (!path.startsWith(source.id() + "/")) {
                files.put(path, content);
            } else if (!path.equals(source.id() + "/" + Plan.RETIRED)) {
                files.put(path, copied(path, content, renewed));
            }
        });
        if (source.own() == null) {
            files.put(
                    source.id() + "/" + CopyOrigin.FILE,
                    PlanFiles.yaml(Json.tree(
                            new CopyOrigin(source.id(), source.revision().id()))));
        }
        Revision copy = new Revision(source.id(), files).ofPlan(settings.id());
        return source.manifest().texts().size() == 1 ? copy : withoutAmendments(copy, engine);
    }

    private String copied(String path, String content, RenewedFiles renewed) {
        if (path.endsWith(".dmn")) {
            Table table = source.table(PlanFiles.stem(path));
            Table changed = renewed(ofKeptText(table));
            return changed.equals(table) ? content : DmnWriter.write(changed, source.vocabulary());
        }
        if (path.equals(source.id() + "/plan.yaml")) {
            return PlanFiles.yaml(manifest((ObjectNode) renewed.tree(path)));
        }
        return path.endsWith(".yaml") || path.endsWith(".json") ? renewed.file(path) : content;
    }

    private ObjectNode manifest(ObjectNode manifest) {
        Manifest.RegulationText first = source.manifest().texts().stream()
                .min(Comparator.comparing(Manifest.RegulationText::takesEffect))
                .orElseThrow();
        manifest.put("company", settings.company())
                .set("title", Json.tree(new Bilingual(settings.title(), settings.title())));
        manifest.putArray("texts")
                .add(Json.tree(new Manifest.RegulationText(
                        String.valueOf(settings.inForce().getYear()),
                        settings.inForce().toString(),
                        first.clause(),
                        List.copyOf(renewal.periods().values()))));
        return manifest;
    }

    /** The rows of the kept text then hold for any, as they would in a plan that was never amended. */
    private Table ofKeptText(Table table) {
        int column = table.inputAt(Glossary.TEXT);
        if (column < 0) {
            return table;
        }
        List<Table.Column> inputs = new ArrayList<>(table.inputs());
        inputs.set(column, new Table.Column(Glossary.TEXT, Condition.ANY));
        List<Table.Row> rows = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            List<Condition> cells = new ArrayList<>(row.conditions());
            Condition cell = cells.set(column, Condition.ANY);
            if (cell.isAny()
                    || cell.negated()
                            != cell.bounds()
                                    .anyMatch(bound ->
                                            bound.feel().replace("\"", "").equals(text))) {
                rows.add(new Table.Row(row.id(), List.copyOf(cells), row.results(), row.clause(), row.sentence()));
            }
        }
        return new Table(
                table.id(), table.collects(), List.copyOf(inputs), table.outputs(), List.copyOf(rows), table.policy());
    }

    private Table renewed(Table table) {
        Vocabulary words = source.vocabulary();
        UnaryOperator<List<Table.Column>> columns = all -> all.stream()
                .map(column -> new Table.Column(
                        column.name(), renewal.condition(column.allowed(), words.format(column.name()))))
                .toList();
        List<Table.Row> rows = table.rows().stream()
                .map(row -> new Table.Row(
                        row.id(),
                        IntStream.range(0, table.inputs().size())
                                .mapToObj(at -> renewal.condition(
                                        row.conditions().get(at),
                                        words.format(table.inputs().get(at).name())))
                                .toList(),
                        IntStream.range(0, table.outputs().size())
                                .mapToObj(at -> renewal.formula(
                                        row.results().get(at),
                                        words.format(table.outputs().get(at).name())))
                                .toList(),
                        row.clause(),
                        renewal.words(row.sentence())))
                .toList();
        return new Table(
                table.id(),
                table.collects(),
                columns.apply(table.inputs()),
                columns.apply(table.outputs()),
                rows,
                table.policy());
    }

    /** Drops the scenarios that hold only under a text that was not kept, and the clauses that only made the amendments. */
    private Revision withoutAmendments(Revision copy, Engine engine) {
        List<ScenarioRun> before = ScenarioRun.all(engine.load(source.revision()));
        List<ScenarioRun> after = ScenarioRun.all(engine.load(copy));
        Map<String, JsonNode> suites = new HashMap<>();
        for (int i = after.size() - 1; i >= 0; i--) {
            ScenarioRun run = after.get(i);
            if (!run.passed() && !textOf(before.get(i)).equals(Optional.of(text))) {
                suites.computeIfAbsent(run.path(), path -> PlanFiles.tree(copy, path))
                        .withArrayProperty("scenarios")
                        .remove(run.index());
            }
        }
        Map<String, String> files = new HashMap<>(copy.files());
        suites.forEach((path, suite) -> files.put(path, PlanFiles.yaml(suite)));
        String path = settings.id() + "/clauses.yaml";
        files.remove(path);
        ArrayNode clauses = (ArrayNode) PlanFiles.tree(copy, path);
        source.manifest().texts().stream()
                .map(Manifest.RegulationText::clause)
                .filter(clause -> files.values().stream().noneMatch(file -> file.contains(clause)))
                .forEach(clause ->
                        clauses.removeIf(each -> each.path("id").asText().equals(clause)));
        files.put(path, PlanFiles.yaml(clauses));
        return new Revision(settings.id(), files);
    }

    /** A refused case says no text, so it is found as the engine would. */
    private Optional<String> textOf(ScenarioRun run) {
        try {
            return Optional.of(source.text(source.kind(run.kind()).period(run.facts()), source.asOf(run.facts()))
                    .id());
        } catch (Refusal | DateTimeException none) {
            return Optional.empty();
        }
    }
}
