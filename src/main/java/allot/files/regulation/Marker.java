package allot.files.regulation;

import allot.base.notation.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What may be a clause's number, at the start of a line.
 *
 * @param series markers of one list share it: how they count, and their punctuation
 * @param numbers its place in its list, after those of its parents where it spells them out, as 2.3.1 does
 * @param name its part of a clause's id
 * @param printed as the regulation has it
 * @param rest what follows it on the line
 */
record Marker(Rank rank, String series, List<Integer> numbers, String name, String printed, String rest) {
    enum Rank {
        ANNEX,
        CHAPTER,
        SECTION,
        ITEM
    }

    static final String DOTTED = "1.1";
    static final String BARE = "1";

    private static final String INSERTED = "([a-z]?[¹²³⁴-⁹]?)";
    private static final String END = "(?:\\s+|$)";
    private static final Pattern ANNEX =
            Pattern.compile("(?iu:(za[łlt][ąa]cznik|schedule|appendix|annex|exhibit)(?:i|s|es)?(?:\\s+(?:nr|no)\\.?)?)"
                    + "(?:\\s+(\\d{1,2}|[IVX]{1,4}|[A-Z])(?:[.:]?" + END + ")|:?$)");
    private static final Pattern CHAPTER = Pattern.compile(
            "(?:(?iu:rozdzia[łl]|dzia[łl]|część|chapter|part)\\s+(\\d{1,2}|[IVX]{1,6}|[A-Z])[.:]?|([IVX]{1,6})\\.)"
                    + END);
    private static final Pattern SECTION =
            Pattern.compile("(?iu:§|art\\.?|artyku[łl]|paragraf|article|rule|section|clause)\\s*"
                    + "(?:(\\d{1,3}(?:\\.\\d{1,2})*)" + INSERTED + "|([IVXL]{1,7}))(?:[.:]\\s*|" + END + ")");
    private static final Pattern LEVELS = Pattern.compile("([1-9]\\d?(?:\\.[1-9]\\d?){1,5})([a-zA-Z]?)[.)]?" + END);
    private static final Pattern WORDED =
            Pattern.compile("(ust|pkt|ppkt|lit)\\.?\\s*(?:(\\d{1,3})" + INSERTED + "|([a-z]))[.)]?" + END);
    private static final Pattern NUMBER =
            Pattern.compile("(\\(?)([1-9]\\d{0,2})" + INSERTED + "(\\)\\.?|\\.(?!\\d)|/(?=\\s)|(?=\\s+\\p{Lu}))\\s*");
    private static final Pattern LETTERS =
            Pattern.compile("(\\(?)([a-z]{1,6}|[A-Z]|[IVX]{1,5})(\\)\\s*|[./]" + END + ")");
    private static final List<String> ROMAN =
            IntStream.range(0, 90).mapToObj(WordNumbering::roman).toList();

    /** Each way to read the line's start: "(i)" is the ninth letter and the first numeral. */
    static List<Marker> readings(String line) {
        Matcher annex = ANNEX.matcher(line);
        if (annex.lookingAt()) {
            String word = Words.plain(annex.group(1)).startsWith("za") ? "zal" : Words.plain(annex.group(1));
            String name = annex.group(2) == null ? word : word + "-" + annex.group(2);
            return List.of(of(Rank.ANNEX, "", 1, name, annex, line));
        }
        List<Marker> found = new ArrayList<>();
        Matcher chapter = CHAPTER.matcher(line);
        if (chapter.lookingAt()) {
            String name = chapter.group(1) == null ? chapter.group(2) : chapter.group(1);
            found.add(of(Rank.CHAPTER, chapter.group(1) == null ? "I." : "", ordinal(name), name, chapter, line));
        }
        section(line).or(() -> levels(line)).or(() -> number(line)).ifPresent(found::add);
        found.addAll(letters(line));
        return found;
    }

    int place() {
        return numbers.get(numbers.size() - 1);
    }

    List<Integer> parents() {
        return numbers.subList(0, numbers.size() - 1);
    }

    /** Whether it is the next of the other's list, or one that an amendment put in after it, such as 10a. */
    boolean follows(Marker other) {
        return place() == other.place() + 1 || (place() == other.place() && name.compareTo(other.name) > 0);
    }

    private static Optional<Marker> section(String line) {
        Matcher section = SECTION.matcher(line);
        if (!section.lookingAt()) {
            return Optional.empty();
        }
        String roman = section.group(3);
        if (roman != null) {
            return Optional.of(of(Rank.SECTION, "", ordinal(roman), roman, section, line));
        }
        return Optional.of(
                section.group(1).contains(".")
                        ? dotted(section, line)
                        : of(
                                Rank.SECTION,
                                "",
                                ordinal(section.group(1)),
                                section.group(1) + section.group(2),
                                section,
                                line));
    }

    private static Optional<Marker> levels(String line) {
        Matcher levels = LEVELS.matcher(line);
        return levels.lookingAt() ? Optional.of(dotted(levels, line)) : Optional.empty();
    }

    private static Marker dotted(Matcher found, String line) {
        List<Integer> numbers =
                Stream.of(found.group(1).split("\\.")).map(Integer::valueOf).toList();
        return new Marker(
                Rank.ITEM,
                DOTTED,
                numbers,
                numbers.get(numbers.size() - 1) + found.group(2),
                found.group().strip(),
                line.substring(found.end()));
    }

    private static Optional<Marker> number(String line) {
        Matcher worded = WORDED.matcher(line);
        if (worded.lookingAt()) {
            String letter = worded.group(4);
            return Optional.of(
                    letter == null
                            ? of(
                                    Rank.ITEM,
                                    worded.group(1),
                                    ordinal(worded.group(2)),
                                    worded.group(2) + worded.group(3),
                                    worded,
                                    line)
                            : of(Rank.ITEM, worded.group(1), letter.charAt(0) - 'a' + 1, letter, worded, line));
        }
        Matcher number = NUMBER.matcher(line);
        if (!number.lookingAt()) {
            return Optional.empty();
        }
        String series = number.group(1) + "1" + number.group(4).replace(").", ")");
        return Optional.of(
                of(Rank.ITEM, series, ordinal(number.group(2)), number.group(2) + number.group(3), number, line));
    }

    private static List<Marker> letters(String line) {
        Matcher letters = LETTERS.matcher(line);
        List<Marker> found = new ArrayList<>();
        if (letters.lookingAt()) {
            String name = letters.group(2);
            String small = name.toLowerCase(Locale.ROOT);
            String form = letters.group(1)
                    + (name.equals(small) ? "" : "^")
                    + letters.group(3).strip();
            if (small.matches("([a-z])\\1?")) {
                int place = small.charAt(0) - 'a' + 1 + (small.length() - 1) * WordNumbering.LETTERS;
                found.add(of(Rank.ITEM, "a" + form, place, name, letters, line));
            }
            if (ROMAN.contains(small)) {
                found.add(of(Rank.ITEM, "i" + form, ROMAN.indexOf(small), name, letters, line));
            }
        }
        return found;
    }

    private static int ordinal(String name) {
        int roman = ROMAN.indexOf(name.toLowerCase(Locale.ROOT));
        return Character.isDigit(name.charAt(0))
                ? Integer.parseInt(name)
                : roman > 0 ? roman : name.charAt(0) - 'A' + 1;
    }

    private static Marker of(Rank rank, String series, int place, String name, Matcher found, String line) {
        return new Marker(rank, series, List.of(place), name, found.group().strip(), line.substring(found.end()));
    }
}
