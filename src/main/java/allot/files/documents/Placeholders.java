package allot.files.documents;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Suggestion;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a template of one kind may name: the decision's particulars, awards, values and facts, and the plan's tables. */
public final class Placeholders {
    private static final Bilingual OF_RESULT = new Bilingual("result", "wynik");
    private static final Bilingual OF_FACTS = new Bilingual("fact", "dana");
    private static final Bilingual OF_STEPS = new Bilingual("step", "krok");
    private static final Bilingual OF_TABLES = new Bilingual("table", "tabela");

    /** What follows a list's name, in any form, to give each of its values a row. */
    private static final List<String> BY_ROW = List.of(Words.key("by row"), Words.key("w wierszach"));

    private static final Set<String> NOT_VALUES =
            Set.of(Award.REASON_STEPS, TraceStep.PLACE, TraceStep.MESSAGE, ImportWarning.FACT);

    private final Plan plan;
    private final boolean awards;
    private final List<Placeholder> all = new ArrayList<>();
    private final Map<String, Use> byName = new HashMap<>();

    /** Other names, such as a JSON field's. Each counts only where it is nobody's label. */
    private final Map<String, Use> byAlias = new HashMap<>();

    record Use(Placeholder placeholder, Form form, boolean byRow) {}

    /** One line of the list that a page shows. {@code others} are its other forms. */
    public record Listed(String name, List<String> others, boolean personal) {}

    private Placeholders(Plan plan, boolean awards) {
        this.awards = awards;
        this.plan = plan;
    }

    public static Placeholders of(Rulebook book, String kindId) {
        Plan plan = book.plan();
        Kind kind = plan.kind(kindId);
        JsonNode result = plan.own() == null ? book.resultSchema(kind).path("properties") : Json.object();
        boolean awards = plan.own() == null
                ? result.has(Result.AWARDS)
                : plan.own().chain(kindId).isAllocation();
        Placeholders found = new Placeholders(plan, awards);
        Field people = kind.facts().fields().get(People.LIST);
        BuiltInPlaceholders builtIn = new BuiltInPlaceholders(plan, found::register);
        builtIn.ofDecision();
        if (awards || people != null) {
            builtIn.ofPerson(people != null);
        }
        if (awards) {
            builtIn.ofAwards();
        }
        if (plan.own() == null) {
            found.ofResult(result);
        } else {
            found.ofSteps(plan.own().chain(kindId));
        }
        found.ofFacts(kind, people);
        if (found.find("Name").isEmpty()) {
            if (kind.facts().fields().containsKey(Award.PARTICIPANT)) {
                builtIn.ofHolder();
            } else if (awards) {
                builtIn.ofAwardedHolder();
            }
        }
        if (plan.own() != null) {
            new StepPlaceholders(plan, plan.own().chain(kindId))
                    .unshown()
                    .forEach(step -> found.addLast(step, OF_STEPS));
        }
        TablePlaceholders.of(plan).forEach(column -> found.addLast(column, OF_TABLES));
        if (awards) {
            new BuiltInPlaceholders(plan, found::addBeforeReason).ofShortReason();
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
        return known(key)
                .or(() -> BY_ROW.stream()
                        .filter(key::endsWith)
                        .flatMap(ending -> known(key.substring(0, key.length() - ending.length())).stream())
                        .map(use -> new Use(use.placeholder(), use.form(), true))
                        .findFirst());
    }

    boolean hasAwards() {
        return awards;
    }

    private Optional<Use> known(String key) {
        return Optional.ofNullable(byName.getOrDefault(key, byAlias.get(key)));
    }

    Bilingual whyUnknown(String typed) {
        List<String> names = Stream.of(Language.values())
                .flatMap(language -> all.stream()
                        .flatMap(each ->
                                each.forms().stream().map(form -> each.label().in(language) + form.ending(language))))
                .toList();
        return new Suggestion(typed, names)
                .near()
                .map(near -> Bilingual.of(
                        "This kind of decision has no such value. Did you mean {%s}?",
                        "Ten rodzaj decyzji nie ma takiej wartości. Czy chodziło o {%s}?", near))
                .orElse(new Bilingual(
                        "This kind of decision has no such value. The draft's Documents page lists those that it has.",
                        "Ten rodzaj decyzji nie ma takiej wartości. Dostępne wymienia strona Dokumenty w projekcie."));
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
            add(at(plan, path, path, level, root), OF_RESULT);
        }
    }

    private void ofSteps(StepChain chain) {
        Function<PaperScope, JsonNode> result =
                scope -> scope.decision().result().json();
        for (Term term : chain.shown(true)) {
            shown(
                    term,
                    Level.PERSON,
                    scope -> scope.awards().isEmpty()
                            ? Json.object()
                            : scope.awards().get(0).json());
        }
        chain.shown(false).forEach(term -> shown(term, Level.CASE, result));
        if (chain.isAllocation() || chain.giving(Gives.OBSTACLE).isPresent()) {
            List<String> answer = List.of(chain.isAllocation() ? Result.EARNED : Result.ALLOWED);
            add(at(plan, answer, answer, Level.CASE, result), OF_RESULT);
        }
    }

    private void shown(Term term, Level level, Function<PaperScope, JsonNode> root) {
        add(
                at(plan, List.of(term.key()), List.of(Result.VALUES, term.field()), level, root)
                        .withClauses(scope -> StepPlaceholders.clauses(scope, term, level)),
                OF_RESULT);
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
            List<String> terms = path.stream().map(Field::term).toList();
            add(at(words, terms, path.stream().map(Field::name).toList(), level, root), OF_FACTS);
        }
    }

    /** The value at a path of JSON, which these terms name. */
    private static Placeholder at(
            Plan words, List<String> terms, List<String> path, Level level, Function<PaperScope, JsonNode> root) {
        Vocabulary vocabulary = words.vocabulary();
        String term = terms.get(terms.size() - 1);
        boolean mayBeIds = vocabulary.format(term) == Format.TEXT;
        return new Placeholder(
                        Bilingual.in(language -> terms.stream()
                                .map(each -> vocabulary.label(each).in(language))
                                .collect(Collectors.joining(": "))),
                        level,
                        words,
                        term,
                        scope -> PaperScope.at(
                                root.apply(scope), path, item -> level != Level.CASE || scope.shows(item, mayBeIds)))
                .withAliases(
                        String.join(" ", path),
                        path.get(path.size() - 1),
                        vocabulary.label(term).en(),
                        vocabulary.label(term).pl());
    }

    private void add(Placeholder placeholder, Bilingual sort) {
        register(labelled(placeholder, sort, byName::containsKey));
    }

    /** It yields to an alias too, which a stored template may be using. */
    private void addLast(Placeholder placeholder, Bilingual sort) {
        register(labelled(placeholder, sort, key -> known(key).isPresent()));
    }

    /** It takes no name from a plan's own value, but is listed where a lawyer looks for it. */
    private void addBeforeReason(Placeholder placeholder) {
        addLast(placeholder, OF_RESULT);
        int reason = all.indexOf(known(Words.key("Reason")).orElseThrow().placeholder());
        Collections.rotate(all.subList(reason, all.size()), 1);
    }

    /** A label that is taken gets a word that tells the two apart. */
    private static Placeholder labelled(Placeholder placeholder, Bilingual sort, Predicate<String> taken) {
        return placeholder.withLabel(Bilingual.in(language -> {
            String plain = placeholder.label().in(language);
            String free = plain;
            for (int copy = 1; taken.test(Words.key(free)); copy++) {
                free = plain + " (" + sort.in(language) + (copy == 1 ? "" : " " + copy) + ")";
            }
            return free;
        }));
    }

    private void register(Placeholder placeholder) {
        all.add(placeholder);
        for (Form form : placeholder.forms()) {
            Use use = new Use(placeholder, form, false);
            // A fact may well be called "Leaver clause", and must keep that name.
            Map<String, Use> labels = form == Form.CLAUSE ? byAlias : byName;
            for (Language language : Language.values()) {
                String ending = form.ending(language);
                labels.putIfAbsent(Words.key(placeholder.label().en() + ending), use);
                labels.putIfAbsent(Words.key(placeholder.label().pl() + ending), use);
                placeholder.aliases().forEach(alias -> byAlias.putIfAbsent(Words.key(alias + ending), use));
            }
        }
    }
}
