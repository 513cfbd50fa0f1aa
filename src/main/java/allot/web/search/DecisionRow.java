package allot.web.search;

import allot.base.Json;
import allot.base.Language;
import allot.decisions.DecisionSummary;
import allot.engine.decision.Result;
import allot.log.RevisionStore;
import allot.plan.Format;
import allot.plan.Wording;
import allot.web.decisions.AwardView;
import allot.web.decisions.ShownDecision;
import allot.web.decisions.ValuesView;
import allot.web.register.ShareSplits;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A recorded decision in a list.
 *
 * @param awards those of the person who was searched for
 * @param losses under the clause that was searched for
 * @param beforeSplit whether a share split has overtaken its numbers
 */
public record DecisionRow(
        DecisionSummary summary,
        String title,
        String company,
        List<ValuesView.Pair> headline,
        List<AwardView> awards,
        @Nullable LossesView losses,
        boolean beforeSplit) {

    /** In the words of the decision's own revision. */
    static DecisionRow of(DecisionSummary summary, RevisionStore revisions, Language language) {
        Wording wording = new Wording(revisions.rulebook(summary.revision()).plan(), language);
        ObjectNode figures = Json.object();
        summary.headline().forEachEntry((name, value) -> {
            if (wording.plan().vocabulary().format(name) == Format.COUNT || name.equals(Result.ALLOWED)) {
                figures.set(name, value);
            }
        });
        return new DecisionRow(
                summary,
                ShownDecision.title(wording, summary.kind(), Objects.requireNonNullElse(summary.period(), "")),
                wording.plan().manifest().company(),
                ValuesView.of(wording, figures, Set.of()).pairs(),
                List.of(),
                null,
                false);
    }

    DecisionRow with(List<AwardView> own) {
        return new DecisionRow(summary, title, company, headline, own, losses, beforeSplit);
    }

    DecisionRow with(LossesView lost) {
        return new DecisionRow(summary, title, company, headline, awards, lost, beforeSplit);
    }

    DecisionRow with(ShareSplits.SplitsSince since) {
        return new DecisionRow(
                summary,
                title,
                company,
                headline,
                awards,
                losses,
                !since.splits().isEmpty());
    }

    public LocalDate asOf() {
        return LocalDate.parse(summary.asOf());
    }

    public boolean provisional() {
        return new Result(summary.headline()).isProvisional();
    }
}
