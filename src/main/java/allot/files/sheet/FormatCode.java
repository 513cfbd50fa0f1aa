package allot.files.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A whole number format, whose sections are for positive numbers, negative ones, zero and text, unless they say otherwise. */
final class FormatCode {
    private static final int MOST_SECTIONS = 4;
    private static final Pattern TOKEN =
            Pattern.compile("(?is)\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]|general|standard(?:owy)?|.");
    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2})(-?[0-9]+(?:\\.[0-9]+)?)]");

    private final List<Part> numbers = new ArrayList<>();
    private NumberPattern text = NumberPattern.GENERAL;

    private record Part(
            NumberPattern pattern,
            String comparison,
            @Nullable BigDecimal bound) {
        boolean takes(BigDecimal number) {
            return bound == null || comparison.indexOf("<=>".charAt(Integer.signum(number.compareTo(bound)) + 1)) >= 0;
        }
    }

    FormatCode(String code) {
        List<List<String>> sections = new ArrayList<>(List.of(new ArrayList<>()));
        Matcher tokens = TOKEN.matcher(code.isBlank() ? "General" : code);
        while (tokens.find() && sections.size() <= MOST_SECTIONS) {
            if (tokens.group().equals(";")) {
                sections.add(new ArrayList<>());
            } else {
                sections.get(sections.size() - 1).add(tokens.group());
            }
        }
        for (List<String> section : sections) {
            NumberPattern pattern = NumberPattern.of(section);
            Matcher condition = CONDITION.matcher(String.join("", section));
            if (section.contains("@") || numbers.size() == MOST_SECTIONS - 1) {
                text = pattern;
            } else if (condition.find()) {
                numbers.add(new Part(pattern, condition.group(1), new BigDecimal(condition.group(2))));
            } else {
                numbers.add(new Part(pattern, "", null));
            }
        }
    }

    NumberPattern ofText() {
        return text;
    }

    NumberPattern of(BigDecimal number) {
        if (numbers.isEmpty()) {
            return text;
        }
        if (numbers.stream().anyMatch(part -> part.bound() != null)) {
            return numbers.stream()
                    .filter(part -> part.takes(number))
                    .map(Part::pattern)
                    .findFirst()
                    .orElse(NumberPattern.GENERAL);
        }
        NumberPattern first = numbers.get(0).pattern();
        // A zero is usually shown as a dash or not at all, and is still of its column's sort.
        boolean own = number.signum() < 0 && numbers.size() > 1 && first.type() != Cell.Type.DAY;
        return own ? numbers.get(1).pattern() : first;
    }
}
