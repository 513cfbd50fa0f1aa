package allot.plan.formula;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import allot.base.Spelling;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Walks through a typed cell. Patterns see it in lower case without accents, and with plain spaces and dashes. */
public final class CellScanner {
    /** A day in any of the ways that people type one. */
    public static final Pattern DAY = Pattern.compile("(?:\\d{4}([-./])\\d\\d?\\1\\d\\d?"
            + "|\\d\\d?([-./])(?:\\d\\d?|[ivx]{1,4})\\2\\d{2,4}"
            + "|\\d\\d?(?:st|nd|rd|th)? [a-z]{1,12}\\.? \\d{4}"
            + "|[a-z]{3,9} \\d\\d?(?:st|nd|rd|th)?,? \\d{4})(?!\\d)(?: ?(?:roku|r\\.?)(?![a-z]))?");

    private static final int LONGEST_CELL = 4000;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern QUOTES = Pattern.compile("[„”“‟«»]");
    private static final Pattern DASHES = Pattern.compile("[\\p{Pd}−]");

    private final String text;
    private final String folded;
    private int at;

    public CellScanner(String typed) {
        text = plain(typed.length() > LONGEST_CELL ? typed.substring(0, LONGEST_CELL) : typed);
        folded = foldEach(text);
        if (typed.length() > LONGEST_CELL) {
            throw unreadable(
                    Bilingual.of("a cell has at most %s characters", "komórka ma najwyżej %s znaków", LONGEST_CELL));
        }
    }

    /** Alternatives that, where they end in a letter, do not match the start of a longer word. */
    public static Pattern words(String alternatives) {
        return Pattern.compile("(?:" + alternatives + ")(?!(?<=[a-z])[a-z])");
    }

    /** The form in which two spellings of the same words are equal. */
    public static String fold(String words) {
        return foldEach(plain(words));
    }

    public boolean ended() {
        return at == text.length();
    }

    public boolean sees(Pattern pattern) {
        return matcher(pattern).lookingAt();
    }

    /** How many characters the pattern matches here. */
    public int reach(Pattern pattern) {
        Matcher matcher = matcher(pattern);
        return matcher.lookingAt() ? matcher.end() - at : 0;
    }

    public boolean take(Pattern pattern) {
        return taken(pattern).isPresent();
    }

    /** What the pattern matches here, as it was typed. */
    public Optional<String> taken(Pattern pattern) {
        Matcher matcher = matcher(pattern);
        return matcher.lookingAt() ? Optional.of(advance(matcher.end() - at)) : Optional.empty();
    }

    /** Whether these folded words stand here, whole. */
    public boolean seesWords(String words) {
        int end = at + words.length();
        return !words.isEmpty()
                && folded.startsWith(words, at)
                && (end == folded.length() || !Character.isLetterOrDigit(folded.charAt(end)));
    }

    public String advance(int length) {
        String passed = text.substring(at, at + length);
        at += length;
        if (!ended() && text.charAt(at) == ' ') {
            at++;
        }
        return passed;
    }

    public String rest() {
        return text.substring(at);
    }

    public void end() {
        if (!ended()) {
            throw unreadable(Bilingual.of(
                    "\"%s\" is not understood", "nie wiadomo, co znaczy „%s”", Spelling.shortened(rest())));
        }
    }

    public Refusal expected(Bilingual what) {
        return unreadable(
                ended()
                        ? Bilingual.of("%s is missing", "brakuje tego elementu: %s", what)
                        : Bilingual.of(
                                "\"%s\" stands where %s should",
                                "zamiast „%s” powinno tu być: %s", Spelling.shortened(rest()), what));
    }

    public Refusal unreadable(Bilingual why) {
        return new Refusal(
                Reason.INVALID,
                "invalid-cell",
                Bilingual.of(
                        "\"%s\" cannot be read: %s.", "Nie można odczytać „%s”: %s.", Spelling.shortened(text), why));
    }

    public Refusal ambiguous(String part, String one, String other) {
        return new Refusal(
                Reason.INVALID,
                TypedCells.AMBIGUOUS,
                Bilingual.of(
                        "\"%s\" can be read in two ways. Write %s or %s, whichever you mean.",
                        "„%s” można odczytać na dwa sposoby. Wpisz %s albo %s, zależnie od tego, o co chodzi.",
                        Spelling.shortened(part),
                        one,
                        other),
                null,
                Stream.of(one, other).map(spelling -> respelled(part, spelling)).toList());
    }

    /** A way out of an ambiguity: the whole cell, with the part that was just read spelled otherwise. */
    private Refusal.Fault respelled(String part, String spelling) {
        int start = text.lastIndexOf(part, Math.max(0, at - part.length()));
        String cell = text.substring(0, start) + spelling + text.substring(start + part.length());
        return new Refusal.Fault("", new Bilingual(cell, cell));
    }

    private Matcher matcher(Pattern pattern) {
        return pattern.matcher(folded).region(at, folded.length());
    }

    private static String plain(String typed) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(typed, Normalizer.Form.NFC))
                .replaceAll("");
        String quoted =
                QUOTES.matcher(visible.replace('’', '\'').replace('‘', '\'')).replaceAll("\"");
        return SPACES.matcher(DASHES.matcher(quoted).replaceAll("-"))
                .replaceAll(" ")
                .strip();
    }

    /** Letter by letter, so that a place in the folded text is the same place in the typed one. */
    public static String foldEach(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char lower = Character.toLowerCase(letters[i]);
            boolean accented = lower > 'z' && Character.isLetter(lower);
            letters[i] = lower == 'ł'
                    ? 'l'
                    : accented
                            ? Normalizer.normalize(String.valueOf(lower), Normalizer.Form.NFD)
                                    .charAt(0)
                            : lower;
        }
        return new String(letters);
    }
}
