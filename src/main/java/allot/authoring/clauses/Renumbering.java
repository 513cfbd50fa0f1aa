package allot.authoring.clauses;

import allot.authoring.edit.YamlEdits;
import allot.base.Json;
import allot.engine.decision.Award;
import allot.engine.decision.Result;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.own.StepsFile;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Has everything in an own plan that cites one clause cite another. */
record Renumbering(String from, String to) {
    /** Under these, "clause" would be a name of the lawyer's. */
    private static final Set<String> NAMED_BY_THE_LAWYER = Set.of("facts", Result.VALUES, "translations");

    static Revision of(Plan plan, String from, String to) {
        Renumbering renumbering = new Renumbering(from, to);
        Revision revision = plan.revision();
        List<String> paths = new ArrayList<>(plan.scenarios().keySet());
        paths.addAll(List.of(plan.id() + "/plan.yaml", plan.id() + "/" + StepsFile.NAME));
        for (String path : paths) {
            JsonNode file = PlanFiles.tree(revision, path);
            JsonNode changed = file.deepCopy();
            renumbering.recite(changed);
            revision = changed.equals(file) ? revision : revision.with(path, YamlEdits.of(revision, path, changed));
        }
        for (Table table : plan.tables().values()) {
            Table changed =
                    table.withRows(table.rows().stream().map(renumbering::row).toList());
            revision = changed.equals(table)
                    ? revision
                    : revision.with(plan.pathOf(table), DmnWriter.write(changed, plan.vocabulary()));
        }
        return revision;
    }

    private Table.Row row(Table.Row row) {
        return row.clause().equals(from)
                ? new Table.Row(row.id(), row.conditions(), row.results(), to, row.sentence())
                : row;
    }

    private void recite(JsonNode node) {
        if (node instanceof ObjectNode object) {
            if (from.equals(object.path("clause").textValue())) {
                object.put("clause", to);
            }
            if (object.path(Award.CLAUSES) instanceof ArrayNode clauses) {
                object.set(
                        Award.CLAUSES,
                        Json.tree(clauses.valueStream()
                                .map(JsonNode::asText)
                                .map(id -> id.equals(from) ? to : id)
                                .distinct()
                                .toList()));
            }
            object.propertyStream()
                    .filter(member -> !NAMED_BY_THE_LAWYER.contains(member.getKey()))
                    .forEach(member -> recite(member.getValue()));
        } else {
            node.forEach(this::recite);
        }
    }
}
