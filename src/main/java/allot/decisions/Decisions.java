package allot.decisions;

import allot.access.ReadScope;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import allot.base.Spelling;
import allot.capacity.Capacity;
import allot.decisions.register.Prospect;
import allot.decisions.register.Registrar;
import allot.decisions.register.TriedEntry;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.engine.recall.RecalledFact;
import allot.log.OpenedEntry;
import allot.log.RevisionStore;
import allot.log.SealedNames;
import allot.log.StoredEntry;
import allot.register.EnteredContent;
import allot.storage.DamagedData;
import allot.storage.Database;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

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
    private final Registrar registrar;

    private record StoredDecision(
            DecisionSummary summary, SealedNames names, ObjectNode decision, List<RecalledFact> recalled) {}

    public Decisions(
            Plans plans,
            Database database,
            RevisionStore revisions,
            Recorder recorder,
            DecisionMetrics metrics,
            Evaluator evaluator,
            Capacity capacity,
            Registrar registrar) {
        this.registrar = registrar;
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
        Recorded recorded = recordOnce(question, filing, scope);
        capacity.neverRefuse();
        return recorded;
    }

    private Recorded recordOnce(Question question, Filing filing, ReadScope scope) {
        Rulebook book = rulebook(question.plan(), question.kind());
        if (book.plan().isRetired()) {
            return metrics.countingRefusals(
                    question.plan(),
                    question.kind(),
                    () -> repeated(question, filing).orElseThrow(book.plan()::refusalAsRetired));
        }
        return metrics.countingRefusals(question.plan(), question.kind(), () -> repeated(question, filing))
                .orElseGet(() -> metrics.measure(question.plan(), question.kind(), true, () -> {
                    DecisionSummary corrected = corrected(question, filing.supersedes(), scope);
                    return question.register()
                            ? enter(book, question, filing, corrected)
                            : store(evaluator.decide(book, question), question, filing);
                }));
    }

    /** Tries a decision against the register, as a correction where {@code supersedes} is given, and records nothing. */
    public TriedEntry tryEntry(Question question, @Nullable String supersedes, ReadScope scope) {
        Rulebook book = rulebook(question.plan(), question.kind());
        return metrics.measure(question.plan(), question.kind(), false, () -> {
            DecisionSummary corrected = corrected(question, supersedes, scope);
            Optional.ofNullable(corrected).ifPresent(Standing::require);
            return registrar.tryOut(book, question, corrected);
        });
    }

    /** What the register knows of a case whose facts are not all there yet. */
    public Map<String, JsonNode> known(String plan, String kind, JsonNode facts, @Nullable String supersedes) {
        return registrar.known(rulebook(plan, kind), kind, facts, supersedes);
    }

    public Prospect tryWithdrawal(String id) {
        DecisionSummary decision = summary(id, ReadScope.ALL);
        Standing.require(decision);
        return registrar.tryWithdrawal(limiting(decision), decision);
    }

    /** The decision no longer stands when this returns. */
    public DecisionSummary withdraw(String id, String caller, String reason) {
        DecisionSummary decision = summary(id, ReadScope.ALL);
        Standing.require(decision);
        evaluator.refuseIfHalted();
        if (!registrar.withdraw(limiting(decision), decision, caller, Withdrawal.checked(reason))) {
            Standing.require(summary(id, ReadScope.ALL));
        }
        return summary(id, ReadScope.ALL);
    }

    public Recorded get(String id, ReadScope scope) {
        return recorded(open(summary(id, scope)));
    }

    /** Costs the same for a decision of any size, since it does not open it. */
    public DecisionSummary summary(String id, ReadScope scope) {
        return find(id, scope).orElseThrow(() -> unknown(Reason.UNKNOWN, id));
    }

    public Optional<DecisionSummary> find(String id, ReadScope scope) {
        return database.read(handle -> DecisionRows.byId(handle, id))
                .filter(each -> scope.covers(each.caller(), each.plan()));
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

    /** The rules whose limit holds for a decision's plan: the current ones, where it still has any. */
    private Rulebook limiting(DecisionSummary decision) {
        return plans.ids().contains(decision.plan())
                ? plans.current(decision.plan())
                : revisions.rulebook(decision.revision());
    }

    private Recorded enter(Rulebook book, Question question, Filing filing, @Nullable DecisionSummary corrected) {
        Optional<Recorded> entered;
        try {
            entered = registrar.enter(book, question, filing, corrected);
        } catch (Refusal refusal) {
            return overtaken(question, filing).orElseThrow(() -> refusal);
        }
        return entered.or(() -> overtaken(question, filing)).orElseThrow();
    }

    private Recorded store(Decided decided, Question question, Filing filing) {
        try {
            return recorder.record(decided, filing)
                    .join()
                    .map(summary -> new Recorded(summary, decided, List.of()))
                    .or(() -> overtaken(question, filing))
                    .orElseThrow();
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
        return first.map(this::recorded).map(Recorded::forRetry);
    }

    private static boolean isSameRequest(StoredDecision first, Question question, Filing filing) {
        DecisionSummary summary = first.summary();
        return summary.plan().equals(question.plan())
                && summary.kind().equals(question.kind())
                && Objects.equals(summary.reference(), filing.reference())
                && Objects.equals(summary.supersedes(), filing.supersedes())
                && summary.entered() == question.register()
                && Objects.equals(summary.restated(), question.restated())
                && RecalledFact.takenOut(first.names().restored(), first.recalled())
                        .equals(Decisions::compareValues, first.names().erasedAlike(question.facts()));
    }

    private static int compareValues(JsonNode one, JsonNode other) {
        if (one.isNumber() && other.isNumber()) {
            return one.decimalValue().compareTo(other.decimalValue());
        }
        return one.equals(other) ? 0 : 1;
    }

    /** Whether it still stands is settled at the commit. */
    private @Nullable DecisionSummary corrected(Question question, @Nullable String id, ReadScope scope) {
        if (id == null) {
            return null;
        }
        DecisionSummary earlier = database.read(handle -> DecisionRows.byId(handle, id))
                .filter(each -> scope.covers(each.caller()))
                .orElseThrow(() -> unknown(Reason.INVALID, id));
        Standing.requireCorrectable(earlier, question);
        return earlier;
    }

    /** For a request that lost a race: a retry gets the first answer, and a correction learns that it came too late. */
    private Optional<Recorded> overtaken(Question question, Filing filing) {
        Optional<Recorded> first = repeated(question, filing);
        String corrected = filing.supersedes();
        if (first.isEmpty() && corrected != null) {
            Standing.require(summary(corrected, ReadScope.ALL));
        }
        return first;
    }

    /** No connection is held while it waits for room, or parses. */
    private StoredDecision open(DecisionSummary summary) {
        long seq = summary.seq();
        StoredEntry row = database.read(handle -> StoredEntry.at(handle, seq));
        return DamagedData.refusing(() -> capacity.claiming(row.weight(), () -> {
            JsonNode content = row.opened().content();
            String names = database.read(handle -> SealedNames.rowAt(handle, seq));
            return new StoredDecision(
                    summary,
                    SealedNames.stored(seq, names, content),
                    content.withObjectProperty(OpenedEntry.DECISION),
                    RecalledFact.all(content.path(EnteredContent.RECALLED)));
        }));
    }

    private Recorded recorded(StoredDecision opened) {
        Rulebook book = revisions.rulebook(opened.summary().revision());
        return new Recorded(
                opened.summary(), new Decided(book, opened.names().restored(), opened.decision()), opened.recalled());
    }

    private static Refusal unknown(Reason reason, String id) {
        return new Refusal(
                reason,
                "unknown-decision",
                Bilingual.of("There is no decision \"%s\".", "Nie ma decyzji „%s”.", Spelling.shortened(id)));
    }
}
