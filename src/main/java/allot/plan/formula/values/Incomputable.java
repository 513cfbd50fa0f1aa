package allot.plan.formula.values;

import allot.base.Bilingual;

/** A formula has no value on these inputs, as after a division by zero. Whoever runs it adds the step and the person. */
public final class Incomputable extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Bilingual why;

    public Incomputable(String en, String pl, Object... arguments) {
        super(en, null, false, false);
        why = Bilingual.of(en, pl, arguments);
    }

    public Bilingual why() {
        return why;
    }
}
