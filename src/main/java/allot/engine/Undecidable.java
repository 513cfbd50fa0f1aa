package allot.engine;

import allot.base.Bilingual;
import allot.base.Refusal;

/** The rules, not the facts, are at fault: a gap, an overlap, a null or a message from Drools. */
final class Undecidable {
    static final String CODE = "undecidable";

    private Undecidable() {}

    static Refusal in(Bilingual ruleOrTable, Bilingual cause) {
        return new Refusal(
                Refusal.Reason.INVALID,
                CODE,
                Bilingual.of(
                        "The rules cannot decide this case. %s: %s",
                        "Reguły nie rozstrzygają tej sprawy. %s: %s", ruleOrTable, cause));
    }

    static Refusal in(String ruleOrTable, String en, String pl, Object... arguments) {
        return in(new Bilingual(ruleOrTable, ruleOrTable), Bilingual.of(en, pl, arguments));
    }
}
