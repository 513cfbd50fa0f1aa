package allot.decisions.register;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.decisions.DecisionSummary;
import allot.decisions.Question;
import allot.engine.Rulebook;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.Warning;
import allot.plan.formula.Keyword;
import allot.register.Register;
import allot.register.tables.EntryRow;
import allot.register.tables.RegisterState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a decision must be, before its facts are even completed, to have a place in the register. */
record Admission(Register register, RegisterState state, Rulebook book, Question question) {

    void requireMovements() {
        if (!book.register().hasMovements()) {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    "no-movements",
                    new Bilingual(
                            "These rules have no movements, so their decisions cannot be entered in the register.",
                            "Te reguły nie określają ruchów, więc ich decyzji nie można wpisać do ewidencji."));
        }
    }

    /** One that was recorded outside the register may have lacked a period or a participant. */
    void requireSameCase(DecisionSummary corrected, @Nullable EntryRow entered) {
        boolean same = (corrected.period() == null
                        || period() == null
                        || corrected.period().equals(period()))
                && (corrected.participant() == null || corrected.participant().equals(participant()))
                && (entered == null || isTheOne(entered));
        if (!same) {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    "supersedes-other-case",
                    Bilingual.of(
                            "A correction keeps the period, the person and the pool of decision %s. To change one of them, withdraw that decision.",
                            "Korekta zachowuje okres, osobę i pulę decyzji %s. Aby zmienić któreś z nich, wycofaj tę decyzję.",
                            corrected.id()));
        }
    }

    void requireFirst() {
        if (book.register().onePer(question.kind()).isEmpty()) {
            return;
        }
        for (EntryRow standing : state.standing(question.kind(), period(), null)) {
            if (isTheOne(standing)) {
                throw new Refusal(
                                Refusal.Reason.CONFLICT,
                                "already-in-register",
                                Bilingual.of(
                                        "The register has such a decision already: %s. New facts are entered as its correction.",
                                        "W ewidencji jest już taka decyzja: %s. Nowe fakty wpisuje się jako jej korektę.",
                                        standing.id()))
                        .with(Json.object().set("decisions", Json.array().add(standing.id())));
            }
        }
    }

    /** A decision about somebody, or one that a period has only one of, follows that period's allocation. */
    void requireAllocated() {
        String allocation = Keyword.ALLOCATION.en();
        String participant = participant();
        if (question.kind().equals(allocation)
                || !book.plan().kinds().containsKey(allocation)
                || (participant == null
                        && book.register().onePer(question.kind()).isEmpty())) {
            return;
        }
        List<EntryRow> standing = state.standing(allocation, period(), "");
        if (standing.isEmpty()) {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    "not-in-register",
                    new Bilingual(
                            "The register has no allocation for this to follow from. Enter the period's allocation first.",
                            "W ewidencji nie ma przydziału, z którego to wynika. Najpierw wpisz przydział za ten okres."));
        }
        if (participant != null
                && standing.stream()
                        .noneMatch(each -> register.content(each).people().contains(participant))) {
            List<String> ids = standing.stream().map(EntryRow::id).toList();
            throw Refusal.invalid(
                            "register-disagrees",
                            List.of(new Refusal.Fault(
                                    "/" + Award.PARTICIPANT,
                                    Bilingual.of(
                                            "There is no participant \"%s\" in the standing allocation: %s.",
                                            "W obowiązującym przydziale nie ma uczestnika „%s”: %s.",
                                            Spelling.shortened(participant),
                                            String.join(", ", ids)))))
                    .with(Json.object().set("decisions", Json.tree(ids)));
        }
    }

    static void requireNoForecast(Decision decision) {
        for (Warning warning : decision.warnings()) {
            if (!warning.isOfImport() && warning.code().equals(Warning.FORECAST)) {
                throw new Refusal(
                        Refusal.Reason.INVALID,
                        Warning.FORECAST,
                        new Bilingual(
                                "The period is not over, so this is a forecast, which cannot be entered in the register.",
                                "Okres jeszcze trwa, więc to prognoza, której nie można wpisać do ewidencji."),
                        warning.clause(),
                        List.of());
            }
        }
    }

    private boolean isTheOne(EntryRow other) {
        return book.register().onePer(question.kind()).stream()
                .filter(fact -> !fact.equals(Decision.PERIOD))
                .allMatch(fact -> register.content(other)
                        .facts()
                        .path(fact)
                        .equals(question.facts().path(fact)));
    }

    private @Nullable String period() {
        return book.plan().kind(question.kind()).period(question.facts()).orElse(null);
    }

    private @Nullable String participant() {
        return question.facts().path(Award.PARTICIPANT).textValue();
    }
}
