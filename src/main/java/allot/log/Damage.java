package allot.log;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.storage.DamagedData;

/** The log is not as it was written, from this entry on. */
public final class Damage extends DamagedData {
    private static final long serialVersionUID = 1;

    private final long seq;
    private final transient Bilingual problem;

    Damage(long seq, Bilingual what) {
        super(what.en());
        this.seq = seq;
        this.problem = Bilingual.of("Entry %s: %s", "Wpis %s: %s", seq, what);
    }

    static Damage changed(long seq) {
        return new Damage(seq, Bilingual.of("It has been changed.", "Został zmieniony."));
    }

    static Damage missing(long seq) {
        return new Damage(seq, Bilingual.of("It is missing.", "Brakuje go."));
    }

    static Damage misplaced(long seq, long found) {
        return new Damage(
                seq,
                Bilingual.of(
                        "It is missing or out of order: entry %s stands in its place.",
                        "Brakuje go albo zmieniono kolejność: w jego miejscu jest wpis %s.", found));
    }

    public static Damage inTable(long seq, String table) {
        return new Damage(
                seq, Bilingual.of("The table %s does not agree with it.", "Tabela %s nie zgadza się z nim.", table));
    }

    long seq() {
        return seq;
    }

    Bilingual problem() {
        return problem;
    }

    @Override
    public Refusal refusal() {
        return new Refusal(
                Refusal.Reason.CONFLICT,
                "entry-damaged",
                Bilingual.of("The log is damaged. %s", "Dziennik jest uszkodzony. %s", problem));
    }
}
