package allot.authoring.steps;

import allot.authoring.DraftFaults;
import allot.authoring.merge.ConflictChoices;
import allot.authoring.merge.ConflictSide;
import allot.authoring.merge.FormConflicts;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.notation.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Joins what a lawyer typed in a form with what a colleague saved while it was open. Each map has the form's fields by name.
 *
 * @param seen as the form first showed them
 * @param typed as it was sent
 * @param choices how the lawyer has settled the conflicts that it met when it was sent before
 */
public record FormMerge(Map<String, String> seen, Map<String, String> typed, ConflictChoices choices) {
    private static final int LONGEST = 4000;

    public FormMerge(Map<String, String> seen, Map<String, String> typed) {
        this(seen, typed, ConflictChoices.NONE);
    }

    /** The fields that the lawyer changed, each on one line. A form that was opened empty has changed all that is filled in. */
    public Map<String, String> changed() {
        Map<String, String> changed = new LinkedHashMap<>();
        typed.forEach((field, text) -> {
            String line = Words.line(DraftFaults.limited("/" + field, text, LONGEST));
            if (!line.equals(Words.line(seen.getOrDefault(field, "")))) {
                changed.put(field, line);
            }
        });
        return changed;
    }

    /** The same form for a preview, which shows the lawyer's own text wherever a colleague has another. */
    public FormMerge previewed() {
        return new FormMerge(seen, typed, ConflictChoices.all(ConflictSide.DRAFT));
    }

    /** For a form whose places a colleague has removed, and that cannot be put back. It tells what was typed there. */
    public Refusal orphaned(Predicate<String> gone) {
        List<Refusal.Fault> lost = changed().entrySet().stream()
                .filter(field -> gone.test(field.getKey()))
                .map(field -> new Refusal.Fault(
                        "/" + field.getKey(),
                        Bilingual.of(
                                "A colleague has removed the place where you typed \"%s\".",
                                "Ktoś usunął miejsce, w którym wpisano „%s”.", field.getValue())))
                .toList();
        Refusal refusal = StepEdits.gone();
        return new Refusal(refusal.reason(), refusal.code(), refusal.detail(), null, lost);
    }

    FormConflicts conflicts(Bilingual section, String subject) {
        return new FormConflicts(choices, section, new Bilingual(subject, subject));
    }

    /** The changes that stand. Refuses while a field that a colleague has changed too has no choice. */
    Map<String, String> changesTo(
            Map<String, String> present, FormConflicts conflicts, Function<String, Bilingual> label) {
        Map<String, String> changes = changed();
        changes.entrySet().removeIf(change -> {
            String field = change.getKey();
            String was = Words.line(seen.getOrDefault(field, ""));
            String theirs = Words.line(present.getOrDefault(field, was));
            return !theirs.equals(was)
                    && !theirs.equals(change.getValue())
                    && !conflicts.keepsMine(label.apply(field), was, change.getValue(), theirs);
        });
        conflicts.requireSettled();
        return changes;
    }
}
