package allot.decisions.register;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.decisions.Evaluator;
import allot.engine.Rulebook;
import allot.engine.recall.RecalledFact;
import allot.engine.recall.RegisterView;
import allot.register.EnteredContent;
import allot.register.RecalledRegister;
import allot.register.Register;
import allot.register.RegisterConflict;
import allot.register.tables.BookedEntry;
import allot.register.tables.EntryRow;
import allot.register.tables.RegisterChange;
import allot.register.tables.RegisterState;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the standing decisions that would have come out otherwise, had the register been as a change would leave it. */
record Reliance(
        Register register, Evaluator evaluator, RegisterChange change, Function<EntryRow, EnteredContent> contents) {

    List<RegisterConflict> conflicts() {
        EntryRow added =
                Optional.ofNullable(change.added()).map(BookedEntry::row).orElse(null);
        return Stream.concat(Stream.ofNullable(change.ended()), Stream.ofNullable(added))
                .filter(EntryRow::allowed)
                .flatMap(this::affectedBy)
                .filter(entry -> entry.allowed() && !entry.equals(added))
                .distinct()
                .filter(this::isUpset)
                .map(Reliance::conflict)
                .toList();
    }

    /** What one person does bears only on later decisions, about that person or about everybody. */
    private Stream<EntryRow> affectedBy(EntryRow changed) {
        RegisterState after = change.after();
        boolean splits = change.changesSplits();
        if (splits || changed.participant() == null) {
            return after.standing(null, null, null).stream()
                    .filter(entry -> splits
                            || entry.participant() == null
                            || entry.period() == null
                            || entry.period().equals(changed.period()));
        }
        return Stream.of(changed.participant(), "")
                .flatMap(participant -> after.standing(null, null, participant).stream())
                .filter(entry -> !entry.asOf().isBefore(changed.asOf()));
    }

    /** A changed value upsets it only if its result changes too, or no exit could ever follow an exercise. */
    private boolean isUpset(EntryRow entry) {
        Rulebook book = register.rulebook(entry.revision());
        EnteredContent content = contents.apply(entry);
        RegisterView view = new RecalledRegister(register, change.after().without(entry), entry, contents);
        JsonNode sent = RecalledFact.takenOut(content.facts(), content.recalled());
        try {
            return book.register()
                    .recall(entry.kind(), sent, view, content.restated())
                    .updating(content.facts(), content.recalled())
                    .filter(facts -> !content.isSameAs(evaluator
                            .moving("reliance", book, entry.kind(), facts)
                            .view()))
                    .isPresent();
        } catch (Refusal refusal) {
            if (refusal.reason() == Refusal.Reason.UNAVAILABLE) {
                throw refusal;
            }
            // A conflict here is a value that later rules no longer have, and so cannot have changed.
            return refusal.reason() != Refusal.Reason.CONFLICT;
        }
    }

    private static RegisterConflict conflict(EntryRow entry) {
        String participant = entry.participant();
        Bilingual day = Bilingual.day(entry.asOf());
        Bilingual about = participant == null
                ? new Bilingual("", "")
                : Bilingual.of(" about participant %s", " dotycząca uczestnika %s", participant);
        return new RegisterConflict(
                "decision",
                Stream.ofNullable(participant).toList(),
                List.of(entry.id()),
                Bilingual.of(
                        "The decision of %s%s rests on what would change, and would then be wrong.",
                        "Decyzja z dnia %s%s opiera się na tym, co miałoby się zmienić, i stałaby się błędna.",
                        day,
                        about));
    }
}
