package allot.plan;

import allot.base.Bilingual;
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
}
