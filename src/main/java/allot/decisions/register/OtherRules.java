package allot.decisions.register;

import allot.base.Refusal;
import allot.decisions.Decided;
import allot.decisions.DecisionSummary;
import allot.decisions.Evaluator;
import allot.decisions.Recorded;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.engine.decision.Difference;
import allot.register.Register;
import allot.register.ledger.HoldingChange;
import allot.register.tables.BookedEntry;
import allot.register.tables.RegisterState;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What other rules would make of a recorded decision, and of the holdings that it gives. It changes nothing. */
@Singleton
public final class OtherRules {
    private final Register register;
    private final Evaluator evaluator;

    public OtherRules(Register register, Evaluator evaluator) {
        this.register = register;
        this.evaluator = evaluator;
    }

    /**
     * From what the register has to what a correction under a draft would give, for those whom the draft treats otherwise than
     * the rules in force. None where the draft refuses, which its impact says already.
     */
    public List<HoldingChange> holdingChanges(Recorded recorded, Rulebook inForce, Rulebook draft) {
        DecisionSummary summary = recorded.summary();
        Optional<Decision> drafted = summary.entered() ? under(draft, recorded) : Optional.empty();
        if (drafted.isEmpty()) {
            return List.of();
        }
        Decision entered = recorded.decided().view();
        BookedEntry current = booked(recorded, under(inForce, recorded).orElse(entered));
        BookedEntry corrected = booked(recorded, drafted.get());
        List<String> people = Stream.concat(
                        current.movements().keySet().stream(), corrected.movements().keySet().stream())
                .distinct()
                .filter(id -> !Objects.equals(
                        current.movements().get(id), corrected.movements().get(id)))
                .toList();
        RegisterState now = register.of(summary.plan());
        now.prefetch(people);
        RegisterState after = now.without(corrected.row()).with(corrected);
        return people.stream()
                .flatMap(id -> HoldingChange.between(now.lotsOf(id), after.lotsOf(id), entered.asOf()).stream())
                .toList();
    }

    /** What a correction with these rules and facts owes to the rules. Empty where they are those of the corrected decision. */
    public Optional<RulesChange> sinceDecided(Recorded corrected, Rulebook book, JsonNode newFacts) {
        if (isOwn(book, corrected)) {
            return Optional.empty();
        }
        Decided first = corrected.decided();
        return Optional.of(new RulesChange(
                corrected.summary().revision(),
                between(first::view, () -> decide(book, first, first.facts())),
                between(() -> decide(first.book(), first, newFacts), () -> decide(book, first, newFacts))));
    }

    private static Difference between(Supplier<Decision> one, Supplier<Decision> other) {
        try {
            return Difference.between(one.get().resultWithMoves(), other.get().resultWithMoves());
        } catch (Refusal refusal) {
            return new Difference(List.of(), List.of(), ofTheRules(refusal));
        }
    }

    private Optional<Decision> under(Rulebook book, Recorded recorded) {
        Decided first = recorded.decided();
        try {
            return Optional.of(isOwn(book, recorded) ? first.view() : decide(book, first, first.facts()));
        } catch (Refusal refusal) {
            ofTheRules(refusal);
            return Optional.empty();
        }
    }

    private Decision decide(Rulebook book, Decided like, JsonNode facts) {
        return evaluator
                .underOtherRules(book, like.kind(), facts, like.view().hasMoves())
                .view();
    }

    /** A service that is unavailable says nothing about the rules, so that refusal is thrown on. */
    private static Refusal ofTheRules(Refusal refusal) {
        if (refusal.reason() == Refusal.Reason.UNAVAILABLE) {
            throw refusal;
        }
        return refusal;
    }

    private static boolean isOwn(Rulebook book, Recorded recorded) {
        return book.plan().revision().id().equals(recorded.summary().revision());
    }

    private static BookedEntry booked(Recorded recorded, Decision decision) {
        return BookedEntry.of(
                recorded.summary().seq(),
                recorded.summary().id(),
                decision,
                recorded.decided().facts());
    }
}
