package allot.web.builder;

import static allot.authoring.merge.FormConflicts.TRANSLATED;
import static allot.authoring.steps.EntryEdits.AUTOMATIC;

import allot.authoring.steps.EntryList;
import allot.authoring.steps.EntryPart;
import allot.authoring.steps.GridEdits;
import allot.base.Language;
import allot.plan.Format;
import allot.plan.formula.Keyword;
import allot.plan.own.Gives;
import allot.plan.own.Identifiers;
import allot.plan.own.StepsFile;
import allot.web.builder.cards.Cards;
import allot.web.messages.BuilderMessages;
import allot.web.messages.Messages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields of the forms for facts, steps, new tables and movements, filled in from a form's state. */
record EntryInputs(Cards cards, FormState state) {
    static final String NEW_LIST = "newList";
    static final List<String> CONDITIONS = List.of("condition", "condition2", "condition3");
    static final List<String> SCALE = List.of("measure", "lower", "upper", "below", "atLower", "atUpper", "above");

    private static final List<Keyword> VALUE_TYPES = Keyword.TYPES.subList(0, Keyword.TYPES.size() - 1);

    List<Input> fact() {
        BuilderMessages words = words();
        return List.of(
                text("text", EntryPart.NAME, words.factNameHint()),
                state.select("type", label(EntryPart.TYPE), "", types(VALUE_TYPES)),
                text("choices", EntryPart.CHOICES, words.factChoicesHint()),
                factLists(),
                state.input("text", NEW_LIST, words.factNewList(), words.factNewListHint()),
                state.checks(
                        "optional",
                        "",
                        words.factOptionalHint(),
                        Map.of(Keyword.YES.en(), words.factOptional()),
                        state.get("optional")::equals),
                decisions(),
                text("text", EntryPart.MEANING, words.factMeaningHint()));
    }

    Input factLists() {
        Map<String, String> options = new LinkedHashMap<>();
        options.put("", cards.forEach(List.of()));
        options.put(Keyword.PARTICIPANTS.en(), words().forEachParticipant());
        cards.outline()
                .entries(EntryList.FACTS)
                .forEach(fact -> fact.lists().forEach(list -> options.putIfAbsent(list, cards.forEach(List.of(list)))));
        options.put(";", words().factInNewList());
        return state.select("forEach", words().givenFor(), "", options);
    }

    List<Input> moreOfFact() {
        return List.of(
                translation(EntryPart.NAME),
                translation(EntryPart.MEANING),
                text("text", EntryPart.FIELD, words().fieldHint()));
    }

    /** A step that takes its value from a table has no formula to type. */
    List<Input> step(boolean ofTable) {
        Map<String, String> types = new LinkedHashMap<>(ofTable ? Map.of() : Map.of(AUTOMATIC, words().automatic()));
        types(ofTable ? VALUE_TYPES : Keyword.TYPES)
                .forEach((type, said) -> types.putAll(type.isEmpty() ? Map.of() : Map.of(type, said)));
        return List.of(
                text("text", EntryPart.NAME, ""),
                text("clause", EntryPart.CLAUSE, ""),
                ofTable ? state.hidden("formula") : text("formula", EntryPart.FORMULA, words().formulaHint()),
                state.select("type", label(EntryPart.TYPE), "", types),
                stepLists(true),
                gives(),
                shown());
    }

    List<Input> moreOfStep() {
        return List.of(
                text("sentence", EntryPart.SENTENCE, words().sentenceHint("{", "}")),
                translation(EntryPart.NAME),
                translation(EntryPart.SENTENCE),
                decisions(),
                text("text", EntryPart.FIELD, words().fieldHint()));
    }

    List<Input> table() {
        Stream<Input> conditions = CONDITIONS.stream()
                .map(field -> state.select(
                        field,
                        CONDITIONS.indexOf(field) == 0 ? words().tableDependsOn() : words().tableAndOn(),
                        "",
                        values(cards, format -> true)));
        return Stream.concat(result().stream(), conditions).toList();
    }

    List<Input> scale() {
        BuilderMessages words = words();
        Stream<Input> parts = Stream.of(
                state.select(
                        "measure",
                        words.scaleMeasure(),
                        "",
                        values(cards, format -> format.typeRef().matches("number|date"))),
                state.input("bound", "lower", words.scaleLower(), ""),
                state.input("bound", "upper", words.scaleUpper(), ""),
                state.input("bound", "below", words.scaleBelow(), ""),
                state.input("bound", "atLower", words.scaleAtLower(), ""),
                state.input("bound", "atUpper", words.scaleAtUpper(), ""),
                state.input("bound", "above", words.scaleAbove(), ""));
        return Stream.concat(result().stream(), parts).toList();
    }

    List<Input> moreOfTable() {
        return List.of(
                state.input("text", GridEdits.TITLE, words().tableTitle(), words().tableTitleHint()),
                stepLists(true),
                decisions());
    }

    List<Input> movement() {
        BuilderMessages words = words();
        String choose = Messages.common(cards.language()).choose();
        return List.of(
                state.select(
                        "from",
                        label(EntryPart.FROM),
                        "",
                        states(Input.options(choose, Keyword.STATES, cards.language()))),
                state.select(
                        "to",
                        label(EntryPart.TO),
                        "",
                        states(Input.options(choose, Keyword.TARGETS, cards.language()))),
                text(
                        "formula",
                        EntryPart.UNITS,
                        words.movementUnitsHint(
                                Keyword.THE_REST.in(cards.outline().language()))),
                text("formula", EntryPart.ON, words.movementOnHint()),
                stepLists(false),
                text("clause", EntryPart.CLAUSE, ""));
    }

    List<Input> moreOfMovement() {
        return List.of(text("formula", EntryPart.PRICE, ""), decisions());
    }

    /** The names that this kind's formulas may use, of some types. */
    static Map<String, String> values(Cards cards, Predicate<Format> wanted) {
        Map<String, String> options =
                new LinkedHashMap<>(Map.of("", Messages.common(cards.language()).choose()));
        Completions.terms(cards)
                .filter(term -> wanted.test(term.format()))
                .forEach(term -> options.put(
                        term.label().in(cards.outline().language()),
                        term.label().in(cards.language())));
        return options;
    }

    /** What a value of each type is, for a lawyer who has not met the words. */
    static Map<String, String> valueTypes(Language language) {
        return types(VALUE_TYPES, language);
    }

    Map<String, String> givesOptions() {
        BuilderMessages words = words();
        boolean allocates = cards.address().kindId().equals(Keyword.ALLOCATION.en());
        Map<String, String> options = new LinkedHashMap<>(Map.of("", words.givesNothing()));
        for (Gives gives : Gives.values()) {
            if (gives != Gives.SHOWN && (allocates ? gives != Gives.OBSTACLE : !gives.isOfAllocation())) {
                options.put(gives.keyword().en(), gives.keyword().in(cards.language()) + ": " + meaning(gives));
            }
        }
        return options;
    }

    private List<Input> result() {
        return List.of(
                state.input("text", "name", words().tableResult(), ""),
                text("clause", EntryPart.CLAUSE, ""),
                state.select("type", label(EntryPart.TYPE), "", types(VALUE_TYPES)),
                gives(),
                shown());
    }

    private Map<String, String> types(List<Keyword> among) {
        return types(among, cards.language());
    }

    private static Map<String, String> types(List<Keyword> among, Language language) {
        BuilderMessages words = Messages.builder(language);
        Map<String, String> options = Input.options(Messages.common(language).choose(), among, language);
        Map.of(
                        "count",
                        words.typeCount(),
                        "number",
                        words.typeNumber(),
                        "flag",
                        words.typeFlag(),
                        "choice",
                        words.typeChoice(),
                        "list",
                        words.typeList())
                .forEach(options::replace);
        return options;
    }

    private Map<String, String> states(Map<String, String> options) {
        BuilderMessages words = words();
        Map.of(
                        "pool",
                        words.statePool(),
                        "awarded",
                        words.stateAwarded(),
                        "held",
                        words.stateHeld(),
                        "exercised",
                        words.stateExercised())
                .forEach((state, meaning) -> options.computeIfPresent(state, (key, word) -> word + ": " + meaning));
        return options;
    }

    private Input stepLists(boolean automatic) {
        Map<String, String> options =
                new LinkedHashMap<>(automatic ? Map.of(AUTOMATIC, words().automatic()) : Map.of());
        boolean allocates = cards.address().kindId().equals(Keyword.ALLOCATION.en());
        List<String> lists = Completions.lists(cards)
                .filter(list -> !Keyword.PARTICIPANTS.matches(list))
                .toList();
        List<List<String>> all = new ArrayList<>(List.of(List.of()));
        all.addAll(allocates ? List.of(List.of(Keyword.PARTICIPANTS.en())) : List.of());
        lists.forEach(list -> all.add(List.of(list)));
        lists.stream().filter(list -> allocates).forEach(list -> all.add(List.of(Keyword.PARTICIPANTS.en(), list)));
        lists.forEach(outer ->
                lists.stream().filter(inner -> !inner.equals(outer)).forEach(inner -> all.add(List.of(outer, inner))));
        all.forEach(each -> options.put(String.join("; ", each), cards.forEach(each)));
        return state.select("forEach", label(EntryPart.FOR_EACH), "", options);
    }

    private Input gives() {
        String chief = StepsFile.items(state.get("gives")).stream()
                .filter(gives -> !Gives.SHOWN.keyword().matches(gives))
                .collect(Collectors.joining("; "));
        return state.with("gives", chief).select("gives", label(EntryPart.GIVES), "", givesOptions());
    }

    private Input shown() {
        return new FormState(state.seen(), state.typed(), Map.of())
                .checks(
                        "gives",
                        "",
                        "",
                        Map.of(Gives.SHOWN.keyword().en(), words().givesShown()),
                        StepsFile.items(state.get("gives"))::contains);
    }

    private String meaning(Gives gives) {
        BuilderMessages words = words();
        return switch (gives) {
            case AWARD -> words.givesAward();
            case OUTCOME -> words.givesOutcome();
            case POOL -> words.givesPool();
            case POOL_SIZE -> words.givesPoolSize();
            case EARNED -> words.givesEarned();
            case SHOWN -> words.givesShown();
            case REFUSAL -> words.givesRefusal();
            case WARNING -> words.givesWarning();
            case PROVISIONAL -> words.givesProvisional();
            case OBSTACLE -> words.givesObstacle();
        };
    }

    /** Where the plan has one kind of decision, there is nothing to choose. */
    Input decisions() {
        List<String> chosen = state.get("decision").isEmpty()
                ? List.of(Keyword.ALLOCATION.en())
                : StepsFile.items(state.get("decision"));
        Map<String, String> names =
                new LinkedHashMap<>(cards.outline().own().file().kinds());
        chosen.forEach(name -> names.put(Identifiers.kind(name), name));
        Map<String, String> options = new LinkedHashMap<>();
        names.values().forEach(name -> options.put(name, cards.said(List.of(Keyword.ALLOCATION), name)));
        return options.size() == 1
                ? state.hidden("decision")
                : state.checks(
                        "decision", Messages.common(cards.language()).kindOfDecision(), "", options, chosen::contains);
    }

    private Input translation(EntryPart part) {
        String label = cards.outline().language() == Language.EN
                ? words().inPolish(label(part))
                : words().inEnglish(label(part));
        return state.input(part == EntryPart.SENTENCE ? "sentence" : "text", part.member() + TRANSLATED, label, "");
    }

    private Input text(String sort, EntryPart part, String hint) {
        return state.input(sort, part.member(), label(part), hint);
    }

    private String label(EntryPart part) {
        return part.heading().in(cards.language());
    }

    private BuilderMessages words() {
        return Messages.builder(cards.language());
    }
}
