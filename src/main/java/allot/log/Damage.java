package allot.log;

import allot.base.Refusal;
import allot.base.Text;

/** The log is not as it was written, from this entry on. */
final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final long seq;
    private final transient Text problem;

    Damage(long seq, Text what) {
        super(what.en(), null, false, false);
        this.seq = seq;
        this.problem = Text.of("Entry %s: %s", "Wpis %s: %s", seq, what);
    }

    static Damage changed(long seq) {
        return new Damage(seq, Text.of("It has been changed.", "Został zmieniony."));
    }

    static Damage missing(long seq) {
        return new Damage(seq, Text.of("It is missing.", "Brakuje go."));
    }

    static Damage misplaced(long seq, long found) {
        return new Damage(
                seq,
                Text.of(
                        "It is missing or out of order: entry %s stands in its place.",
                        "Brakuje go albo zmieniono kolejność: w jego miejscu jest wpis %s.", found));
    }

    static Damage beside(long seq, String table) {
        return new Damage(
                seq, Text.of("The table %s does not agree with it.", "Tabela %s nie zgadza się z nim.", table));
    }

    long seq() {
        return seq;
    }

    Text problem() {
        return problem;
    }

    Refusal refusal() {
        return new Refusal(
                Refusal.Reason.CONFLICT,
                "entry-damaged",
                Text.of("The log is damaged. %s", "Rejestr jest uszkodzony. %s", problem));
    }
}
