package allot.engine.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A call in a consequence or a function.
 *
 * @param callee {@code insert}, {@code decision.table} or {@code new Finding}
 * @param arguments the tokens of each; a string keeps its quotation marks
 */
public record JavaCall(String callee, List<List<String>> arguments) {
    /** Outer calls come before those in their arguments. */
    static List<JavaCall> in(List<String> tokens) {
        List<JavaCall> calls = new ArrayList<>();
        for (int i = 0; i + 1 < tokens.size(); i++) {
            if (Character.isJavaIdentifierStart(tokens.get(i).charAt(0))
                    && tokens.get(i + 1).equals("(")) {
                calls.add(new JavaCall(
                        callee(tokens, i), JavaTokens.split(tokens.subList(i + 2, tokens.size()), Set.of(","))));
            }
        }
        return List.copyOf(calls);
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
}
