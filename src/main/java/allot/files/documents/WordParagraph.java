package allot.files.documents;

import allot.base.Bilingual;
import allot.base.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.w3c.dom.Element;

/** The text of one paragraph, which Word cuts into runs wherever it likes. */
final class WordParagraph {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");

    /** What XML cannot hold, and what would break a line or turn the text around it. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}\\x{202a}-\\x{202e}\\x{2066}-\\x{2069}]");

    private final List<Element> pieces;
    private final String text;

    /** A text box inside it has paragraphs of its own. */
    WordParagraph(Element paragraph) {
        pieces = WordParts.within(paragraph, "p").stream()
                .filter(element -> WordParts.is(element, "t"))
                .toList();
        text = pieces.stream().map(Element::getTextContent).collect(Collectors.joining());
    }

    static Stream<WordParagraph> among(List<Element> elements) {
        return elements.stream().filter(element -> WordParts.is(element, "p")).map(WordParagraph::new);
    }

    String text() {
        return text;
    }

    Stream<String> placeholders() {
        return placeholdersIn(text);
    }

    static Stream<String> placeholdersIn(String text) {
        return PLACEHOLDER.matcher(text).results().map(match -> match.group(1));
    }

    /** Half a placeholder would go out unfilled. */
    static void requirePairedBraces(String text) {
        String rest = PLACEHOLDER.matcher(text).replaceAll("");
        if (rest.contains("{") || rest.contains("}")) {
            throw WordParts.refusal(
                    "unknown-placeholder",
                    Bilingual.of(
                            "A brace has no pair in the paragraph \"%s\". Write a placeholder as {Name}.",
                            "W akapicie „%s” nawias klamrowy nie ma pary. Znacznik zapisuje się tak: {Imię i nazwisko}.",
                            Spelling.shortened(text)));
        }
    }

    /** A value takes the formatting of the first letter of its placeholder's name, and is never read again. */
    void fill(UnaryOperator<String> values) {
        Deque<MatchResult> left = PLACEHOLDER.matcher(text).results().collect(Collectors.toCollection(ArrayDeque::new));
        int at = 0;
        for (Element piece : left.isEmpty() ? List.<Element>of() : pieces) {
            StringBuilder filled = new StringBuilder();
            for (int end = at + piece.getTextContent().length(); at < end; at++) {
                MatchResult next = left.peek();
                if (next == null || at < next.start()) {
                    filled.append(text.charAt(at));
                } else if (at == next.start() + 1) {
                    filled.append(
                            UNPRINTABLE.matcher(values.apply(next.group(1))).replaceAll(" "));
                }
                if (next != null && at == next.end() - 1) {
                    left.pop();
                }
            }
            piece.setTextContent(filled.toString());
            piece.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
        }
    }
}
