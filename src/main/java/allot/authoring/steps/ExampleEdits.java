package allot.authoring.steps;

import allot.authoring.edit.YamlEdits;
import allot.base.Json;
import allot.engine.decision.Result;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.formula.Keyword;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Keeps a plan's examples in step with its facts and steps. They go by JSON fields, so a mere rename leaves them alone. */
final class ExampleEdits {
    private final Revision revision;
    private final Map<String, ObjectNode> suites = new HashMap<>();
    private final Set<String> removed = new HashSet<>();

    ExampleEdits(Revision revision) {
        this.revision = revision;
    }

    /** Each object that holds a kind's facts of one list, or of the case where the list's field is empty. */
    Stream<ObjectNode> facts(List<String> kinds, String list) {
        return objects(suites(kinds)
                .flatMap(suite ->
                        Stream.concat(Stream.of(suite), suite.path("scenarios").valueStream()))
                .map(holder -> holder.path("facts"))
                .flatMap(facts ->
                        list.isEmpty() ? Stream.of(facts) : facts.path(list).valueStream()));
    }

    /** Each object that holds steps' values which the examples expect, of the case, an award or an item. */
    Stream<ObjectNode> shown(List<String> kinds) {
        Stream<JsonNode> inResults = results(kinds)
                .flatMap(result -> Stream.concat(
                        Stream.of(result), result.path(Result.AWARDS).valueStream()));
        return objects(Stream.concat(inResults, ofSteps(kinds)).map(holder -> holder.path(Result.VALUES)));
    }

    /** Each entry that expects values of steps which are in no result. */
    Stream<ObjectNode> ofSteps(List<String> kinds) {
        return objects(suites(kinds)
                .flatMap(suite -> suite.path("scenarios").valueStream())
                .flatMap(scenario -> scenario.path("steps").valueStream()));
    }

    /** Each object by which an example reads open points otherwise than the plan. */
    Stream<ObjectNode> readings() {
        return objects(revision.paths(revision.plan() + "/scenarios", ".yaml").stream()
                .map(this::suite)
                .flatMap(suite -> suite.path("scenarios").valueStream())
                .map(scenario -> scenario.path(Plan.READINGS)));
    }

    /** Each expected pool and award. */
    Stream<ObjectNode> poolsAndAwards() {
        return objects(results(List.of(Keyword.ALLOCATION.en()))
                .flatMap(result -> Stream.concat(
                        result.path(Result.POOLS).valueStream(),
                        result.path(Result.AWARDS).valueStream())));
    }

    void renameKind(String kind, String other) {
        suites(List.of(kind)).toList().forEach(suite -> suite.put("kind", other));
    }

    void removeKind(String kind) {
        List<ObjectNode> ofKind = suites(List.of(kind)).toList();
        suites.forEach((path, suite) -> removed.addAll(ofKind.contains(suite) ? List.of(path) : List.of()));
    }

    static void renameMember(ObjectNode holder, String member, String other) {
        Optional.ofNullable(holder.remove(member)).ifPresent(value -> holder.set(other, value));
    }

    /** Also where the member holds a value for each item of a list. */
    static void replaceValue(ObjectNode holder, String member, String value, String other) {
        UnaryOperator<JsonNode> replaced =
                each -> each.isTextual() && each.asText().equals(value) ? Json.value(other) : each;
        JsonNode old = holder.get(member);
        if (old != null) {
            holder.set(
                    member,
                    old.isArray()
                            ? Json.array()
                                    .addAll(old.valueStream().map(replaced).toList())
                            : replaced.apply(old));
        }
    }

    void writeTo(Map<String, String> files) {
        suites.forEach((path, suite) -> {
            if (!suite.equals(PlanFiles.tree(revision, path))) {
                files.put(path, YamlEdits.of(revision, path, suite));
            }
        });
        files.keySet().removeAll(removed);
    }

    private Stream<JsonNode> results(List<String> kinds) {
        return suites(kinds)
                .flatMap(suite -> suite.path("scenarios").valueStream())
                .map(scenario -> scenario.path("result"));
    }

    private Stream<ObjectNode> suites(List<String> kinds) {
        return revision.paths(revision.plan() + "/scenarios", ".yaml").stream()
                .map(this::suite)
                .filter(suite -> kinds.contains(suite.path("kind").asText()));
    }

    private ObjectNode suite(String path) {
        return suites.computeIfAbsent(path, key -> (ObjectNode) PlanFiles.tree(revision, key));
    }

    private static Stream<ObjectNode> objects(Stream<JsonNode> nodes) {
        return nodes.filter(ObjectNode.class::isInstance).map(ObjectNode.class::cast);
    }
}
