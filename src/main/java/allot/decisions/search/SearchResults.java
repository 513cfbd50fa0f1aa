package allot.decisions.search;

import allot.decisions.DecisionSummary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decisions, newest first.
 *
 * @param next the {@code after} that gives the following page; null on the last
 */
public record SearchResults(
        List<DecisionSummary> items, @Nullable String next) {}
