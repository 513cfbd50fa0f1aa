package allot.engine.whynot;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A fact that a DRL rule cannot fire without: its type, and the constraints and bindings on it as they are written. */
record Premise(String type, List<String> constraints) {

    private static final Pattern STRING_OR_COMMENT =
            Pattern.compile("(\"(?:[^\"\\\\]|\\\\.)*\")|//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern PLAIN = Pattern.compile("(?:\\$\\w+\\s*:\\s*|exists\\s+)?([A-Z]\\w*)\\( *\\)");

    /** A word or sign that ties one line of conditions to the next, so that neither need hold by itself. */
    private static final Pattern TIE =
            Pattern.compile("\\bor\\b|\\|\\||\\b(not|forall)\\s*$|^\\s*from\\b", Pattern.MULTILINE);

    /** Those that stand on a line of their own. What is negated, accumulated or one of several choices is left out. */
    static List<Premise> in(String conditions) {
        String text = STRING_OR_COMMENT.matcher(conditions).replaceAll("$1");
        if (TIE.matcher(outline(text)).find()) {
            return List.of();
        }
        List<Premise> premises = new ArrayList<>();
        for (String line : split(text, "\n")) {
            Matcher plain = PLAIN.matcher(outline(line));
            if (plain.matches()) {
                String inside = line.substring(plain.end(1) + 1, line.length() - 1);
                premises.add(new Premise(plain.group(1), split(inside, ",")));
            }
        }
        return premises;
    }

    /** Splits only outside brackets and strings. */
    static List<String> split(String text, String separator) {
        String outline = outline(text);
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int end = outline.indexOf(separator); end >= 0; end = outline.indexOf(separator, start)) {
            parts.add(text.substring(start, end).strip());
            start = end + separator.length();
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    /** Whether this field of the fact is the id of the person whom the rule is about. */
    boolean isAboutThePerson(String field) {
        return constraints.stream()
                .map(constraint -> constraint.replace(" ", ""))
                .anyMatch(List.of("$who:" + field, field + "==$who")::contains);
    }

    /** The text with a space for each character inside brackets or a string. */
    private static String outline(String text) {
        StringBuilder outline = new StringBuilder(STRING_OR_COMMENT
                .matcher(text)
                .replaceAll(string -> " ".repeat(string.group().length())));
        int depth = 0;
        for (int i = 0; i < outline.length(); i++) {
            char c = outline.charAt(i);
            depth -= c == ')' ? 1 : 0;
            if (depth > 0) {
                outline.setCharAt(i, ' ');
            }
            depth += c == '(' ? 1 : 0;
        }
        return outline.toString();
    }
}
