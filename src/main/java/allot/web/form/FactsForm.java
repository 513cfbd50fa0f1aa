package allot.web.form;

import allot.base.Json;
import allot.base.Refusal;
import allot.engine.decision.Decision;
import allot.engine.facts.FactsValidator;
import allot.engine.facts.ImportWarning;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.Wording;
import allot.web.Submission;
import allot.web.messages.Messages;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The facts of one kind of decision while a person edits them. The template {@code form/facts} draws it inside a
 * multipart form, and {@code form/errors} lists what is wrong.
 */
public final class FactsForm {
    private static final Pattern EDIT = Pattern.compile("(add|remove|clear):(/[\\p{L}\\w/-]*?)(?:/([0-9]{1,4}))?");

    private final Wording wording;
    private final Kind kind;
    private final JsonNode entries;
    private final FaultWords words;
    private final Map<String, String> errors = new LinkedHashMap<>();
    private final Set<ImportWarning> importWarnings;
    private CarriedFacts carried;
    private List<String> stillTrue = List.of();
    private @Nullable PeriodQuestion periodQuestion;
    private @Nullable Refusal refusal;
    private String focus = "";
    private RowNotes rowNotes = new RowNotes("", "", List.of());

    /** An error, with the id of the field to put right. */
    public record Mistake(String id, String place, String message) {}

    /** A further column of one list, to be read and not typed in. It has a text for each row. */
    public record RowNotes(String pointer, String heading, List<String> texts) {}

    private FactsForm(Wording wording, Kind kind, JsonNode entries, List<ImportWarning> importWarnings) {
        this.importWarnings = new LinkedHashSet<>(importWarnings);
        this.wording = wording.ofFacts(kind.id());
        this.kind = kind;
        this.entries = entries;
        this.carried =
                CarriedFacts.in(kind.facts(), entries, this.wording.plan().vocabulary());
        this.words = new FaultWords(this.wording, kind.facts());
    }

    public static FactsForm filled(Wording wording, Kind kind, JsonNode facts) {
        return new FactsForm(
                wording,
                kind,
                Entries.of(kind.facts(), facts, wording.ofFacts(kind.id())),
                ImportWarning.in(facts, kind.facts()));
    }

    /** An empty form, with one row to start each list that is required. */
    public static FactsForm blank(Wording wording, Kind kind) {
        return blank(wording, kind, Json.object());
    }

    /** The same, but for a few facts that are known already. */
    public static FactsForm blank(Wording wording, Kind kind, ObjectNode known) {
        ObjectNode facts = known.deepCopy();
        kind.facts().fields().values().stream()
                .filter(field -> field.required() && Shape.of(field) == Shape.ROWS)
                .forEach(field -> facts.putArray(field.name()).addObject());
        return filled(wording, kind, facts);
    }

    public static FactsForm submitted(Wording wording, Kind kind, Submission sent) {
        FactsForm form = new FactsForm(
                wording,
                kind,
                Entries.submitted(kind.facts(), "", sent),
                ImportWarning.all(sent.values("import-warning").stream().map(Json::read)));
        form.carried = CarriedFacts.sent(sent.value("carried"));
        form.stillTrue = sent.values("still-true");
        return form;
    }

    /** Does what one of the form's own buttons asks, and says whether the action was one of theirs. */
    public boolean edit(String action) {
        if (action.equals("settle-period")) {
            leftOver().forEach(entry -> {
                if (stillTrue.contains(entry.column())) {
                    carried.keep(entry);
                } else {
                    carried.empty(entry);
                }
            });
            return true;
        }
        Matcher edit = EDIT.matcher(action);
        if (!edit.matches() || !(entries.at(edit.group(2)) instanceof ArrayNode rows)) {
            return action.equals("translate");
        }
        String list = edit.group(2);
        Field row = words.fieldAt(list).element();
        focus = list;
        if (edit.group(1).equals("add")) {
            focus = list + "/" + rows.size() + "/"
                    + row.fields().keySet().stream().findFirst().orElse("");
            rows.add(Entries.of(row, MissingNode.getInstance(), wording));
        } else if (edit.group(3) == null) {
            rows.removeAll();
        } else {
            rows.remove(Integer.parseInt(edit.group(3)));
        }
        return true;
    }

    /** Reads the facts and hands them on. Where the reading or their use is refused, the form keeps the errors. */
    public <T> Optional<T> use(Function<JsonNode, T> use) {
        Entries.dropBlankRows(entries);
        leaveEarlierPeriod();
        if (periodQuestion != null) {
            return Optional.empty();
        }
        JsonNode facts = Entries.facts(
                kind.facts(),
                "",
                entries,
                wording.plan().vocabulary(),
                (at, message) -> errors.putIfAbsent(at, message.in(wording.language())));
        if (!importWarnings.isEmpty()
                && facts instanceof ObjectNode whole
                && !kind.facts().fields().containsKey(ImportWarning.FACT)) {
            whole.putArray(ImportWarning.FACT)
                    .addAll(importWarnings.stream()
                            .limit(ImportWarning.MOST)
                            .map(ImportWarning::toJson)
                            .toList());
        }
        try {
            if (errors.isEmpty()) {
                return Optional.of(use.apply(facts));
            }
            new FactsValidator(kind).validated(facts);
        } catch (Refusal refused) {
            refusal = refused.faults().isEmpty() ? refused : null;
            refused.faults().forEach(fault -> errors.putIfAbsent(words.control(fault.pointer()), words.message(fault)));
        }
        return Optional.empty();
    }

    private void leaveEarlierPeriod() {
        for (CarriedFacts.Entry entry : leftOver()) {
            if (entry.isOfOnePeriod()) {
                errors.put(
                        entry.pointer(),
                        Messages.form(wording.language()).errorsOfAnotherPeriod(entry.typed(), carried.period()));
                carried.empty(entry);
            }
        }
        List<CarriedFacts.Entry> unsure = leftOver();
        periodQuestion = unsure.isEmpty()
                ? null
                : PeriodQuestion.about(unsure, carried.period(), typed("/" + Decision.PERIOD), wording);
    }

    private List<CarriedFacts.Entry> leftOver() {
        return carried.leftOver(kind.facts(), entries, wording.plan().vocabulary());
    }

    /** What must be answered before these facts can be used for the period that has been chosen. */
    public @Nullable PeriodQuestion periodQuestion() {
        return periodQuestion;
    }

    /** Replaces what is entered for one fact, or for one list of them. */
    public void fill(String pointer, JsonNode facts) {
        int last = pointer.lastIndexOf('/');
        if (last >= 0 && entries.at(pointer.substring(0, last)) instanceof ObjectNode parent) {
            parent.set(pointer.substring(last + 1), Entries.of(words.fieldAt(pointer), facts, wording));
        }
    }

    /**
     * Enters the named facts of each row into the list's row with the same key, or into a new one. Returns the keys of
     * the rows that it left alone.
     */
    public List<String> merge(String pointer, JsonNode rows, List<String> names) {
        Field list = words.fieldAt(pointer);
        String key = list.schema().path("x-uniqueBy").asText();
        ArrayNode typed = (ArrayNode) entries.at(pointer);
        Entries.dropBlankRows(typed);
        Map<String, ObjectNode> untouched = new LinkedHashMap<>();
        typed.forEach(row -> untouched.putIfAbsent(row.path(key).asText().strip(), (ObjectNode) row));
        for (JsonNode row : rows) {
            ObjectNode entry = (ObjectNode) Entries.of(list.element(), row, wording);
            ObjectNode known = untouched.remove(entry.path(key).asText());
            carried.replaced(pointer, entry.path(key).asText(), names);
            if (known == null) {
                typed.add(entry);
            } else {
                known.setAll(entry.retain(names));
            }
        }
        return List.copyOf(untouched.keySet());
    }

    /** The warnings of the imports that filled it, which go with its facts into the decision. */
    public List<ImportWarning> importWarnings() {
        return List.copyOf(importWarnings);
    }

    public void addImportWarnings(List<ImportWarning> warnings) {
        importWarnings.addAll(warnings);
    }

    /** For when nothing that an import entered is left. */
    public void dropImportWarnings(String source) {
        importWarnings.removeIf(warning -> warning.source().equals(source));
    }

    /** For the form's hidden field. */
    public String carried() {
        return carried.json().toString();
    }

    public void annotate(RowNotes notes) {
        rowNotes = notes;
    }

    public RowNotes rowNotes() {
        return rowNotes;
    }

    public int rows(String pointer) {
        return entries.at(pointer).size();
    }

    /** What is typed in one field. */
    public String typed(String pointer) {
        return entries.at(pointer).asText().strip();
    }

    public boolean isBlank() {
        return Entries.isBlank(entries);
    }

    public Control root() {
        return new Controls(wording, errors).of(kind.facts(), entries);
    }

    public List<Mistake> mistakes() {
        return errors.entrySet().stream()
                .map(error -> new Mistake(Control.idOf(error.getKey()), words.place(error.getKey()), error.getValue()))
                .toList();
    }

    /** Turns the facts away unread, so that all stays as it was typed. */
    public void refuse(Refusal why) {
        refusal = why;
    }

    /** A refusal that is no one field's fault. */
    public @Nullable Refusal refusal() {
        return refusal;
    }

    public String refusalWords() {
        return refusal == null ? "" : words.detail(refusal);
    }

    /** The pointer of the control where the person goes on working. */
    public String focus() {
        return focus;
    }

    public int status() {
        return errors.isEmpty() && refusal == null && periodQuestion == null ? 200 : 422;
    }
}
