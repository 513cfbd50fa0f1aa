package allot.authoring.review;

import allot.base.Bilingual;
import allot.base.Json;
import allot.files.documents.DocumentTemplate;
import allot.plan.Clause;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Scenario;
import allot.plan.formula.TypedCells;
import allot.plan.own.Headings;
import allot.plan.own.StepsFile;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything in which two revisions of a plan differ. What has no wording of its own is shown as lines of its file. */
public final class Changes {
    /** The section whose places are the names of Word templates. */
    public static final Bilingual DOCUMENTS = new Bilingual("Documents", "Dokumenty");

    /** As the API names the section. The pages call it Examples. */
    public static final Bilingual SCENARIOS = new Bilingual("Scenarios", "Scenariusze");

    private static final Bilingual USE = new Bilingual("The whole plan", "Cały plan");
    private static final Bilingual CLAUSES = new Bilingual("Clauses", "Postanowienia");
    private static final Bilingual TEXTS = new Bilingual("Texts of the regulation", "Teksty regulaminu");

    private static final Bilingual FILES = new Bilingual("Other files", "Pozostałe pliki");

    private final @Nullable Plan before;
    private final Plan after;
    private final List<Change> changes = new ArrayList<>();

    private Changes(@Nullable Plan before, Plan after) {
        this.before = before;
        this.after = after;
    }

    /** A new plan has nothing before it, and the common rules that it starts with are no change. */
    public static List<Change> between(@Nullable Plan before, Plan after) {
        Changes found = new Changes(before, after);
        if (before != null || after.isRetired()) {
            found.compare(USE, Changes::use);
        }
        found.compare(Headings.PLAN.words(), StepChanges::settings);
        found.changes.addAll(StepChanges.between(before, after));
        found.compare(Headings.TRANSLATION.words(), StepChanges::translations);
        found.tables();
        found.compare(TEXTS, Changes::texts);
        found.compare(CLAUSES, found::clauses);
        found.scenarios();
        found.documents();
        found.files();
        return List.copyOf(found.changes);
    }

    private void tables() {
        for (String id : union(of(Plan::tables), after.tables())) {
            TypedCells was = cells(before, id);
            TypedCells now = cells(after, id);
            boolean same = was != null && now != null && was.table().equals(now.table());
            if (!same && (before != null || isOwn(after.pathOf(after.table(id))))) {
                changes.addAll(TableChanges.between(was, now));
            }
        }
    }

    private void compare(Bilingual section, Function<Plan, Map<Bilingual, Bilingual>> parts) {
        Map<Bilingual, Bilingual> old = of(parts);
        Map<Bilingual, Bilingual> now = parts.apply(after);
        for (Bilingual place : union(old, now)) {
            if (!Objects.equals(old.get(place), now.get(place))) {
                changes.add(Change.of(section, place, old.get(place), now.get(place)));
            }
        }
    }

    /** Compared by their files, so that only one that has changed is opened. */
    private void documents() {
        Map<String, DocumentTemplate> old = of(plan -> DocumentTemplate.in(plan.revision()));
        Map<String, DocumentTemplate> now = DocumentTemplate.in(after.revision());
        for (String name : union(old, now)) {
            DocumentTemplate was = old.get(name);
            DocumentTemplate is = now.get(name);
            if (!Objects.equals(was, is)) {
                changes.add(Change.of(
                        DOCUMENTS,
                        new Bilingual(name, name),
                        was == null ? null : was.words(after.vocabulary()),
                        is == null ? null : is.words(after.vocabulary())));
            }
        }
    }

    private void files() {
        Map<String, String> old = of(Changes::otherFiles);
        Map<String, String> now = otherFiles(after);
        for (String path : union(old, now)) {
            String was = old.get(path);
            String is = now.get(path);
            if (was != null && is != null) {
                LineDiff.between(was, is)
                        .forEach(hunk -> changes.add(Change.of(
                                FILES,
                                Bilingual.of("%s, line %s", "%s, wiersz %s", path, hunk.line()),
                                same(hunk.before()),
                                same(hunk.after()))));
            } else if (before != null || isOwn(path)) {
                changes.add(Change.of(FILES, new Bilingual(path, path), same(was), same(is)));
            }
        }
    }

    public static Bilingual words(Manifest.RegulationText text) {
        return Bilingual.of(
                "takes effect on %s under clause %s, and governs: %s",
                "wchodzi w życie %s na podstawie postanowienia %s i reguluje okresy: %s",
                Bilingual.day(text.takesEffect()),
                text.clause(),
                String.join(", ", text.periods()));
    }

    private static Map<Bilingual, Bilingual> use(Plan plan) {
        return Map.of(
                new Bilingual("New decisions", "Nowe decyzje"),
                plan.isRetired()
                        ? new Bilingual("refused: the plan is retired", "odrzucane: plan jest wycofany")
                        : new Bilingual("recorded", "zapisywane"));
    }

    private static Map<Bilingual, Bilingual> texts(Plan plan) {
        Map<Bilingual, Bilingual> texts = new LinkedHashMap<>();
        plan.manifest().texts().forEach(text -> texts.put(Bilingual.of("Text %s", "Tekst %s", text.id()), words(text)));
        return texts;
    }

    private Map<Bilingual, Bilingual> clauses(Plan plan) {
        Map<Bilingual, Bilingual> parts = new LinkedHashMap<>();
        for (Clause clause : plan.clauses().values()) {
            if (before == null && clause.isStatute()) {
                continue;
            }
            String id = clause.id();
            if (plan.own() != null
                    && (before == null
                            || before.clauses().containsKey(id)
                                    != after.clauses().containsKey(id))) {
                put(parts, new Bilingual(id, id), allOf(clause));
                continue;
            }
            put(parts, Bilingual.of("%s: summary in English", "%s: streszczenie po angielsku", id), clause.en());
            put(parts, Bilingual.of("%s: summary in Polish", "%s: streszczenie po polsku", id), clause.pl());
            put(parts, Bilingual.of("%s: official wording", "%s: brzmienie urzędowe", id), clause.wording());
            if (before != null
                    && before.clauses().containsKey(id)
                    && after.clauses().containsKey(id)) {
                Bilingual note = clause.note();
                put(
                        parts,
                        Bilingual.of("%s: what it decides", "%s: co rozstrzyga", id),
                        String.join(", ", clause.kinds()));
                put(
                        parts,
                        Bilingual.of("%s: note", "%s: uwaga", id),
                        note == null ? null : note.en() + "\n" + note.pl());
            }
        }
        return parts;
    }

    /** Words round and abbreviate, so scenarios are compared by what they hold. */
    private void scenarios() {
        Map<Bilingual, JsonNode> old = of(Changes::scenariosOf);
        Map<Bilingual, JsonNode> now = scenariosOf(after);
        for (Bilingual place : union(old, now)) {
            if (!Objects.equals(old.get(place), now.get(place))) {
                changes.add(
                        Change.of(SCENARIOS, place, scenario(before, old.get(place)), scenario(after, now.get(place))));
            }
        }
    }

    private static @Nullable Bilingual scenario(@Nullable Plan plan, @Nullable JsonNode scenario) {
        return plan == null || scenario == null
                ? null
                : ScenarioText.of(plan, scenario.path("kind").asText(), scenario);
    }

    private static Map<Bilingual, JsonNode> scenariosOf(Plan plan) {
        Map<Bilingual, JsonNode> parts = new LinkedHashMap<>();
        plan.scenarios().values().forEach(suite -> {
            for (Scenario scenario : suite.scenarios()) {
                Bilingual place = scenario.name();
                for (int copy = 2; parts.containsKey(place); copy++) {
                    place = Bilingual.of("%s (%s)", "%s (%s)", scenario.name(), copy);
                }
                ObjectNode whole = Json.object().put("kind", suite.kind());
                whole.setAll(((ObjectNode) Json.tree(scenario)).<ObjectNode>without("name"));
                whole.set("facts", suite.factsOf(scenario));
                parts.put(place, whole.removeIf(JsonNode::isNull));
            }
        });
        return parts;
    }

    /** A regulation that was just entered has a hundred clauses, so one that comes or goes is a single change. */
    private static String allOf(Clause clause) {
        return Stream.of(
                        clause.en(),
                        clause.pl(),
                        clause.wording(),
                        clause.note() == null ? null : clause.note().en())
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    private static Map<String, String> otherFiles(Plan plan) {
        Map<String, String> files = new LinkedHashMap<>(plan.revision().files());
        plan.tables().values().forEach(table -> files.remove(plan.pathOf(table)));
        plan.revision().paths(plan.id() + "/scenarios", ".yaml").forEach(files::remove);
        files.keySet().removeIf(path -> path.matches("[^/]+/clauses\\.yaml"));
        files.remove(plan.id() + "/" + Plan.RETIRED);
        DocumentTemplate.paths(plan.revision()).forEach(files::remove);
        if (plan.own() != null) {
            files.remove(plan.id() + "/" + StepsFile.NAME);
        }
        String manifest = plan.id() + "/plan.yaml";
        files.put(manifest, PlanFiles.yaml(((ObjectNode) PlanFiles.tree(plan.revision(), manifest)).without("texts")));
        return files;
    }

    private boolean isOwn(String path) {
        return path.startsWith(after.id() + "/");
    }

    private <K, V> Map<K, V> of(Function<Plan, Map<K, V>> parts) {
        return before == null ? Map.of() : parts.apply(before);
    }

    private static @Nullable TypedCells cells(@Nullable Plan plan, String table) {
        return plan == null || !plan.tables().containsKey(table) ? null : new TypedCells(plan, plan.table(table));
    }

    private static void put(Map<Bilingual, Bilingual> parts, Bilingual place, @Nullable String words) {
        if (words != null) {
            parts.put(place, new Bilingual(words, words));
        }
    }

    private static @Nullable Bilingual same(@Nullable String words) {
        return words == null ? null : new Bilingual(words, words);
    }

    private static <K> Set<K> union(Map<K, ?> before, Map<K, ?> after) {
        Set<K> keys = new LinkedHashSet<>(after.keySet());
        keys.addAll(before.keySet());
        return keys;
    }
}
