package allot.authoring.steps;

import allot.authoring.DraftFaults;
import allot.authoring.steps.TableText.TypedLine;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.plan.Format;
import allot.plan.formula.Keyword;
import allot.plan.formula.Operator;
import allot.plan.formula.steps.StepCells;
import allot.plan.own.Identifiers;
import allot.plan.own.KindNames;
import allot.plan.own.chain.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Starts a table or a scale, with its first step and the rows that its conditions suggest. */
public record NewTables(Outline outline) {
    /** A column that would make more rows than these is left for the lawyer to fill in. */
    private static final int MOST_SUGGESTED = 12;

    /**
     * A result that rises on a straight line between two thresholds. Each part is typed as a cell is.
     *
     * @param below what is given under the lower threshold, and {@code above} what is given over the upper
     */
    public record Scale(
            String measure, String lower, String upper, String below, String atLower, String atUpper, String above) {}

    /** Its title is its step's name, unless one is given. Each choice and each yes or no gets a row. */
    public EntryText table(Map<String, String> step, String after, List<String> conditions) {
        EntryText added = add(step, after, conditions);
        TableText table = outline.table(added.table().orElseThrow()).orElseThrow();
        List<Map<String, String>> rows = List.of(Map.of());
        for (String column : table.conditions) {
            List<String> cases = cases(added, column);
            if (rows.size() * cases.size() <= MOST_SUGGESTED) {
                rows = rows.stream()
                        .flatMap(row -> cases.stream().map(cell -> with(row, column, cell)))
                        .toList();
            }
        }
        (rows.size() > 1 ? rows : List.of(Map.<String, String>of(), Map.<String, String>of()))
                .forEach(cells -> row(table, added).cells.putAll(cells));
        return finished(added, step);
    }

    public EntryText scale(Map<String, String> step, String after, Scale scale) {
        List<Refusal.Fault> empty = new ArrayList<>();
        Json.tree(scale).forEachEntry((part, typed) -> {
            if (typed.asText().isBlank()) {
                empty.add(new Refusal.Fault(
                        "/" + part, new Bilingual("This must not be empty.", "To pole nie może być puste.")));
            }
        });
        if (!empty.isEmpty()) {
            throw Refusal.invalid("invalid-edit", empty);
        }
        EntryText added = add(step, after, List.of(scale.measure()));
        TableText table = outline.table(added.table().orElseThrow()).orElseThrow();
        requireReadable(scale, added);
        Map<Bilingual, Bilingual> rows = new LinkedHashMap<>();
        rows.put(Bilingual.of("below %s", "poniżej %s", scale.lower()), Bilingual.of("%s", "%s", scale.below()));
        rows.put(
                Bilingual.of(
                        "at least %s and at most %s", "co najmniej %s i co najwyżej %s", scale.lower(), scale.upper()),
                Bilingual.in(
                        language -> Operator.STRAIGHT_LINE.words(language, List.of(scale.atLower(), scale.atUpper()))));
        rows.put(Bilingual.of("above %s", "powyżej %s", scale.upper()), Bilingual.of("%s", "%s", scale.above()));
        rows.forEach((condition, result) -> row(table, added)
                .cells
                .putAll(new FormMerge(
                                Map.of(),
                                Map.of(
                                        table.conditions.get(0),
                                        condition.in(outline.language()),
                                        added.name(),
                                        result.in(outline.language())))
                        .changed()));
        return finished(added, step);
    }

    static String checkedTitle(String typed) {
        try {
            return Renames.checked(typed);
        } catch (Refusal wrong) {
            throw DraftFaults.at(
                    "/" + GridEdits.TITLE, "%s", "%s", wrong.faults().get(0).message());
        }
    }

    /** As the plan spells it. */
    static String conditionName(KindNames names, String typed, String pointer) {
        return names.value(typed)
                .flatMap(names::term)
                .map(term -> term.label().in(names.language()))
                .orElseThrow(() -> DraftFaults.at(
                        pointer,
                        "Choose the fact or step that it depends on.",
                        "Wybierz fakt lub krok, od którego to zależy."));
    }

    private EntryText add(Map<String, String> step, String after, List<String> conditions) {
        String name = Renames.checked(step.getOrDefault(EntryPart.NAME.member(), ""));
        String typed = step.getOrDefault(GridEdits.TITLE, "");
        String title = typed.isBlank() ? name : checkedTitle(typed);
        if (outline.tables.containsKey(Identifiers.table(title))) {
            throw DraftFaults.at("/" + GridEdits.TITLE, "Another table has this name.", "Inna tabela ma już tę nazwę.");
        }
        if (Set.of(EntryEdits.AUTOMATIC, "list").contains(step.getOrDefault(EntryPart.TYPE.member(), ""))) {
            throw EntryPart.TYPE.fault("Choose a type.", "Wybierz typ.");
        }
        EntryText added = new EntryEdits(outline)
                .add(
                        EntryList.STEPS,
                        with(step, EntryPart.FORMULA.member(), Renames.tableFormula(title, outline.language())),
                        after);
        TableText table = outline.tables.computeIfAbsent(Identifiers.table(title), id -> new TableText());
        KindNames names = outline.glossary().of(added.kinds().get(0));
        table.rows.clear();
        conditions.stream()
                .map(each -> conditionName(names, each, "/condition"))
                .distinct()
                .filter(each -> !each.equals(name))
                .forEachOrdered(table.conditions::add);
        return added;
    }

    /** Inside a straight line, 150 for 150% would pass unnoticed. By itself, each part is read as a cell of its column. */
    private void requireReadable(Scale scale, EntryText step) {
        KindNames names = outline.glossary().of(step.kinds().get(0));
        List<Refusal.Fault> faults = new ArrayList<>();
        Json.tree(scale)
                .propertyStream()
                .filter(part -> !part.getKey().equals("measure"))
                .forEach(part -> {
                    String column = Set.of("lower", "upper").contains(part.getKey()) ? scale.measure() : step.name();
                    try {
                        new StepCells(names, names.value(column).orElseThrow())
                                .result(part.getValue().asText());
                    } catch (Refusal unreadable) {
                        faults.add(new Refusal.Fault("/" + part.getKey(), unreadable.detail()));
                    }
                });
        if (!faults.isEmpty()) {
            throw Refusal.invalid("invalid-edit", faults);
        }
    }

    /** What tells the rows apart in a column, as far as its type says. */
    private List<String> cases(EntryText step, String column) {
        Language language = outline.language();
        Slot slot = Stream.of(step.kinds().get(0), Keyword.ALLOCATION.en())
                .flatMap(kind -> Stream.ofNullable(outline.own().chains().get(kind)))
                .flatMap(chain -> chain.names().value(column).flatMap(chain::slot).stream())
                .findFirst()
                .orElse(null);
        List<String> cases = new ArrayList<>(
                slot == null
                        ? List.of()
                        : slot.term().format() == Format.FLAG
                                ? List.of(Keyword.YES.in(language), Keyword.NO.in(language))
                                : slot.type().choices());
        if (slot != null && !cases.isEmpty() && slot.type().optional()) {
            cases.add(Keyword.NOT_GIVEN.in(language));
        }
        return cases.isEmpty() ? List.of("") : cases;
    }

    private static TypedLine row(TableText table, EntryText step) {
        TypedLine row = table.addRow(table.rows.size(), step.name());
        row.clause = step.get(EntryPart.CLAUSE);
        return row;
    }

    /** The rows cite the clause, so that each can come to cite another. */
    private EntryText finished(EntryText step, Map<String, String> typed) {
        step.set(EntryPart.CLAUSE, "");
        if (EntryEdits.AUTOMATIC.equals(typed.get(EntryPart.FOR_EACH.member()))) {
            new StepCompletion(outline, step).complete(false, true);
        }
        return step;
    }

    private static Map<String, String> with(Map<String, String> map, String key, String value) {
        Map<String, String> more = new HashMap<>(map);
        more.put(key, value);
        return more;
    }
}
