package allot.web.decisions;

import allot.base.Json;
import allot.base.Language;
import allot.log.Revisions;
import allot.log.Summary;
import allot.plan.Format;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A recorded decision in a list.
 *
 * @param awards those of the person who was searched for
 */
record Row(Summary summary, String title, String company, List<Values.Pair> headline, List<AwardView> awards) {

    /** In the words of the decision's own revision. */
    static Row of(Summary summary, Revisions revisions, Language language) {
        Wording wording = new Wording(revisions.rulebook(summary.revision()).plan(), language);
        ObjectNode figures = Json.object();
        summary.headline().forEachEntry((name, value) -> {
            if (wording.plan().vocabulary().format(name) == Format.COUNT || name.equals("allowed")) {
                figures.set(name, value);
            }
        });
        return new Row(
                summary,
                Case.title(wording, summary.kind(), Objects.requireNonNullElse(summary.period(), "")),
                wording.plan().manifest().company(),
                Values.of(wording, figures, Set.of()).pairs(),
                List.of());
    }

    Row with(List<AwardView> own) {
        return new Row(summary, title, company, headline, own);
    }

    public LocalDate asOf() {
        return LocalDate.parse(summary.asOf());
    }

    public boolean provisional() {
        return summary.headline().path("provisional").asBoolean();
    }
}
