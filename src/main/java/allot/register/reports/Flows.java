package allot.register.reports;

import allot.base.Bilingual;
import allot.base.Json;
import allot.engine.movements.HoldingState;
import allot.plan.formula.values.Fraction;
import allot.register.ledger.Posting;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The units outstanding at the start and the end of some days, and what lies between: the table of IFRS 2, paragraph 45. */
public final class Flows {

    private final Map<Item, Tally> tallies = new EnumMap<>(Item.class);

    /** Opening + granted + split − forfeited − exercised − expired = closing. */
    public enum Item {
        OPENING("Outstanding at the start", "Występujące na początek"),
        GRANTED("Granted", "Przyznane"),
        SPLIT("Added by a split", "Zmiana wskutek podziału"),
        FORFEITED("Forfeited", "Utracone"),
        EXERCISED("Exercised", "Wykonane"),
        EXPIRED("Expired", "Wygasłe"),
        CLOSING("Outstanding at the end", "Występujące na koniec"),
        EXERCISABLE("Exercisable at the end (held)", "Możliwe do wykonania na koniec (posiadane)");

        private final String en;
        private final String pl;

        Item(String en, String pl) {
            this.en = en;
            this.pl = pl;
        }

        public Bilingual title() {
            return new Bilingual(en, pl);
        }

        /** What a movement up to its day adds to it, whether it is a balance or a flow. */
        public long madeBy(Posting posting) {
            return switch (this) {
                case OPENING, CLOSING -> posting.into(HoldingState::isOutstanding);
                case EXERCISABLE -> posting.into(HoldingState.HELD::equals);
                default -> of(posting);
            };
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** What a movement adds to a flow. */
        long of(Posting posting) {
            if (posting.isSplit()) {
                return this == SPLIT ? posting.into(HoldingState::isOutstanding) : 0;
            }
            return switch (this) {
                case GRANTED -> -posting.into(HoldingState.POOL::equals);
                case FORFEITED -> posting.into(HoldingState.FORFEITED::equals);
                case EXERCISED -> posting.into(HoldingState.EXERCISED::equals);
                case EXPIRED -> posting.into(HoldingState.EXPIRED::equals);
                case OPENING, SPLIT, CLOSING, EXERCISABLE -> 0;
            };
        }
    }

    /** Units are added up price by price, since exact multiplication is slow and prices are few. */
    private static final class Tally {
        final Map<Fraction, Long> byPrice = new HashMap<>();
        long units;
        boolean unpriced;
    }

    void add(Item item, long units, @Nullable Fraction price) {
        if (units != 0) {
            Tally tally = tallies.computeIfAbsent(item, key -> new Tally());
            tally.units += units;
            tally.unpriced |= price == null;
            if (price != null) {
                tally.byPrice.merge(price, units, Long::sum);
            }
        }
    }

    /** Of their units alone. */
    public static Flows sum(Stream<Flows> all) {
        Flows sum = new Flows();
        all.forEach(each -> each.tallies.forEach((item, tally) -> sum.add(item, tally.units, null)));
        return sum;
    }

    /** Those that its table has a line for: a split only where there was one. */
    public List<Item> items() {
        return Stream.of(Item.values())
                .filter(item -> item != Item.SPLIT || tallies.containsKey(item))
                .toList();
    }

    public long units(Item item) {
        Tally tally = tallies.get(item);
        return tally == null ? 0 : tally.units;
    }

    /** Weighted by units. There is none where there are no units, or where some have no price. */
    public Optional<Fraction> price(Item item) {
        return Optional.ofNullable(tallies.get(item))
                .filter(tally -> item != Item.SPLIT && tally.units != 0 && !tally.unpriced)
                .map(tally -> tally.byPrice.entrySet().stream()
                        .map(each -> each.getKey().times(Fraction.of(each.getValue())))
                        .reduce(Fraction.ZERO, Fraction::plus)
                        .dividedBy(Fraction.of(tally.units)));
    }

    public boolean isEmpty() {
        return tallies.isEmpty();
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        ObjectNode prices = Json.object();
        for (Item item : Item.values()) {
            json.put(item.key(), units(item));
            if (item != Item.SPLIT) {
                prices.set(item.key(), MovementLine.priceJson(price(item).orElse(null)));
            }
        }
        return json.set("prices", prices);
    }
}
