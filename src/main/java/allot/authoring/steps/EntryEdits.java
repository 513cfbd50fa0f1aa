package allot.authoring.steps;

import allot.authoring.DraftFaults;
import allot.authoring.merge.FormConflicts;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import allot.plan.formula.Word;
import allot.plan.formula.steps.Mention;
import allot.plan.own.Glossary;
import allot.plan.own.Headings;
import allot.plan.own.Identifiers;
import allot.plan.own.KindNames;
import allot.plan.own.OwnPlan;
import allot.plan.own.Place;
import allot.plan.own.StepsFile;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds, changes, moves and removes facts, steps and movements. A form's fields are named as the {@link EntryPart parts} are. */
public record EntryEdits(Outline outline) {
    /** As a step's type or its lists: whatever its formula needs. */
    public static final String AUTOMATIC = "auto";

    private static final List<EntryPart> TRANSLATABLE = List.of(EntryPart.NAME, EntryPart.MEANING, EntryPart.SENTENCE);

    /** What its form shows. */
    public Map<String, String> fields(EntryText entry) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (EntryPart part : entry.list().parts()) {
            fields.put(part.member(), entry.get(part));
            if (TRANSLATABLE.contains(part)) {
                fields.put(part.member() + FormConflicts.TRANSLATED, outline.translation(entry.get(part)));
            }
        }
        return fields;
    }

    public Map<String, String> blank(EntryList list) {
        return fields(EntryText.blank(list));
    }

    /** It follows the entry with that id. With any other, it is the last. */
    public EntryText add(EntryList list, Map<String, String> typed, String after) {
        List<EntryText> entries = outline.entries(list);
        if (entries.size() >= list.most()) {
            throw DraftFaults.at("", "A plan has at most %s of these.", "Plan może ich mieć najwyżej %s.", list.most());
        }
        Map<String, String> fields = new FormMerge(Map.of(), typed).changed();
        EntryText entry = EntryText.blank(list);
        list.parts().forEach(part -> entry.set(part, fields.getOrDefault(part.member(), "")));
        entry.change(EntryPart.CHOICES, EntryEdits::withSemicolons);
        if (list != EntryList.MOVEMENTS) {
            entry.set(EntryPart.NAME, Renames.checked(entry.name()));
            requireNewName(entry);
            entry.change(EntryPart.FIELD, field -> field.isEmpty() ? freeField(entry) : field);
        }
        int place = outline.ids(list).indexOf(after);
        entries.add(place < 0 ? entries.size() : place + 1, entry);
        finish(entry, fields);
        completeThoseWaitingFor(entry, true);
        return entry;
    }

    /** Changes only what the lawyer changed, so a colleague's other changes stay. */
    public EntryText change(String id, FormMerge form) {
        EntryText entry = outline.entry(id).orElseThrow(StepEdits::gone);
        Map<String, String> before = fields(entry);
        Map<String, String> changes = form.changesTo(before, conflicts(entry.list(), form), FormConflicts::label);
        String list = listField(entry);
        List<String> kinds = entry.kinds();
        boolean wasUnread = entry.list() == EntryList.STEPS && hasFault(outline.own(), entry);
        for (EntryPart part : entry.list().parts()) {
            String typed = changes.get(part.member());
            if (typed != null && part != EntryPart.NAME) {
                set(entry, part, typed);
            }
        }
        if (entry.list() == EntryList.FACTS) {
            List<String> left = kinds.stream()
                    .filter(kind -> !entry.isOf(kind) || !list.equals(listField(entry)))
                    .toList();
            outline.examples.facts(left, list).forEach(facts -> facts.remove(entry.get(EntryPart.FIELD)));
        }
        String name = changes.get(EntryPart.NAME.member());
        if (name != null) {
            new Renames(outline).entry(entry, Renames.checked(name));
        }
        finish(entry, changes);
        if (wasUnread) {
            completeThoseWaitingFor(entry, false);
        }
        return entry;
    }

    /** The same, but one that a colleague has removed is a conflict, and may be put back. Empty where it stays removed. */
    public Optional<EntryText> changeOrRestore(String id, FormMerge form) {
        if (outline.entry(id).isPresent()) {
            return Optional.of(change(id, form));
        }
        EntryList list = EntryList.of(id).orElseThrow(StepEdits::gone);
        if (!conflicts(list, form).settlesForMine(FormConflicts.lines(form.typed(), FormConflicts::label), null)) {
            return Optional.empty();
        }
        Dependencies dependencies = new Dependencies(outline);
        Word name = Word.of(form.typed().getOrDefault(EntryPart.NAME.member(), ""));
        Optional<String> firstUser = outline.entries(list).stream()
                .filter(other ->
                        dependencies.unknown(other).stream().map(Word::of).anyMatch(name::isSameAs))
                .findFirst()
                .map(outline::id);
        EntryText entry = add(list, form.typed(), "");
        firstUser.ifPresent(user -> move(outline.id(entry), user, true));
        return Optional.of(entry);
    }

    /** Puts it just before or just after another entry of its list. */
    public void move(String id, String other, boolean before) {
        EntryText entry = outline.entry(id).orElseThrow(StepEdits::gone);
        EntryText neighbour =
                outline.entry(other).filter(each -> each.list() == entry.list()).orElseThrow(StepEdits::gone);
        List<EntryText> entries = outline.entries(entry.list());
        if (!entry.equals(neighbour)) {
            entries.remove(entry);
            entries.add(entries.indexOf(neighbour) + (before ? 0 : 1), entry);
        }
    }

    /** Whatever uses it is left with an unknown name. It is a conflict where a colleague has just changed it. */
    public void remove(String id, FormMerge form) {
        outline.entry(id)
                .filter(entry -> fields(entry).equals(form.seen())
                        || conflicts(entry.list(), form)
                                .settlesForMine(null, FormConflicts.lines(fields(entry), FormConflicts::label)))
                .ifPresent(this::remove);
    }

    /** With its facts, steps, movements and examples, but for those that another kind shares. */
    public void removeKind(String kind) {
        for (EntryText entry : outline.all().filter(each -> each.isOf(kind)).toList()) {
            List<String> others = entry.decisions().stream()
                    .filter(name -> !Identifiers.kind(name).equals(kind))
                    .toList();
            if (others.isEmpty()) {
                remove(entry);
            } else {
                entry.set(EntryPart.DECISION, String.join("; ", others));
            }
        }
        outline.examples.removeKind(kind);
    }

    /** The JSON field of a fact's list; empty for a fact of the case. */
    static String listField(EntryText fact) {
        return fact.lists().stream()
                .findFirst()
                .map(list -> Keyword.PARTICIPANTS.matches(list) ? Glossary.PARTICIPANTS : Identifiers.field(list))
                .orElse("");
    }

    void remove(EntryText entry) {
        outline.entries(entry.list()).remove(entry);
        TRANSLATABLE.forEach(part -> outline.outdate(entry.get(part)));
        holders(entry).forEach(holder -> holder.remove(entry.get(EntryPart.FIELD)));
        String list = listField(entry);
        boolean emptied = entry.list() == EntryList.FACTS
                && !list.isEmpty()
                && !list.equals(Glossary.PARTICIPANTS)
                && outline.entries(EntryList.FACTS).stream()
                        .noneMatch(fact -> listField(fact).equals(list));
        outline.examples.facts(emptied ? entry.kinds() : List.of(), "").forEach(facts -> facts.remove(list));
    }

    private static FormConflicts conflicts(EntryList list, FormMerge form) {
        return form.conflicts(
                FormConflicts.label(list.member()), form.seen().getOrDefault(EntryPart.NAME.member(), ""));
    }

    private void set(EntryText entry, EntryPart part, String typed) {
        String old = entry.get(part);
        switch (part) {
            case FIELD -> {
                String field = typed.isEmpty() ? freeField(entry) : typed;
                if (!field.equals(old) && takenFields(entry).contains(field)) {
                    throw part.fault("Another fact or step has this field.", "Inny fakt lub krok ma już to pole.");
                }
                holders(entry).forEach(holder -> ExampleEdits.renameMember(holder, old, field));
                entry.set(part, field);
            }
            case CHOICES -> {
                ChoiceRenames.between(StepsFile.items(old), StepsFile.items(withSemicolons(typed)))
                        .forEach(new ChoiceRenames(outline, entry.name(), "", entry)::rename);
                entry.set(part, withSemicolons(typed));
            }
            case MEANING, SENTENCE -> {
                outline.retitle(old, typed);
                entry.set(part, typed);
            }
            default -> entry.set(part, typed);
        }
    }

    /** The objects in the examples that may have its field. */
    private Stream<ObjectNode> holders(EntryText entry) {
        return switch (entry.list()) {
            case FACTS -> outline.examples.facts(entry.kinds(), listField(entry));
            case STEPS -> outline.examples.shown(entry.kinds());
            case MOVEMENTS -> Stream.empty();
        };
    }

    private void finish(EntryText entry, Map<String, String> changes) {
        for (EntryPart part : TRANSLATABLE) {
            Optional.ofNullable(changes.get(part.member() + FormConflicts.TRANSLATED))
                    .ifPresent(other -> outline.translate(entry.get(part), other));
        }
        entry.change(EntryPart.CLAUSE, outline::clause);
        entry.decisions().forEach(Renames::checked);
        if (entry.decisions().isEmpty()) {
            throw EntryPart.DECISION.fault("Choose a kind of decision.", "Wybierz rodzaj decyzji.");
        }
        switch (entry.list()) {
            case FACTS -> finishFact(entry);
            case STEPS -> finishStep(entry, changes.containsKey(EntryPart.FORMULA.member()));
            case MOVEMENTS ->
                entry.change(EntryPart.UNITS, units -> Keyword.THE_REST.matches(units) ? Keyword.THE_REST.en() : units);
        }
    }

    /** Nobody means a single choice with commas in it. */
    static String withSemicolons(String choices) {
        return choices.contains(";") ? choices : choices.replace(',', ';');
    }

    private static void finishFact(EntryText fact) {
        requireType(fact, Keyword.TYPES.subList(0, Keyword.TYPES.size() - 1));
        fact.lists().forEach(Renames::checked);
        fact.change(EntryPart.FOR_EACH, list -> Keyword.PARTICIPANTS.matches(list) ? Keyword.PARTICIPANTS.en() : list);
        if (!fact.get(EntryPart.TYPE).equals(Format.CHOICE.key())) {
            fact.set(EntryPart.CHOICES, "");
        }
    }

    private void finishStep(EntryText step, boolean retyped) {
        boolean findType = step.get(EntryPart.TYPE).equals(AUTOMATIC);
        boolean findLists = step.get(EntryPart.FOR_EACH).equals(AUTOMATIC);
        step.change(EntryPart.TYPE, type -> findType ? Format.NUMBER.key() : type);
        step.change(EntryPart.FOR_EACH, lists -> findLists || step.makesList() ? "" : lists);
        requireType(step, Keyword.TYPES);
        step.tableTitle().ifPresent(Renames::checked);
        StepCompletion completion = new StepCompletion(outline, step);
        if (retyped) {
            completion.respell();
        }
        if (findType || findLists) {
            completion.complete(findType, findLists);
        }
    }

    /**
     * A step that named it while it was missing or unreadable has only stand-ins for its type and its lists, and so have
     * the steps that use that one. Unless the name is new, a step that works as it is may be meant so, and stays.
     */
    private void completeThoseWaitingFor(EntryText mended, boolean isNew) {
        List<EntryText> settled = new ArrayList<>(List.of(mended));
        for (EntryText step : List.copyOf(outline.entries(EntryList.STEPS))) {
            boolean findType = step.get(EntryPart.TYPE).equals(Format.NUMBER.key());
            boolean findLists = step.lists().isEmpty() && !step.makesList();
            if (!step.equals(mended)
                    && step.table().isEmpty()
                    && (findType || findLists)
                    && settled.stream().anyMatch(used -> names(step, used))
                    && ((isNew && names(step, mended))
                            || hasFault(
                                    Objects.requireNonNull(
                                            Plan.of(outline.revision()).own()),
                                    step))) {
                new StepCompletion(outline, step).complete(findType, findLists);
                settled.add(step);
            }
        }
    }

    private static boolean names(EntryText step, EntryText used) {
        return (used.isOf(Keyword.ALLOCATION.en()) || step.kinds().stream().anyMatch(used::isOf))
                && Mention.inFormula(step.get(EntryPart.FORMULA)).stream()
                        .anyMatch(mention -> Word.of(mention.name()).isSameAs(Word.of(used.name())));
    }

    private boolean hasFault(OwnPlan own, EntryText step) {
        return own.faults()
                .containsKey(
                        Place.of(Place.STEPS, outline.entries(EntryList.STEPS).indexOf(step), Headings.FORMULA));
    }

    private static void requireType(EntryText entry, List<Keyword> among) {
        if (among.stream().noneMatch(type -> type.en().equals(entry.get(EntryPart.TYPE)))) {
            throw EntryPart.TYPE.fault("Choose a type.", "Wybierz typ.");
        }
    }

    /** A kind that has no step yet sees the names of the allocation. */
    private void requireNewName(EntryText entry) {
        Map<String, KindNames> known = outline.glossary().kinds();
        for (String kind : entry.kinds()) {
            KindNames names = known.getOrDefault(kind, known.get(Keyword.ALLOCATION.en()));
            if (names != null) {
                Renames.requireFree(names, entry.name(), term -> false);
            }
        }
        if (outline.all()
                .anyMatch(other -> !Collections.disjoint(other.kinds(), entry.kinds())
                        && Word.of(other.name()).isSameAs(Word.of(entry.name())))) {
            throw EntryPart.NAME.fault(
                    "The name \"%s\" is taken. Choose another.", "Nazwa „%s” jest zajęta. Wybierz inną.", entry.name());
        }
    }

    /** A renamed entry keeps its field, so the field that follows from a free name may be taken. */
    private String freeField(EntryText entry) {
        Set<String> taken = takenFields(entry);
        String stem = Identifiers.field(entry.name());
        String field = stem;
        for (int copy = 2; taken.contains(field); copy++) {
            field = stem + copy;
        }
        return field;
    }

    private Set<String> takenFields(EntryText entry) {
        Stream<String> others = outline.all()
                .filter(other -> !other.equals(entry)
                        && (other.isOf(Keyword.ALLOCATION.en()) || !Collections.disjoint(other.kinds(), entry.kinds())))
                .flatMap(other ->
                        Stream.of(other.get(EntryPart.FIELD), other.list() == EntryList.FACTS ? listField(other) : ""));
        return Stream.concat(
                        others,
                        Stream.of(
                                Glossary.PERIOD,
                                Glossary.AS_OF,
                                Glossary.PARTICIPANTS,
                                Glossary.ID,
                                "name",
                                "participant"))
                .collect(Collectors.toSet());
    }
}
