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
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What other rules would make of the holdings that a decision gives. It changes nothing. */
@Singleton
public final class OtherRules {
    private final Register register;
    private final Evaluator evaluator;

    public OtherRules(Register register, Evaluator evaluator) {
        this.register = register;
        this.evaluator = evaluator;
    }

    /** From the rules in force, or the record where they refuse, to a draft. None where the draft refuses, which its impact says already. */
    public List<HoldingChange> holdingChanges(Recorded recorded, Rulebook inForce, Rulebook draft) {
        DecisionSummary summary = recorded.summary();
        Optional<Decision> drafted = summary.entered() ? under(draft, recorded) : Optional.empty();
        if (drafted.isEmpty()) {
            return List.of();
        }
        Decision current = under(inForce, recorded).orElse(recorded.decided().view());
        BookedEntry before = BookedEntry.of(
                summary.seq(), summary.id(), current, recorded.decided().facts());
        BookedEntry after = BookedEntry.of(
                summary.seq(), summary.id(), drafted.get(), recorded.decided().facts());
        List<String> people = Stream.concat(before.movements().keySet().stream(), after.movements().keySet().stream())
                .distinct()
                .filter(id -> !Objects.equals(
                        before.movements().get(id), after.movements().get(id)))
                .toList();
        RegisterState rest = register.of(summary.plan()).without(before.row());
        rest.prefetch(people);
        RegisterState one = rest.with(before);
        RegisterState other = rest.with(after);
        return people.stream()
                .flatMap(id -> HoldingChange.between(one.lotsOf(id), other.lotsOf(id), current.asOf()).stream())
                .toList();
    }

    /**
     * What a correction under these rules would change even if it changed no fact. Empty where they refuse the recorded
     * facts, so that their part cannot be told from that of the new facts.
     */
    public Optional<Difference> onTheSameFacts(Recorded recorded, Rulebook book) {
        return under(book, recorded)
                .map(other -> Difference.between(recorded.decided().view().resultWithMoves(), other.resultWithMoves()));
    }

    private Optional<Decision> under(Rulebook book, Recorded recorded) {
        Decided first = recorded.decided();
        try {
            return Optional.of(
                    book.plan().revision().id().equals(recorded.summary().revision())
                            ? first.view()
                            : first.view().hasMoves()
                                    ? evaluator
                                            .moving("impact", book, first.kind(), first.facts())
                                            .view()
                                    : evaluator
                                            .impact(book, first.kind(), first.facts())
                                            .view());
        } catch (Refusal refusal) {
            if (refusal.reason() == Refusal.Reason.UNAVAILABLE) {
                throw refusal;
            }
            return Optional.empty();
        }
    }
}
