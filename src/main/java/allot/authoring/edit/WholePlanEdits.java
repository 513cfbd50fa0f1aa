package allot.authoring.edit;

import allot.access.Caller;
import allot.authoring.Draft;
import allot.authoring.DraftFaults;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.files.plans.PlanWorkbookReader;
import allot.plan.Plan;
import allot.plan.Revision;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Replaces all of a draft of an own plan with its workbook. */
final class WholePlanEdits {
    private WholePlanEdits() {}

    /** A lawyer may upload the same workbook again and again, but not over what somebody else has done to the draft since. */
    static Revision replaced(Draft draft, Plan plan, PlanWorkbookReader workbook, Caller caller) {
        Map<String, String> common = new HashMap<>(plan.revision().files());
        common.keySet().removeIf(path -> !path.startsWith(Revision.COMMON + "/"));
        Revision uploaded = workbook.read(common, plan);
        if (!uploaded.plan().equals(plan.id())) {
            throw DraftFaults.at(
                    "Plan",
                    "This workbook is of the plan %s, and the draft of %s. Upload it as a new plan.",
                    "Ten skoroszyt dotyczy planu %s, a projekt planu %s. Prześlij go jako nowy plan.",
                    uploaded.plan(),
                    plan.id());
        }
        boolean alone = draft.editors().equals(Set.of(caller.name()));
        boolean fresh = workbook.origin()
                .map(origin -> origin.equals(draft.revision()) || alone)
                .orElse(true);
        if (!fresh && !uploaded.equals(plan.revision())) {
            throw new Refusal(
                    Refusal.Reason.STALE,
                    "edited-meanwhile",
                    new Bilingual(
                            "The draft has changed since this workbook was downloaded, and others have had a hand in it, so nothing was saved. Download it again and repeat your change.",
                            "Od pobrania tego skoroszytu projekt się zmienił, a pracowały nad nim także inne osoby, więc niczego nie zapisano. Pobierz go ponownie i powtórz zmianę."));
        }
        return uploaded;
    }
}
