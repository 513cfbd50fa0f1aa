package allot.files.regulation;

import allot.base.notation.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What the lines of a pasted text show of its sentences. A PDF breaks them anywhere, and puts page numbers between. */
final class Prose {
    /** Between the cells of a table's row. */
    static final String CELLS = " | ";

    private static final int LONGEST_HEADING = 80;
    private static final int SHORTEST_FULL_LINE = 60;
    private static final int FEWEST_LINES_ON_A_PAGE = 15;
    private static final Pattern PAGE =
            Pattern.compile("(?i)(?:strona|str\\.|page) \\d+(?: ?(?:z|of|/) ?\\d+)?|[-–] ?\\d{1,3} ?[-–]");
    private static final Pattern CONTENTS = Pattern.compile(".*(?:\\.{5}|…{2}) ?\\d{1,3}");
    private static final Pattern BEFORE_A_NUMBER = Pattern.compile(
            "(?:^|[ (])(?:we?|ze?|do|od|dnia|nr|"
                    + "(?:ust|pkt|lit|art|poz)\\.?|§|in|under|of|to|with|by|see|(?<=(?:in|under|of|to|with|by|see) )(?i:rules?|clauses?|articles?|paragraphs?|sections?))$");

    private Prose() {}

    /** Without empty lines, page numbers and a table of contents. */
    static List<String> lines(String text) {
        List<String> kept = new ArrayList<>();
        int page = 0;
        int pageStart = 0;
        for (String line :
                text.lines().map(Words::line).filter(each -> !each.isEmpty()).toList()) {
            boolean nextPage = line.equals(String.valueOf(page + 1)) || (page == 0 && line.equals("2"));
            if (nextPage && kept.size() - pageStart >= FEWEST_LINES_ON_A_PAGE) {
                page = Integer.parseInt(line);
                pageStart = kept.size();
            } else if (!PAGE.matcher(line).matches() && !CONTENTS.matcher(line).matches()) {
                kept.add(line);
            }
        }
        return kept;
    }

    static boolean isHeading(String line) {
        return !line.isEmpty()
                && line.length() <= LONGEST_HEADING
                && !startsSmall(line)
                && !line.matches("(?s).*[.,;:]");
    }

    static boolean startsSmall(String line) {
        return !line.isEmpty() && (Character.isLowerCase(line.charAt(0)) || ",;)".indexOf(line.charAt(0)) >= 0);
    }

    /** Whether a number at the start of the next line is a reference, as after "referred to in". */
    static boolean awaitsNumber(String line) {
        return BEFORE_A_NUMBER
                .matcher(line.substring(Math.max(0, line.length() - LONGEST_HEADING)))
                .find();
    }

    static boolean breaksOff(String line) {
        return line.length() >= SHORTEST_FULL_LINE && !endsSentence(line);
    }

    private static boolean endsSentence(String line) {
        return line.matches(".*[.:;!?]");
    }

    /** One line for each paragraph. */
    static String unwrapped(List<String> lines) {
        StringBuilder text = new StringBuilder();
        String before = "";
        for (String line : lines) {
            boolean standsAlone =
                    line.contains(CELLS) || before.contains(CELLS) || line.matches("(?:[-–—•]|\\(?\\w{1,4}\\)) .*");
            boolean unfinished = breaksOff(before) || (startsSmall(before) && !endsSentence(before));
            boolean goesOn = awaitsNumber(before) || (!standsAlone && (startsSmall(line) || unfinished));
            text.append(goesOn ? ' ' : '\n').append(line);
            before = line;
        }
        return text.toString().strip();
    }
}
