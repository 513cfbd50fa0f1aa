package allot.files.regulation;

import allot.base.notation.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A part of a regulation that may become a clause.
 *
 * @param printed its number as the regulation has it, such as "a)"; the text does not repeat it
 * @param leftOut whether it is not to be saved
 * @param afterGap whether a number before it is missing, so that the clause before may hold two
 */
public record Passage(String id, String printed, String text, boolean leftOut, boolean afterGap) {
    private static final int LONGEST_SUMMARY = 200;
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\p{Ll}{4}|\\d{4}|[)”%])\\.(?= \\p{Lu})");

    /** Its opening words, which stand for a summary until somebody writes one. */
    public static String opening(String text) {
        List<String> lines = text.strip().lines().map(Words::line).toList();
        if (lines.isEmpty()) {
            return "";
        }
        boolean titled = lines.size() > 1 && Prose.isHeading(lines.get(0));
        String line = titled ? lines.get(0) + ": " + lines.get(1) : lines.get(0);
        Matcher end = SENTENCE_END.matcher(line);
        String sentence = end.find() ? line.substring(0, end.end()) : line;
        if (sentence.length() <= LONGEST_SUMMARY) {
            return sentence;
        }
        int space = sentence.lastIndexOf(' ', LONGEST_SUMMARY);
        return sentence.substring(0, space > 0 ? space : sentence.offsetByCodePoints(0, LONGEST_SUMMARY / 2)) + "…";
    }

    /** Whether it only names or introduces the clauses under it. */
    public static boolean onlyIntroduces(String text) {
        return Prose.isHeading(text) || text.endsWith(":");
    }

    /** The next one becomes a paragraph of this, and keeps its printed number. */
    public Passage joinedWith(Passage next) {
        String more = (next.printed + " " + next.text).strip();
        return new Passage(id, printed, (text + "\n" + more).strip(), leftOut && next.leftOut, afterGap);
    }

    /** The second part takes its id from the number that it starts with, if it has one. */
    public List<Passage> splitAt(int offset) {
        String tail = text.substring(offset).strip();
        Optional<Marker> marker = Marker.readings(tail).stream().findFirst();
        return List.of(
                new Passage(id, printed, text.substring(0, offset).strip(), leftOut, afterGap),
                new Passage(
                        marker.map(this::idBeside).orElse(""),
                        marker.map(Marker::printed).orElse(""),
                        marker.map(Marker::rest).orElse(tail),
                        leftOut,
                        false));
    }

    private String idBeside(Marker marker) {
        if (marker.rank() != Marker.Rank.ITEM || !marker.parents().isEmpty()) {
            return marker.parents().stream().map(number -> number + ".").collect(Collectors.joining()) + marker.name();
        }
        boolean sameList =
                Marker.readings(printed).stream().anyMatch(own -> own.series().equals(marker.series()));
        return (sameList ? id.substring(0, id.lastIndexOf('.') + 1) : id + ".") + marker.name();
    }
}
