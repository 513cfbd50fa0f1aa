package allot.files.imports.prices;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Dates;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which prices to average, both days included.
 *
 * @param instrument a name, ticker or ISIN, for files that quote several
 */
public record PriceQuery(
        LocalDate from, LocalDate to, Basis basis, @Nullable String instrument) {

    /** What stands for the price of a day. */
    public enum Basis {
        VOLUME_WEIGHTED("volume-weighted"),
        CLOSE("close");

        private final String key;

        Basis(String key) {
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    /** From parameters as they were typed. Refuses with {@code invalid-parameter}. */
    public static PriceQuery of(
            @Nullable String from, @Nullable String to, @Nullable String basis, @Nullable String instrument) {
        LocalDate first = day("from", from);
        LocalDate last = day("to", to);
        if (last.isBefore(first)) {
            throw invalid("to", Bilingual.of("%s is before %s.", "%s poprzedza %s.", last, first));
        }
        Basis chosen = Stream.of(Basis.values())
                .filter(each -> basis == null || each.key.equals(basis))
                .findFirst()
                .orElseThrow(() -> invalid(
                        "basis",
                        Bilingual.of(
                                "\"%s\" is neither volume-weighted nor close.",
                                "„%s” to ani volume-weighted, ani close.", Spelling.shortened(String.valueOf(basis)))));
        return new PriceQuery(first, last, chosen, instrument == null || instrument.isBlank() ? null : instrument);
    }

    /** Names this import in the warnings that go into a decision. */
    public String source() {
        return "prices " + from + "/" + to;
    }

    boolean covers(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    private static LocalDate day(String name, @Nullable String typed) {
        if (typed == null || typed.isBlank()) {
            throw invalid(
                    name, new Bilingual("Give a day, such as 2020-07-01.", "Podaj datę, na przykład 2020-07-01."));
        }
        try {
            return Dates.read(typed);
        } catch (Refusal unreadable) {
            throw invalid(name, unreadable.detail());
        }
    }

    private static Refusal invalid(String name, Bilingual why) {
        return new Refusal(
                Refusal.Reason.MALFORMED,
                "invalid-parameter",
                Bilingual.of("The parameter %s cannot be used. %s", "Nie można użyć parametru %s. %s", name, why));
    }
}
