package allot.web.builder.cards;

import allot.authoring.steps.Dependencies;
import allot.authoring.steps.EntryList;
import allot.authoring.steps.EntryPart;
import allot.authoring.steps.EntryText;
import allot.authoring.steps.Outline;
import allot.authoring.steps.TableText;
import allot.base.Language;
import allot.engine.steps.PartialValues;
import allot.plan.Wording;
import allot.plan.formula.Keyword;
import allot.plan.formula.steps.Mention;
import allot.plan.own.Gives;
import allot.plan.own.StepsFile;
import allot.plan.own.chain.StepChain;
import allot.web.Links;
import allot.web.builder.cards.EntryCard.Link;
import allot.web.builder.cards.EntryCard.Piece;
import allot.web.drafts.DraftFrame;
import allot.web.messages.BuilderMessages;
import allot.web.messages.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the cards of a plan's entries, with their values where an example has been worked out. */
public final class Cards {
    final PlanNotes notes;
    final @Nullable PartialValues values;

    private final Outline outline;
    private final StepsAddress address;
    private final Language language;
    private final Dependencies dependencies;
    private final BuilderMessages words;
    private final Map<EntryText, String> ids = new HashMap<>();

    /** Without values, the cards are for another page than Steps. */
    public Cards(Outline outline, StepsAddress address, Language language, @Nullable PartialValues values) {
        this.outline = outline;
        this.address = address;
        this.language = language;
        this.values = values;
        this.notes = new PlanNotes(outline, language);
        this.dependencies = new Dependencies(outline);
        this.words = Messages.builder(language);
        for (EntryList list : EntryList.values()) {
            Iterator<String> each = outline.ids(list).iterator();
            outline.entries(list).forEach(entry -> ids.put(entry, each.next()));
        }
    }

    public Outline outline() {
        return outline;
    }

    public StepsAddress address() {
        return address;
    }

    /** The reader's, which need not be the plan's. */
    public Language language() {
        return language;
    }

    public String id(EntryText entry) {
        return Objects.requireNonNull(ids.get(entry));
    }

    /** Null for a kind that has no step yet. */
    public @Nullable StepChain chain() {
        return outline.own().chains().get(address.kindId());
    }

    public EntryCard card(EntryText entry, EntryCard.Tools tools, boolean editable) {
        EntryText first = entry.table()
                .flatMap(table -> outline.stepsOf(table).stream()
                        .filter(step -> step.isOf(address.kindId()))
                        .findFirst())
                .orElse(entry);
        StepTable table = first.equals(entry) ? new StepTables(this).of(entry).orElse(null) : null;
        List<Note> found = entry.list().parts().stream()
                .flatMap(part -> notes(entry, part).stream())
                .toList();
        return new EntryCard(
                id(entry),
                name(entry),
                said(Keyword.TYPES, entry.get(EntryPart.TYPE)),
                entry.lists().isEmpty() ? "" : forEach(entry.lists()),
                marks(entry),
                clauses(entry),
                formula(entry, first),
                translated(entry.get(EntryPart.SENTENCE) + entry.get(EntryPart.MEANING)),
                table,
                found,
                editable ? remedies(entry) : List.of(),
                value(entry),
                entry.table().isPresent() && table == null ? links(dependencies.uses(entry)) : List.of(),
                links(dependencies.users(entry)),
                tools);
    }

    public List<Note> notes(EntryText entry, EntryPart part) {
        return notes.at(
                entry.list().sheet(),
                outline.entries(entry.list()).indexOf(entry),
                part.heading().en());
    }

    public @Nullable LiveValue value(EntryText entry) {
        StepChain chain = chain();
        PartialValues found = values;
        if (chain == null || found == null || entry.list() == EntryList.MOVEMENTS) {
            return null;
        }
        return chain.slots().stream()
                .filter(slot -> dependencies.entry(slot.term()).equals(Optional.of(entry)))
                .findFirst()
                .map(slot -> LiveValue.of(new Wording(outline.plan(), language), chain, found, slot))
                .orElseGet(() -> LiveValue.none(name(entry), words.valueNeedsMending()));
    }

    /** The text, with a link on each name. */
    public List<Piece> pieces(EntryText in, String typed) {
        List<Piece> pieces = new ArrayList<>();
        int at = 0;
        for (Mention mention : Mention.inFormula(typed)) {
            Optional<EntryText> named = dependencies.named(in, mention);
            if (named.isPresent()) {
                pieces.add(new Piece(typed.substring(at, mention.start()), ""));
                pieces.add(new Piece(typed.substring(mention.start(), mention.end()), address(named.get())));
                at = mention.end();
            }
        }
        pieces.add(new Piece(typed.substring(at), ""));
        return pieces;
    }

    /** Of what the name stands for in that entry; empty for what every plan has. */
    public String address(EntryText in, String name) {
        return dependencies
                .named(in, new Mention(0, 0, name, false))
                .map(this::address)
                .orElse("");
    }

    public String name(EntryText entry) {
        if (entry.list() != EntryList.MOVEMENTS) {
            return translated(entry.name());
        }
        return Stream.of(
                        said(Keyword.STATES, entry.get(EntryPart.FROM)), said(Keyword.TARGETS, entry.get(EntryPart.TO)))
                .filter(state -> !state.isEmpty())
                .collect(Collectors.collectingAndThen(
                        Collectors.joining(" → "), states -> states.isEmpty() ? words.movement() : states));
    }

    public String translated(String text) {
        return outline.own().file().translated(text).in(language);
    }

    public String said(List<Keyword> keywords, String stored) {
        return Keyword.find(keywords, stored)
                .map(keyword -> keyword.in(language))
                .orElseGet(() -> translated(stored));
    }

    /** As in "for each participant". */
    public String forEach(List<String> lists) {
        String named = lists.stream()
                .filter(list -> !Keyword.PARTICIPANTS.matches(list))
                .map(this::translated)
                .collect(Collectors.joining(", "));
        boolean personal = lists.stream().anyMatch(Keyword.PARTICIPANTS::matches);
        if (named.isEmpty()) {
            return personal ? words.forEachParticipant() : words.forTheCase();
        }
        return personal ? words.forEachParticipantAnd(named) : words.forEachOf(named);
    }

    private String address(EntryText entry) {
        return (values != null && entry.isOf(address.kindId())
                        ? ""
                        : address.showing(entry).page()) + "#" + id(entry);
    }

    private List<Link> links(Set<EntryText> entries) {
        return entries.stream()
                .map(entry -> new Link(name(entry), address(entry), ""))
                .toList();
    }

    private List<String> marks(EntryText entry) {
        return Stream.concat(
                        Stream.of(words.markOptional())
                                .filter(mark -> !entry.get(EntryPart.OPTIONAL).isEmpty()),
                        StepsFile.items(entry.get(EntryPart.GIVES)).stream().map(gives -> said(Gives.KEYWORDS, gives)))
                .toList();
    }

    private List<Link> clauses(EntryText entry) {
        Stream<String> ofRows = entry.table().flatMap(outline::table).stream()
                .flatMap(table -> table.rows().stream())
                .map(TableText.TypedLine::clause);
        return Stream.concat(Stream.of(entry.get(EntryPart.CLAUSE)), ofRows)
                .filter(clause -> !clause.isEmpty())
                .distinct()
                .map(clause -> new Link(
                        clause,
                        DraftFrame.address(address.draft()) + "/clauses",
                        Optional.ofNullable(outline.plan().clauses().get(clause))
                                .map(known -> known.summary().in(language))
                                .orElse("")))
                .toList();
    }

    private List<Piece> formula(EntryText entry, EntryText firstOfItsTable) {
        if (entry.list() == EntryList.FACTS) {
            return List.of(new Piece(
                    StepsFile.items(entry.get(EntryPart.CHOICES)).stream()
                            .map(this::translated)
                            .collect(Collectors.joining("; ")),
                    ""));
        }
        if (entry.list() == EntryList.MOVEMENTS) {
            List<Piece> pieces = new ArrayList<>();
            for (EntryPart part : EntryPart.FORMULAS) {
                if (!entry.get(part).isEmpty()) {
                    pieces.add(new Piece(
                            (pieces.isEmpty() ? "" : "\n") + part.heading().in(language) + ": ", ""));
                    pieces.addAll(pieces(entry, said(List.of(Keyword.THE_REST), entry.get(part))));
                }
            }
            return pieces;
        }
        return entry.table().isEmpty()
                ? pieces(entry, entry.get(EntryPart.FORMULA))
                : firstOfItsTable.equals(entry)
                        ? List.of()
                        : List.of(new Piece(
                                Messages.common(language)
                                        .stepsTable(
                                                translated(entry.tableTitle().orElseThrow())),
                                "#" + id(firstOfItsTable)));
    }

    private List<Link> remedies(EntryText entry) {
        List<Link> links = new ArrayList<>();
        int place = outline.entries(entry.list()).indexOf(entry);
        String above = entry.list() != EntryList.STEPS
                ? ""
                : place == 0
                        ? StepsAddress.TOP
                        : id(outline.entries(EntryList.STEPS).get(place - 1));
        for (String name : dependencies.unknown(entry)) {
            links.add(new Link(
                    words.remedyFact(name),
                    Links.with(Links.with(address.facts(), "name", name), "kind", address.kindId()),
                    ""));
            links.add(new Link(
                    words.remedyStep(name), Links.with(address.adding("step", above), "name", name) + "#editor", ""));
        }
        return links;
    }
}
