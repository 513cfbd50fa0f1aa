package allot.authoring.steps;

import allot.access.Caller;
import allot.authoring.DraftFaults;
import allot.authoring.edit.Edits;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.plan.Plan;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Applies a change of an {@link Outline} to a draft as it stands, or shows what the change would make of it. */
@Singleton
public final class StepEdits {
    private final Edits edits;

    /** The plan after a change, and what the change gave. */
    public record Edited<T>(Plan plan, T outcome) {}

    public StepEdits(Edits edits) {
        this.edits = edits;
    }

    /** One that came from a DMN file is changed in the tool that made it, or table by table. */
    public static boolean canBuild(Plan plan) {
        return plan.own() != null && !plan.own().file().cameFromDmn();
    }

    /** Saves nothing. */
    public static <T> Edited<T> preview(Plan plan, Function<Outline, T> change) {
        Outline outline = new Outline(requireBuildable(plan));
        T outcome = change.apply(outline);
        return new Edited<>(Plan.of(outline.revision()), outcome);
    }

    /** The change is made again if a colleague saves first, so it must change nothing but the outline. */
    public <T> T save(String draft, Caller caller, Function<Outline, T> change) {
        List<T> outcomes = new ArrayList<>();
        edits.edit(draft, caller, (seen, book) -> {
            Outline outline = new Outline(requireBuildable(book.plan()));
            outcomes.add(change.apply(outline));
            return outline.revision();
        });
        return outcomes.get(outcomes.size() - 1);
    }

    static Refusal gone() {
        return new Refusal(
                Refusal.Reason.STALE,
                "edited-meanwhile",
                new Bilingual(
                        "A colleague has removed or renamed this since you opened it.",
                        "Ktoś usunął tę pozycję albo zmienił jej nazwę, odkąd ją otwarto."));
    }

    public static Plan requireBuildable(Plan plan) {
        if (!canBuild(plan)) {
            throw DraftFaults.at(
                    "",
                    "The facts and steps of this plan cannot be changed here.",
                    "Faktów i kroków tego planu nie można tu zmieniać.");
        }
        return plan;
    }
}
