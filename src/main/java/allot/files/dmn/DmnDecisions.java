package allot.files.dmn;

import static allot.plan.table.DmnXml.children;
import static allot.plan.table.DmnXml.text;

import allot.base.Bilingual;
import allot.base.Spelling;
import allot.base.Suggestion;
import allot.base.notation.Words;
import allot.plan.Format;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Call;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.Operator;
import allot.plan.formula.steps.FeelParser;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.own.Gives;
import allot.plan.own.StepsFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Reads the inputs and decisions of a DMN file: tables, literal expressions, and contexts of those. */
final class DmnDecisions {
    private static final Set<String> NO_EXPRESSION = Set.of(
            "description",
            "extensionElements",
            "question",
            "allowedAnswers",
            "variable",
            "informationRequirement",
            "knowledgeRequirement",
            "authorityRequirement",
            "supportedObjective",
            "impactedPerformanceIndicator",
            "decisionMaker",
            "decisionOwner",
            "usingProcess",
            "usingTask");

    private final Element root;
    private final DmnTypes types;
    private final DmnModel model;
    private final Map<String, Element> decisions = new LinkedHashMap<>();
    private final Map<String, Boolean> finished = new HashMap<>();

    /** Each name that an expression may use, and the input or step that it stands for. */
    private final Map<String, String> names = new HashMap<>();

    /** Camunda's files declare no inputs, so there any unknown name is one. */
    private final boolean declaresInputs;

    DmnDecisions(Element root, DmnModel model) {
        this.root = root;
        this.model = model;
        this.types = new DmnTypes(root);
        this.declaresInputs = children(root, "inputData").stream()
                .anyMatch(input -> !children(input, "variable").isEmpty());
    }

    void read() {
        for (Element input : declaresInputs ? children(root, "inputData") : List.<Element>of()) {
            input(List.of(Words.line(input.getAttribute("name"))), types.named(typeOf(input)));
        }
        children(root, "decision")
                .forEach(decision -> decisions.put(
                        decision.hasAttribute("id") ? decision.getAttribute("id") : decision.getAttribute("name"),
                        decision));
        decisions.keySet().forEach(this::decision);
    }

    private void input(List<String> path, DmnTypes.Type type) {
        String name = String.join(".", path);
        if (type.components().isEmpty()
                || type.collection()
                || path.size() > 4
                || model.inputs.size() > StepsFile.MOST_FACTS) {
            DmnModel.Input input = new DmnModel.Input(path, type);
            input.allowed.add(type.allowed());
            model.inputs.put(name, input);
            names.put(name, name);
        } else {
            type.components()
                    .forEach(part -> input(
                            Stream.concat(path.stream(), Stream.of(Words.line(part.getAttribute("name"))))
                                    .toList(),
                            types.of(part)));
        }
    }

    private void decision(String id) {
        Element decision = decisions.get(id);
        Boolean done = finished.putIfAbsent(id, false);
        if (decision == null || done != null) {
            if (decision != null && Boolean.FALSE.equals(done)) {
                model.obstacle(
                        decision.getAttribute("name"),
                        "This decision requires itself, through others.",
                        "Ta decyzja wymaga samej siebie, za pośrednictwem innych.");
            }
            return;
        }
        children(decision, "informationRequirement").stream()
                .flatMap(needs -> children(needs, "requiredDecision").stream())
                .forEach(required -> decision(required.getAttribute("href").replaceFirst(".*#", "")));
        String name = Words.line(decision.hasAttribute("name") ? decision.getAttribute("name") : id);
        if (!model.free(name).equals(Spelling.shortened(name))) {
            model.obstacle(
                    name, "Another decision or input has this name.", "Inna decyzja lub dana wejściowa ma tę nazwę.");
        }
        Map<String, String> members = define(name, name, decision, Gives.SHOWN, new HashMap<>(names));
        Stream.concat(
                        Stream.of(name, id),
                        children(decision, "variable").stream().map(variable -> variable.getAttribute("name")))
                .forEach(alias -> alias(names, alias, members));
        // Camunda 7 knows a table's results by the names of its output columns.
        members.forEach(
                (member, value) -> names.putIfAbsent(declaresInputs ? name : member.replaceFirst("^\\.", ""), value));
        finished.put(id, true);
    }

    private static void alias(Map<String, String> scope, String name, Map<String, String> members) {
        members.forEach((member, value) -> scope.putIfAbsent(name + member, value));
    }

    /** Makes steps of the expression in {@code holder}. Returns them by what follows the name: nothing, or a member's. */
    private Map<String, String> define(
            String name, String field, Element holder, @Nullable Gives gives, Map<String, String> scope) {
        Element expression = children(holder).stream()
                .filter(child -> !NO_EXPRESSION.contains(child.getLocalName()))
                .findFirst()
                .orElse(null);
        Format stated = types.named(typeOf(holder)).format();
        Map<String, String> members = new LinkedHashMap<>(Map.of("", name));
        String sort = expression == null ? "" : expression.getLocalName();
        if (expression != null && sort.equals("decisionTable")) {
            new DmnTables(this, types, model).table(name, field, expression, gives, scope, members);
        } else if (expression != null && sort.equals("context")) {
            context(name, field, expression, gives, new HashMap<>(scope), members);
        } else {
            Formula formula = Operator.NOT_GIVEN.of();
            if (expression != null && sort.equals("literalExpression")) {
                formula = model.at(
                                name,
                                () -> parser(text(expression), scope, null).formula())
                        .orElse(formula);
            } else {
                model.obstacle(
                        name,
                        "Allot runs decision tables, literal expressions and contexts, and this is %s.",
                        "Allot wykonuje tabele decyzyjne, wyrażenia i konteksty, a to jest: %s.",
                        sort.isEmpty() ? new Bilingual("empty", "pusta decyzja") : sort);
            }
            formula(name, field, formula, stated, gives);
        }
        return members;
    }

    void formula(String name, String field, Formula formula, @Nullable Format stated, @Nullable Gives gives) {
        Format format = Stream.of(stated, model.formatOf(formula), Format.TEXT)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        model.values.put(name, new DmnModel.Value(field, format, formula, null, gives, null));
    }

    void together(String name, String field, List<String> parts, @Nullable Gives gives) {
        formula(
                name,
                field,
                new Call(
                        FormulaFunction.TOGETHER.id(),
                        parts.stream().<Formula>map(Name::new).toList()),
                Format.TEXT,
                gives);
    }

    private void context(
            String name,
            String field,
            Element context,
            @Nullable Gives gives,
            Map<String, String> scope,
            Map<String, String> members) {
        List<String> parts = new ArrayList<>();
        for (Element entry : children(context, "contextEntry")) {
            String member = children(entry, "variable").stream()
                    .map(variable -> Words.line(variable.getAttribute("name")))
                    .findFirst()
                    .orElse("");
            if (member.isEmpty()) {
                members.clear();
                members.putAll(define(name, field, entry, gives, scope));
                return;
            }
            parts.add(model.free(name + "." + member));
            define(parts.get(parts.size() - 1), member, entry, null, scope).forEach((inner, value) -> {
                scope.put(member + inner, value);
                members.put("." + member + inner, value);
            });
        }
        together(name, field, parts, gives);
    }

    /** An input whose type the file does not state takes the {@code likely} one. */
    FeelParser parser(String text, Map<String, String> scope, @Nullable Format likely) {
        return FeelParser.foreign(text, scope.keySet(), typed -> {
            String name = scope.getOrDefault(typed, typed);
            if (!scope.containsKey(typed) && (declaresInputs || model.values.containsKey(name))) {
                throw FormulaCompiler.fault(
                        "\"%s\" is no input, required decision or member of one that Allot can read. %s",
                        "„%s” nie jest daną wejściową, wymaganą decyzją ani ich składową, którą Allot umie odczytać. %s",
                        Spelling.shortened(typed),
                        new Suggestion(typed, scope.keySet())
                                .sentence("The nearest is \"%s\".", "Najbliższa nazwa to „%s”."));
            }
            if (!model.values.containsKey(name)) {
                DmnModel.Input input = model.inputs.computeIfAbsent(
                        name, key -> new DmnModel.Input(List.of(name.split("\\.", -1)), types.named("")));
                input.used = true;
                input.format = input.format == null && text.strip().equals(typed) ? likely : input.format;
            }
            return name;
        });
    }

    private static String typeOf(Element holder) {
        return children(holder, "variable").stream()
                .map(variable -> variable.getAttribute("typeRef"))
                .findFirst()
                .orElse("");
    }
}
