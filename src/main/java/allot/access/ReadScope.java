package allot.access;

import allot.base.Bilingual;
import allot.base.Refusal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which decisions a reader may see. To that reader the rest do not exist.
 *
 * @param caller only this caller's, or with null everybody's
 * @param plans besides those, all the decisions and the register of these plans
 */
public record ReadScope(@Nullable String caller, Set<String> plans) {
    public static final ReadScope ALL = new ReadScope(null, Set.of());

    /** Whether the reader may correct what this caller decided, too. */
    public boolean covers(String decidedBy) {
        return caller == null || caller.equals(decidedBy);
    }

    public boolean covers(String decidedBy, String plan) {
        return covers(decidedBy) || plans.contains(plan);
    }

    public boolean readsRegisterOf(String plan) {
        return caller == null || plans.contains(plan);
    }

    public void requireRegisterOf(String plan) {
        if (!readsRegisterOf(plan)) {
            throw new Refusal(
                    Refusal.Reason.FORBIDDEN,
                    "forbidden",
                    new Bilingual(
                            "A system reads a plan's register only with a token that names that plan under reads.",
                            "System czyta ewidencję planu tylko z tokenem, który wskazuje ten plan w polu reads."));
        }
    }
}
