package allot.authoring.review;

import allot.access.ReadScope;
import allot.base.Refusal;
import allot.capacity.Capacity;
import allot.decisions.Decided;
import allot.decisions.DecisionSummary;
import allot.decisions.Decisions;
import allot.decisions.Evaluator;
import allot.decisions.Recorded;
import allot.decisions.register.OtherRules;
import allot.decisions.search.DecisionSearch;
import allot.decisions.search.SearchQuery;
import allot.decisions.search.SearchResults;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.engine.decision.Difference;
import allot.engine.decision.Result;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Evaluates a plan's recorded decisions under one draft, newest first. Only those that stand count. */
final class ImpactRun {
    private static final int PAGE = 200;
    private static final Difference NONE = new Difference(List.of(), List.of(), null);

    private final Means means;
    private final Rulebook current;
    private final Rulebook draft;
    private final long lastWithdrawal;
    private volatile boolean cancelled;
    private volatile ImpactTally tally = new ImpactTally();
    private CompletableFuture<Void> pass = CompletableFuture.completedFuture(null);

    /** The last entry of the log that a finished pass has seen. */
    private long seenTo;

    record Means(
            DecisionSearch search,
            Decisions decisions,
            Evaluator evaluator,
            OtherRules otherRules,
            Capacity capacity,
            ExecutorService runners,
            ExecutorService workers) {}

    ImpactRun(Means means, Rulebook current, Rulebook draft) {
        this.means = means;
        this.current = current;
        this.draft = draft;
        this.lastWithdrawal = means.search().lastWithdrawal();
    }

    synchronized boolean serves(Rulebook base, Rulebook content) {
        return !pass.isCompletedExceptionally()
                && lastWithdrawal == means.search().lastWithdrawal()
                && base.plan().revision().equals(current.plan().revision())
                && content.plan().revision().equals(draft.plan().revision());
    }

    void cancel() {
        cancelled = true;
    }

    /** Never waits for a pass that somebody else's call starts later. */
    Impact await(Duration wait) {
        try {
            boolean ended = resumed()
                    .thenApply(done -> true)
                    .completeOnTimeout(false, wait.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
            return tally.snapshot(ended && !cancelled);
        } catch (CompletionException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : e;
        }
    }

    private synchronized CompletableFuture<Void> resumed() {
        if (pass.isDone() && !pass.isCompletedExceptionally()) {
            long newest = page(Long.MAX_VALUE, 1).items().stream()
                    .mapToLong(DecisionSummary::seq)
                    .findFirst()
                    .orElse(0);
            long from = seenTo;
            seenTo = newest;
            if (newest > from) {
                pass = CompletableFuture.runAsync(() -> pass(from, newest), means.runners());
            }
        }
        return pass;
    }

    private void pass(long after, long newest) {
        List<Boolean> outdating = new ArrayList<>();
        if (after > 0) {
            pages(after, newest, page -> outdating.add(page.stream().anyMatch(this::outdatesTally)));
        }
        boolean afresh = outdating.contains(true);
        ImpactTally own = afresh ? new ImpactTally() : tally;
        tally = own;
        own.expect(means.search().count(draft.plan().id()));
        pages(afresh ? 0 : after, newest, page -> {
            // A queue lets go of each verdict once it is counted.
            Queue<CompletableFuture<ImpactTally.Verdict>> verdicts = standing(page).stream()
                    .map(summary -> CompletableFuture.supplyAsync(
                            () -> cancelled
                                    ? ImpactTally.Verdict.of(summary, NONE, false)
                                    : means.capacity().task(() -> verdict(summary)),
                            means.workers()))
                    .collect(Collectors.toCollection(ArrayDeque::new));
            while (!verdicts.isEmpty()) {
                own.add(verdicts.remove().join());
            }
        });
    }

    /** A correction ends a decision that was counted. Any entry in the register may change a holding that is shown. */
    private boolean outdatesTally(DecisionSummary decision) {
        return decision.supersedes() != null || (decision.entered() && tally.hasHoldings());
    }

    private void pages(long after, long newest, Consumer<List<DecisionSummary>> reader) {
        for (long before = newest + 1; before > after + 1 && !cancelled; ) {
            SearchResults page = page(before, PAGE);
            reader.accept(page.items().stream()
                    .filter(summary -> summary.seq() > after)
                    .toList());
            before = page.next() == null ? 0 : Long.parseLong(page.next());
        }
    }

    private SearchResults page(long before, int size) {
        return means.search()
                .find(new SearchQuery(Map.of("plan", draft.plan().id()), null, null, before, size), ReadScope.ALL);
    }

    private static List<DecisionSummary> standing(List<DecisionSummary> page) {
        return page.stream().filter(DecisionSummary::stands).toList();
    }

    /** The draft is held against the revision in force, so that earlier publications do not count as its own. */
    private ImpactTally.Verdict verdict(DecisionSummary summary) {
        Recorded opened = means.decisions().get(summary.id(), ReadScope.ALL);
        Decided decided = opened.decided();
        Result recorded = new Decision(decided.decision()).result();
        Answer inForce = summary.revision().equals(current.plan().revision().id())
                ? new Answer(recorded, null)
                : under(current, summary, decided);
        Answer drafted = under(draft, summary, decided);
        Difference difference = inForce.refusesAs(drafted)
                ? NONE
                : drafted.from(Objects.requireNonNullElse(inForce.result(), recorded));
        return ImpactTally.Verdict.of(
                        summary,
                        difference,
                        difference.isNone() && !drafted.from(recorded).isNone())
                .with(means.otherRules().holdingChanges(opened, current, draft));
    }

    private Answer under(Rulebook book, DecisionSummary summary, Decided recorded) {
        try {
            return new Answer(
                    new Decision(means.evaluator()
                                    .impact(book, summary.kind(), recorded.facts())
                                    .decision())
                            .result(),
                    null);
        } catch (Refusal refusal) {
            if (refusal.reason() == Refusal.Reason.UNAVAILABLE) {
                throw refusal;
            }
            return new Answer(null, refusal);
        }
    }

    /** One of the two. */
    private record Answer(@Nullable Result result, @Nullable Refusal refusal) {
        Difference from(Result before) {
            Result after = result;
            return after == null ? new Difference(List.of(), List.of(), refusal) : Difference.between(before, after);
        }

        boolean refusesAs(Answer other) {
            return refusal != null
                    && other.refusal != null
                    && refusal.code().equals(other.refusal.code())
                    && Objects.equals(refusal.clause(), other.refusal.clause());
        }
    }
}
