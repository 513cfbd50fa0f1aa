package allot.engine.source;

import java.io.IOException;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A call in a consequence or a function, which Drools' parser leaves as text.
 *
 * @param callee {@code insert}, {@code decision.table} or {@code new Finding}
 * @param arguments the tokens of each; a string keeps its quotation marks
 */
public record JavaCall(String callee, List<List<String>> arguments) {
    private static final List<String> OPENING = List.of("(", "[", "{");
    private static final List<String> CLOSING = List.of(")", "]", "}");

    /** Outer calls come before those in their arguments. */
    static List<JavaCall> in(String java) {
        List<String> tokens = tokens(java);
        List<JavaCall> calls = new ArrayList<>();
        for (int i = 0; i + 1 < tokens.size(); i++) {
            if (Character.isJavaIdentifierStart(tokens.get(i).charAt(0))
                    && tokens.get(i + 1).equals("(")) {
                calls.add(new JavaCall(callee(tokens, i), arguments(tokens.subList(i + 2, tokens.size()))));
            }
        }
        return List.copyOf(calls);
    }

    /** Words, strings and single signs, without comments. */
    static List<String> tokens(String java) {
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

    /** The argument, where it is one word or one string. */
    public Optional<String> simple(int index) {
        return index < arguments.size() && arguments.get(index).size() == 1
                ? Optional.of(arguments.get(index).get(0))
                : Optional.empty();
    }

    /** The text of an argument that is a string literal. */
    public Optional<String> literal(int index) {
        return simple(index).flatMap(Constraint::unquoted);
    }

    /** Whether the string stands anywhere in its arguments. */
    public boolean mentions(String text) {
        return arguments.stream().anyMatch(argument -> argument.contains('"' + text + '"'));
    }

    /** The callee without its receiver. */
    public String method() {
        return callee.substring(callee.indexOf('.') + 1);
    }

    private static String callee(List<String> tokens, int name) {
        String before = name == 0 ? "" : tokens.get(name - 1);
        if (before.equals(".") && name > 1) {
            return tokens.get(name - 2) + "." + tokens.get(name);
        }
        return before.equals("new") ? "new " + tokens.get(name) : tokens.get(name);
    }

    private static List<List<String>> arguments(List<String> afterBracket) {
        List<List<String>> arguments = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < afterBracket.size() && depth >= 0; i++) {
            String token = afterBracket.get(i);
            depth += OPENING.contains(token) ? 1 : CLOSING.contains(token) ? -1 : 0;
            if (i > start && (depth < 0 || (depth == 0 && token.equals(",")))) {
                arguments.add(List.copyOf(afterBracket.subList(start, i)));
                start = i + 1;
            }
        }
        return List.copyOf(arguments);
    }
}
