package allot.web.builder;

import allot.web.builder.cards.EntryCard;
import allot.web.builder.cards.LiveValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The form for a fact, a step, a new table or a movement.
 *
 * @param main the fields that are always shown, and {@code more} those that unfold
 * @param value what it comes to as it is now typed
 * @param clause what the clause that it cites says
 * @param removal the question that is asked before it is removed; empty for a new one
 * @param instead for a new formula, the forms for a table and a scale in its place
 */
record EntryForm(
        String heading,
        String action,
        String back,
        String seen,
        List<Input> main,
        List<Input> more,
        @Nullable LiveValue value,
        String readAs,
        String clause,
        String removal,
        List<EntryCard.Link> instead,
        String focus) {
    public boolean moreInvalid() {
        return more.stream().anyMatch(Input::invalid);
    }
}
