package allot.web.builder;

import allot.authoring.Draft;
import allot.authoring.steps.EntryList;
import allot.authoring.steps.EntryText;
import allot.authoring.steps.FormMerge;
import allot.authoring.steps.GridEdits;
import allot.authoring.steps.Outline;
import allot.authoring.steps.StepEdits;
import allot.base.Refusal;
import allot.plan.Plan;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.builder.cards.StepsAddress;
import allot.web.drafts.DraftFrame;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The form for a table on the Steps page. Each of its buttons saves the cells, and then does what it says. */
@Singleton
class GridActions {
    private final DraftFrame frame;
    private final Pages pages;
    private final StepsScreen screen;
    private final StepEdits edits;

    GridActions(DraftFrame frame, Pages pages, StepsScreen screen, StepEdits edits) {
        this.frame = frame;
        this.pages = pages;
        this.screen = screen;
        this.edits = edits;
    }

    Response open(Draft draft, Outline outline, StepsAddress address) {
        return show(draft, outline, address, FormState.opened(stored(outline)), null);
    }

    Response change(Draft draft, StepsAddress address, Submission sent) {
        FormState state = FormState.sent(sent);
        Map<String, String> cells = new LinkedHashMap<>(state.typed());
        cells.keySet().removeAll(GridForm.blank().keySet());
        return frame.merging(
                draft.id(),
                sent,
                choices -> {
                    FormMerge form = new FormMerge(state.seen(), cells, choices);
                    if (!Set.of("check", "translate").contains(sent.action())) {
                        return Pages.goTo(edits.save(
                                draft.id(),
                                frame.caller(),
                                outline -> act(outline, address, form, state, sent.action())));
                    }
                    Plan shown = StepEdits.preview(
                                    frame.plan(draft), outline -> preview(outline, address, form.previewed(), state))
                            .plan();
                    Outline outline = new Outline(shown);
                    Map<String, String> present = stored(new Outline(frame.plan(draft)));
                    return show(draft, outline, address, state.over(present), null);
                },
                refusal -> {
                    Draft now = frame.draft(draft.id());
                    Outline outline = new Outline(frame.plan(now));
                    Map<String, String> present = stored(outline);
                    return show(
                            now,
                            outline,
                            address,
                            state.refused(refusal, frame.language()).over(present),
                            refusal);
                });
    }

    /** A row that a colleague has removed has no place in the form that is drawn again, so what was typed in it is told. */
    private String preview(Outline outline, StepsAddress address, FormMerge form, FormState state) {
        if (step(outline)
                .flatMap(EntryText::table)
                .filter(table ->
                        !new GridEdits(outline, table).removedRows(form).isEmpty())
                .isPresent()) {
            Map<String, String> present = stored(outline);
            throw form.orphaned(field -> !present.containsKey(field));
        }
        return act(outline, address, form, state, "");
    }

    /** Gives the address to go on to. The button's value is a verb, and after a colon a row's id or a column's key. */
    private String act(Outline outline, StepsAddress address, FormMerge form, FormState state, String action) {
        EntryText step = step(outline).orElseThrow(() -> form.orphaned(field -> true));
        GridEdits table = new GridEdits(outline, step.table().orElseThrow());
        String verb = action.replaceFirst(":.*", "");
        String row = action.substring(action.indexOf(':') + 1);
        String column = table.columns().getOrDefault(row, "");
        table.fill(form);
        // Any button that saves adds the column that was typed, which would otherwise be lost.
        if (verb.equals("add-condition")
                || (!verb.isEmpty() && !state.get("condition").isEmpty())) {
            table.addCondition(state.get("condition"));
        }
        if (verb.equals("add-result") || (!verb.isEmpty() && !state.get("name").isBlank())) {
            table.addResult(state.get("name"), state.get("type"), state.get("gives"));
        }
        switch (verb) {
            case "add-row", "copy-row" -> row = table.addRow(row, verb.equals("copy-row"));
            case "remove-row" -> table.removeRow(row);
            case "up", "down" -> table.moveRow(row, verb.equals("up") ? -1 : 1);

            case "remove-column" -> table.removeColumn(column);
            case "left", "right" -> table.moveColumn(column, verb.equals("left") ? -1 : 1);
            default -> {
                // Nothing more.
            }
        }
        table.widen();
        List<EntryText> left = outline.stepsOf(table.id());
        if (left.isEmpty() || verb.isEmpty() || verb.equals("save")) {
            return address.page() + (left.isEmpty() ? "" : "#" + outline.id(step));
        }
        boolean ofRow = Set.of("add-row", "copy-row", "up", "down").contains(verb);
        return Links.with(
                        address.with("table", outline.id(left.contains(step) ? step : left.get(0))),
                        "row",
                        ofRow ? row : "")
                + "#editor";
    }

    /** The address names the table by one of its steps, which a colleague's new title for it leaves as it is. */
    private Optional<EntryText> step(Outline outline) {
        return outline.entry(pages.parameter("table"))
                .filter(step -> step.table().flatMap(outline::table).isPresent());
    }

    private Map<String, String> stored(Outline outline) {
        Map<String, String> fields = new LinkedHashMap<>(GridForm.blank());
        step(outline)
                .flatMap(EntryText::table)
                .ifPresent(table -> fields.putAll(new GridEdits(outline, table).fields()));
        return fields;
    }

    private Response show(
            Draft draft, Outline outline, StepsAddress address, FormState state, @Nullable Refusal problem) {
        return screen.show(
                draft,
                outline,
                address,
                cards -> step(outline)
                        .map(step -> new StepList.OpenForm(
                                EntryList.STEPS,
                                cards.id(step),
                                "",
                                null,
                                GridForm.of(
                                        cards,
                                        step,
                                        state,
                                        address.with("table", cards.id(step)),
                                        pages.parameter("row"))))
                        .orElse(null),
                problem);
    }
}
