package allot.authoring;

import allot.base.Refusal;
import allot.base.Text;
import allot.plan.Plan;
import allot.plan.Revision;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what a person chooses between when a draft and a later publication changed the same thing. */
final class Conflicts {
    private static final int LONGEST_QUOTE = 300;

    private Conflicts() {}

    /** The two merges differ exactly where the sides collide. */
    static Refusal between(Merge.Outcome draftKept, Revision currentKept) {
        Plan ours = Plan.of(draftKept.revision());
        return refusal(draftKept.conflicts().stream()
                .flatMap(path -> in(path, ours, currentKept).map(words -> new Refusal.Fault(path, words)))
                .toList());
    }

    /** Two new plans of one id share nothing, so one of them stands whole. */
    static Refusal unrelated(String plan) {
        return refusal(List.of(new Refusal.Fault(
                plan,
                new Text("Another plan of this id was published.", "Opublikowano inny plan o tym identyfikatorze."))));
    }

    private static Stream<Text> in(String path, Plan ours, Revision currentKept) {
        Map<String, String> files = new HashMap<>(ours.revision().files());
        files.compute(path, (key, content) -> currentKept.files().get(path));
        List<Change> changes;
        try {
            changes = Changes.between(Plan.of(new Revision(ours.id(), files)), ours);
        } catch (Refusal needsItsOtherFiles) {
            changes = List.of();
        }
        return changes.isEmpty()
                ? Stream.of(Text.of("Both sides changed the file %s.", "Obie strony zmieniły plik %s.", path))
                : changes.stream().map(Conflicts::words);
    }

    private static Text words(Change change) {
        return Text.of(
                "%s, %s. In the draft: %s. Published: %s.",
                "%s, %s. W projekcie: %s. Opublikowano: %s.",
                change.section(),
                change.place(),
                side(change.after()),
                side(change.before()));
    }

    private static Text side(@Nullable Text words) {
        if (words == null) {
            return new Text("removed", "usunięto");
        }
        return words.en().contains("\n") || words.en().length() > LONGEST_QUOTE
                ? new Text("changed", "zmieniono")
                : Text.of("“%s”", "„%s”", words);
    }

    private static Refusal refusal(List<Refusal.Fault> faults) {
        return new Refusal(
                Refusal.Reason.CONFLICT,
                "merge-conflict",
                new Text(
                        "The draft and the published revision changed the same thing. Say which of them to keep.",
                        "Projekt i opublikowana wersja zmieniają to samo. Wskaż, którą stronę zachować."),
                null,
                faults);
    }
}
