package allot.decisions.register;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.decisions.Decided;
import allot.decisions.DecisionSummary;
import allot.decisions.Evaluator;
import allot.decisions.Filing;
import allot.decisions.Question;
import allot.decisions.Recorded;
import allot.decisions.Recorder;
import allot.engine.Rulebook;
import allot.engine.recall.Recollection;
import allot.engine.recall.RegisterView;
import allot.log.projection.SearchTerms;
import allot.register.BalanceChecks;
import allot.register.EnteredContent;
import allot.register.RecalledRegister;
import allot.register.Register;
import allot.register.RegisterConflict;
import allot.register.tables.BookedEntry;
import allot.register.tables.EntryRow;
import allot.register.tables.RegisterChange;
import allot.register.tables.RegisterState;
import allot.register.tables.RegisterTables;
import allot.storage.Database;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Enters decisions in the register, and withdraws them. It works outside the log's lock, and again inside it only if
 * the plan's register has changed meanwhile.
 */
@Singleton
public final class Registrar {
    private static final int TRIES = 5;

    private final Database database;
    private final Register register;
    private final Evaluator evaluator;
    private final Recorder recorder;

    public Registrar(Database database, Register register, Evaluator evaluator, Recorder recorder) {
        this.database = database;
        this.register = register;
        this.evaluator = evaluator;
        this.recorder = recorder;
    }

    /** What was worked out, or why not, and from which version of the register. */
    private record Worked<T>(
            long version, @Nullable T value, @Nullable Refusal refusal) {
        T get() {
            if (value == null) {
                throw Objects.requireNonNull(refusal);
            }
            return value;
        }
    }

    /** Records nothing. Conflicts are in the answer, and any other obstacle is a refusal. */
    public TriedEntry tryOut(Rulebook book, Question question, @Nullable DecisionSummary corrected) {
        return settled(question.plan(), () -> tried(book, question, corrected, null));
    }

    /** Empty, and nothing is written, where another decision has taken the filing's key or ended the one it corrects. */
    public Optional<Recorded> enter(
            Rulebook book, Question question, Filing filing, @Nullable DecisionSummary corrected) {
        String plan = question.plan();
        Worked<TriedEntry> first =
                worked(plan, () -> tried(book, question, corrected, null).orRefusal());
        if (first.value() == null && first.version() == version(plan)) {
            throw Objects.requireNonNull(first.refusal());
        }
        Recorder.Prepared prepared = first.value() == null ? null : prepare(first.get(), question, filing);
        return database.write(handle -> {
            boolean unchanged = prepared != null
                    && first.version() == RegisterTables.within(handle, plan).version();
            TriedEntry tried = unchanged
                    ? first.get()
                    : tried(book, question, corrected, first.value()).orRefusal();
            return recorder.recordWithin(
                            handle, prepared != null && unchanged ? prepared : prepare(tried, question, filing))
                    .map(summary -> new Recorded(summary, tried.decided(), tried.recalled()));
        });
    }

    /** See {@link Recollection#known}. It is nothing where the facts do not yet say which case it is. */
    public Map<String, JsonNode> known(Rulebook book, String kind, JsonNode facts, @Nullable String corrected) {
        RegisterState now = register.of(book.plan().id());
        EntryRow ended = Optional.ofNullable(corrected)
                .filter(Spelling::isPrintable)
                .flatMap(now.tables()::entry)
                .orElse(null);
        RegisterView view = new RecalledRegister(register, now.without(ended), ended, register::content);
        return Objects.requireNonNullElse(
                worked(
                                book.plan().id(),
                                () -> book.register()
                                        .recall(kind, facts, view, false)
                                        .known())
                        .value(),
                Map.of());
    }

    /** It changes nothing for a decision outside the register. */
    public Prospect tryWithdrawal(Rulebook book, DecisionSummary decision) {
        return settled(decision.plan(), () -> withdrawal(book, decision));
    }

    /** False, and nothing is written, where it no longer stands. */
    public boolean withdraw(Rulebook book, DecisionSummary decision, String caller, String reason) {
        Worked<Prospect> first = worked(decision.plan(), () -> withdrawal(book, decision));
        return database.write(handle -> {
            if (!Recorder.stands(handle, decision.id())) {
                return false;
            }
            boolean unchanged = first.version()
                    == RegisterTables.within(handle, decision.plan()).version();
            (unchanged ? first.get() : withdrawal(book, decision)).orRefusal();
            recorder.withdrawWithin(handle, decision, caller, reason);
            return true;
        });
    }

    private TriedEntry tried(
            Rulebook book, Question question, @Nullable DecisionSummary corrected, @Nullable TriedEntry earlier) {
        RegisterState now = register.of(question.plan());
        EntryRow ended =
                corrected == null ? null : now.tables().entry(corrected.id()).orElse(null);
        Admission admission = new Admission(register, now.without(ended), book, question);
        admission.requireMovements();
        book.register().requireKeys(question.kind(), question.facts());
        if (corrected != null) {
            admission.requireSameCase(corrected, ended);
        }
        admission.requireFirst();
        admission.requireAllocated();
        now.prefetch(SearchTerms.participants(question.facts()).stream()
                .filter(Spelling::isPrintable)
                .toList());
        Recollection recollection = book.register()
                .recall(
                        question.kind(),
                        question.facts(),
                        new RecalledRegister(register, now.without(ended), ended, register::content),
                        question.restated() != null);
        JsonNode facts = recollection.facts();
        Decided decided = earlier != null && earlier.decided().facts().equals(facts)
                ? earlier.decided()
                : evaluator.decide(book, question.withFacts(facts));
        Admission.requireNoForecast(decided.view());
        BookedEntry added = BookedEntry.of(Long.MAX_VALUE, UUID.randomUUID().toString(), decided.view(), facts);
        Map<EntryRow, EnteredContent> unlogged = new HashMap<>();
        TriedEntry tried = new TriedEntry(
                decided,
                recollection.recalled(),
                prospect(
                        book,
                        now,
                        ended,
                        added,
                        row -> row.equals(added.row())
                                ? unlogged.computeIfAbsent(row, key -> EnteredContent.of(facts, decided.view()))
                                : register.content(row)));
        if (question.seen() != null && !question.seen().equals(tried.digest())) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    "register-changed",
                    new Bilingual(
                            "The register has changed since this was tried. Check the result again.",
                            "Od czasu próby ewidencja się zmieniła. Sprawdź wynik ponownie."));
        }
        return tried;
    }

    private Prospect withdrawal(Rulebook book, DecisionSummary decision) {
        RegisterState now = register.of(decision.plan());
        return prospect(book, now, now.tables().entry(decision.id()).orElse(null), null, register::content);
    }

    private Prospect prospect(
            Rulebook book,
            RegisterState now,
            @Nullable EntryRow ended,
            @Nullable BookedEntry added,
            Function<EntryRow, EnteredContent> contents) {
        try {
            RegisterChange change = new RegisterChange(now, ended, added);
            List<RegisterConflict> conflicts =
                    new ArrayList<>(BalanceChecks.of(change, book.register().limit()));
            Set<String> named = conflicts.stream()
                    .flatMap(each -> each.decisions().stream())
                    .collect(Collectors.toSet());
            new Reliance(register, evaluator, change, contents)
                    .conflicts().stream()
                            .filter(conflict -> !named.containsAll(conflict.decisions()))
                            .forEach(conflicts::add);
            return new Prospect(change, conflicts);
        } catch (ArithmeticException overflow) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    new Bilingual("A balance would have more than 18 digits.", "Saldo miałoby ponad 18 cyfr."));
        }
    }

    private Recorder.Prepared prepare(TriedEntry tried, Question question, Filing filing) {
        ObjectNode details = Json.object()
                .put(
                        "id",
                        Objects.requireNonNull(tried.prospect().change().added())
                                .row()
                                .id())
                .put(BookedEntry.ENTERED, true);
        if (question.restated() != null) {
            details.put(EnteredContent.RESTATED, question.restated());
        }
        return recorder.prepare(
                tried.decided(),
                filing,
                details,
                Json.object().set(EnteredContent.RECALLED, Json.tree(tried.recalled())));
    }

    /** A trial takes no lock, so it is worked out again if an entry came in between. */
    private <T> T settled(String plan, Supplier<T> work) {
        Worked<T> worked = worked(plan, work);
        for (int tries = 1; tries < TRIES && worked.version() != version(plan); tries++) {
            worked = worked(plan, work);
        }
        return worked.get();
    }

    private <T> Worked<T> worked(String plan, Supplier<T> work) {
        long version = version(plan);
        try {
            return new Worked<>(version, work.get(), null);
        } catch (Refusal refusal) {
            if (refusal.reason() == Refusal.Reason.UNAVAILABLE) {
                throw refusal;
            }
            return new Worked<>(version, null, refusal);
        }
    }

    private long version(String plan) {
        return register.of(plan).tables().version();
    }
}
