package allot.authoring.steps;

import allot.authoring.DraftFaults;
import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Spelling;
import allot.base.notation.Words;
import allot.plan.formula.Keyword;
import allot.plan.formula.Word;
import allot.plan.formula.steps.Mention;
import allot.plan.own.Glossary;
import allot.plan.own.Identifiers;
import allot.plan.own.KindNames;
import allot.plan.own.StepsFile;
import allot.plan.own.Term;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries a new name through all that uses the old one. */
public record Renames(Outline outline) {
    private static final int LONGEST_NAME = 100;

    /** Of a fact or a step. Its JSON field stays. */
    void entry(EntryText entry, String name) {

        Term.Origin origin = entry.list() == EntryList.FACTS ? Term.Origin.FACT : Term.Origin.STEP;
        int place = outline.entries(entry.list()).indexOf(entry);
        value(term -> term.origin() == origin && term.entry() == place, entry.name(), name, entry.table());
        entry.set(EntryPart.NAME, name);
    }

    /** Of the open point at that place among them. Its id stays. */
    void openPoint(int place, String old, String name) {
        value(term -> term.origin() == Term.Origin.READING && term.entry() == place, old, name, Optional.empty());
    }

    private void value(Predicate<Term> isIt, String old, String name, Optional<String> ofTable) {
        Glossary glossary = outline.glossary();
        for (KindNames names : glossary.kinds().values()) {
            if (names.value(old).flatMap(names::term).filter(isIt).isPresent()) {
                requireFree(names, name, isIt);
            }
        }
        carry(glossary, isIt, name);
        outline.tables.forEach((id, table) -> {
            KindNames names = glossary.ofTable(id);
            if (ofTable.equals(Optional.of(id))
                    || names.value(old).flatMap(names::term).filter(isIt).isPresent()) {
                table.renameColumn(old, name);
            }
        });
        outline.retitle(old, name);
    }

    /** Of a list among the facts. It has no field of its own, so its name in JSON changes with it. */
    public void list(String old, String typed) {
        String name = checked(typed);
        Glossary glossary = outline.glossary();
        Predicate<Term> isIt = term -> term.origin() == Term.Origin.LIST
                && !term.key().equals(Glossary.PARTICIPANTS)
                && Word.of(term.label().in(outline.language())).isSameAs(Word.of(old));
        if (glossary.terms().values().stream().noneMatch(isIt)) {
            throw StepEdits.gone();
        }
        glossary.kinds().values().forEach(names -> requireFree(names, name, isIt));
        carry(glossary, isIt, name);
        outline.examples
                .facts(List.copyOf(glossary.kinds().keySet()), "")
                .forEach(facts -> ExampleEdits.renameMember(facts, Identifiers.field(old), Identifiers.field(name)));
        outline.retitle(old, name);
    }

    /** Of a kind of decision other than the allocation. Its id, and so its route, follows its name. */
    public void kind(String id, String typed) {
        String name = checked(typed);
        Map<String, String> kinds = outline.own().file().kinds();
        String old = kinds.get(id);
        if (old == null || id.equals(Keyword.ALLOCATION.en())) {
            throw StepEdits.gone();
        }
        String other = Identifiers.kind(name);
        if (other.equals(Keyword.ALLOCATION.en()) || (!other.equals(id) && kinds.containsKey(other))) {
            throw EntryPart.NAME.fault(
                    "Another kind of decision has this name.", "Inny rodzaj decyzji ma już tę nazwę.");
        }
        outline.all()
                .forEach(entry -> entry.change(
                        EntryPart.DECISION,
                        all -> items(all, item -> Identifiers.kind(item).equals(id) ? name : item)));
        outline.examples.renameKind(id, other);
        outline.retitle(old, name);
    }

    /** Gives the table's new id, which follows its title. */
    String table(String id, String title) {
        String other = Identifiers.table(title);
        if (!other.equals(id) && outline.tables.containsKey(other)) {
            throw DraftFaults.at("/title", "Another table has this name.", "Inna tabela ma już tę nazwę.");
        }
        for (EntryText step : outline.stepsOf(id)) {
            outline.retitle(step.tableTitle().orElseThrow(), title);
            step.set(EntryPart.FORMULA, tableFormula(title, outline.language()));
        }
        outline.tables.put(other, Objects.requireNonNull(outline.tables.remove(id)));
        return other;
    }

    static String tableFormula(String title, Language language) {
        return (language == Language.PL ? "tabela: " : "table: ") + title;
    }

    /** A name of a value, a list, a table or a kind. */
    static String checked(String typed) {
        String name = Words.line(typed);
        if (!Spelling.isPrintable(name) || name.length() > LONGEST_NAME || name.matches(".*[\\[\\]{};].*")) {
            throw EntryPart.NAME.fault(
                    "A name has from 1 to %s characters, and no semicolon, square bracket or brace.",
                    "Nazwa ma od 1 do %s znaków, bez średnika, nawiasów kwadratowych i klamrowych.", LONGEST_NAME);
        }
        return name;
    }

    /** A second value of one name would take the place of the first in formulas that nobody has touched. */
    static void requireFree(KindNames names, String name, Predicate<Term> isItself) {
        Optional<Term> value = names.value(name).flatMap(names::term);
        Optional<Term> list = names.list(name).flatMap(names::term);
        if (Stream.concat(value.stream(), list.stream()).anyMatch(isItself.negate())) {
            throw EntryPart.NAME.fault(
                    "The name \"%s\" is taken. Choose another.", "Nazwa „%s” jest zajęta. Wybierz inną.", name);
        }
    }

    static String items(String listed, UnaryOperator<String> change) {
        return StepsFile.items(listed).stream().map(change).collect(Collectors.joining("; "));
    }

    private void carry(Glossary glossary, Predicate<Term> isIt, String name) {
        outline.all().forEach(entry -> {
            List<KindNames> known = entry.kinds().stream()
                    .filter(glossary.kinds()::containsKey)
                    .map(glossary::of)
                    .toList();
            Rewriting rewriting = new Rewriting(known, isIt, name);
            if (entry.tableTitle().isEmpty()) {
                EntryPart.FORMULAS.forEach(part -> entry.change(part, rewriting::formula));
            }
            entry.change(
                    EntryPart.FOR_EACH,
                    lists -> items(lists, list -> rewriting.names(new Mention(0, 0, list, true)) ? name : list));
            String sentence = entry.get(EntryPart.SENTENCE);
            String translation = outline.translation(sentence);
            entry.change(EntryPart.SENTENCE, rewriting::sentence);
            if (!translation.isEmpty()) {
                outline.outdate(sentence);
                outline.translate(entry.get(EntryPart.SENTENCE), rewriting.sentence(translation));
            }
        });
        outline.tables.forEach((id, table) -> {
            Rewriting rewriting = new Rewriting(List.of(glossary.ofTable(id)), isIt, name);
            for (TableText.TypedLine row : table.rows) {
                row.cells.replaceAll((column, cell) -> rewriting.formula(cell));
                row.sentence =
                        new Bilingual(rewriting.sentence(row.sentence.en()), rewriting.sentence(row.sentence.pl()));
            }
        });
    }

    /** Puts a name in the place of each mention of one term, in text that is read with these names. */
    private record Rewriting(List<KindNames> known, Predicate<Term> isIt, String name) {
        String formula(String typed) {
            return Mention.replaced(
                    typed,
                    Mention.inFormula(typed).stream().filter(this::names).toList(),
                    mention -> typed.charAt(mention.start() - 1) == '[' || name.matches("[\\p{L}\\p{N} ]+")
                            ? name
                            : "[" + name + "]");
        }

        String sentence(String typed) {
            return Mention.replaced(
                    typed,
                    Mention.inSentence(typed).stream().filter(this::names).toList(),
                    mention -> name);
        }

        boolean names(Mention mention) {
            return known.stream()
                    .flatMap(names -> mention.key(names).flatMap(names::term).stream())
                    .anyMatch(isIt);
        }
    }
}
