package allot.engine.source;

import java.io.IOException;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Java as words, strings and single signs. Drools' parser leaves consequences and functions as text. */
public final class JavaTokens {
    private static final List<String> OPENING = List.of("(", "[", "{");
    private static final List<String> CLOSING = List.of(")", "]", "}");

    private JavaTokens() {}

    /** Without comments. A string keeps its quotation marks. */
    public static List<String> of(String java) {
        StreamTokenizer reader = new StreamTokenizer(new StringReader(java));
        reader.resetSyntax();
        reader.whitespaceChars(0, ' ');
        for (char c = '!'; c <= '~'; c++) {
            if (Character.isJavaIdentifierPart(c)) {
                reader.wordChars(c, c);
            }
        }
        reader.quoteChar('"');
        reader.quoteChar('\'');
        reader.slashSlashComments(true);
        reader.slashStarComments(true);
        List<String> tokens = new ArrayList<>();
        try {
            for (int kind = reader.nextToken(); kind != StreamTokenizer.TT_EOF; kind = reader.nextToken()) {
                tokens.add(
                        switch (kind) {
                            case StreamTokenizer.TT_WORD -> reader.sval;
                            case '"', '\'' -> (char) kind + reader.sval + (char) kind;
                            default -> Character.toString(kind);
                        });
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tokens;
    }

    /** The parts between the separators that stand outside any bracket, up to a bracket that closes an earlier one. */
    public static List<List<String>> split(List<String> tokens, Set<String> separators) {
        List<List<String>> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= tokens.size() && depth >= 0; i++) {
            String token = i < tokens.size() ? tokens.get(i) : CLOSING.get(0);
            depth += OPENING.contains(token) ? 1 : CLOSING.contains(token) ? -1 : 0;
            if (i > start && (depth < 0 || (depth == 0 && separators.contains(token)))) {
                parts.add(List.copyOf(tokens.subList(start, i)));
                start = i + 1;
            }
        }
        return List.copyOf(parts);
    }
}
