package allot.web.builder;

import allot.authoring.merge.ConflictChoices;
import allot.authoring.steps.EntryEdits;
import allot.authoring.steps.EntryList;
import allot.authoring.steps.EntryPart;
import allot.authoring.steps.EntryText;
import allot.authoring.steps.GridEdits;
import allot.authoring.steps.NewTables;
import allot.authoring.steps.Outline;
import allot.plan.Format;
import allot.plan.formula.Keyword;
import allot.plan.own.Headings;
import allot.plan.own.Place;
import allot.plan.own.StepsFile;
import allot.web.builder.cards.Cards;
import allot.web.builder.cards.EntryCard;
import allot.web.builder.cards.Note;
import allot.web.builder.cards.StepsAddress;
import allot.web.messages.BuilderMessages;
import allot.web.messages.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The form that the address of the Steps page opens for a step, a new table or scale, or a movement.
 *
 * @param edits the id of its entry; empty where it adds one
 * @param sort step, table, scale or movement
 * @param after the id of the entry that a new one follows
 */
record EntryEditor(StepsAddress address, String edits, String sort, String after) {
    static final Set<String> SORTS = Set.of("step", "table", "scale", "movement");

    private static final int LONGEST_QUOTATION = 600;

    /** Stands in for the name while a formula is typed before it. */
    private static final String UNNAMED = "…";

    EntryList list() {
        return sort.equals("movement") ? EntryList.MOVEMENTS : EntryList.STEPS;
    }

    /** For a form whose entry a colleague has removed. */
    EntryEditor addingInstead() {
        return new EntryEditor(address, "", sort, "");
    }

    /** The fields as they are stored, or empty. */
    Map<String, String> stored(Outline outline) {
        EntryEdits entries = new EntryEdits(outline);
        Map<String, String> fields =
                new LinkedHashMap<>(outline.entry(edits).map(entries::fields).orElseGet(() -> entries.blank(list())));
        Stream.of(List.of(GridEdits.TITLE), EntryInputs.CONDITIONS, EntryInputs.SCALE)
                .flatMap(List::stream)
                .filter(field -> makesTable())
                .forEach(field -> fields.put(field, ""));
        return fields;
    }

    /** A step that was saved before its formula could be read has only a stand-in for its type and lists, so these are found again. */
    FormState opened(Outline outline, String name) {
        FormState state = FormState.opened(stored(outline));
        EntryText entry = outline.entry(edits).orElse(null);
        if (entry != null) {
            Place formula = Place.of(Place.STEPS, outline.entries(list()).indexOf(entry), Headings.FORMULA);
            boolean unread = list() == EntryList.STEPS
                    && entry.table().isEmpty()
                    && outline.own().faults().containsKey(formula);
            FormState typed = unread && state.get("type").equals(Format.NUMBER.key())
                    ? state.with("type", EntryEdits.AUTOMATIC)
                    : state;
            return unread && entry.lists().isEmpty() ? typed.with("forEach", EntryEdits.AUTOMATIC) : typed;
        }
        String kind = outline.own().file().kinds().getOrDefault(address.kindId(), address.kind());
        boolean allocates = Keyword.ALLOCATION.matches(kind);
        FormState blank = state.with("decision", allocates ? "" : kind);
        return list() == EntryList.MOVEMENTS
                ? blank.with("forEach", allocates ? Keyword.PARTICIPANTS.en() : "")
                : blank.with("name", name)
                        .with("type", makesTable() ? "" : EntryEdits.AUTOMATIC)
                        .with("forEach", EntryEdits.AUTOMATIC);
    }

    /** Gives the entry that it has added or changed; none where a colleague's removal of it stands. */
    Optional<EntryText> save(Outline outline, FormState state, ConflictChoices choices) {
        return edits.isEmpty()
                ? Optional.of(add(outline, state))
                : new EntryEdits(outline).changeOrRestore(edits, state.merge(choices));
    }

    EntryText preview(Outline outline, FormState state) {
        return edits.isEmpty()
                ? add(outline, state)
                : new EntryEdits(outline)
                        .change(edits, state.merge(ConflictChoices.NONE).previewed());
    }

    private EntryText add(Outline outline, FormState state) {
        EntryEdits entries = new EntryEdits(outline);
        NewTables tables = new NewTables(outline);
        EntryText added =
                switch (sort) {
                    case "table" ->
                        tables.table(
                                state.typed(),
                                after,
                                EntryInputs.CONDITIONS.stream()
                                        .map(state::get)
                                        .filter(name -> !name.isEmpty())
                                        .toList());
                    case "scale" ->
                        tables.scale(
                                state.typed(),
                                after,
                                new NewTables.Scale(
                                        state.get("measure"),
                                        state.get("lower"),
                                        state.get("upper"),
                                        state.get("below"),
                                        state.get("atLower"),
                                        state.get("atUpper"),
                                        state.get("above")));
                    default -> entries.add(list(), state.typed(), after);
                };
        if (after.equals(StepsAddress.TOP)) {
            entries.move(outline.id(added), outline.ids(list()).get(0), true);
        }
        return added;
    }

    /** Empty where too little is typed for there to be anything to show. */
    Optional<FormState> forPreview(FormState state) {
        boolean early = sort.equals("table")
                || (sort.equals("scale")
                        && (state.get("type").isEmpty()
                                || EntryInputs.SCALE.stream().map(state::get).anyMatch(String::isBlank)));
        return early
                ? Optional.empty()
                : Optional.of(
                        list() == EntryList.STEPS && state.get("name").isBlank() ? state.with("name", UNNAMED) : state);
    }

    /** {@code shown} is the id of its entry in the plan that the cards are of, if that has it. */
    StepList.OpenForm form(Cards cards, FormState typed, String shown) {
        BuilderMessages words = Messages.builder(cards.language());
        EntryText entry = cards.outline().entry(shown).orElse(null);
        FormState state = entry == null ? typed : noted(cards, entry, typed);
        EntryInputs inputs = new EntryInputs(cards, state);
        boolean ofTable = !edits.isEmpty()
                && StepsFile.StepEntry.tableTitle(state.seen().getOrDefault("formula", ""))
                        .isPresent();
        List<Input> main =
                switch (sort) {
                    case "table" -> inputs.table();
                    case "scale" -> inputs.scale();
                    case "movement" -> inputs.movement();
                    default -> inputs.step(ofTable);
                };
        List<Input> more = makesTable()
                ? inputs.moreOfTable()
                : list() == EntryList.STEPS ? inputs.moreOfStep() : inputs.moreOfMovement();
        EntryText valued = state.get("formula").isBlank() && !makesTable() ? null : entry;
        String removal = ofTable ? words.editorRemoveColumnQuestion() : words.editorRemoveQuestion();
        boolean named = sort.equals("step") && !ofTable && !state.get("name").isEmpty();
        EntryForm form = new EntryForm(
                heading(words, state),
                edits.isEmpty() ? address.adding(sort, after) : address.with("edit", edits),
                back(),
                state.seenJson(),
                main,
                more,
                valued == null ? null : cards.value(valued),
                valued == null ? "" : readAs(cards, valued),
                wording(cards, state.get("clause")),
                edits.isEmpty() ? "" : removal,
                instead(words),
                named ? "f-formula" : main.get(0).id());
        return new StepList.OpenForm(list(), shown, after, form, null);
    }

    private String heading(BuilderMessages words, FormState state) {
        return switch (sort) {
            case "table" -> words.editorNewTable();
            case "scale" -> words.editorNewScale();
            case "movement" -> words.movement();
            default ->
                edits.isEmpty()
                        ? words.editorNewStep()
                        : words.editorStep(state.seen().getOrDefault("name", ""));
        };
    }

    /** The place on the page where it was opened. */
    private String back() {
        String place = !edits.isEmpty() ? edits : after.isEmpty() ? "add" : after;
        return address.page() + (place.equals(StepsAddress.TOP) ? "" : "#" + place);
    }

    /** The type and the lists that a step has come to have. */
    private static String readAs(Cards cards, EntryText step) {
        return cards.notes(step, EntryPart.FORMULA).stream().anyMatch(Note::fault)
                ? ""
                : cards.said(Keyword.TYPES, step.get(EntryPart.TYPE)) + ", " + cards.forEach(step.lists());
    }

    private static String wording(Cards cards, String cited) {
        return Optional.ofNullable(cards.outline().plan().clauses().get(cited.strip()))
                .map(clause -> StringUtils.abbreviate(
                        Objects.requireNonNullElse(
                                clause.wording(), clause.summary().in(cards.language())),
                        "…",
                        LONGEST_QUOTATION))
                .orElse("");
    }

    private List<EntryCard.Link> instead(BuilderMessages words) {
        return sort.equals("step") && edits.isEmpty()
                ? List.of(
                        new EntryCard.Link(words.editorATable(), address.adding("table", after) + "#editor", ""),
                        new EntryCard.Link(words.editorAScale(), address.adding("scale", after) + "#editor", ""))
                : List.of();
    }

    boolean makesTable() {
        return sort.equals("table") || sort.equals("scale");
    }

    /** A field that is still empty is not yet a mistake. */
    private FormState noted(Cards cards, EntryText entry, FormState typed) {
        FormState state = typed;
        for (EntryPart part : list().parts()) {
            boolean early = typed.get(part.member()).isBlank() && part != EntryPart.FOR_EACH && edits.isEmpty();
            for (Note note : early ? List.<Note>of() : cards.notes(entry, part)) {
                state = state.noting(part.member(), note);
            }
        }
        return state;
    }
}
