package allot.files.sheet;

import allot.base.Spelling;
import allot.base.notation.Words;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The unit that some words state: those of a header, of a number format, or beside a number.
 *
 * @param zeros the power of ten that it counts in: 3 for thousands, and -2 for grosze
 * @param currencies ISO codes, or {@code $} for anybody's dollars
 * @param understood whether every word is a unit, or says nothing of one
 */
public record Measure(String words, int zeros, Set<String> currencies, Set<Sort> sorts, boolean understood) {
    public static final Measure NONE = new Measure("", 0, Set.of(), Set.of(), true);

    private static final Pattern WORD =
            Pattern.compile("\\p{L}+|(?<![0-9])000s?(?![0-9])|1[ .,]?000(?![0-9])|[%‰\\p{Sc}]");
    private static final Set<String> ISO = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());
    private static final Set<String> DOLLARS = Set.of("USD", "CAD", "AUD", "NZD", "SGD", "HKD");
    private static final Pattern FILLER = Pattern.compile(
            "w|we|in|of|x|za|na|per|a|rok|r|szt|sztuk\\w*|pcs|pkt|punkt\\w*|points?|pts|liczba|number|akcj\\w*|shares?|warrant\\w*|units?");
    private static final Map<Pattern, Integer> SCALES = Map.of(
            Pattern.compile("tys|tysiac\\w*|tysiecy|thous\\w*|ths|tsd|000s?|1[ .,]?000|k|[kt](pln|zl|eur|usd)"), 3,
            Pattern.compile("mln|mill?ion\\w*|mn|mio|m(pln|zl|eur|usd)"), 6,
            Pattern.compile("mld|miliard\\w*|billions?|bn"), 9,
            Pattern.compile("gr|grosz\\w*|gbx|pence|cents?|centach|centy"), -2);
    private static final Map<Pattern, String> CURRENCIES = Map.of(
            Pattern.compile("[ktm]?(zl|pln)|zlot\\w*|gr|grosz\\w*"), "PLN",
            Pattern.compile("€|[ktm]?eur|euros?"), "EUR",
            Pattern.compile("£|gbp|gbx|pence|funt\\w*|pounds?"), "GBP",
            Pattern.compile("[ktm]?usd"), "USD",
            Pattern.compile("\\$|doll?ar\\w*"), "$",
            Pattern.compile("chf|frank\\w*|francs?"), "CHF",
            Pattern.compile("kc|czk"), "CZK");

    public enum Sort {
        PERCENT("%|proc|procent\\w*|percent\\w*|pct"),
        /** A part of a whole that is not counted in hundredths. */
        OTHER_PART("‰|promil\\w*|permille|mille|bps?|pb|bazow\\w*|basis|ulam\\w*|fraction"),
        DAYS("d|dn|dni|dniach|dzien|days?"),
        WORKING("robocz\\w*|rob|working|business|workdays?"),
        CALENDAR("kalendarz\\w*|kal|calendar"),
        HOURS("h|hh|g|godz\\w*|hours?|hrs?|rbh|roboczogodz\\w*"),
        MINUTES("minut\\w*|mins?"),
        WEEKS("tyg\\w*|tydzien|weeks?|wks?"),
        MONTHS("mies\\w*|mc|msc|months?"),
        YEARS("lata?|latach|years|yrs?");

        private final Pattern words;

        Sort(String words) {
            this.words = Pattern.compile(words);
        }
    }

    public static Measure of(String text) {
        String words = Words.line(Spelling.shortened(text));
        if (words.isEmpty()) {
            return NONE;
        }
        List<String> typed =
                WORD.matcher(words).results().map(MatchResult::group).toList();
        List<String> plain = typed.stream().map(Words::plain).toList();
        return new Measure(
                words,
                plain.stream()
                        .flatMap(word -> find(SCALES, word).stream())
                        .findFirst()
                        .orElse(0),
                typed.stream().flatMap(word -> currency(word).stream()).collect(Collectors.toSet()),
                plain.stream().flatMap(Measure::sorts).collect(Collectors.toSet()),
                typed.stream().allMatch(Measure::isKnown));
    }

    /** Its units of time other than the day. */
    public Set<Sort> periods() {
        return sorts.stream().filter(sort -> sort.compareTo(Sort.HOURS) >= 0).collect(Collectors.toSet());
    }

    public boolean has(Sort sort) {
        return sorts.contains(sort);
    }

    /** Whether it names a currency that is not this one. */
    public boolean isForeignTo(String currency) {
        return currencies.stream()
                .anyMatch(named -> !named.equals(currency) && !(named.equals("$") && DOLLARS.contains(currency)));
    }

    /**
     * By how many places to move the point of a cell under this header. A format that divides by a thousand only shows
     * in thousands what is stored in full. Empty where the header and the cell disagree.
     */
    public Optional<Integer> zerosOf(Cell cell, Measure own) {
        boolean ownScale = own.zeros != 0 || !own.currencies.isEmpty();
        if (zeros != 0 && ownScale && own.zeros != zeros) {
            return Optional.empty();
        }
        int stated = zeros == 0 ? own.zeros : zeros;
        return Optional.of(
                stated == 0 ? 0 : stated - 3 * cell.appearance().pattern().thousands());
    }

    private static boolean isKnown(String typed) {
        String word = Words.plain(typed);
        return FILLER.matcher(word).matches()
                || find(SCALES, word).isPresent()
                || currency(typed).isPresent()
                || sorts(word).findAny().isPresent();
    }

    /** A code counts only in capitals, since some are also words. */
    private static Optional<String> currency(String typed) {
        return find(CURRENCIES, Words.plain(typed))
                .or(() -> Optional.of(typed).filter(word -> ISO.contains(word) || word.matches("\\p{Sc}")));
    }

    private static Stream<Sort> sorts(String word) {
        return Stream.of(Sort.values()).filter(sort -> sort.words.matcher(word).matches());
    }

    private static <T> Optional<T> find(Map<Pattern, T> meanings, String word) {
        return meanings.entrySet().stream()
                .filter(meaning -> meaning.getKey().matcher(word).matches())
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
