package allot.authoring.merge;

import allot.authoring.edit.YamlEdits;
import allot.authoring.merge.Conflict.Spot;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.engine.Engine;
import allot.files.documents.DocumentTemplate;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.Vocabulary;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Joins two revisions that grew from one. What only one side changed is taken from it, down to a table's cell, a step's
 * formula, a clause's summary or a scenario. Whether the outcome makes sense is for its review to say.
 */
public final class RevisionMerge {
    private final ThreeWayMerge merge;
    private final Sides<Plan> plans;

    /** The conflicts are the paths of the files in which the kept side overrode the other. */
    public record Outcome(Revision revision, List<String> conflicts) {}

    private RevisionMerge(ThreeWayMerge merge, Sides<Plan> plans) {
        this.merge = merge;
        this.plans = plans;
    }

    /** With one side standing in every conflict. */
    public static Outcome of(Plan base, Plan draft, Plan current, ConflictSide keep) {
        ThreeWayMerge merge = new ThreeWayMerge(ConflictChoices.all(keep));
        Revision revision = of(merge, base, draft, current);
        return new Outcome(
                revision,
                merge.conflicts().stream()
                        .map(conflict -> conflict.spot().path())
                        .distinct()
                        .toList());
    }

    public static Revision of(ThreeWayMerge merge, Plan was, Plan mine, Plan theirs) {
        Sides<Plan> plans = new Sides<>(was, mine, theirs);
        RevisionMerge revisions = new RevisionMerge(merge, plans);
        Map<String, String> files = new HashMap<>();
        for (String path : ListMerge.all(
                plans.map(plan -> List.copyOf(plan.revision().files().keySet())))) {
            files.compute(path, (key, none) -> revisions.file(path));
        }
        return new Revision(mine.id(), files);
    }

    /** Two new plans of one id share nothing, so one of them stands whole. */
    public static Revision ofUnrelated(ThreeWayMerge merge, Plan mine, Plan theirs) {
        Spot spot = new Spot(
                mine.id(),
                new Bilingual("Another plan of this id was published", "Opublikowano inny plan o tym identyfikatorze"));
        Sides<Plan> plans = new Sides<>(null, mine, theirs);
        return (merge.keepsMine(
                                spot,
                                plans.map(Plan::revision),
                                plans.map(plan -> plan.manifest().title()))
                        ? mine
                        : theirs)
                .revision();
    }

    /** Refuses a merge that is no plan, as when one side removed a value that the other began to use in a table. */
    public static Plan requireReadable(Engine engine, Revision merged) {
        try {
            return engine.load(merged).plan();
        } catch (Refusal broken) {
            throw new Refusal(
                    broken.reason(),
                    broken.code(),
                    Bilingual.of(
                            "Your changes and those made since do not fit together, so nothing was saved. %s",
                            "Twoje zmiany nie pasują do wprowadzonych w międzyczasie, więc niczego nie zapisano. %s",
                            broken.detail()),
                    null,
                    broken.faults());
        }
    }

    private @Nullable String file(String path) {
        Sides<String> files = plans.map(plan -> plan.revision().files().get(path));
        Sides<Table> tables = plans.with(files, (plan, file) -> plan)
                .map(plan -> path.endsWith(".dmn") ? plan.tables().get(PlanFiles.stem(path)) : null);
        if (tables.present().size() == files.present().size()) {
            return table(path, files, tables);
        }
        if (!files.collide()) {
            return files.changed();
        }
        if (path.endsWith(DocumentTemplate.ENDING)) {
            Vocabulary vocabulary = Objects.requireNonNull(plans.mine()).vocabulary();
            return merge.pick(
                    new Spot(path, Bilingual.of("Document %s", "Dokument %s", PlanFiles.stem(path))),
                    files,
                    file -> DocumentTemplate.read(path, file).words(vocabulary));
        }
        if (path.endsWith(".yaml")) {
            JsonNode merged = new YamlMerge(merge, plans, path).merged();
            return merged == null
                    ? null
                    : YamlEdits.of(Objects.requireNonNull(plans.theirs()).revision(), path, merged);
        }
        return merge.pick(new Spot(path, ThreeWayMerge.asTyped(path)), files, ThreeWayMerge::asTyped);
    }

    /** Even a table that only one side changed may need rows for a text that the other added. */
    private @Nullable String table(String path, Sides<String> files, Sides<Table> tables) {
        if (files.isEverywhere() && Set.copyOf(files.present()).size() == 1) {
            return files.theirs();
        }
        Table merged = TableMerge.of(
                merge, path, plans, tables, plans.map(plan -> plan.manifest().texts()));
        if (merged == null) {
            return null;
        }
        if (merged.equals(tables.mine())
                && (!merged.equals(tables.theirs()) || Objects.equals(files.theirs(), files.was()))) {
            return files.mine();
        }
        return merged.equals(tables.theirs())
                ? files.theirs()
                : DmnWriter.write(merged, Objects.requireNonNull(plans.mine()).vocabulary());
    }
}
