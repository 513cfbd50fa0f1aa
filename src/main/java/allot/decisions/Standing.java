package allot.decisions;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Reason;

/** Which decisions may still be corrected or withdrawn. */
final class Standing {
    private Standing() {}

    static void require(DecisionSummary decision) {
        if (decision.supersededBy() != null) {
            throw new Refusal(
                    Reason.CONFLICT,
                    "already-superseded",
                    Bilingual.of(
                            "Decision %s has been superseded by %s. Correct that one instead.",
                            "Decyzję %s zastąpiła już decyzja %s. Skoryguj tę późniejszą.",
                            decision.id(),
                            decision.supersededBy()));
        }
        if (decision.withdrawal() != null) {
            throw new Refusal(
                    Reason.CONFLICT,
                    "already-withdrawn",
                    Bilingual.of("Decision %s has been withdrawn.", "Decyzja %s została wycofana.", decision.id()));
        }
    }

    static void requireCorrectable(DecisionSummary earlier, Question question) {
        if (!earlier.plan().equals(question.plan()) || !earlier.kind().equals(question.kind())) {
            throw new Refusal(
                    Reason.INVALID,
                    "supersedes-other-kind",
                    Bilingual.of(
                            "A correction must be of the same plan and kind as decision %s: %s, %s.",
                            "Korekta musi dotyczyć tego samego planu i rodzaju co decyzja %s: %s, %s.",
                            earlier.id(),
                            earlier.plan(),
                            earlier.kind()));
        }
        if (earlier.entered() && !question.register()) {
            throw new Refusal(
                    Reason.CONFLICT,
                    "correction-not-entered",
                    Bilingual.of(
                            "Decision %s is in the register, so its correction must be entered too: add register=true.",
                            "Decyzja %s jest w ewidencji, więc jej korektę też trzeba tam wpisać: dodaj register=true.",
                            earlier.id()));
        }
    }
}
