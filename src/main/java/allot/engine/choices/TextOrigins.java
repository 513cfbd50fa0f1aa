package allot.engine.choices;

import allot.engine.source.Constraint;
import allot.engine.source.DrlFile;
import allot.engine.source.FactPattern;
import allot.engine.source.JavaBlock;
import allot.engine.source.JavaCall;
import allot.engine.source.JavaTokens;
import allot.plan.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Follows a field of a DRL type back to where its texts are written: in a rule, in a table's column, or among a fact's
 * choices. It takes no account of conditions, and whatever it cannot follow can be anything.
 */
final class TextOrigins {
    private static final Pattern COLUMN = Pattern.compile("(?:.+ \\. )?text \\( \"([^\"]*)\" \\)");
    private static final Pattern GETTER = Pattern.compile("(\\S+) \\. get(\\w+) \\( \\)");
    private static final List<String> GIVES = List.of("decision", ".", "gives", "(");

    private final Map<String, DrlFile.Type> types = new HashMap<>();
    private final List<JavaBlock> blocks;
    private final Field facts;
    private final TableChoices tables;

    /** The fields and variables already followed. One that is reached again adds nothing. */
    private final Set<List<Object>> followed = new HashSet<>();

    TextOrigins(List<DrlFile> files, Field facts, TableChoices tables) {
        files.forEach(file -> file.types().forEach(type -> types.put(type.name(), type)));
        this.blocks = files.stream().flatMap(DrlFile::blocks).toList();
        this.facts = facts;
        this.tables = tables;
    }

    Choices ofField(String type, String field) {
        followed.clear();
        return field(type, field);
    }

    private Choices field(String typeName, String name) {
        DrlFile.Type type = types.get(typeName);
        if (type == null) {
            return Choices.limitedTo(fact(facts, name).texts());
        }
        if (!followed.add(List.of(typeName, name))) {
            return Choices.NONE;
        }
        Optional<DrlFile.Member> member =
                type.fields().stream().filter(each -> each.name().equals(name)).findFirst();
        Predicate<JavaCall> constructor = call -> call.callee().equals("new " + typeName);
        boolean madeByRules =
                blocks.stream().anyMatch(block -> block.calls().stream().anyMatch(constructor));
        if (member.isEmpty() || !madeByRules) {
            return Choices.ANY;
        }
        String initial = member.get().initial();
        String setter = "set" + StringUtils.capitalize(name);
        return Choices.anyOf(Stream.of(
                initial == null ? Choices.NONE : literal(initial).orElse(Choices.ANY),
                passed(constructor, call -> type.placeIn(call, member.get())),
                passed(call -> call.method().equals(setter), call -> 0)));
    }

    /** The engine makes a type of each object among the facts. Any fact of this name may be the one. */
    private static Choices fact(Field object, String name) {
        return Choices.anyOf(object.fields().values().stream()
                .map(field ->
                        field.name().equals(name) ? Choices.limitedTo(field.choices()) : fact(field.element(), name)));
    }

    /** What some calls pass, each at one place among its arguments. The place is negative where a call has none. */
    private Choices passed(Predicate<JavaCall> which, ToIntFunction<JavaCall> place) {
        return Choices.anyOf(blocks.stream()
                .flatMap(block -> block.calls().stream()
                        .filter(which)
                        .filter(call -> place.applyAsInt(call) >= 0
                                && place.applyAsInt(call) < call.arguments().size())
                        .map(call -> expression(call.arguments().get(place.applyAsInt(call)), block))));
    }

    private Choices expression(List<String> tokens, JavaBlock block) {
        List<List<String>> conditional = JavaTokens.split(tokens, Set.of("?", ":"));
        if (conditional.size() > 1) {
            return conditional.size() == 3
                    ? expression(conditional.get(1), block).or(expression(conditional.get(2), block))
                    : Choices.ANY;
        }
        if (tokens.size() == 1) {
            String word = tokens.get(0);
            return word.equals("null") ? Choices.NONE : literal(word).orElseGet(() -> variable(word, block));
        }
        return JavaTokens.split(tokens, Set.of("+")).size() > 1 ? Choices.ANY : call(tokens, block);
    }

    private Choices call(List<String> tokens, JavaBlock block) {
        String written = String.join(" ", tokens);
        Matcher column = COLUMN.matcher(written);
        if (column.matches()) {
            return tables.ofRow(column.group(1), block);
        }
        Matcher getter = GETTER.matcher(written);
        if (getter.matches()) {
            return block.typeOf(getter.group(1))
                    .map(type -> field(type, StringUtils.uncapitalize(getter.group(2))))
                    .orElse(Choices.ANY);
        }
        if (Collections.indexOfSubList(tokens, GIVES) == 0) {
            List<List<String>> arguments = JavaTokens.split(tokens.subList(GIVES.size(), tokens.size()), Set.of(","));
            boolean endsWithIt = arguments.size() == 2
                    && GIVES.size() + arguments.get(0).size() + arguments.get(1).size() + 2 == tokens.size();
            return endsWithIt ? expression(arguments.get(1), block) : Choices.ANY;
        }
        return Choices.ANY;
    }

    private Choices variable(String name, JavaBlock block) {
        if (!followed.add(List.of(block, name))) {
            return Choices.NONE;
        }
        List<Choices> sources = new ArrayList<>();
        for (FactPattern pattern : block.conditions().all()) {
            for (Constraint constraint : pattern.constraints()) {
                if (constraint instanceof Constraint.Binding binding
                        && binding.variable().equals(name)) {
                    List<String> bound = JavaTokens.of(binding.expression());
                    sources.add(bound.size() == 1 ? field(pattern.type(), bound.get(0)) : call(bound, block));
                }
            }
        }
        int parameter = block.placeOf(name);
        if (parameter >= 0) {
            sources.add(passed(call -> call.callee().equals(block.name()), call -> parameter));
        }
        block.assignedTo(name).forEach(value -> sources.add(expression(value, block)));
        return sources.isEmpty() ? Choices.ANY : Choices.anyOf(sources.stream());
    }

    private static Optional<Choices> literal(String word) {
        return Constraint.unquoted(word).map(text -> Choices.of(List.of(text)));
    }
}
