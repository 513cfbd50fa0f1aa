package allot.engine.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A rule's consequence or a function's body, with the variables that it is given. */
public final class JavaBlock {
    private final String name;
    private final RuleConditions conditions;
    private final List<Parameter> parameters;
    private final List<String> tokens;
    private final List<JavaCall> calls;

    record Parameter(String type, String name) {}

    JavaBlock(String name, RuleConditions conditions, List<Parameter> parameters, String java) {
        this.name = name;
        this.conditions = conditions;
        this.parameters = parameters;
        this.tokens = JavaTokens.of(java);
        this.calls = JavaCall.in(tokens);
    }

    /** That of its rule or function. */
    public String name() {
        return name;
    }

    /** A function has none. */
    public RuleConditions conditions() {
        return conditions;
    }

    public List<JavaCall> calls() {
        return calls;
    }

    /** The text of each string literal in it and in its conditions. */
    public Stream<String> strings() {
        return Stream.concat(tokens.stream(), conditions.words().stream())
                .flatMap(token -> Constraint.unquoted(token).stream());
    }

    /** Negative where it is no parameter. */
    public int placeOf(String variable) {
        return parameters.stream().map(Parameter::name).toList().indexOf(variable);
    }

    /** Of a fact that a pattern binds, or of a parameter. */
    public Optional<String> typeOf(String variable) {
        return placeOf(variable) >= 0
                ? Optional.of(parameters.get(placeOf(variable)).type())
                : conditions.matched().stream()
                        .filter(pattern -> variable.equals(pattern.variable()))
                        .map(FactPattern::type)
                        .findFirst();
    }

    /** The tokens of each expression that it assigns to a variable; for {@code +=}, those of the whole statement. */
    public List<List<String>> assignedTo(String variable) {
        List<List<String>> values = new ArrayList<>();
        for (int i = 0; i + 2 < tokens.size(); i++) {
            boolean set = tokens.get(i + 1).equals("=") && !tokens.get(i + 2).equals("=");
            boolean appended =
                    tokens.get(i + 1).equals("+") && tokens.get(i + 2).equals("=");
            if (tokens.get(i).equals(variable) && (set || appended)) {
                values.add(JavaTokens.split(tokens.subList(set ? i + 2 : i, tokens.size()), Set.of(";", ","))
                        .get(0));
            }
        }
        return values;
    }
}
