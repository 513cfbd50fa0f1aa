package allot.web.builder;

import allot.authoring.merge.ConflictChoices;
import allot.authoring.steps.FormMerge;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.web.Submission;
import allot.web.builder.cards.Note;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a form holds between its being opened and its being saved.
 *
 * @param seen the fields as they were stored when it was opened, by which a colleague's changes are told from the lawyer's
 * @param notes by the name of the field
 */
record FormState(Map<String, String> seen, Map<String, String> typed, Map<String, List<Note>> notes) {
    static FormState opened(Map<String, String> stored) {
        return new FormState(stored, stored, Map.of());
    }

    /** Several controls of one name make one field, with semicolons. */
    static FormState sent(Submission sent) {
        Map<String, String> seen = new LinkedHashMap<>();
        Json.read(sent.value("seen")).forEachEntry((field, value) -> seen.put(field, value.asText()));
        Map<String, String> typed = new LinkedHashMap<>();
        seen.keySet()
                .forEach(field -> typed.put(
                        field,
                        sent.values(field).stream()
                                .filter(value -> !value.isEmpty())
                                .collect(Collectors.joining("; "))));
        return new FormState(seen, typed, Map.of());
    }

    /** For the hidden field that brings it back. */
    String seenJson() {
        return Json.tree(seen).toString();
    }

    FormMerge merge(ConflictChoices choices) {
        return new FormMerge(seen, typed, choices);
    }

    String get(String field) {
        return typed.getOrDefault(field, "");
    }

    FormState with(String field, String value) {
        Map<String, String> more = new LinkedHashMap<>(typed);
        more.put(field, value);
        return new FormState(seen, more, notes);
    }

    FormState noting(String field, Note note) {
        Map<String, List<Note>> more = new HashMap<>(notes);
        more.put(field, Stream.concat(notes(field).stream(), Stream.of(note)).toList());
        return new FormState(seen, typed, more);
    }

    List<Note> notes(String field) {
        return notes.getOrDefault(field, List.of());
    }

    /** With each fault beside its field. */
    FormState refused(Refusal refusal, Language language) {
        FormState state = this;
        for (Refusal.Fault fault : refusal.faults()) {
            state = state.noting(
                    fault.pointer().replaceFirst("^/", ""),
                    new Note(fault.message().in(language), true));
        }
        return state;
    }

    /** With the fields that a colleague has added since it was opened, and without those that are gone. */
    FormState over(Map<String, String> present) {
        Map<String, String> wasSeen = new LinkedHashMap<>(present);
        Map<String, String> isTyped = new LinkedHashMap<>(present);
        seen.forEach(wasSeen::replace);
        typed.forEach(isTyped::replace);
        return new FormState(wasSeen, isTyped, notes);
    }

    Input input(String sort, String field, String label, String hint) {
        return new Input(field, id(field), label, hint, sort, get(field), List.of(), notes(field));
    }

    Input select(String field, String label, String hint, Map<String, String> options) {
        return new Input(
                field, id(field), label, hint, "select", get(field), Input.offers(options, get(field)), notes(field));
    }

    Input checks(String field, String label, String hint, Map<String, String> options, Predicate<String> isChosen) {
        List<Input.Offer> offers = options.entrySet().stream()
                .map(option -> new Input.Offer(option.getKey(), option.getValue(), isChosen.test(option.getKey())))
                .toList();
        return new Input(field, id(field) + "-checks", label, hint, "checks", get(field), offers, notes(field));
    }

    Input hidden(String field) {
        return input("hidden", field, "", "");
    }

    private static String id(String field) {
        return "f-" + field.replaceAll("[^\\w-]", "-");
    }
}
