package allot.decisions;

import allot.access.ReadScope;
import allot.decisions.search.DecisionSearch;
import allot.decisions.search.SearchQuery;
import jakarta.inject.Singleton;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How a decision stands to those that it corrects, that correct it, or that are about the same period. */
@Singleton
public final class Corrections {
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
}
