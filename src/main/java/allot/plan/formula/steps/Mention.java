package allot.plan.formula.steps;

import allot.plan.formula.CellScanner;
import allot.plan.formula.FormulaFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A name as it stands in typed text, which need not be a formula that can be read.
 *
 * @param start where the name begins, inside any bracket or brace; {@code end} is just past it
 * @param ofList whether it stands where a list is named, as after "sum over"
 */
public record Mention(int start, int end, String name, boolean ofList) {
    private static final String QUOTES = "\"„”“‟«»";
    private static final String OVER_LIST = Stream.of(FormulaFunction.values())
            .filter(FormulaFunction::isOverList)
            .flatMap(function -> function.words().spellings())
            .map(words -> CellScanner.fold(words).replace(" ", "\\s+"))
            .collect(Collectors.joining("|"));

    /** A text in quotation marks is passed over, and so is a range such as [10..20]. */
    private static final Pattern IN_FORMULA = Pattern.compile("[" + QUOTES + "][^" + QUOTES + "]*+[" + QUOTES + "]"
            + "|(?<![a-z])(?:" + OVER_LIST
            + ")(?![a-z])\\s*+(?:\\[(?<list>[^\\[\\]]++)]|(?<bare>[^()\\[\\];+*/×÷<>=≠≤≥]++))"
            + "|\\[(?![^\\]]*\\.\\.)(?<name>[^\\[\\]]++)]");

    private static final Pattern IN_SENTENCE = Pattern.compile("\\{#?\\[?([^{}\\[\\]]+)]?}");

    public static List<Mention> inFormula(String typed) {
        List<Mention> found = new ArrayList<>();
        Matcher match = IN_FORMULA.matcher(CellScanner.foldEach(typed));
        while (match.find()) {
            Stream.of("name", "list", "bare")
                    .filter(group -> match.group(group) != null)
                    .forEach(group ->
                            found.add(trimmed(typed, match.start(group), match.end(group), !group.equals("name"))));
        }
        return found;
    }

    public static List<Mention> inSentence(String typed) {
        return IN_SENTENCE
                .matcher(typed)
                .results()
                .map(match -> trimmed(typed, match.start(1), match.end(1), false))
                .toList();
    }

    /** The text with other words in the place of each of its mentions. */
    public static String replaced(String typed, List<Mention> mentions, Function<Mention, String> words) {
        StringBuilder text = new StringBuilder(typed);
        for (int i = mentions.size() - 1; i >= 0; i--) {
            Mention mention = mentions.get(i);
            text.replace(mention.start, mention.end, words.apply(mention));
        }
        return text.toString();
    }

    /** The key of what it names, if anything has that name. */
    public Optional<String> key(PlanNames names) {
        return ofList ? names.list(name) : names.value(name);
    }

    private static Mention trimmed(String typed, int start, int end, boolean ofList) {
        String name = typed.substring(start, end).stripTrailing();
        return new Mention(start, start + name.length(), name.strip(), ofList);
    }
}
