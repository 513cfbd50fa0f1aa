package allot.plan.formula;

import allot.base.notation.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A choice or a text while a plan runs. Two are the same whatever their case and diacritics, as in a spreadsheet.
 *
 * @param key what is compared; null where only the very same text will do, as for a person's id
 */
public record Word(String text, @Nullable String key) {
    /** An outcome is the same in either language. */
    private static final Map<String, String> OUTCOMES = Keyword.OUTCOMES.stream()
            .flatMap(outcome -> outcome.spellings().map(spelling -> Map.entry(Words.plain(spelling), outcome.en())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    public static Word of(String text) {
        String plain = Words.plain(text);
        return new Word(text, OUTCOMES.getOrDefault(plain, plain));
    }

    /** The one among these that it is the same as. */
    public Optional<String> among(List<String> choices) {
        return choices.contains(text)
                ? Optional.of(text)
                : choices.stream().filter(choice -> of(choice).isSameAs(this)).findFirst();
    }

    public static Word exactly(String text) {
        return new Word(text, null);
    }

    public boolean isSameAs(Word other) {
        return (key == null || other.key == null) ? text.equals(other.text) : key.equals(other.key);
    }

    @Override
    public String toString() {
        return text;
    }
}
