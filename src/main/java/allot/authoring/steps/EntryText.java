package allot.authoring.steps;

import allot.base.Json;
import allot.plan.formula.Keyword;
import allot.plan.own.Identifiers;
import allot.plan.own.StepsFile;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A fact, a step or a movement as text that can be changed. Keywords are in English, and a part that is left out is empty. */
public final class EntryText implements StepsFile.Entry {
    private final EntryList list;
    private final ObjectNode stored;

    EntryText(EntryList list, ObjectNode stored) {
        this.list = list;
        this.stored = stored;
    }

    static EntryText blank(EntryList list) {
        EntryText entry = new EntryText(list, Json.object());
        list.parts().forEach(part -> entry.set(part, ""));
        return entry;
    }

    public EntryList list() {
        return list;
    }

    public String get(EntryPart part) {
        JsonNode value = stored.path(part.member());
        return value.isArray()
                ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining("; "))
                : value.isBoolean() ? (value.booleanValue() ? Keyword.YES.en() : "") : value.asText("");
    }

    public String name() {
        return get(EntryPart.NAME);
    }

    @Override
    public @Nullable String decision() {
        return stored.path(EntryPart.DECISION.member()).textValue();
    }

    @Override
    public @Nullable String forEach() {
        return stored.path(EntryPart.FOR_EACH.member()).textValue();
    }

    /** The ids of its kinds of decision. */
    public List<String> kinds() {
        return decisions().stream().map(Identifiers::kind).toList();
    }

    /** A step's one, or a movement's several, on one line. */
    public String formulas() {
        return EntryPart.FORMULAS.stream()
                .map(this::get)
                .filter(typed -> !typed.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    public Optional<String> tableTitle() {
        return StepsFile.StepEntry.tableTitle(get(EntryPart.FORMULA));
    }

    /** The id of the table that it takes its value from. */
    public Optional<String> table() {
        return makesList() ? Optional.empty() : tableTitle().map(Identifiers::table);
    }

    public boolean makesList() {
        return get(EntryPart.TYPE).equals("list");
    }

    void set(EntryPart part, String text) {
        boolean implied = text.isEmpty() || (part == EntryPart.DECISION && Keyword.ALLOCATION.matches(text));
        if (implied && !list.needs(part)) {
            stored.remove(part.member());
        } else if (part == EntryPart.CHOICES) {
            stored.set(part.member(), Json.tree(StepsFile.items(text)));
        } else if (part == EntryPart.OPTIONAL) {
            stored.put(part.member(), true);
        } else {
            stored.put(part.member(), text);
        }
    }

    void change(EntryPart part, UnaryOperator<String> change) {
        String changed = change.apply(get(part));
        if (!changed.equals(get(part))) {
            set(part, changed);
        }
    }

    /** It survives a rename and a move. Two entries may have the same, and are then told apart by their order. */
    String stem() {
        String what =
                list == EntryList.MOVEMENTS ? get(EntryPart.FROM) + " " + get(EntryPart.TO) : get(EntryPart.FIELD);
        return list.singular() + "-" + Identifiers.slug(get(EntryPart.DECISION) + " " + what);
    }

    ObjectNode stored() {
        return stored;
    }
}
