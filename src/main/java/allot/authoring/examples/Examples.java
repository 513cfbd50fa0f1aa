package allot.authoring.examples;

import allot.access.Caller;
import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.authoring.edit.Edits;
import allot.authoring.edit.ScenarioEdits;
import allot.authoring.edit.YamlEdits;
import allot.authoring.merge.ConflictChoices;
import allot.authoring.merge.FormConflicts;
import allot.authoring.review.ScenarioText;
import allot.base.Bilingual;
import allot.base.Json;
import allot.decisions.Evaluator;
import allot.engine.Rulebook;
import allot.engine.check.ExpectedValues;
import allot.engine.check.ScenarioRun;
import allot.engine.decision.Result;
import allot.plan.Field;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.Scenario;
import allot.plan.own.Headings;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Keeps the lawyer's answers as the draft's scenarios. One that the plan disagrees with is kept too: it is the plan that must change. */
@Singleton
public final class Examples {
    private static final int LONGEST_NAME = 200;

    private final Edits edits;
    private final Evaluator evaluator;
    private final Cache<Rulebook, Proposals> proposals = Caffeine.newBuilder()
            .weakKeys()
            .maximumSize(16)
            .executor(Runnable::run)
            .build();

    /** The example that a form was opened on; both are empty for a new one. */
    public record Opened(String key, String version) {}

    public Examples(Edits edits, Evaluator evaluator) {
        this.edits = edits;
        this.evaluator = evaluator;
    }

    public ScenarioRun run(Rulebook book, Example example) {
        return evaluator.scenario(book, example.path(), example.suite(), example.index());
    }

    /** Of the examples whose kind the plan has. */
    public List<ScenarioRun> runAll(Rulebook book) {
        return Example.in(book.plan()).stream()
                .filter(example -> book.plan().kinds().containsKey(example.kind()))
                .map(example -> run(book, example))
                .toList();
    }

    /** There are none until the plan is whole and decides one example. */
    public Proposals proposals(Rulebook book) {
        Proposals known = proposals.getIfPresent(book);
        if (known == null) {
            known = Proposals.of(book.plan(), runAll(book), (kind, facts) -> evaluator.attempt(book, kind, facts));
            proposals.put(book, known);
        }
        return known;
    }

    /**
     * Gives the key that follows from its name. Saving the same again changes nothing, so a form may be sent twice. Its
     * facts and its answer belong together, so any change of a colleague's is a conflict over the whole.
     */
    public String save(String id, Opened opened, String kind, Scenario typed, ConflictChoices choices, Caller caller) {
        if (typed.name().en().isBlank() || typed.name().pl().isBlank()) {
            throw DraftFaults.at("/name", "Say what the example shows.", "Napisz, co ten przykład pokazuje.");
        }
        Bilingual name = DraftFaults.line("/name", typed.name(), LONGEST_NAME);
        edits.edit(id, caller, (draft, book) -> {
            Plan plan = book.plan();
            Scenario wanted = typed.with(name, kept(book, kind, Objects.requireNonNull(typed.facts())));
            Example before = Example.find(plan, opened.key()).orElse(null);
            Example namesake = Example.in(plan).stream()
                    .filter(other -> other.name().en().equals(name.en())
                            || other.name().pl().equals(name.pl()))
                    .findFirst()
                    .orElse(null);
            if (namesake != null && namesake.name().equals(name) && saysTheSame(book, namesake, kind, wanted)) {
                return plan.revision();
            }
            if (!opened.key().isEmpty()
                    && (before == null || !before.version().equals(opened.version()))
                    && !conflicts(choices, name)
                            .settlesForMine(
                                    ScenarioText.of(plan, kind, wanted.toJson()),
                                    before == null ? null : words(plan, before))) {
                return plan.revision();
            }
            if (namesake != null && !namesake.key().equals(opened.key())) {
                throw DraftFaults.at("/name", "Another example has this name.", "Inny przykład ma już tę nazwę.");
            }
            boolean onlyRenamed = before != null && saysTheSame(book, before, kind, wanted);
            return written(
                    plan,
                    before,
                    kind,
                    onlyRenamed && before != null ? before.scenario().with(name, before.facts()) : wanted);
        });
        return Example.keyOf(kind, name);
    }

    /** One that is gone already is no fault. */
    public Draft remove(String id, Opened opened, ConflictChoices choices, Caller caller) {
        return edits.edit(id, caller, (draft, book) -> {
            Plan plan = book.plan();
            Example example = Example.find(plan, opened.key()).orElse(null);
            return example == null
                            || (!example.version().equals(opened.version())
                                    && !conflicts(choices, example.name()).settlesForMine(null, words(plan, example)))
                    ? plan.revision()
                    : ScenarioEdits.removed(plan, example.path(), example.index(), example.name());
        });
    }

    private static FormConflicts conflicts(ConflictChoices choices, Bilingual name) {
        return new FormConflicts(choices, Headings.EXAMPLES.words(), name);
    }

    private static Bilingual words(Plan plan, Example example) {
        return ScenarioText.of(
                plan,
                example.kind(),
                example.scenario().with(example.name(), example.facts()).toJson());
    }

    /** It stays in the rules for good, so it keeps no person's name, nor an import's warnings, which quote names. */
    private static JsonNode kept(Rulebook book, String kind, JsonNode facts) {
        book.validated(kind, facts);
        Field schema = book.plan().kind(kind).facts();
        return ((ObjectNode) ScenarioEdits.withoutNames(schema, facts))
                .retain(schema.fields().keySet());
    }

    /** A scenario may expect more than a form can say. It keeps that while it passes and the form says nothing else. */
    private boolean saysTheSame(Rulebook book, Example example, String kind, Scenario wanted) {
        Scenario stored = example.scenario().with(wanted.name(), example.facts());
        if (!example.kind().equals(kind) || stored.toJson().equals(wanted.toJson())) {
            return example.kind().equals(kind);
        }
        StepChain chain = Objects.requireNonNull(book.plan().own()).chain(kind);
        return answer(chain, stored).equals(answer(chain, wanted))
                && run(book, example).passed()
                && sameFacts(example.facts(), Objects.requireNonNull(wanted.facts()));
    }

    static boolean sameFacts(JsonNode one, JsonNode other) {
        Comparator<JsonNode> byValue =
                (a, b) -> NumberUtils.isParsable(a.asText()) && NumberUtils.isParsable(b.asText())
                        ? new BigDecimal(a.asText()).compareTo(new BigDecimal(b.asText()))
                        : a.equals(b) ? 0 : 1;
        return one.equals(byValue, other);
    }

    private static List<Object> answer(StepChain chain, Scenario scenario) {
        return List.of(
                ExpectedValues.in(chain, scenario).stream()
                        .map(each -> List.of(each.step().slot().key(), each.items(), each.value()))
                        .collect(Collectors.toSet()),
                Optional.ofNullable(scenario.result()).map(result -> result.path(Result.ALLOWED)),
                Optional.ofNullable(scenario.refused()).map(Scenario.Refused::clause));
    }

    private static Revision written(Plan plan, @Nullable Example before, String kind, Scenario scenario) {
        String path = before == null ? plan.id() + "/scenarios/examples-" + kind + ".yaml" : before.path();
        Revision revision = plan.revision();
        ObjectNode file = revision.files().containsKey(path)
                ? (ObjectNode) PlanFiles.tree(revision, path)
                : Json.object().put("kind", kind);
        ObjectNode entry = scenario.toJson();
        // A fact that all of a file's scenarios share would otherwise come back to one that leaves it out.
        file.path("facts")
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(shared -> !entry.path("facts").has(shared))
                .forEach(entry.withObjectProperty("facts")::putNull);
        if (before == null) {
            file.withArrayProperty("scenarios").add(entry);
        } else {
            file.withArrayProperty("scenarios").set(before.index(), entry);
        }
        return revision.with(path, YamlEdits.of(revision, path, file));
    }
}
