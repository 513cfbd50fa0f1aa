package allot.register;

import allot.engine.Rulebook;
import allot.engine.drl.Lot;
import allot.engine.movements.Split;
import allot.engine.recall.RecalledFact;
import allot.engine.recall.RegisterView;
import allot.engine.recall.StandingDecision;
import allot.register.ledger.BookedSplit;
import allot.register.tables.EntryRow;
import allot.register.tables.RegisterState;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A state of the register as a plan's rules see it.
 *
 * @param contents what each decision holds, of which one may not be in the log yet
 */
public record RecalledRegister(
        Register register,
        RegisterState state,
        @Nullable EntryRow correctedEntry,
        Function<EntryRow, EnteredContent> contents)
        implements RegisterView {

    @Override
    public @Nullable StandingDecision corrected() {
        return correctedEntry == null ? null : new Opened(correctedEntry, contents, register);
    }

    @Override
    public List<StandingDecision> decisions(
            @Nullable String kind, @Nullable String period, @Nullable String participant) {
        return state.standing(kind, period, participant).stream()
                .<StandingDecision>map(row -> new Opened(row, contents, register))
                .toList();
    }

    @Override
    public List<Lot> lotsOf(String participant, LocalDate day) {
        return state.lotsOf(participant).stream().map(lot -> lot.toLot(day)).toList();
    }

    @Override
    public List<Lot> lotsIn(String period, LocalDate day) {
        List<Lot> found = new ArrayList<>();
        state.forEachHolder((participant, lots) -> lots.stream()
                .filter(lot -> lot.id().period().equals(period))
                .forEach(lot -> found.add(lot.toLot(day))));
        found.sort(Comparator.comparing(Lot::participant));
        return found;
    }

    @Override
    public Map<Split, String> splits() {
        Map<Split, String> splits = new LinkedHashMap<>();
        state.splits().forEach(each -> splits.put(each.split(), each.decision()));
        return splits;
    }

    @Override
    public RegisterView withSplits(List<Split> splits) {
        List<BookedSplit> supposed =
                splits.stream().map(split -> new BookedSplit("", split)).toList();
        return new RecalledRegister(register, state.withSplits(supposed), correctedEntry, contents);
    }

    @Override
    public Rulebook rulebook(String revision) {
        return register.rulebook(revision);
    }

    private record Opened(EntryRow row, Function<EntryRow, EnteredContent> contents, Register register)
            implements StandingDecision {
        @Override
        public String getId() {
            return row.id();
        }

        @Override
        public long getSeq() {
            return row.seq();
        }

        @Override
        public String getKind() {
            return row.kind();
        }

        @Override
        public @Nullable String getPeriod() {
            return row.period();
        }

        @Override
        public @Nullable String getParticipant() {
            return row.participant();
        }

        @Override
        public LocalDate getAsOf() {
            return row.asOf();
        }

        @Override
        public boolean isAllowed() {
            return row.allowed();
        }

        @Override
        public String revision() {
            return row.revision();
        }

        @Override
        public JsonNode factsJson() {
            return contents.apply(row).facts();
        }

        @Override
        public JsonNode resultJson() {
            return contents.apply(row).result();
        }

        @Override
        public List<RecalledFact> recalled() {
            return contents.apply(row).recalled();
        }

        @Override
        public List<JsonNode> stepsJson(String rule) {
            StepsByRule unlogged = contents.apply(row).unloggedSteps();
            return (unlogged != null ? unlogged : register.steps(row)).of(rule);
        }
    }
}
