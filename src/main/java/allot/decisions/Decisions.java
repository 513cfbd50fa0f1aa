package allot.decisions;

import allot.access.ReadScope;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import allot.base.Spelling;
import allot.capacity.Capacity;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.log.OpenedEntry;
import allot.log.RevisionStore;
import allot.log.SealedNames;
import allot.log.StoredEntry;
import allot.storage.Database;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;

/** Makes decisions, records them, and reads them back. The API and the pages both come here. */
@Singleton
public final class Decisions {
    private final Plans plans;
    private final Database database;
    private final RevisionStore revisions;
    private final Recorder recorder;
    private final DecisionMetrics metrics;
    private final Evaluator evaluator;
    private final Capacity capacity;

    private record StoredDecision(DecisionSummary summary, SealedNames names, ObjectNode decision) {}

    public Decisions(
            Plans plans,
            Database database,
            RevisionStore revisions,
            Recorder recorder,
            DecisionMetrics metrics,
            Evaluator evaluator,
            Capacity capacity) {
        this.capacity = capacity;
        this.evaluator = evaluator;
        this.plans = plans;
        this.database = database;
        this.revisions = revisions;
        this.recorder = recorder;
        this.metrics = metrics;
    }

    /** Decides by the current rules, and records nothing. */
    public Decided decide(Question question) {
        Rulebook book = rulebook(question.plan(), question.kind());
        return metrics.measure(question.plan(), question.kind(), false, () -> evaluator.decide(book, question));
    }

    /** Decides by the current rules. The decision is on disk when this returns. */
    public Recorded record(Question question, Filing filing, ReadScope scope) {
        Rulebook book = rulebook(question.plan(), question.kind());
        return metrics.countingRefusals(question.plan(), question.kind(), () -> repeated(question, filing))
                .orElseGet(() -> metrics.measure(question.plan(), question.kind(), true, () -> {
                    checkSuperseded(question, filing, scope);
                    return store(evaluator.decide(book, question), question, filing);
                }));
    }

    public Recorded get(String id, ReadScope scope) {
        return recorded(open(summary(id, scope)));
    }

    /** Costs the same for a decision of any size, since it does not open it. */
    public DecisionSummary summary(String id, ReadScope scope) {
        return database.read(handle -> DecisionRows.byId(handle, id))
                .filter(each -> scope.covers(each.caller()))
                .orElseThrow(() -> unknown(Reason.UNKNOWN, id));
    }

    public Replay replay(String id, ReadScope scope) {
        return evaluator.replay(get(id, scope));
    }

    /** The current rules of a plan, or a refusal where there is no such plan or kind. */
    public Rulebook rulebook(String plan, String kind) {
        Rulebook book = plans.current(plan);
        book.plan().kind(kind);
        return book;
    }

    private Recorded store(Decided decided, Question question, Filing filing) {
        try {
            return recorder.record(decided, filing)
                    .join()
                    .map(summary -> new Recorded(summary, decided))
                    .or(() -> repeated(question, filing))
                    .orElseThrow(() -> alreadySuperseded(filing));
        } catch (CompletionException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : e;
        }
    }

    /** The decision that an earlier request with this key got, whatever the rules have become since. */
    private Optional<Recorded> repeated(Question question, Filing filing) {
        Optional<StoredDecision> first = filing.retryKeys().stream()
                .flatMap(key -> database.read(handle -> DecisionRows.byRetryKey(handle, key)).stream())
                .findFirst()
                .map(this::open);
        if (first.isPresent() && !isSameRequest(first.get(), question, filing)) {
            throw new Refusal(
                    Reason.INVALID,
                    "idempotency-key-reused",
                    Bilingual.of(
                            "This Idempotency-Key was used for decision %s, whose request was another.",
                            "Tego klucza Idempotency-Key użyto dla decyzji %s, której żądanie było inne.",
                            first.get().summary().id()));
        }
        return first.map(this::recorded);
    }

    private static boolean isSameRequest(StoredDecision first, Question question, Filing filing) {
        DecisionSummary summary = first.summary();
        return summary.plan().equals(question.plan())
                && summary.kind().equals(question.kind())
                && Objects.equals(summary.reference(), filing.reference())
                && Objects.equals(summary.supersedes(), filing.supersedes())
                && first.names()
                        .restored()
                        .equals(Decisions::compareValues, first.names().erasedAlike(question.facts()));
    }

    private static int compareValues(JsonNode one, JsonNode other) {
        if (one.isNumber() && other.isNumber()) {
            return one.decimalValue().compareTo(other.decimalValue());
        }
        return one.equals(other) ? 0 : 1;
    }

    /** Whether it is still the latest is settled at the commit. */
    private void checkSuperseded(Question question, Filing filing, ReadScope scope) {
        String id = filing.supersedes();
        if (id == null) {
            return;
        }
        DecisionSummary earlier = database.read(handle -> DecisionRows.byId(handle, id))
                .filter(each -> scope.covers(each.caller()))
                .orElseThrow(() -> unknown(Reason.INVALID, id));
        if (!earlier.plan().equals(question.plan()) || !earlier.kind().equals(question.kind())) {
            throw new Refusal(
                    Reason.INVALID,
                    "supersedes-other-kind",
                    Bilingual.of(
                            "A correction must be of the same plan and kind as decision %s: %s, %s.",
                            "Korekta musi dotyczyć tego samego planu i rodzaju co decyzja %s: %s, %s.",
                            id,
                            earlier.plan(),
                            earlier.kind()));
        }
    }

    private Refusal alreadySuperseded(Filing filing) {
        String id = String.valueOf(filing.supersedes());
        String later = database.read(handle -> DecisionRows.byId(handle, id))
                .map(DecisionSummary::supersededBy)
                .orElse("");
        return new Refusal(
                Reason.CONFLICT,
                "already-superseded",
                Bilingual.of(
                        "Decision %s has been superseded by %s. Correct that one instead.",
                        "Decyzję %s zastąpiła już decyzja %s. Skoryguj tę późniejszą.", id, later));
    }

    /** No connection is held while it waits for room, or parses. */
    private StoredDecision open(DecisionSummary summary) {
        long seq = summary.seq();
        StoredEntry row = database.read(handle -> StoredEntry.at(handle, seq));
        return capacity.claiming(row.weight(), () -> {
            JsonNode content = row.opened().content();
            String names = database.read(handle -> SealedNames.rowAt(handle, seq));
            return new StoredDecision(
                    summary, SealedNames.stored(seq, names, content), content.withObjectProperty(OpenedEntry.DECISION));
        });
    }

    private Recorded recorded(StoredDecision opened) {
        Rulebook book = revisions.rulebook(opened.summary().revision());
        return new Recorded(opened.summary(), new Decided(book, opened.names().restored(), opened.decision()));
    }

    private static Refusal unknown(Reason reason, String id) {
        return new Refusal(
                reason,
                "unknown-decision",
                Bilingual.of("There is no decision \"%s\".", "Nie ma decyzji „%s”.", Spelling.shortened(id)));
    }
}
