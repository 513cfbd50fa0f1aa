package allot.files.sheet;

import allot.base.Bilingual;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;

/** The text of a file, and the character set that its bytes show it to be in. */
record Decoded(String text, Charset charset) {
    private static final String POLISH = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ";
    private static final String PUNCTUATION = "\u00a0„”“‚‘’–—…§°€•";
    private static final String SHARED = "äöüßéáíúçÄÖÜÉÁÍÚ";
    private static final Pattern ONLY_POLISH = Pattern.compile("[a-zA-Z][łąśżźŁĄŚŻŹ]|[łśżźŁŚŻŹ][a-zA-Z]|[iI][ęĘ]");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final char UNDECODED = '\ufffd';
    private static final Charset WINDOWS = Charset.forName("windows-1250");
    private static final Charset ISO = Charset.forName("ISO-8859-2");
    private static final Charset DOS = Charset.forName("IBM852");
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    static Decoded of(byte[] bytes) {
        for (ByteOrderMark mark : MARKS) {
            if (bytes.length >= mark.length()
                    && Arrays.equals(bytes, 0, mark.length(), mark.getBytes(), 0, mark.length())) {
                return strictly(bytes, mark.length(), Charset.forName(mark.getCharsetName()));
            }
        }
        if (mostlyZero(bytes, 0) != mostlyZero(bytes, 1)) {
            return strictly(bytes, 0, mostlyZero(bytes, 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        if (utf8.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count() > bytes.length / 20 + 2) {
            throw FileFaults.unreadable(Bilingual.of(
                    "This is neither text nor a workbook. Save the table as XLSX, XLS, ODS or CSV.",
                    "To nie jest ani tekst, ani skoroszyt. Zapisz tabelę jako XLSX, XLS, ODS albo CSV."));
        }
        // No text in a code page spells a Polish letter of UTF-8 by chance.
        return isValid(bytes, 0, StandardCharsets.UTF_8) || polishLetters(utf8) > 0
                ? strictly(bytes, 0, StandardCharsets.UTF_8)
                : codePage(bytes);
    }

    /** The Windows and ISO pages differ in ą, ś and ź. The DOS one is taken only where the better of them fails. */
    private static Decoded codePage(byte[] bytes) {
        Decoded windows = new Decoded(new String(bytes, WINDOWS), WINDOWS);
        Decoded iso = new Decoded(new String(bytes, ISO), ISO);
        Decoded best = iso.score() > windows.score() ? iso : windows;
        if (best.oddCharacters() > 0) {
            Decoded dos = new Decoded(new String(bytes, DOS), DOS);
            return dos.oddCharacters() == 0 && polishLetters(dos.text) > polishLetters(best.text) ? dos : best;
        }
        return best;
    }

    /** Whether another code page would give other letters that are as likely. In a western one, ł or ą would be signs. */
    boolean isGuess() {
        if (!List.of(WINDOWS, ISO, DOS).contains(charset) || text.equals(new String(text.getBytes(charset), WESTERN))) {
            return false;
        }
        return !ONLY_POLISH.matcher(text).find()
                || text.chars().anyMatch(c -> c > 127 && (POLISH + PUNCTUATION + SHARED).indexOf(c) < 0);
    }

    private long score() {
        return polishLetters(text) - 2 * oddCharacters();
    }

    private long oddCharacters() {
        return text.chars()
                .filter(c -> c > 127 && !Character.isLetter(c) && PUNCTUATION.indexOf(c) < 0)
                .count();
    }

    private static long polishLetters(String text) {
        return text.chars().filter(c -> c > 127 && POLISH.indexOf(c) >= 0).count();
    }

    private static boolean mostlyZero(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, 1000) / 2;
        return IntStream.range(0, pairs)
                        .filter(pair -> bytes[2 * pair + parity] == 0)
                        .count()
                > pairs / 2;
    }

    private static Decoded strictly(byte[] bytes, int start, Charset charset) {
        String text = new String(bytes, start, bytes.length - start, charset);
        if (text.indexOf(UNDECODED) >= 0 && !isValid(bytes, start, charset)) {
            throw FileFaults.unreadable(Bilingual.of(
                    "The file is in %s, but row %s has a character in another encoding. Retype it and save the file as UTF-8.",
                    "Plik jest w kodowaniu %s, ale wiersz %s ma znak w innym. Wpisz go ponownie i zapisz plik jako UTF-8.",
                    charset.name(),
                    text.substring(0, text.indexOf(UNDECODED) + 1).lines().count()));
        }
        return new Decoded(text, charset);
    }

    private static boolean isValid(byte[] bytes, int start, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes, start, bytes.length - start));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
