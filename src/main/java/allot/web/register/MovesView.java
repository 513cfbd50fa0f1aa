package allot.web.register;

import allot.engine.movements.Split;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a decision's page says of the register.
 *
 * @param outside whether it could have been entered, and is not
 * @param person the name of the one person whom it is about, or empty
 * @param personPage that person's page in the register, or empty where there is none to open
 * @param lines the first of its {@code count} movements
 * @param prospect what entering it would change; null unless it is a trial against the register
 */
public record MovesView(
        boolean entered,
        boolean outside,
        boolean forecast,
        String person,
        String personPage,
        List<NamedLine> lines,
        int count,
        List<Split> splits,
        List<TakenFrom> recalled,
        @Nullable ProspectView prospect) {

    public record NamedLine(String name, LineView line) {}

    /** The labels of the facts that came from one decision, whose id is empty where they came from no single one. */
    public record TakenFrom(String facts, String decision) {}

    public boolean isBlocked() {
        return prospect != null && !prospect.conflicts().isEmpty();
    }
}
