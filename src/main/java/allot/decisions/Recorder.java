package allot.decisions;

import allot.base.Bilingual;
import allot.base.DaemonThreads;
import allot.base.Json;
import allot.base.Refusal;
import allot.log.Chain;
import allot.log.Content;
import allot.log.Entry;
import allot.log.OpenedEntry;
import allot.log.RevisionStore;
import allot.log.SealedNames;
import allot.log.projection.Projections;
import allot.log.projection.Withdrawals;
import allot.plan.Revision;
import allot.storage.Database;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/**
 * Writes decisions to the log. All that arrive during one commit share the next, with its one signature and one flush
 * to disk, so the log gets cheaper for each decision as it gets busier.
 */
@Singleton
public final class Recorder implements AutoCloseable {
    private static final int MOST_IN_A_COMMIT = 256;
    private static final Duration LONGEST_WAIT = Duration.ofMillis(10);

    private final Database database;
    private final Chain chain;
    private final RevisionStore revisions;
    private final Projections projections;
    private final BlockingQueue<PendingDecision> queue = new LinkedBlockingQueue<>();
    private final ExecutorService writer = Executors.newSingleThreadExecutor(DaemonThreads.named("log-writer"));

    /** How many decisions the last commit held or kept waiting. Only the writer's thread uses it. */
    private int expectedGroupSize = 1;

    /** A decision that is hashed and compressed, so that its turn to be written is short. */
    public record Prepared(
            Revision revision,
            Filing filing,
            Chain.NewEntry entry,
            @Nullable String names,
            JsonNode content) {}

    private record PendingDecision(Prepared prepared, CompletableFuture<Optional<DecisionSummary>> outcome) {}

    public Recorder(Database database, Chain chain, RevisionStore revisions, Projections projections) {
        this.projections = projections;
        this.database = database;
        this.chain = chain;
        this.revisions = revisions;
    }

    /**
     * Completes once the decision is on disk, or with the refusal that says why it is not. It is empty, and nothing is
     * written, where another decision has taken the same idempotency key, or the one that it corrects no longer stands.
     */
    public CompletableFuture<Optional<DecisionSummary>> record(Decided decided, Filing filing) {
        PendingDecision pending =
                new PendingDecision(prepare(decided, filing, Json.object(), Json.object()), new CompletableFuture<>());
        synchronized (writer) {
            if (writer.isShutdown()) {
                throw new Refusal(
                        Refusal.Reason.UNAVAILABLE,
                        "storage-unavailable",
                        Bilingual.of("The service is stopping.", "Usługa kończy pracę."));
            }
            queue.add(pending);
            writer.execute(this::commit);
        }
        return pending.outcome();
    }

    /** With more for the entry's details, and for its content. */
    public Prepared prepare(Decided decided, Filing filing, ObjectNode moreDetails, ObjectNode moreContent) {
        SealedNames names = SealedNames.takenFrom(
                decided.facts(), decided.book().plan().kind(decided.kind()).facts());
        ObjectNode content = names.sealed()
                .<ObjectNode>set(OpenedEntry.DECISION, decided.decision())
                .setAll(moreContent);
        ObjectNode details =
                DecisionSummary.details(decided.view(), names.facts(), filing).setAll(moreDetails);
        return new Prepared(
                decided.book().plan().revision(),
                filing,
                new Chain.NewEntry(Entry.DECISION, filing.caller(), details, new Content(content)),
                names.row(),
                content);
    }

    /** As {@link #record}, but within a {@link Database#write} in which the caller has checked something. */
    public Optional<DecisionSummary> recordWithin(Handle handle, Prepared decision) {
        return isFirst(handle, decision.filing(), new HashSet<>())
                ? Optional.of(
                        DecisionSummary.of(write(handle, List.of(decision)).get(0), null, null))
                : Optional.empty();
    }

    /** Within a {@link Database#write} that has found that it {@link #stands}. */
    public void withdrawWithin(Handle handle, DecisionSummary decision, String caller, String reason) {
        ObjectNode details = Json.object()
                .put(Withdrawals.DECISION, decision.id())
                .put("plan", decision.plan())
                .put(Withdrawal.REASON, reason);
        projections.add(
                handle,
                List.of(new OpenedEntry(chain.append(handle, Withdrawals.TYPE, caller, details), Json.object())));
    }

    public static boolean stands(Handle handle, String id) {
        return DecisionRows.byId(handle, id).filter(DecisionSummary::stands).isPresent();
    }

    @Override
    @PreDestroy
    public void close() {
        synchronized (writer) {
            writer.shutdown();
        }
    }

    private void commit() {
        List<PendingDecision> group = gather();
        if (group.isEmpty()) {
            return;
        }
        try {
            List<PendingDecision> accepted = new ArrayList<>();
            List<Entry> entries = database.write(handle -> {
                Set<String> claimed = new HashSet<>();
                group.stream()
                        .filter(pending -> isFirst(handle, pending.prepared().filing(), claimed))
                        .forEach(accepted::add);
                return accepted.isEmpty()
                        ? List.of()
                        : write(
                                handle,
                                accepted.stream().map(PendingDecision::prepared).toList());
            });
            expectedGroupSize = Math.min(group.size() + queue.size(), MOST_IN_A_COMMIT);
            for (int i = 0; i < entries.size(); i++) {
                accepted.get(i).outcome().complete(Optional.of(DecisionSummary.of(entries.get(i), null, null)));
            }
            group.forEach(pending -> pending.outcome().complete(Optional.empty()));
        } catch (RuntimeException | Error failure) {
            group.forEach(pending -> pending.outcome().completeExceptionally(failure));
        }
    }

    /** A commit costs several times what a decision adds to it, so a busy log waits a moment for more. A lone caller never waits. */
    private List<PendingDecision> gather() {
        List<PendingDecision> group = new ArrayList<>();
        queue.drainTo(group, MOST_IN_A_COMMIT);
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        try {
            while (!group.isEmpty() && group.size() < expectedGroupSize) {
                PendingDecision next = queue.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                if (next == null) {
                    break;
                }
                group.add(next);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return group;
    }

    private static boolean isFirst(Handle handle, Filing filing, Set<String> claimed) {
        Map<String, String> claims = new HashMap<>();
        Optional.ofNullable(filing.retryKey()).ifPresent(key -> claims.put("retry_key", key));
        Optional.ofNullable(filing.supersedes()).ifPresent(id -> claims.put("supersedes", id));
        String corrected = filing.supersedes();
        boolean first = (corrected == null || stands(handle, corrected))
                && claims.entrySet().stream()
                        .noneMatch(claim -> claimed.contains(claim.getValue())
                                || handle.select(
                                                "SELECT seq FROM decisions WHERE " + claim.getKey() + " = ?",
                                                claim.getValue())
                                        .mapTo(Long.class)
                                        .findOne()
                                        .isPresent());
        if (first) {
            claimed.addAll(claims.values());
        }
        return first;
    }

    private List<Entry> write(Handle handle, List<Prepared> group) {
        group.stream()
                .map(Prepared::revision)
                .distinct()
                .forEach(revision -> revisions.store(handle, revision, Chain.SERVICE));
        List<Entry> entries =
                chain.append(handle, group.stream().map(Prepared::entry).toList());
        PreparedBatch decisions = handle.prepareBatch(
                "INSERT INTO decisions (seq, id, recorded_at, retry_key, supersedes) VALUES (?, ?, ?, ?, ?)");
        PreparedBatch names = handle.prepareBatch("INSERT INTO names (seq, names) VALUES (?, ?)");
        List<OpenedEntry> opened = new ArrayList<>();
        for (int i = 0; i < group.size(); i++) {
            Prepared pending = group.get(i);
            Entry entry = entries.get(i);
            decisions
                    .bind(0, entry.seq())
                    .bind(1, entry.detail("id"))
                    .bind(2, entry.at().toEpochMilli())
                    .bind(3, pending.filing().retryKey())
                    .bind(4, pending.filing().supersedes())
                    .add();
            opened.add(new OpenedEntry(entry, pending.content()));
            if (pending.names() != null) {
                names.bind(0, entry.seq()).bind(1, pending.names()).add();
            }
        }
        decisions.execute();
        names.execute();
        projections.add(handle, opened);
        return entries;
    }
}
