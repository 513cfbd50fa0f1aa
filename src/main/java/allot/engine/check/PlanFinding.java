package allot.engine.check;

import allot.base.Bilingual;
import allot.base.Refusal;
import java.util.List;

/**
 * Something that a plan's checks found.
 *
 * @param where a file, table, rule or scenario
 * @param blocks whether the plan may not be used until it is put right
 */
public record PlanFinding(String code, String where, Bilingual message, boolean blocks) {

    static PlanFinding blocking(String code, String where, String en, String pl, Object... arguments) {
        return new PlanFinding(code, where, Bilingual.of(en, pl, arguments), true);
    }

    /** A plan that cannot be read or compiled. */
    public static List<PlanFinding> of(Refusal refusal) {
        return refusal.faults().isEmpty()
                ? List.of(new PlanFinding(refusal.code(), "", refusal.detail(), true))
                : refusal.faults().stream()
                        .map(fault -> new PlanFinding(refusal.code(), fault.pointer(), fault.message(), true))
                        .toList();
    }
}
