package allot.files.documents;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.engine.Rulebook;
import allot.engine.analysis.People;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.engine.decision.TraceStep;
import allot.engine.facts.ImportWarning;
import allot.files.documents.Placeholder.Form;
import allot.files.documents.Placeholder.Level;
import allot.plan.Field;
import allot.plan.Format;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.Vocabulary;
import allot.plan.own.Gives;
import allot.plan.own.Term;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a template of one kind may name: the decision's own particulars, its awards, its shown values and its facts. */
public final class Placeholders {
    private static final Bilingual OF_RESULT = new Bilingual("result", "wynik");
    private static final Bilingual OF_FACTS = new Bilingual("fact", "dana");
    private static final Set<String> NOT_VALUES =
            Set.of(Award.REASON_STEPS, TraceStep.PLACE, TraceStep.MESSAGE, ImportWarning.FACT);

    private final Plan plan;
    private final List<Placeholder> all = new ArrayList<>();
    private final Map<String, Use> byName = new HashMap<>();

    /** Other names, such as a JSON field's. Each counts only where it is nobody's label. */
    private final Map<String, Use> byAlias = new HashMap<>();

    record Use(Placeholder placeholder, Form form) {}

    /** One line of the list that a page shows. {@code others} are its other forms. */
    public record Listed(String name, List<String> others, boolean personal) {}

    private Placeholders(Plan plan) {
        this.plan = plan;
    }

    public static Placeholders of(Rulebook book, String kindId) {
        Plan plan = book.plan();
        Kind kind = plan.kind(kindId);
        Placeholders found = new Placeholders(plan);
        JsonNode result = plan.own() == null ? book.resultSchema(kind).path("properties") : Json.object();
        boolean awards = plan.own() == null
                ? result.has(Result.AWARDS)
                : plan.own().chain(kindId).isAllocation();
        Field people = kind.facts().fields().get(People.LIST);
        found.ofDecision();
        if (awards || people != null) {
            found.ofPerson(people != null);
        }
        if (awards) {
            found.ofAwards();
        }
        if (plan.own() == null) {
            found.ofResult(result);
        } else {
            found.ofSteps(plan.own().chain(kindId));
        }
        found.ofFacts(kind, people);
        if (kind.facts().fields().containsKey(Award.PARTICIPANT)
                && found.find("Name").isEmpty()) {
            found.text("Name", "Imię i nazwisko", scope -> scope.source().holder());
        }
        return found;
    }

    public List<Listed> listed(Language language) {
        return all.stream()
                .map(each -> new Listed(
                        "{" + each.label().in(language) + "}",
                        each.forms().stream()
                                .skip(1)
                                .map(form -> "{" + each.label().in(language) + form.ending(language) + "}")
                                .toList(),
                        each.level() != Level.CASE))
                .toList();
    }

    Optional<Use> find(String typed) {
        String key = Words.key(typed);
        return Optional.ofNullable(byName.getOrDefault(key, byAlias.get(key)));
    }

    Bilingual whyUnknown(String typed) {
        List<String> names = Stream.of(Language.values())
                .flatMap(language -> all.stream()
                        .flatMap(each ->
                                each.forms().stream().map(form -> each.label().in(language) + form.ending(language))))
                .toList();
        return Spelling.nearest(typed, names)
                .map(near -> Bilingual.of(
                        "This kind of decision has no such value. Did you mean {%s}?",
                        "Ten rodzaj decyzji nie ma takiej wartości. Czy chodziło o {%s}?", near))
                .orElse(new Bilingual(
                        "This kind of decision has no such value. The draft's Documents page lists those that it has.",
                        "Ten rodzaj decyzji nie ma takiej wartości. Dostępne wymienia strona Dokumenty w projekcie."));
    }

    private void ofDecision() {
        text("Company", "Spółka", scope -> scope.plan().manifest().company());
        text("Plan", "Plan", scope -> scope.plan().manifest().title().in(scope.language()));
        text("Decision", "Decyzja", scope -> scope.source().id());
        text("Period", "Okres", scope -> scope.decision().period().orElse(""));
        text(
                "As of",
                "Stan na dzień",
                scope -> scope.language().day(scope.decision().asOf()));
        text(
                "Text of the regulation",
                "Tekst regulaminu",
                scope -> scope.decision().text());
        text("Row number", "Lp.", scope -> scope.row() == 0 ? "" : String.valueOf(scope.row()));
    }

    private void ofPerson(boolean named) {
        if (named) {
            builtIn(
                    "Name",
                    "Imię i nazwisko",
                    Level.PERSON,
                    "",
                    scope -> Stream.of(scope.own().path("name")),
                    "Nazwisko",
                    "Osoba");
        }
        builtIn(
                "Participant",
                "Uczestnik",
                Level.PERSON,
                "",
                scope -> Stream.ofNullable(scope.person()).map(TextNode::new),
                "Id",
                "Identyfikator");
    }

    private void ofAwards() {
        Function<PaperScope, Stream<JsonNode>> sum =
                scope -> scope.awards().stream().map(Award::units).reduce(Long::sum).stream()
                        .map(LongNode::new);
        builtIn("Units", "Liczba", Level.AWARD, Award.UNITS, sum, "Number", "Jednostki", "Liczba jednostek");
        ofAward(
                "Pool",
                "Pula",
                (scope, award) -> scope.plan().vocabulary().choice(award.pool()).in(scope.language()));
        ofAward(
                "Outcome",
                "Rozstrzygnięcie",
                (scope, award) -> scope.plan()
                        .vocabulary()
                        .choice(award.json().path(Award.OUTCOME).asText())
                        .in(scope.language()));
        builtIn(
                "Reason",
                "Uzasadnienie",
                Level.AWARD,
                "",
                scope -> Stream.of(new TextNode(
                        scope.awards().stream().map(scope::reason).distinct().collect(Collectors.joining(" ")))));
        ofAward("Clauses", "Postanowienia", (scope, award) -> String.join(", ", award.clauses()));
        builtIn("Total units", "Łączna liczba", Level.CASE, Award.UNITS, sum);
    }

    private void ofAward(String en, String pl, BiFunction<PaperScope, Award, String> value) {
        builtIn(
                en,
                pl,
                Level.AWARD,
                "",
                scope -> scope.awards().stream()
                        .map(award -> value.apply(scope, award))
                        .distinct()
                        .map(TextNode::new));
    }

    private void ofResult(JsonNode members) {
        members.path(Result.AWARDS).path("items").path("properties").forEachEntry((name, schema) -> {
            if (!Set.of(Award.PARTICIPANT, Award.POOL, Award.UNITS, Award.OUTCOME, Award.CLAUSES, Award.REASON)
                    .contains(name)) {
                members(
                        name,
                        schema,
                        List.of(),
                        Level.AWARD,
                        scope -> Json.array()
                                .addAll(scope.awards().stream().map(Award::json).toList()));
            }
        });
        members.forEachEntry((name, schema) -> {
            if (!name.equals(Result.AWARDS)) {
                members(
                        name,
                        schema,
                        List.of(),
                        Level.CASE,
                        scope -> scope.decision().result().json());
            }
        });
    }

    private void members(
            String name, JsonNode schema, List<String> above, Level level, Function<PaperScope, JsonNode> root) {
        if (NOT_VALUES.contains(name)) {
            return;
        }
        List<String> path = Stream.concat(above.stream(), Stream.of(name)).toList();
        JsonNode item = schema.has("items") ? schema.path("items") : schema;
        if (item.has("properties")) {
            item.path("properties").forEachEntry((member, its) -> members(member, its, path, level, root));
        } else if (!item.has("$ref") && !item.path("type").asText().equals("object")) {
            add(plan, path, path, level, OF_RESULT, root);
        }
    }

    private void ofSteps(StepChain chain) {
        Function<PaperScope, JsonNode> result =
                scope -> scope.decision().result().json();
        for (Term term : chain.shown(true)) {
            add(
                    plan,
                    List.of(term.key()),
                    List.of(Result.VALUES, term.field()),
                    Level.PERSON,
                    OF_RESULT,
                    scope -> scope.awards().isEmpty()
                            ? Json.object()
                            : scope.awards().get(0).json());
        }
        for (Term term : chain.shown(false)) {
            add(plan, List.of(term.key()), List.of(Result.VALUES, term.field()), Level.CASE, OF_RESULT, result);
        }
        if (chain.isAllocation() || chain.giving(Gives.OBSTACLE).isPresent()) {
            List<String> answer = List.of(chain.isAllocation() ? Result.EARNED : Result.ALLOWED);
            add(plan, answer, answer, Level.CASE, OF_RESULT, result);
        }
    }

    private void ofFacts(Kind kind, @Nullable Field people) {
        Plan words = plan.own() == null ? plan.wordingFacts(kind.id()) : plan;
        if (people != null) {
            people.element().fields().values().stream()
                    .filter(field -> !Set.of("id", "name").contains(field.name()))
                    .forEach(field -> facts(words, List.of(field), Level.PERSON, PaperScope::own));
        }
        kind.facts().fields().values().stream()
                .filter(field -> !Set.of(People.LIST, Decision.PERIOD, Decision.AS_OF, ImportWarning.FACT)
                        .contains(field.name()))
                .forEach(field -> facts(
                        words,
                        List.of(field),
                        Level.CASE,
                        scope -> scope.source().facts()));
    }

    private void facts(Plan words, List<Field> path, Level level, Function<PaperScope, JsonNode> root) {
        Field last = path.get(path.size() - 1).element();
        if (last.type() == Field.Type.OBJECT) {
            last.fields()
                    .values()
                    .forEach(member -> facts(
                            words,
                            Stream.concat(path.stream(), Stream.of(member)).toList(),
                            level,
                            root));
        } else {
            add(
                    words,
                    path.stream().map(Field::term).toList(),
                    path.stream().map(Field::name).toList(),
                    level,
                    OF_FACTS,
                    root);
        }
    }

    /** A label that is taken gets a word that tells the two apart. */
    private void add(
            Plan words,
            List<String> terms,
            List<String> path,
            Level level,
            Bilingual sort,
            Function<PaperScope, JsonNode> root) {
        Vocabulary vocabulary = words.vocabulary();
        String term = terms.get(terms.size() - 1);
        Bilingual label = Bilingual.in(language -> {
            String plain = terms.stream()
                    .map(each -> vocabulary.label(each).in(language))
                    .collect(Collectors.joining(": "));
            String free = plain;
            for (int copy = 1; byName.containsKey(Words.key(free)); copy++) {
                free = plain + " (" + sort.in(language) + (copy == 1 ? "" : " " + copy) + ")";
            }
            return free;
        });
        boolean mayBeIds = vocabulary.format(term) == Format.TEXT;
        register(
                new Placeholder(
                        label,
                        level,
                        words,
                        term,
                        scope -> PaperScope.at(
                                root.apply(scope), path, item -> level != Level.CASE || scope.shows(item, mayBeIds))),
                String.join(" ", path),
                path.get(path.size() - 1),
                vocabulary.label(term).en(),
                vocabulary.label(term).pl());
    }

    private void text(String en, String pl, Function<PaperScope, String> value) {
        builtIn(en, pl, Level.CASE, "", scope -> Stream.of(new TextNode(value.apply(scope))));
    }

    private void builtIn(
            String en,
            String pl,
            Level level,
            String term,
            Function<PaperScope, Stream<JsonNode>> values,
            String... aliases) {
        register(new Placeholder(new Bilingual(en, pl), level, plan, term, values), aliases);
    }

    private void register(Placeholder placeholder, String... aliases) {
        all.add(placeholder);
        for (Form form : placeholder.forms()) {
            Use use = new Use(placeholder, form);
            for (Language language : Language.values()) {
                String ending = form.ending(language);
                byName.putIfAbsent(Words.key(placeholder.label().en() + ending), use);
                byName.putIfAbsent(Words.key(placeholder.label().pl() + ending), use);
                Stream.of(aliases).forEach(alias -> byAlias.putIfAbsent(Words.key(alias + ending), use));
            }
        }
    }
}
