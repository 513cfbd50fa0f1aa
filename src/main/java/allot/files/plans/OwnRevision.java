package allot.files.plans;

import allot.base.Bilingual;
import allot.base.Json;
import allot.files.documents.DocumentTemplate;
import allot.plan.Clause;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.Vocabulary;
import allot.plan.formula.Condition;
import allot.plan.formula.Condition.Range;
import allot.plan.formula.Formula.Literal;
import allot.plan.own.Glossary;
import allot.plan.own.OwnPlanReader;
import allot.plan.own.OwnVocabulary;
import allot.plan.own.StepsFile;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the files of an own plan. A file that says what it said before keeps its text, so a round trip makes no new revision. */
public final class OwnRevision {
    private final String id;
    private final @Nullable Plan before;
    private final Map<String, String> files;

    public OwnRevision(String id, Map<String, String> common, @Nullable Plan before) {
        this.id = id;
        this.before = before;
        this.files = new HashMap<>(common);
        // No workbook or DMN file holds the Word templates, so they stay as they were.
        if (before != null) {
            DocumentTemplate.paths(before.revision())
                    .forEach(path -> files.put(
                            DocumentTemplate.path(id, PlanFiles.stem(path)),
                            before.revision().file(path)));
        }
        if (before != null && before.isRetired()) {
            files.put(id + "/" + Plan.RETIRED, before.revision().file(before.id() + "/" + Plan.RETIRED));
        }
    }

    public static Manifest manifest(
            Bilingual title,
            String company,
            List<Manifest.RegulationText> texts,
            Map<String, Manifest.OpenPoint> openPoints) {
        return new Manifest(
                OwnPlanReader.FORMAT,
                title,
                company,
                texts,
                Map.of(),
                null,
                null,
                openPoints.isEmpty() ? null : openPoints);
    }

    public OwnRevision plan(
            Manifest manifest,
            Glossary glossary,
            StepsFile file,
            Collection<Clause> clauses,
            Collection<Table> tables) {
        yaml("plan.yaml", ((ObjectNode) Json.tree(manifest)).removeNulls());
        yaml(StepsFile.NAME, Json.tree(file));
        ArrayNode written = Json.array();
        for (Clause clause : clauses) {
            ObjectNode entry = written.addObject().put("id", clause.id());
            entry.set("kinds", Json.tree(clause.kinds()));
            entry.put("en", clause.en())
                    .put("pl", clause.pl())
                    .put("wording", clause.wording())
                    .removeNulls();
            // A workbook has no column for why nothing cites a clause, so the note stays as it was.
            Optional.ofNullable(before == null ? clause : before.clauses().get(clause.id()))
                    .map(Clause::note)
                    .ifPresent(note -> entry.set("note", Json.tree(note)));
        }
        yaml("clauses.yaml", written);
        Vocabulary vocabulary = OwnVocabulary.of(new Revision(id, files), glossary, manifest);
        for (Table table : tables) {
            String path = id + (table.id().equals(Plan.READINGS) ? "/" : "/tables/") + table.id() + ".dmn";
            String dmn = DmnWriter.write(table, vocabulary);
            Table old = before == null ? null : before.tables().get(table.id());
            files.put(
                    path,
                    before != null && table.equals(old) && dmn.equals(DmnWriter.write(table, before.vocabulary()))
                            ? before.revision().file(path)
                            : dmn);
        }
        return this;
    }

    /** The table that says how each open point is read. */
    public static Table readings(Map<String, Manifest.OpenPoint> points, Map<String, String> chosen) {
        Bilingual sentence = new Bilingual(
                "{openPoint} The plan's reading: {reading}.", "{openPoint} Przyjęta wykładnia: {reading}.");
        List<Table.Row> rows = points.entrySet().stream()
                .map(point -> new Table.Row(
                        point.getKey(),
                        List.of(new Condition(List.of(Range.exactly(new Literal(point.getKey()))), false)),
                        List.of(new Literal(Objects.requireNonNull(chosen.get(point.getKey())))),
                        point.getValue().clause(),
                        sentence))
                .toList();
        return new Table(
                Plan.READINGS,
                false,
                List.of(new Table.Column("openPoint", Condition.ANY)),
                List.of(new Table.Column("reading", Condition.ANY)),
                rows);
    }

    void yaml(String name, JsonNode content) {
        String path = id + "/" + name;
        String text = PlanFiles.yaml(content);
        boolean same = before != null
                && before.revision().files().containsKey(path)
                && PlanFiles.tree(before.revision(), path)
                        .equals(PlanFiles.tree(new Revision(id, Map.of(path, text)), path));
        files.put(path, same && before != null ? before.revision().file(path) : text);
    }

    /** With the scenarios that the plan had before. */
    public OwnRevision withScenarios() {
        if (before != null && before.own() != null) {
            before.revision()
                    .paths(id + "/scenarios", ".yaml")
                    .forEach(path -> files.put(path, before.revision().file(path)));
        }
        return this;
    }

    public Revision revision() {
        return new Revision(id, files);
    }
}
