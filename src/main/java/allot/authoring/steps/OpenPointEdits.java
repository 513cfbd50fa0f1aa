package allot.authoring.steps;

import allot.authoring.DraftFaults;
import allot.authoring.merge.FormConflicts;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.plan.Manifest.OpenPoint;
import allot.plan.Plan;
import allot.plan.formula.Word;
import allot.plan.own.Glossary;
import allot.plan.own.Headings;
import allot.plan.own.Identifiers;
import allot.plan.own.StepsFile;
import allot.plan.own.StepsFile.ReadingEntry;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Adds, changes and removes an own plan's open points. Formulas and tables know each by its name, as a choice. */
public record OpenPointEdits(Outline outline) {
    public static final String NAME = "name";
    public static final String QUESTION = "question";
    public static final String CHOICES = "choices";
    public static final String READING = "reading";
    public static final String CLAUSE = "clause";

    private static final String OTHER_QUESTION = QUESTION + FormConflicts.TRANSLATED;
    private static final int MOST = 100;

    /** What its form shows, as it is stored. For an id that the plan lacks, all are empty. */
    public Map<String, String> fields(String id) {
        Map<String, String> fields = new LinkedHashMap<>();
        Stream.of(NAME, QUESTION, OTHER_QUESTION, CHOICES, READING, CLAUSE).forEach(field -> fields.put(field, ""));
        OpenPoint point = outline.plan().openPoints().get(id);
        if (point != null) {
            String question = point.question().in(outline.language());
            String other = point.question().in(outline.language() == Language.EN ? Language.PL : Language.EN);
            fields.put(NAME, outline.own().file().allReadings().get(place(id)).name());
            fields.put(QUESTION, question);
            fields.put(OTHER_QUESTION, other.equals(question) ? "" : other);
            fields.put(CHOICES, String.join("; ", point.choices()));
            fields.put(READING, outline.readings.getOrDefault(id, ""));
            fields.put(CLAUSE, point.clause());
        }
        return fields;
    }

    /** An empty id adds one. Where a colleague has removed it, that is a conflict, and it may be put back. */
    public void save(String id, FormMerge form) {
        Map<String, String> fields = fields(id);
        if (outline.readings.containsKey(id)) {
            fields.putAll(form.changesTo(fields(id), conflicts(form), FormConflicts::label));
            change(id, fields);
        } else if (id.isEmpty()
                || conflicts(form).settlesForMine(FormConflicts.lines(form.typed(), FormConflicts::label), null)) {
            fields.putAll(new FormMerge(Map.of(), form.typed()).changed());
            add(fields);
        }
    }

    /** Whatever uses it is left with an unknown name. It is a conflict where a colleague has just changed it. */
    public void remove(String id, FormMerge form) {
        if (outline.readings.containsKey(id)
                && (fields(id).equals(form.seen())
                        || conflicts(form)
                                .settlesForMine(null, FormConflicts.lines(fields(id), FormConflicts::label)))) {
            outline.outdate(outline.own().file().allReadings().get(place(id)).name());
            Objects.requireNonNull(outline.plan().openPoints().get(id))
                    .choices()
                    .forEach(outline::outdate);
            entries().remove(place(id));
            outline.readings.remove(id);
            outline.examples.readings().forEach(readings -> readings.remove(id));
            points().remove(id);
            int number = 0;
            for (JsonNode point : points()) {
                ((ObjectNode) point).put("point", ++number);
            }
            if (points().isEmpty()) {
                outline.manifest.remove(Plan.READINGS);
            }
        }
    }

    private void add(Map<String, String> fields) {
        if (outline.readings.size() >= MOST) {
            throw DraftFaults.at("", "A plan has at most %s of these.", "Plan może ich mieć najwyżej %s.", MOST);
        }
        String name = Renames.checked(fields.getOrDefault(NAME, ""));
        Glossary glossary = outline.glossary();
        glossary.kinds().values().forEach(names -> Renames.requireFree(names, name, term -> false));
        String stem = Glossary.keyFor(Identifiers.field(name));
        String id = stem;
        for (int copy = 2; glossary.terms().containsKey(id); copy++) {
            id = stem + copy;
        }
        store(id, points().size() + 1, fields, choices(fields), fields.getOrDefault(READING, ""));
        entries().add(Json.tree(new ReadingEntry(name, id)));
    }

    private void change(String id, Map<String, String> fields) {
        OpenPoint before = Objects.requireNonNull(outline.plan().openPoints().get(id));
        String old = outline.own().file().allReadings().get(place(id)).name();
        List<String> choices = choices(fields);
        String reading = fields.getOrDefault(READING, "");
        Map<String, String> renamed = ChoiceRenames.between(before.choices(), choices);
        String name = Renames.checked(fields.getOrDefault(NAME, ""));
        if (!name.equals(old)) {
            new Renames(outline).openPoint(place(id), old, name);
            ((ObjectNode) entries().get(place(id))).put(NAME, name);
        }
        renamed.forEach((choice, other) -> {
            new ChoiceRenames(outline, name, id, null).rename(choice, other);
            outline.examples.readings().forEach(readings -> ExampleEdits.replaceValue(readings, id, choice, other));
        });
        store(id, before.point(), fields, choices, renamed.getOrDefault(reading, reading));
    }

    private void store(String id, int number, Map<String, String> fields, List<String> choices, String typedReading) {
        String reading = Word.of(typedReading)
                .among(choices)
                .orElseThrow(() -> DraftFaults.at(
                        "/" + READING,
                        "Say which of the choices the plan follows: %s.",
                        "Wskaż wykładnię, którą plan przyjmuje: %s.",
                        String.join("; ", choices)));
        String clause = fields.getOrDefault(CLAUSE, "");
        if (!outline.plan().clauses().containsKey(clause)) {
            throw DraftFaults.at(
                    "/" + CLAUSE,
                    "Choose the clause that is ambiguous. If it is not listed, add it under Clauses first.",
                    "Wybierz niejednoznaczne postanowienie. Jeśli go brak, dodaj je najpierw w zakładce Postanowienia.");
        }
        String question = StringUtils.defaultIfEmpty(fields.get(QUESTION), fields.getOrDefault(NAME, ""));
        String other = StringUtils.defaultIfEmpty(fields.get(OTHER_QUESTION), question);
        Bilingual both = Bilingual.in(language -> language == outline.language() ? question : other);
        points().set(id, Json.tree(new OpenPoint(number, clause, both, choices)));
        outline.readings.put(id, reading);
    }

    private static List<String> choices(Map<String, String> fields) {
        List<String> choices = StepsFile.items(EntryEdits.withSemicolons(fields.getOrDefault(CHOICES, "")));
        ReadingEntry.faultIn(choices).ifPresent(fault -> {
            throw DraftFaults.at("/" + CHOICES, "%s", "%s", fault);
        });
        return choices;
    }

    private int place(String id) {
        return outline.own().file().allReadings().stream()
                .map(ReadingEntry::field)
                .toList()
                .indexOf(id);
    }

    private ArrayNode entries() {
        return outline.settings.withArrayProperty(Plan.READINGS);
    }

    private ObjectNode points() {
        return outline.manifest.withObjectProperty(Plan.READINGS);
    }

    private static FormConflicts conflicts(FormMerge form) {
        return form.conflicts(Headings.READINGS.words(), form.seen().getOrDefault(NAME, ""));
    }
}
