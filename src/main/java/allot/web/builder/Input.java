package allot.web.builder;

import allot.base.Language;
import allot.plan.formula.Keyword;
import allot.web.builder.cards.Note;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One labelled field of a form.
 *
 * @param sort which control it is: text, clause, formula, sentence, select, checks or hidden
 * @param notes what is wrong with it, or worth a look
 */
record Input(
        String name,
        String id,
        String label,
        String hint,
        String sort,
        String value,
        List<Offer> offers,
        List<Note> notes) {
    /** An option of a list or one of several checkboxes. */
    record Offer(String value, String words, boolean chosen) {}

    public boolean invalid() {
        return notes.stream().anyMatch(Note::fault);
    }

    /** A list of these options, in which a value that is not among them is offered too, so that saving does not lose it. */
    static List<Offer> offers(Map<String, String> options, String chosen) {
        Map<String, String> all = new LinkedHashMap<>(options);
        all.putIfAbsent(chosen, chosen);
        return all.entrySet().stream()
                .map(option -> new Offer(
                        option.getKey(), option.getValue(), option.getKey().equals(chosen)))
                .toList();
    }

    /** The keywords by how they are stored, after an option for none. */
    static Map<String, String> options(String none, List<Keyword> keywords, Language language) {
        Map<String, String> options = new LinkedHashMap<>(Map.of("", none));
        keywords.forEach(keyword -> options.put(keyword.en(), keyword.in(language)));
        return options;
    }
}
