package allot.api;

import allot.access.ReadScope;
import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.capacity.Overload;
import allot.decisions.CorrectionDays;
import allot.decisions.Decided;
import allot.decisions.DecisionSummary;
import allot.decisions.Decisions;
import allot.decisions.Recorded;
import allot.decisions.register.OtherRules;
import allot.decisions.register.RulesChange;
import allot.engine.decision.Difference;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds to a correction's answer how it stands to the decision that it corrects. None of that is stored or replayed. */
@Singleton
class CorrectionAnswers {
    private final Decisions decisions;
    private final OtherRules otherRules;

    CorrectionAnswers(Decisions decisions, OtherRules otherRules) {
        this.decisions = decisions;
        this.otherRules = otherRules;
    }

    ObjectNode ofRecorded(ObjectNode answer, Recorded recorded, ReadScope scope, Language language) {
        warnOfOtherPeriod(answer, recorded.summary(), language);
        return ofTrial(answer, recorded.decided(), recorded.summary().supersedes(), scope, language);
    }

    /** A trial outside the register has always taken any {@code supersedes}, so one that names no such case adds nothing. */
    ObjectNode ofTrial(
            ObjectNode answer, Decided decided, @Nullable String supersedes, ReadScope scope, Language language) {
        Optional.ofNullable(supersedes)
                .filter(Spelling::isPrintable)
                .flatMap(id -> decisions.find(id, scope))
                .filter(earlier -> earlier.plan().equals(decided.view().plan())
                        && earlier.kind().equals(decided.kind()))
                .ifPresent(earlier -> compare(answer, earlier, decided, language));
        return answer;
    }

    /** Programs could always supersede a decision of another period, so that is not refused. */
    private void warnOfOtherPeriod(ObjectNode answer, DecisionSummary decision, Language language) {
        String corrected = decision.supersedes();
        String earlier = corrected == null
                ? null
                : decisions.summary(corrected, ReadScope.ALL).period();
        if (corrected != null && earlier != null && decision.period() != null && !earlier.equals(decision.period())) {
            Bilingual message = Bilingual.of(
                    "This decision is for %s, but supersedes decision %s, which is for %s. That period may now have no decision that stands.",
                    "Ta decyzja dotyczy okresu %s, a zastępuje decyzję %s za okres %s. Tamten okres może teraz nie mieć obowiązującej decyzji.",
                    decision.period(),
                    corrected,
                    earlier);
            warn(answer, "supersedes-other-period", message.in(language));
        }
    }

    private void compare(ObjectNode answer, DecisionSummary earlier, Decided correction, Language language) {
        new CorrectionDays(
                        correction.book().plan(),
                        correction.kind(),
                        correction.facts(),
                        correction.view().asOf())
                .before(earlier)
                .ifPresent(words -> warn(answer, "supersedes-later-day", words.in(language)));
        rulesChange(earlier, correction).ifPresent(change -> {
            answer.set("rulesChanged", change.toJson());
            if (change.matters()) {
                warn(answer, "supersedes-other-rules", change.words().in(language));
            }
        });
    }

    /** The correction may be on disk by now, so damage to the earlier entry must not cost it its answer. */
    private Optional<RulesChange> rulesChange(DecisionSummary earlier, Decided correction) {
        if (earlier.revision().equals(correction.view().revision())) {
            return Optional.empty();
        }
        try {
            return otherRules.sinceDecided(
                    decisions.get(earlier.id(), ReadScope.ALL), correction.book(), correction.facts());
        } catch (Refusal refusal) {
            if (refusal.code().equals(Overload.CODE)) {
                throw refusal;
            }
            Difference unknown = new Difference(List.of(), List.of(), refusal);
            return Optional.of(new RulesChange(earlier.revision(), unknown, unknown));
        }
    }

    /** Its source tells it from the plan's own warnings. */
    private static void warn(ObjectNode answer, String code, String message) {
        answer.withArrayProperty("warnings")
                .addObject()
                .put("code", code)
                .put("source", "supersedes")
                .put("message", message);
    }
}
