package allot.decisions;

import allot.access.ReadScope;
import allot.base.Bilingual;
import allot.base.Language;
import allot.decisions.search.DecisionSearch;
import allot.decisions.search.SearchQuery;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a decision stands to those that it corrects, that correct it, or that are about the same period. */
@Singleton
public final class Corrections {
    private static final String OTHER_PERIOD = "supersedes-other-period";
    private static final String MOST_LOOKED_AT = "100";

    private final Decisions decisions;
    private final DecisionSearch search;

    public Corrections(Decisions decisions, DecisionSearch search) {
        this.decisions = decisions;
        this.search = search;
    }

    /** The last of its line of corrections, which may be the decision itself. */
    public DecisionSummary latest(DecisionSummary decision) {
        DecisionSummary last = decision;
        while (last.supersededBy() != null) {
            last = decisions.summary(last.supersededBy(), ReadScope.ALL);
        }
        return last;
    }

    /** Its line of corrections, from the first decision to itself. */
    public List<DecisionSummary> lineTo(DecisionSummary decision) {
        Deque<DecisionSummary> line = new ArrayDeque<>(List.of(decision));
        for (String id = decision.supersedes(); id != null; id = line.getFirst().supersedes()) {
            line.addFirst(decisions.summary(id, ReadScope.ALL));
        }
        return List.copyOf(line);
    }

    /** The newest decision of a period that is neither superseded nor withdrawn. */
    public Optional<DecisionSummary> standingFor(String plan, String kind, String period, ReadScope scope) {
        SearchQuery query =
                SearchQuery.of(Map.of("plan", plan, "kind", kind, "period", period, "limit", MOST_LOOKED_AT));
        return search.find(query, scope).items().stream()
                .filter(DecisionSummary::stands)
                .findFirst();
    }

    /**
     * Adds a warning to the answer for a decision that supersedes one of another period. Programs could always do that,
     * so it is not refused. The warning is no part of the stored decision, which follows from its facts alone.
     */
    public ObjectNode flagged(ObjectNode answer, DecisionSummary decision, Language language) {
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
            warn(answer, OTHER_PERIOD, message.in(language));
        }
        return answer;
    }

    /** Its source tells it from the plan's own warnings. */
    public static void warn(ObjectNode answer, String code, String message) {
        answer.withArrayProperty("warnings")
                .addObject()
                .put("code", code)
                .put("source", "supersedes")
                .put("message", message);
    }
}
