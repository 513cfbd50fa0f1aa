package allot.base.notation;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares words as people mean them: whatever their case, diacritics, spacing and punctuation. */
public final class Words {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{N}%]+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u00ad\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2060\\ufeff]");
    private static final int FULL_WIDTH = 0xfee0;

    private Words() {}

    /** The same for {@code Powód odejścia}, {@code POWOD_ODEJSCIA:} and {@code powodOdejscia}. */
    public static String key(String text) {
        return NOT_WORD.matcher(plain(text)).replaceAll("");
    }

    /** In lower case and without diacritics, on one line, with ordinary digits and hyphens. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        // Compatibility normalisation would do more harm: it makes 1202 of 120 with a footnote mark.
        for (char c : Normalizer.normalize(line(text), Normalizer.Form.NFD).toCharArray()) {
            boolean dash = (c >= '‐' && c <= '―') || c == '−';
            plain.append(dash ? '-' : c >= '！' && c <= '～' ? (char) (c - FULL_WIDTH) : c);
        }
        return MARKS.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT).replace('ł', 'l');
    }

    /** On one line, with single ordinary spaces and no invisible characters. */
    public static String line(String text) {
        return SPACES.matcher(INVISIBLE.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** Without blanks at its ends, and with each accent joined to its letter. */
    public static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC);
    }

    /** Old exports pad with NUL and end a file with Ctrl-Z. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || "\0\u001a\u200b\ufeff".indexOf(c) >= 0;
    }
}
