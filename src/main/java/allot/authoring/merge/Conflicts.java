package allot.authoring.merge;

import allot.authoring.review.Change;
import allot.authoring.review.Changes;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.plan.Plan;
import allot.plan.Revision;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what a person chooses between when a draft and a later publication changed the same thing. */
public final class Conflicts {
    private static final int LONGEST_QUOTE = 300;

    private Conflicts() {}

    /** The two merges differ exactly where the sides collide. */
    public static Refusal between(RevisionMerge.Outcome draftKept, Revision currentKept) {
        Plan ours = Plan.of(draftKept.revision());
        return refusal(draftKept.conflicts().stream()
                .flatMap(path -> in(path, ours, currentKept).map(words -> new Refusal.Fault(path, words)))
                .toList());
    }

    /** Two new plans of one id share nothing, so one of them stands whole. */
    public static Refusal unrelated(String plan) {
        return refusal(List.of(new Refusal.Fault(
                plan,
                new Bilingual(
                        "Another plan of this id was published.", "Opublikowano inny plan o tym identyfikatorze."))));
    }

    private static Stream<Bilingual> in(String path, Plan ours, Revision currentKept) {
        Map<String, String> files = new HashMap<>(ours.revision().files());
        files.compute(path, (key, content) -> currentKept.files().get(path));
        List<Change> changes;
        try {
            changes = Changes.between(Plan.of(new Revision(ours.id(), files)), ours);
        } catch (Refusal needsItsOtherFiles) {
            changes = List.of();
        }
        return changes.isEmpty()
                ? Stream.of(Bilingual.of("Both sides changed the file %s.", "Obie strony zmieniły plik %s.", path))
                : changes.stream().map(Conflicts::words);
    }

    private static Bilingual words(Change change) {
        return Bilingual.of(
                "%s, %s. In the draft: %s. Published: %s.",
                "%s, %s. W projekcie: %s. Opublikowano: %s.",
                change.section(),
                change.place(),
                side(change.after()),
                side(change.before()));
    }

    private static Bilingual side(@Nullable Bilingual words) {
        if (words == null) {
            return new Bilingual("removed", "usunięto");
        }
        return words.en().contains("\n") || words.en().length() > LONGEST_QUOTE
                ? new Bilingual("changed", "zmieniono")
                : Bilingual.of("“%s”", "„%s”", words);
    }

    private static Refusal refusal(List<Refusal.Fault> faults) {
        return new Refusal(
                Refusal.Reason.CONFLICT,
                "merge-conflict",
                new Bilingual(
                        "The draft and the published revision changed the same thing. Say which of them to keep.",
                        "Projekt i opublikowana wersja zmieniają to samo. Wskaż, którą stronę zachować."),
                null,
                faults);
    }
}
