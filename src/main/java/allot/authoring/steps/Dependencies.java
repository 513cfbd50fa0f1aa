package allot.authoring.steps;

import allot.plan.formula.steps.Mention;
import allot.plan.own.Glossary;
import allot.plan.own.Term;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What each entry of a plan uses and is used by. It goes by the typed text, so a formula with a fault still has its links. */
public final class Dependencies {
    private final Outline outline;
    private final Map<EntryText, Set<EntryText>> uses = new HashMap<>();
    private final Map<EntryText, Set<EntryText>> users = new HashMap<>();
    private final Map<EntryText, Set<String>> unknown = new HashMap<>();

    public Dependencies(Outline outline) {
        this.outline = outline;
        outline.all()
                .filter(entry -> entry.list() != EntryList.FACTS)
                .forEach(entry -> mentions(entry).forEach(mention -> note(entry, mention)));
    }

    public Set<EntryText> uses(EntryText entry) {
        return uses.getOrDefault(entry, Set.of());
    }

    public Set<EntryText> users(EntryText entry) {
        return users.getOrDefault(entry, Set.of());
    }

    /** The names in its formulas that nothing has. */
    public Set<String> unknown(EntryText entry) {
        return unknown.getOrDefault(entry, Set.of());
    }

    /** The fact or step that a name in this entry stands for. A list of facts stands for its first. */
    public Optional<EntryText> named(EntryText in, Mention mention) {
        return term(in, mention).flatMap(this::entry);
    }

    /** Empty for what every plan has, and for an open point. */
    public Optional<EntryText> entry(Term term) {
        boolean fact = term.origin() == Term.Origin.FACT
                || (term.origin() == Term.Origin.LIST && !term.key().equals(Glossary.PARTICIPANTS));
        return fact || term.origin() == Term.Origin.STEP
                ? Optional.of(outline.entries(fact ? EntryList.FACTS : EntryList.STEPS)
                        .get(term.entry()))
                : Optional.empty();
    }

    private Optional<Term> term(EntryText in, Mention mention) {
        return in.kinds().stream()
                .flatMap(kind ->
                        Stream.ofNullable(outline.own().glossary().kinds().get(kind)))
                .flatMap(names -> mention.key(names).flatMap(names::term).stream())
                .findFirst();
    }

    private void note(EntryText entry, Mention mention) {
        if (term(entry, mention).isEmpty() && !mention.ofList()) {
            unknown.computeIfAbsent(entry, key -> new LinkedHashSet<>()).add(mention.name());
        }
        named(entry, mention).filter(used -> !used.equals(entry)).ifPresent(used -> {
            uses.computeIfAbsent(entry, key -> new LinkedHashSet<>()).add(used);
            users.computeIfAbsent(used, key -> new LinkedHashSet<>()).add(entry);
        });
    }

    private Stream<Mention> mentions(EntryText entry) {
        TableText table = entry.table().flatMap(outline::table).orElse(null);
        Stream<String> formulas = table == null
                ? EntryPart.FORMULAS.stream().map(entry::get)
                : Stream.concat(
                        table.conditions.stream().map(name -> "[" + name + "]"),
                        table.rows.stream()
                                .flatMap(row -> Stream.concat(table.conditions.stream(), Stream.of(entry.name()))
                                        .map(row::cell)));
        return Stream.of(
                        formulas.flatMap(typed -> Mention.inFormula(typed).stream()),
                        Mention.inSentence(entry.get(EntryPart.SENTENCE)).stream()
                                .filter(mention -> term(entry, mention).isPresent()),
                        entry.lists().stream().map(list -> new Mention(0, 0, list, true)))
                .flatMap(each -> each);
    }
}
