package allot.plan;

import allot.base.Bilingual;
import allot.base.Language;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/**
 * How a sentence writes a day and a quotient, as {@code common/sentences/notation.yaml} says. A revision without that
 * file keeps the words that its decisions were given in.
 */
record LetterNotation(Map<String, Bilingual> sentences, Language language) {
    private static final String DAY = "notation/day";
    private static final String APPROXIMATE = "notation/approximate";
    private static final String VALUE = "{value}";
    private static final int USUAL_DECIMALS = 2;

    boolean applies() {
        return sentences.containsKey(DAY);
    }

    /** @param following the sentence's next words, which may be the ones that a day takes already */
    String day(String written, String following) {
        String pattern = pattern(DAY);
        String ending = pattern.substring(pattern.indexOf(VALUE) + VALUE.length());
        return following.startsWith(ending) || following.startsWith(" roku")
                ? written
                : pattern.replace(VALUE, written);
    }

    String approximate(String written) {
        return pattern(APPROXIMATE).replace(VALUE, written);
    }

    /** To two decimals, or as many more as keep it from looking like the whole number that a threshold may be. */
    static BigDecimal rounded(BigDecimal quotient) {
        int decimals = USUAL_DECIMALS;
        while (decimals < quotient.scale()
                && quotient.setScale(decimals, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .scale()
                        <= 0) {
            decimals++;
        }
        return quotient.setScale(decimals, RoundingMode.HALF_UP);
    }

    /** The full stop of an abbreviation also ends the sentence. */
    static void append(StringBuilder sentence, String words) {
        boolean stopped = words.startsWith(".") && !sentence.isEmpty() && sentence.charAt(sentence.length() - 1) == '.';
        sentence.append(words, stopped ? 1 : 0, words.length());
    }

    private String pattern(String id) {
        Bilingual pattern = sentences.get(id);
        return pattern == null || !pattern.in(language).contains(VALUE) ? VALUE : pattern.in(language);
    }
}
