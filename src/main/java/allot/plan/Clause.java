package allot.plan;

import allot.base.Bilingual;
import allot.base.Spelling;
import allot.base.Suggestion;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A clause of a regulation, or of a statute in the common rules.
 *
 * @param kinds what it decides: condition, compute, limit, deadline, discretion; or only none
 * @param note why no rule cites it, where none does
 * @param wording the official wording, where legal staff have pasted it in
 */
public record Clause(
        String id,
        List<String> kinds,
        String en,
        String pl,
        @Nullable Bilingual note,
        @Nullable String wording) {

    public Bilingual summary() {
        return new Bilingual(en, pl);
    }

    /** Statutes, which the common rules cite, have ids such as {@code kc.115}. */
    public boolean isStatute() {
        return id.matches("(k[a-z]+|dzu)\\..*");
    }

    public boolean decidesSomething() {
        return !kinds.equals(List.of("none"));
    }

    /** Says that a plan with these clauses has not the one that was cited. */
    public static Bilingual unknown(String typed, Collection<String> known) {
        return Bilingual.of(
                "The plan has no clause \"%s\". %s",
                "Plan nie ma postanowienia „%s”. %s",
                Spelling.shortened(typed),
                new Suggestion(typed, known).sentence("The nearest is %s.", "Najbliższe to %s."));
    }
}
