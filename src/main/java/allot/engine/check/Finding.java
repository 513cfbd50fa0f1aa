package allot.engine.check;

import allot.base.Refusal;
import allot.base.Text;
import java.util.List;

/**
 * Something that a plan's checks found.
 *
 * @param where a file, table, rule or scenario
 * @param blocks whether the plan may not be used until it is put right
 */
public record Finding(String code, String where, Text message, boolean blocks) {

    static Finding blocking(String code, String where, String en, String pl, Object... arguments) {
        return new Finding(code, where, Text.of(en, pl, arguments), true);
    }

    /** A plan that cannot be read or compiled. */
    public static List<Finding> of(Refusal refusal) {
        return refusal.faults().isEmpty()
                ? List.of(new Finding(refusal.code(), "", refusal.detail(), true))
                : refusal.faults().stream()
                        .map(fault -> new Finding(refusal.code(), fault.pointer(), fault.message(), true))
                        .toList();
    }
}
