package allot.authoring.steps;

import allot.base.Bilingual;
import allot.files.plans.TypedSettings;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** An own plan that a test edits, as the pages would. */
public final class Building {
    private Plan plan;

    public Building(String markdown) {
        plan = OwnPlans.book(markdown).plan();
    }

    public Building(Plan plan) {
        this.plan = plan;
    }

    /** Settings alone, and the clause 1. */
    public static Building blank() {
        Revision blank = new TypedSettings(
                        "blank", "Blank", "Example Inc.", "2026-01-01", "2026; 2027", "share", "USD", "en", "none", "")
                .blankPlan(OwnPlans.common());
        return new Building(
                Plan.of(blank.with("blank/clauses.yaml", "- {id: '1', kinds: [compute], en: All., pl: Wszystko.}")));
    }

    /** Names and values in turn. */
    public static Map<String, String> fields(String... pairs) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            fields.put(pairs[i], pairs[i + 1]);
        }
        return fields;
    }

    public Plan plan() {
        return plan;
    }

    public Outline outline() {
        return new Outline(plan);
    }

    public Building edit(Consumer<Outline> change) {
        plan = StepEdits.preview(plan, outline -> {
                    change.accept(outline);
                    return outline;
                })
                .plan();
        return this;
    }

    public Building fact(String name, String type, String list, String... more) {
        Map<String, String> fields = fields("name", name, "type", type, "forEach", list);
        fields.putAll(fields(more));
        return edit(outline -> new EntryEdits(outline).add(EntryList.FACTS, fields, ""));
    }

    /** Its type and its lists are left to its formula. */
    public Building step(String name, String formula, String... more) {
        Map<String, String> fields = fields(
                "name",
                name,
                "formula",
                formula,
                "clause",
                "1",
                "type",
                EntryEdits.AUTOMATIC,
                "forEach",
                EntryEdits.AUTOMATIC);
        fields.putAll(fields(more));
        return edit(outline -> new EntryEdits(outline).add(EntryList.STEPS, fields, ""));
    }

    public Building change(String name, String... pairs) {
        return change(id(name), seen(name), pairs);
    }

    /** From a form that was opened when the entry was as {@code seen}. */
    public Building change(String id, Map<String, String> seen, String... pairs) {
        return edit(outline -> new EntryEdits(outline).change(id, new FormMerge(seen, fields(pairs))));
    }

    public Building remove(String name) {
        return edit(outline -> new EntryEdits(outline).remove(id(name), new FormMerge(seen(name), Map.of())));
    }

    /** The row counts from 0, and the column is a key. */
    public Building cell(String table, int row, String column, String typed) {
        return edit(outline -> {
            GridEdits grid = new GridEdits(outline, table);
            grid.fill(new FormMerge(
                    grid.fields(),
                    Map.of(GridEdits.cellField(plan.table(table).rows().get(row).id(), column), typed)));
        });
    }

    public Map<String, String> seen(String name) {
        Outline outline = outline();
        return new EntryEdits(outline).fields(entry(outline, name));
    }

    public String id(String name) {
        Outline outline = outline();
        return outline.id(entry(outline, name));
    }

    /** Each row's cells, with bars between them. */
    public List<String> rows(String table) {
        TableText text = outline().table(table).orElseThrow();
        return text.rows().stream()
                .map(row -> text.columns().stream().map(row::cell).collect(Collectors.joining("|")))
                .toList();
    }

    public List<String> faults() {
        return plan.own().faults().values().stream().map(Bilingual::en).toList();
    }

    public JsonNode result(JsonNode facts) {
        return OwnPlans.load(plan.revision()).decide("allocation", facts).path("result");
    }

    private static EntryText entry(Outline outline, String name) {
        return outline.all()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
