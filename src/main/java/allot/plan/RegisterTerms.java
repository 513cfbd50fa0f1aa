package allot.plan;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@code register.yaml} says. A plan of DRL rules has movements only if it has that file.
 *
 * @param limit the cells that add up to the most units of the whole programme
 */
public record RegisterTerms(@Nullable List<LimitCell> limit, Map<String, KindTerms> kinds) {
    public static final String NAME = "register.yaml";

    /** A result of a table, over every row that applies to the given choices. */
    public record LimitCell(
            String table, String result, @Nullable Map<String, String> given) {}

    /**
     * What holds for one kind.
     *
     * @param recalls the DRL files, without their ending, that add what the register knows to its facts
     * @param onePer the facts of which the register has one such decision for each value
     * @param needs the facts that are optional outside the register, and required in it
     */
    public record KindTerms(
            @Nullable List<String> recalls,
            @Nullable List<String> onePer,
            @Nullable List<String> needs) {}

    public static Optional<RegisterTerms> of(Revision revision) {
        String path = revision.plan() + "/" + NAME;
        return revision.files().containsKey(path)
                ? Optional.of(PlanFiles.read(revision, path, new TypeReference<RegisterTerms>() {}))
                : Optional.empty();
    }

    public KindTerms of(String kind) {
        return kinds.getOrDefault(kind, new KindTerms(null, null, null));
    }

    /** The paths of a kind's recalling DRL, in firing order. */
    public List<String> recallFiles(Revision revision, String kind) {
        return Objects.requireNonNullElse(of(kind).recalls(), List.<String>of()).stream()
                .map(name -> (name.startsWith(Revision.COMMON + "/") ? "" : revision.plan() + "/") + name + ".drl")
                .toList();
    }
}
