package allot.register;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Spelling;
import com.fasterxml.jackson.databind.JsonNode;
import java.text.Collator;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The people of a plan's standing allocations, by id, each with the facts of the latest and any name that has not been erased. */
public record Roll(Map<String, JsonNode> people) {
    public static final String NAME = "name";

    public static Refusal unknown(String participant) {
        return new Refusal(
                Refusal.Reason.UNKNOWN,
                "unknown-participant",
                Bilingual.of(
                        "No standing allocation has a participant \"%s\".",
                        "Żaden obowiązujący przydział nie obejmuje uczestnika „%s”.", Spelling.shortened(participant)));
    }

    public void require(String participant) {
        if (!people.containsKey(participant)) {
            throw unknown(participant);
        }
    }

    /** The id, where there is no name. */
    public String nameOf(String participant) {
        return factOf(participant, NAME).orElse(participant);
    }

    public Optional<String> factOf(String participant, String fact) {
        return Optional.ofNullable(people.get(participant))
                .map(person -> person.path(fact).textValue());
    }

    /** By name, in the language's alphabet. */
    public Comparator<String> order(Language language) {
        Collator alphabet = Collator.getInstance(Locale.forLanguageTag(language.tag()));
        return Comparator.comparing(this::nameOf, alphabet).thenComparing(Comparator.naturalOrder());
    }
}
