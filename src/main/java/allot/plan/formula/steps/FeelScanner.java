package allot.plan.formula.steps;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Walks through a text in FEEL, past its spaces and comments. */
final class FeelScanner {
    private static final Pattern SPACE = Pattern.compile("(?:[\\s\\u00a0]++|//[^\\n]*+|/\\*.*?\\*/)*+", Pattern.DOTALL);

    final String text;
    int at;

    FeelScanner(String typed) {
        text = typed.strip();
        skip(0);
    }

    String rest() {
        return text.substring(at);
    }

    boolean sees(String token) {
        int end = at + token.length();
        return !token.isEmpty()
                && text.startsWith(token, at)
                && (end == text.length() || !isOfName(token.charAt(token.length() - 1)) || !isOfName(text.charAt(end)));
    }

    private static boolean isOfName(char letter) {
        return Character.isLetterOrDigit(letter) || letter == '_';
    }

    boolean take(String token) {
        boolean seen = sees(token);
        if (seen) {
            skip(token.length());
        }
        return seen;
    }

    Optional<String> taken(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        Optional<String> found = matcher.lookingAt() ? Optional.of(matcher.group()) : Optional.empty();
        found.ifPresent(token -> skip(token.length()));
        return found;
    }

    void skip(int length) {
        Matcher space = SPACE.matcher(text).region(at + length, text.length());
        at = space.lookingAt() ? space.end() : at + length;
    }

    void expect(String token) {
        if (!take(token)) {
            throw unexpected();
        }
    }

    Refusal unexpected() {
        return refused(
                at == text.length()
                        ? new Bilingual("it ends too early", "kończy się za wcześnie")
                        : Bilingual.of(
                                "\"%s\" is not allowed here",
                                "„%s” nie jest tu dozwolone", Spelling.shortened(text.substring(at))));
    }

    Refusal refused(Bilingual why) {
        return new Refusal(
                Refusal.Reason.INVALID,
                "invalid-cell",
                Bilingual.of(
                        "The cell \"%s\" cannot be used: %s.",
                        "Nie można użyć komórki „%s”: %s.", Spelling.shortened(text), why));
    }
}
