package allot.authoring.steps;

import allot.authoring.DraftFaults;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.notation.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Joins what a lawyer typed in a form with what a colleague saved while it was open. Each map has the form's fields by name.
 *
 * @param seen as the form first showed them
 * @param typed as it was sent
 */
public record FormMerge(Map<String, String> seen, Map<String, String> typed) {
    private static final int LONGEST = 4000;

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

    /** For a form whose whole subject a colleague has removed. It tells what was typed. */
    public Refusal orphaned() {
        try {
            changesTo(Map.of());
            return StepEdits.gone();
        } catch (Refusal withWhatWasTyped) {
            return withWhatWasTyped;
        }
    }

    /** The changes, unless a colleague has changed or removed one of the same fields: each such is a fault at that field. */
    Map<String, String> changesTo(Map<String, String> present) {
        List<Refusal.Fault> clashes = new ArrayList<>();
        changed().forEach((field, mine) -> {
            String theirs = present.get(field);
            if (theirs == null) {
                clashes.add(new Refusal.Fault(
                        "/" + field,
                        Bilingual.of(
                                "A colleague has removed the place where you typed \"%s\".",
                                "Ktoś usunął miejsce, w którym wpisano „%s”.", mine)));
            } else if (!Words.line(theirs).equals(mine)
                    && !Words.line(theirs).equals(Words.line(seen.getOrDefault(field, "")))) {
                clashes.add(new Refusal.Fault(
                        "/" + field,
                        Bilingual.of(
                                "A colleague has meanwhile saved \"%s\" here.",
                                "Ktoś w międzyczasie zapisał tu „%s”.", theirs)));
            }
        });
        if (!clashes.isEmpty()) {
            throw new Refusal(
                    Refusal.Reason.STALE,
                    "edited-meanwhile",
                    new Bilingual(
                            "A colleague has changed the same thing. What you typed is still in the form: save again to keep yours.",
                            "Ktoś zmienił to samo. Twój tekst jest nadal w formularzu: zapisz ponownie, aby go zachować."),
                    null,
                    clashes);
        }
        return changed();
    }
}
