package allot.engine.drools;

import allot.base.Bilingual;
import allot.engine.RuleInfo;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;

/** What a DRL rule's annotations say. Its id is its file's name and its {@code @id}. */
public record DrlRule(
        String id,
        String name,
        String path,
        @Nullable String clause,
        @Nullable String cites,
        boolean isReason,
        @Nullable String warning,
        @Nullable String refusal,
        @Nullable String invalidAt) {

    private static final Set<String> ANNOTATIONS =
            Set.of("id", "clause", "cites", "reason", "warning", "refusal", "invalid");

    static DrlRule of(Rule rule, String path) {
        Map<String, Object> notes = rule.getMetaData();
        if (!ANNOTATIONS.containsAll(notes.keySet()) || notes.get("id") == null) {
            throw PlanFiles.broken(
                    path,
                    Bilingual.of(
                            "The rule \"%s\" needs an @id, and may have only these annotations: %s.",
                            "Reguła „%s” wymaga @id i może mieć tylko te adnotacje: %s.",
                            rule.getName(),
                            new TreeSet<>(ANNOTATIONS)));
        }
        Function<String, @Nullable String> note = key -> Objects.toString(notes.get(key), null);
        return new DrlRule(
                PlanFiles.stem(path) + "/" + notes.get("id"),
                rule.getName(),
                path,
                note.apply("clause"),
                note.apply("cites"),
                notes.containsKey("reason"),
                note.apply("warning"),
                note.apply("refusal"),
                note.apply("invalid"));
    }

    /** A common rule names a step, and the plan says which of its clauses that step stands for. */
    public String clauseIn(Plan plan) {
        Map<String, String> cited = Objects.requireNonNullElse(plan.manifest().cites(), Map.of());
        return clause != null ? clause : cites == null ? "" : cited.getOrDefault(cites, "");
    }

    public RuleInfo info(Plan plan) {
        return info(clauseIn(plan));
    }

    public RuleInfo info(String cited) {
        return new RuleInfo(id, "drl", cited, path, name, refusal != null || invalidAt != null);
    }
}
