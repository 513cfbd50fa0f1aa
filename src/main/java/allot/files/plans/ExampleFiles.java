package allot.files.plans;

import allot.base.Json;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.own.OwnPlan;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins a workbook's examples with the plan's scenarios. A scenario may expect more than its rows can say, so one whose
 * rows are unchanged stays as it was, and so does one that has no rows.
 */
record ExampleFiles(OwnPlan plan, @Nullable Plan before) {
    /** With no Examples sheet, every scenario stays. */
    void write(@Nullable List<ExampleRows.Example> uploaded, OwnRevision revision) {
        Map<List<Object>, ExampleRows.Example> fresh = new LinkedHashMap<>();
        Stream.ofNullable(uploaded)
                .flatMap(List::stream)
                .forEach(example -> fresh.put(identity(plan, example), example));
        Map<String, ObjectNode> files = new TreeMap<>();
        OwnPlan old = before == null ? null : before.own();
        if (before != null && old != null) {
            ExampleRows.examplesOf(before).forEach((path, examples) -> {
                ObjectNode file = (ObjectNode) PlanFiles.tree(before.revision(), path);
                for (int i = examples.size() - 1; uploaded != null && i >= 0; i--) {
                    if (!ExampleRows.of(old, examples.get(i)).isEmpty()
                            && fresh.remove(identity(old, examples.get(i))) == null) {
                        file.withArrayProperty("scenarios").remove(i);
                    }
                }
                files.put(path.substring(path.indexOf('/') + 1), file);
            });
        }
        for (ExampleRows.Example example : fresh.values()) {
            files.computeIfAbsent(
                            "scenarios/examples-" + example.kind() + ".yaml",
                            path -> Json.object().put("kind", example.kind()))
                    .withArrayProperty("scenarios")
                    .add(example.scenario().toJson());
        }
        files.values()
                .removeIf(file -> file.path("scenarios").isEmpty()
                        || !plan.chains().containsKey(file.path("kind").asText()));
        files.forEach(revision::yaml);
    }

    private static List<Object> identity(OwnPlan plan, ExampleRows.Example example) {
        return List.of(example.kind(), example.scenario().name(), ExampleRows.of(plan, example));
    }
}
