package allot.files.imports;

import allot.base.Spelling;
import allot.base.notation.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** The spellings under which a file may hold each of some names: the headers of columns, or the choices of one. */
public final class Lexicon {
    private static final int LONGEST = 200;
    private static final Pattern ASIDE = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|%");
    private static final Pattern SIGN = Pattern.compile("[‰\\p{Sc}]");
    private static final Pattern ASIDE_OR_SIGN = Pattern.compile(ASIDE + "|" + SIGN);

    private final Map<String, Meaning> meanings = new LinkedHashMap<>();

    private final Map<String, String> spellings = new HashMap<>();

    /** Where two columns claim a name, the one of lower rank has it. */
    public record Meaning(String name, int rank) {}

    /** A spelling that two names share at one rank means neither. */
    public Lexicon add(String name, int rank, @Nullable List<String> words) {
        for (String word : words == null ? List.<String>of() : words) {
            spellings.putIfAbsent(Words.key(word), word);

            meanings.merge(Words.key(word), new Meaning(name, rank), (known, added) -> {
                if (known.rank() == rank && !known.name().equals(name)) {
                    return new Meaning("", rank);
                }
                return known.rank() <= rank ? known : added;
            });
        }
        return this;
    }

    public Optional<Meaning> exactly(String typed) {
        return Optional.ofNullable(typed.length() > LONGEST ? null : meanings.get(Words.key(typed)))
                .filter(meaning -> !meaning.name().isEmpty());
    }

    /** What a header says besides its known spelling: its hints in brackets, and signs such as €. */
    public String aside(String typed) {
        return (exactly(typed).isPresent() ? SIGN : ASIDE_OR_SIGN)
                .matcher(typed.length() > LONGEST ? "" : typed)
                .results()
                .map(found -> found.group().replaceAll("[()\\[\\]]", ""))
                .collect(Collectors.joining(" "));
    }

    /** A header may add a unit or a hint in brackets. */
    public Optional<Meaning> header(String typed) {
        return typed.length() > LONGEST
                ? Optional.empty()
                : exactly(typed).or(() -> exactly(ASIDE.matcher(typed).replaceAll("")));
    }

    /** The known spelling that this may be a slip for. */
    public Optional<String> near(String typed) {
        String key = Words.key(Spelling.shortened(typed));
        return Spelling.nearest(key, meanings.keySet())
                .filter(known -> LevenshteinDistance.getDefaultInstance().apply(key, known) <= key.length() / 6)
                .map(spellings::get);
    }
}
