package allot.register.reports;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.register.ledger.LotHistory;
import allot.register.tables.RegisterState;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Which part of which register is read.
 *
 * @param participant only this person's
 * @param entry as it was known at this entry of the log
 */
public record RegisterQuery(
        String plan, @Nullable String participant, @Nullable Long entry) {
    public RegisterQuery {
        if (participant != null && !Spelling.isPrintable(participant)) {
            throw new Refusal(
                    Refusal.Reason.MALFORMED,
                    "invalid-parameter",
                    new Bilingual(
                            "participant must be the id of a person.",
                            "Parametr participant musi być identyfikatorem osoby."));
        }
    }

    void forEachHolder(RegisterState state, BiConsumer<String, List<LotHistory>> each) {
        if (participant == null) {
            state.forEachHolder(each);
        } else {
            each.accept(participant, state.lotsOf(participant));
        }
    }
}
