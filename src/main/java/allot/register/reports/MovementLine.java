package allot.register.reports;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.engine.movements.LotId;
import allot.engine.movements.Movement;
import allot.engine.steps.ValueJson;
import allot.plan.Format;
import allot.plan.Vocabulary;
import allot.plan.formula.values.Fraction;
import allot.register.ledger.BookedSplit;
import allot.register.ledger.Booking;
import allot.register.ledger.LotHistory;
import allot.register.ledger.Posting;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One movement as it took effect.
 *
 * @param price for one unit of that day
 */
public record MovementLine(
        LotId lot, Posting posting, @Nullable Fraction price) {
    /** A line is listed in memory, so a request for more is refused. */
    static final int MOST = 100_000;

    /** The sort is stable, so one lot's lines of one day stay in their order. */
    static final Comparator<MovementLine> BY_DAY = Comparator.<MovementLine, LocalDate>comparing(
                    line -> line.posting.on())
            .thenComparing(line -> line.lot.participant());

    static MovementLine of(LotHistory lot, Posting posting, List<BookedSplit> splits) {
        Booking booking = posting.booking();
        Movement priced = booking != null && booking.movement().price() != null ? booking.movement() : lot.priced();
        return new MovementLine(lot.id(), posting, priceOn(priced, posting.on(), splits));
    }

    static @Nullable Fraction priceOn(@Nullable Movement priced, LocalDate day, List<BookedSplit> splits) {
        if (priced == null || priced.price() == null) {
            return null;
        }
        Fraction price = Fraction.of(priced.price());
        for (BookedSplit each : splits) {
            if (!each.split().keepsPrices()
                    && each.isBetween(Objects.requireNonNullElse(priced.countedOn(), priced.on()), day)) {
                price = price.times(Fraction.of(each.split().sharesBefore()))
                        .dividedBy(Fraction.of(each.split().sharesAfter()));
            }
        }
        return price;
    }

    /** To four decimals, which is as far as a reader needs a mean. The API has it exactly. */
    public static BigDecimal rounded(Fraction price) {
        BigDecimal bare = price.decimal(4, RoundingMode.HALF_UP).stripTrailingZeros();
        return bare.setScale(Math.max(2, bare.scale()), RoundingMode.UNNECESSARY);
    }

    public static String priceWords(Fraction price, Vocabulary vocabulary, Language language) {
        return language.number(rounded(price)) + "\u00a0" + vocabulary.currencySign();
    }

    /** From which state to which. */
    public Bilingual words() {
        return posting.isSplit()
                ? Bilingual.of(
                        "change by a split in those already %s",
                        "zmiana wskutek podziału w jednostkach o stanie: %s",
                        posting.to().words())
                : posting.from().passingTo(posting.to());
    }

    static JsonNode priceJson(@Nullable Fraction price) {
        return price == null ? NullNode.getInstance() : ValueJson.inResult(Format.MONEY, price);
    }

    static void addTo(List<MovementLine> lines, MovementLine line) {
        if (lines.size() >= MOST) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of(
                            "There are more than %s lines. Ask for fewer days, or for one participant.",
                            "Pozycji jest ponad %s. Wybierz krótszy okres albo jednego uczestnika.",
                            Bilingual.in(language -> language.number(MOST))));
        }
        lines.add(line);
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("on", posting.on().toString())
                .put("participant", lot.participant())
                .put("period", lot.period())
                .put("pool", lot.pool())
                .put("units", posting.units())
                .put("from", posting.isSplit() ? "split" : posting.from().key())
                .put("to", posting.to().key());
        if (price != null) {
            json.set("price", priceJson(price));
        }
        return json.put("decision", posting.decision()).put("clause", posting.clause());
    }
}
