package allot.plan.own;

import allot.base.Language;
import allot.base.Refusal;
import allot.plan.Format;
import allot.plan.formula.CellScanner;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Call;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.Keyword;
import allot.plan.formula.Operator;
import allot.plan.formula.Word;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.formula.steps.PlanNames;
import allot.plan.formula.steps.StepCells;
import allot.plan.own.StepsFile.StepEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that one kind of decision knows: its own, then the allocation's, then those of every plan. */
public final class KindNames implements PlanNames {
    private final StepsFile file;
    private final @Nullable KindNames outer;
    private final List<Term> own = new ArrayList<>();
    private final Map<String, Term> byKey = new HashMap<>();
    private final Map<String, Term> values = new LinkedHashMap<>();
    private final Map<String, Term> lists = new LinkedHashMap<>();
    private final Map<String, Term> otherNames = new HashMap<>();
    private final Map<String, List<String>> choices = new HashMap<>();

    KindNames(StepsFile file, @Nullable KindNames outer) {
        this.file = file;
        this.outer = outer;
    }

    /** Case and diacritics do not tell names apart, except in a DMN file. */
    static String fold(StepsFile file, String name) {
        return file.cameFromDmn() ? name : CellScanner.fold(name);
    }

    void define(Term term, List<String> itsChoices, String... aliases) {
        own.add(term);
        byKey.putIfAbsent(term.key(), term);
        values.putIfAbsent(fold(file, term.label().in(language())), term);
        choices.putIfAbsent(term.key(), itsChoices);
        Stream.concat(Stream.of(term.label().en(), term.label().pl()), Stream.of(aliases))
                .forEach(name -> otherNames.putIfAbsent(fold(file, name), term));
    }

    void defineList(Term term) {
        byKey.putIfAbsent(term.key(), term);
        lists.putIfAbsent(fold(file, term.label().in(language())), term);
    }

    /** Its own facts and steps in their order, also those whose name is taken. */
    public List<Term> ownTerms() {
        return own;
    }

    public Optional<Term> term(String key) {
        return Optional.ofNullable(byKey.get(key)).or(() -> outer == null ? Optional.empty() : outer.term(key));
    }

    @Override
    public Language language() {
        return file.ownLanguage();
    }

    @Override
    public String currency() {
        return Objects.requireNonNullElse(file.currency(), "");
    }

    @Override
    public Optional<String> value(String typed) {
        String name = fold(file, typed);
        return inward().map(names -> names.values.get(name))
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> inward().map(names -> names.otherNames.get(name))
                        .filter(Objects::nonNull)
                        .findFirst())
                .map(Term::key);
    }

    @Override
    public Optional<String> list(String typed) {
        String name = fold(file, typed);
        return inward().map(names -> names.lists.get(name))
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> allLists()
                        .filter(term -> fold(file, term.label().en()).equals(name)
                                || fold(file, term.label().pl()).equals(name))
                        .findFirst())
                .map(Term::key)
                .or(() -> Optional.of(Glossary.PARTICIPANTS).filter(key -> Keyword.PARTICIPANTS.matches(typed)));
    }

    @Override
    public List<String> valueNames() {
        return inward().flatMap(names -> names.values.values().stream())
                .map(term -> term.label().in(language()))
                .distinct()
                .toList();
    }

    @Override
    public List<String> listNames() {
        return allLists().map(term -> term.label().in(language())).distinct().toList();
    }

    @Override
    public String label(String key, Language language) {
        Term term = term(key).orElse(null);
        if (term == null) {
            return key;
        }
        Function<String, Optional<String>> reader = term.origin() == Term.Origin.LIST ? this::list : this::value;
        return Stream.of(language, Language.EN, Language.PL)
                .map(term.label()::in)
                .filter(name -> reader.apply(name).filter(key::equals).isPresent())
                .findFirst()
                .orElse(term.label().in(language));
    }

    @Override
    public Format format(String key) {
        return term(key).map(Term::format).orElse(Format.TEXT);
    }

    @Override
    public List<String> choices(String key) {
        return inward().map(names -> names.choices.get(key))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of());
    }

    @Override
    public String choiceLabel(String choice, Language language) {
        return file.translated(choice).in(language);
    }

    /** A step may carry its own choices or a later step's, so this goes round until nothing is added. */
    void learnChoices(BiFunction<String, String, List<Formula>> cells) {
        Map<Term, List<Formula>> sources = new LinkedHashMap<>();
        own.stream()
                .filter(term -> term.origin() == Term.Origin.STEP && term.format() == Format.CHOICE)
                .forEach(term -> sources.put(term, sourcesOf(term, cells)));
        Set<String> open = new HashSet<>();
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Map.Entry<Term, List<Formula>> step : sources.entrySet()) {
                String key = step.getKey().key();
                List<String> found = new ArrayList<>(choices(key));
                boolean known = step.getValue().stream().allMatch(formula -> collect(formula, found, open));
                grew |= known ? found.size() > choices(key).size() : open.add(key);
                choices.put(key, known ? List.copyOf(found) : List.of());
            }
        }
    }

    private List<Formula> sourcesOf(Term term, BiFunction<String, String, List<Formula>> cells) {
        StepEntry step = file.steps().get(term.entry());
        try {
            return step.tableTitle()
                    .map(title -> cells.apply(Identifiers.table(title), term.key()))
                    .orElseGet(() -> step.makesList()
                            ? ListFormula.read(step.formula(), this).parts()
                            : List.of(new StepCells(this, term.key()).result(step.formula())));
        } catch (Refusal reportedWithItsStep) {
            return List.of();
        }
    }

    /** Whether all that the formula can give is known. */
    private boolean collect(Formula formula, List<String> found, Set<String> open) {
        if (Operator.UNREAD.is(formula)) {
            return false;
        }
        if (formula instanceof Call call) {
            List<Formula> parts = call.arguments();
            boolean picks = call.function().equals(FormulaFunction.PICK.id());
            int skipped = picks || call.function().equals(FormulaFunction.IF.id()) ? 1 : 0;
            return parts.stream()
                    .skip(skipped)
                    .limit(picks ? 1 : parts.size())
                    .allMatch(part -> collect(part, found, open));
        }
        List<String> more = formula instanceof Name name
                ? choices(name.name())
                : LiteralReader.valueOf(formula).stream().map(Object::toString).toList();
        more.stream()
                .filter(choice -> !found.contains(choice)
                        && (file.cameFromDmn() || Word.of(choice).among(found).isEmpty()))
                .forEachOrdered(found::add);
        return !(formula instanceof Name name) || (format(name.name()) == Format.CHOICE && !open.contains(name.name()));
    }

    private Stream<Term> allLists() {
        return inward().flatMap(names -> names.lists.values().stream());
    }

    private Stream<KindNames> inward() {
        return outer == null ? Stream.of(this) : Stream.concat(Stream.of(this), outer.inward());
    }
}
