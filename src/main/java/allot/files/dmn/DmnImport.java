package allot.files.dmn;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.files.plans.OwnRevision;
import allot.files.tables.DmnFile;
import allot.plan.Clause;
import allot.plan.Format;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Call;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.Keyword;
import allot.plan.formula.Operator;
import allot.plan.formula.steps.CompiledCondition;
import allot.plan.formula.steps.FeelParser;
import allot.plan.formula.steps.StepCells;
import allot.plan.own.Gives;
import allot.plan.own.Glossary;
import allot.plan.own.Identifiers;
import allot.plan.own.KindNames;
import allot.plan.own.OwnPlanReader;
import allot.plan.own.Place;
import allot.plan.own.StepsFile;
import allot.plan.own.StepsFile.FactEntry;
import allot.plan.own.StepsFile.StepEntry;
import allot.plan.own.chain.PlanFaults;
import allot.plan.table.DmnXml;
import allot.plan.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Makes an own plan of a DMN file, versions 1.1 to 1.6. Refuses with {@code invalid-plan} and every obstacle at once. */
public final class DmnImport {
    private static final String KIND = "decision";
    private static final String FILE = "DMN";

    /** What the file's formulas and the common rules cite. Its rows need clauses of their own. */
    private static final String MODEL = "model";

    /** A DMN file says nothing of when it takes effect. */
    private static final String ALWAYS = "1900-01-01";

    private final Element root;
    private final DmnModel model = new DmnModel();
    private final String title;

    public DmnImport(byte[] bytes) {
        if (bytes.length > DmnFile.MOST_BYTES) {
            throw Limits.tooLarge(DmnFile.MOST_BYTES);
        }
        root = DmnXml.parse(FILE, DmnFile.text(FILE, bytes));
        int decisions = DmnXml.children(root, "decision").size();
        if (!"definitions".equals(root.getLocalName()) || decisions == 0 || decisions > StepsFile.MOST_STEPS) {
            throw PlanFiles.broken(
                    FILE,
                    Bilingual.of(
                            "This is not a DMN file with from 1 to %s decisions.",
                            "To nie jest plik DMN zawierający od 1 do %s decyzji.", StepsFile.MOST_STEPS));
        }
        // Camunda Modeler names every file DRD.
        title = Spelling.shortened(Words.line(Stream.of(
                        root.getAttribute("name"),
                        DmnXml.children(root, "decision").get(0).getAttribute("name"),
                        KIND)
                .filter(name -> !name.isBlank() && !name.equals("DRD"))
                .findFirst()
                .orElseThrow()));
    }

    public String planId() {
        return Identifiers.slug(title).equals(Revision.COMMON) ? "common-" + KIND : Identifiers.slug(title);
    }

    public Revision read(Map<String, String> common, @Nullable Plan before) {
        unrunnable();
        new DmnDecisions(root, model).read();
        List<FactEntry> facts = model.inputs.entrySet().stream()
                .map(input -> fact(input.getKey(), input.getValue()))
                .toList();
        if (facts.size() > StepsFile.MOST_FACTS || model.values.size() > StepsFile.MOST_STEPS) {
            model.obstacle(
                    FILE,
                    "A plan has at most %s facts and %s steps.",
                    "Plan ma najwyżej %s faktów i %s kroków.",
                    StepsFile.MOST_FACTS,
                    StepsFile.MOST_STEPS);
            refuseIfObstacles();
        }
        Manifest manifest = OwnRevision.manifest(
                new Bilingual(title, title),
                "",
                List.of(new Manifest.RegulationText("1", ALWAYS, MODEL, List.of())),
                Map.of());
        KindNames names =
                OwnPlanReader.glossary(file(facts, name -> name), manifest).of(KIND);
        UnaryOperator<String> keys = name -> names.value(name).orElse(name);
        StepsFile file = file(facts, keys);
        Map<String, Table> tables = new LinkedHashMap<>();
        model.tables.forEach((id, table) -> tables.put(id, table.renamed(keys)));
        Map<String, Clause> clauses = new LinkedHashMap<>(Map.of(
                MODEL,
                new Clause(
                        MODEL,
                        List.of("compute"),
                        "The DMN model “" + title + "”.",
                        "Model DMN „" + title + "”.",
                        null,
                        null)));
        tables.values().stream()
                .flatMap(table -> table.rows().stream())
                .map(Table.Row::clause)
                .filter(id -> !id.isEmpty())
                .forEach(id -> clauses.putIfAbsent(id, new Clause(id, List.of("compute"), id, id, null, null)));
        Glossary glossary = OwnPlanReader.glossary(file, manifest);
        PlanFaults faults = new PlanFaults();
        OwnPlanReader.check(glossary, tables, clauses.keySet(), faults);
        // After a cell that could not be read, a fault of type may be only its echo.
        if (model.obstacles.isEmpty()) {
            faults.all()
                    .forEach((place, message) -> model.obstacles.add(new Fault(where(place, file, glossary), message)));
        }
        refuseIfObstacles();
        return new OwnRevision(planId(), common, before)
                .plan(manifest, glossary, file, clauses.values(), tables.values())
                .withScenarios()
                .revision();
    }

    private void refuseIfObstacles() {
        if (!model.obstacles.isEmpty()) {
            throw Refusal.invalid(
                    "invalid-plan", model.obstacles.stream().limit(300).toList());
        }
    }

    private static String where(Place place, StepsFile file, Glossary glossary) {
        return switch (place.sheet()) {
            case Place.FACTS -> file.allFacts().get(place.row()).name();
            case Place.STEPS -> file.steps().get(place.row()).name();
            default ->
                glossary.tableTitles().get(place.sheet()) + (place.row() < 0 ? "" : ", row " + (place.row() + 1)) + ", "
                        + glossary.of(KIND).label(place.column(), Language.EN);
        };
    }

    private void unrunnable() {
        NodeList all = root.getElementsByTagNameNS(root.getNamespaceURI(), "*");
        for (Element element : Stream.concat(
                        Stream.of(root), IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)))
                .toList()) {
            String language = element.getAttribute("expressionLanguage");
            String where = Stream.iterate((Node) element, node -> node instanceof Element, Node::getParentNode)
                    .map(node -> ((Element) node).getAttribute("name"))
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElse(FILE);
            if (element.getLocalName().equals("import")) {
                model.obstacle(
                        where,
                        "A model may import no other. Put all its decisions into one file.",
                        "Model nie może importować innego. Umieść wszystkie decyzje w jednym pliku.");
            } else if (element.getAttribute("kind").matches("(?i)java|pmml")) {
                model.obstacle(
                        where, "Allot runs no %s code.", "Allot nie wykonuje kodu %s.", element.getAttribute("kind"));
            } else if (element.getLocalName().equals("businessKnowledgeModel")) {
                model.obstacle(
                        where,
                        "Allot defines no functions. Make this business knowledge model a decision.",
                        "Allot nie definiuje funkcji. Zamień ten model wiedzy biznesowej na decyzję.");
            } else if (!language.isEmpty() && !language.toLowerCase(Locale.ROOT).contains("feel")) {
                model.obstacle(
                        where,
                        "Allot reads only FEEL, and this is in %s.",
                        "Allot czyta tylko FEEL, a to jest w języku %s.",
                        Spelling.shortened(language));
            }
        }
    }

    /** It is required, unless the model never reads it or asks whether it is null. */
    private FactEntry fact(String name, DmnModel.Input input) {
        if (input.used && (input.type.collection() || (input.type.format() == null && !input.type.isUnstated()))) {
            model.obstacle(
                    name,
                    "An input is a number, a string, a boolean, a date or a structure of those, and this is %s.",
                    "Dana wejściowa to liczba, tekst, wartość logiczna, data albo ich struktura, a to jest: %s.",
                    input.type.collection() ? new Bilingual("a list", "lista") : input.type.name());
        }
        boolean nullTested = model.formulas().anyMatch(formula -> testsForNull(formula, name))
                || model.tables.values().stream().anyMatch(table -> {
                    int column = table.inputAt(name);
                    return column >= 0
                            && table.rows().stream()
                                    .flatMap(row -> row.conditions().get(column).ranges().stream())
                                    .anyMatch(CompiledCondition::isNotGiven);
                });
        input.allowed.removeIf(tests -> tests.isEmpty() || tests.equals("-"));
        List<String> choices = List.of();
        for (String tests : input.allowed) {
            Condition allowed = model.at(
                            name,
                            () -> FeelParser.foreign(tests, List.of(), unknown -> unknown)
                                    .condition())
                    .orElse(Condition.ANY);
            List<String> listed = allowed.listed().stream()
                    .filter(String.class::isInstance)
                    .map(String.class::cast)
                    .distinct()
                    .toList();
            if (!listed.isEmpty() && (choices.isEmpty() || Set.copyOf(choices).equals(Set.copyOf(listed)))) {
                choices = listed;
            } else if (!allowed.isAny()) {
                refuseOutside(name, allowed, tests);
            }
        }
        Format format = !choices.isEmpty()
                ? Format.CHOICE
                : Objects.requireNonNullElse(input.format, input.used ? Format.NUMBER : Format.TEXT);
        List<String> within = input.path.subList(0, input.path.size() - 1);
        return new FactEntry(
                name,
                KIND,
                null,
                format.key(),
                choices.isEmpty() ? null : choices,
                (nullTested || !input.used) ? Boolean.TRUE : null,
                null,
                input.path.get(within.size()),
                within.isEmpty() ? null : within);
    }

    /** Comes before every other step. */
    private void refuseOutside(String name, Condition allowed, String tests) {
        Formula within = allowed.ranges().stream()
                .map(range -> FeelParser.within(new Name(name), range))
                .reduce(Operator.OR::of)
                .orElseThrow();
        Formula outside = Operator.AND.of(
                Operator.IS_GIVEN.of(new Name(name)), allowed.negated() ? within : Operator.NOT.of(within));
        String step = model.free(name + " is not allowed");
        Map<String, DmnModel.Value> later = new LinkedHashMap<>(model.values);
        model.values.clear();
        model.values.put(
                step,
                new DmnModel.Value(
                        step,
                        Format.FLAG,
                        outside,
                        null,
                        Gives.REFUSAL,
                        (name + " is outside the values that the model allows: " + Spelling.shortened(tests) + ".")
                                .replaceAll("[{}]", "")));
        model.values.putAll(later);
    }

    /** Comparing two names tests both for null as well, which says nothing of the model's intent. */
    private static boolean testsForNull(Formula formula, String name) {
        if (Operator.IS_GIVEN.is(formula) || Operator.IS_NOT_GIVEN.is(formula)) {
            return formula.parts().contains(new Name(name));
        }
        boolean ofComparison = formula instanceof Call call && call.function().equals(FormulaFunction.FIRST_GIVEN.id());
        return formula.parts().stream()
                .limit(ofComparison ? 1 : Long.MAX_VALUE)
                .anyMatch(part -> testsForNull(part, name));
    }

    private StepsFile file(List<FactEntry> facts, UnaryOperator<String> keys) {
        List<StepEntry> steps = model.values.entrySet().stream()
                .map(each -> {
                    DmnModel.Value value = each.getValue();
                    Formula formula = value.formula();
                    return new StepEntry(
                            each.getKey(),
                            KIND,
                            null,
                            value.format().key(),
                            formula == null
                                    ? "table: " + value.table()
                                    : StepCells.FEEL + " "
                                            + formula.renamed(keys).feel(),
                            value.gives() == null
                                    ? null
                                    : value.gives().keyword().en(),
                            formula == null ? null : MODEL,
                            value.sentence(),
                            value.field());
                })
                .toList();
        return new StepsFile(
                Language.EN.tag(),
                "unit",
                null,
                Keyword.NO_DAYS_OF_REST.en(),
                null,
                null,
                true,
                null,
                facts,
                steps,
                null,
                null);
    }
}
