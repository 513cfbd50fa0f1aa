package allot.base;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps with what a user typed: the known word nearest to it, and a quotation short enough for a message. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 60;

    private Spelling() {}

    /** However far it is. What is suggested to a user goes through {@link Suggestion}. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String word = shortened(typed).toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparing(candidate ->
                        LevenshteinDistance.getDefaultInstance().apply(word, candidate.toLowerCase(Locale.ROOT))));
    }

    public static String shortened(String typed) {
        return typed.codePointCount(0, typed.length()) <= LONGEST_QUOTE
                ? typed
                : typed.substring(0, typed.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }

    /** Whether text has something to show, and no control character or half of a surrogate pair. */
    public static boolean isPrintable(String text) {
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int point = text.codePointAt(i);
            if (Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE) {
                return false;
            }
        }
        return !text.isBlank();
    }
}
