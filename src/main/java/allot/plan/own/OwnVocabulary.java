package allot.plan.own;

import allot.base.Bilingual;
import allot.plan.Format;
import allot.plan.Manifest;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.Vocabulary;
import allot.plan.formula.Keyword;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.StepChain;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** An own plan's words: Allot's for the parts of a result, and the lawyer's for everything else. */
public final class OwnVocabulary {
    private OwnVocabulary() {}

    public static Vocabulary of(Revision revision, Glossary glossary, Manifest manifest) {
        StepsFile file = glossary.file();
        Vocabulary common = Vocabulary.read(revision, Revision.COMMON + "/vocabulary.yaml");
        Vocabulary added = Vocabulary.read(revision, Revision.COMMON + "/own-vocabulary.yaml");
        Map<String, Vocabulary.Name> names = new LinkedHashMap<>(common.names());
        names.keySet().removeIf(key -> Glossary.keyFor(key).equals(key));
        names.putAll(added.names());
        // A pool's id is one of the plan's choices, and so has words in each language.
        names.computeIfPresent(
                "pool", (key, pool) -> new Vocabulary.Name(pool.en(), pool.pl(), Format.CHOICE, null, null));
        glossary.terms().forEach((key, term) -> names.putIfAbsent(key, name(term)));

        Map<String, Vocabulary.Choice> choices = new LinkedHashMap<>(added.choices());
        BiConsumer<String, Bilingual> choice =
                (value, words) -> choices.put(value, new Vocabulary.Choice(words.en(), words.pl(), null));
        file.kinds()
                .forEach((id, name) -> choice.accept(
                        id, Keyword.ALLOCATION.matches(name) ? common.choice(id) : capitalised(file.translated(name))));
        glossary.kinds()
                .values()
                .forEach(kind -> glossary.terms()
                        .keySet()
                        .forEach(key ->
                                kind.choices(key).forEach(value -> choice.accept(value, file.translated(value)))));
        Keyword.OUTCOMES.forEach(outcome ->
                outcome.spellings().forEach(spelling -> choice.accept(spelling, common.choice(outcome.en()))));
        Stream.ofNullable(manifest.readings())
                .forEach(points -> points.forEach((id, point) -> choice.accept(id, point.question())));

        Map<String, Vocabulary.Noun> nouns = new LinkedHashMap<>(common.nouns());
        nouns.put("unit", Objects.requireNonNull(added.nouns().get(file.unit())));
        Map<String, Bilingual> tables = new LinkedHashMap<>(Map.of(Plan.READINGS, common.title(Plan.READINGS)));
        glossary.tableTitles().forEach((id, title) -> tables.put(id, file.translated(title)));
        return new Vocabulary(names, choices, nouns, tables, file.currency());
    }

    /** The vocabulary by which a kind's facts are worded under their JSON fields. */
    public static Vocabulary byField(Vocabulary vocabulary, StepChain chain) {
        Map<String, Vocabulary.Name> names = new LinkedHashMap<>(vocabulary.names());
        Stream<Term> terms = Stream.concat(
                chain.slots().stream().filter(Slot::isFact).map(Slot::term),
                chain.lists().stream().filter(ItemList::ofFacts).map(ItemList::term));
        terms.filter(term -> !term.key().equals(term.field())).forEach(term -> names.put(term.field(), name(term)));
        return new Vocabulary(
                names, vocabulary.choices(), vocabulary.nouns(), vocabulary.tables(), vocabulary.currency());
    }

    private static Vocabulary.Name name(Term term) {
        return new Vocabulary.Name(term.label().en(), term.label().pl(), term.format(), null, null);
    }

    private static Bilingual capitalised(Bilingual words) {
        return Bilingual.in(language -> Identifiers.capitalised(words.in(language)));
    }
}
