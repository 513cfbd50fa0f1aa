package allot.engine.recall;

import allot.engine.Rulebook;
import allot.engine.drl.Lot;
import allot.engine.movements.Split;
import allot.plan.formula.Keyword;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One plan's register, as a decision that is about to be made may see it: without the decision that it corrects. */
public interface RegisterView {
    @Nullable
    StandingDecision corrected();

    /** In the order of the log. A null argument stands for any. */
    List<StandingDecision> decisions(@Nullable String kind, @Nullable String period, @Nullable String participant);

    List<Lot> lotsOf(String participant, LocalDate day);

    List<Lot> lotsIn(String period, LocalDate day);

    /** By day, each with the id of the first decision that told of it. */
    Map<Split, String> splits();

    /** With its lots counted as if these were the splits. */
    RegisterView withSplits(List<Split> splits);

    Rulebook rulebook(String revision);

    default Optional<StandingDecision> allocationOf(String period) {
        return decisions(Keyword.ALLOCATION.en(), period, null).stream().findFirst();
    }
}
