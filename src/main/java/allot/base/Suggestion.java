package allot.base;

import allot.base.notation.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** What to tell someone who typed an unknown name: the one that they probably meant, or else which names there are. */
public final class Suggestion {
    private static final int MOST_SLIPS = 3;
    private static final int LETTERS_FOR_A_SLIP = 4;
    private static final int SHORTEST_PART = 3;
    private static final int MOST_LISTED = 12;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private final String typed;
    private final String key;
    private final List<String> known;
    private final List<Candidate> nearestFirst;

    private record Candidate(String name, String key, int distance) {}

    public Suggestion(String typed, Collection<String> known) {
        this.typed = Spelling.shortened(typed);
        this.key = Words.key(this.typed);
        this.known = known.stream().distinct().toList();
        this.nearestFirst = this.known.stream()
                .map(name -> candidate(name, key))
                .sorted(Comparator.comparingInt(Candidate::distance))
                .toList();
    }

    /** A {@link #clause} for names that may be typed in either language, and are listed in the reader's. */
    public static Bilingual clauseAmong(String typed, List<Bilingual> known, String en, String pl) {
        return Bilingual.in(language -> {
            List<String> own = known.stream().map(name -> name.in(language)).toList();
            Stream<String> any = known.stream().flatMap(name -> Stream.of(name.en(), name.pl()));
            return new Suggestion(typed, Stream.concat(own.stream(), any).toList())
                    .near()
                    .map(name -> Bilingual.of(en, pl, name))
                    .orElseGet(() -> new Suggestion(typed, own).listing())
                    .in(language);
        });
    }

    /** The name that this is a slip for, or else one that it is plainly a part or an extension of. */
    public Optional<String> near() {
        return Stream.concat(
                        nearestFirst.stream().filter(this::isSlip),
                        nearestFirst.stream().filter(this::overlaps))
                .map(Candidate::name)
                .findFirst();
    }

    /** To follow a semicolon. The patterns word the near name, where there is one. */
    public Bilingual clause(String en, String pl) {
        return near().map(name -> Bilingual.of(en, pl, name)).orElseGet(this::listing);
    }

    /** The same as a sentence of its own. */
    public Bilingual sentence(String en, String pl) {
        return near().map(name -> Bilingual.of(en, pl, name)).orElseGet(() -> {
            Bilingual listing = listing();
            return Bilingual.in(language -> StringUtils.capitalize(listing.in(language)) + ".");
        });
    }

    /** A long list is cut to the nearest names, so the nearest of all is always there. */
    private Bilingual listing() {
        if (known.isEmpty()) {
            return new Bilingual("there are none to choose from", "nie ma z czego wybierać");
        }
        List<String> nearest =
                nearestFirst.stream().limit(MOST_LISTED).map(Candidate::name).toList();
        Bilingual names = Bilingual.joined(
                ", ",
                known.stream()
                        .filter(nearest::contains)
                        .map(name -> Bilingual.of("\"%s\"", "„%s”", Spelling.shortened(name))));
        int more = known.size() - nearest.size();
        return more == 0
                ? Bilingual.of("the known ones are: %s", "do wyboru są: %s", names)
                : Bilingual.of("the known ones are: %s and %s more", "do wyboru są: %s i inne (%s)", names, more);
    }

    private static Candidate candidate(String name, String typedKey) {
        String key = Words.key(name);
        return new Candidate(name, key, LevenshteinDistance.getDefaultInstance().apply(typedKey, key));
    }

    private boolean isSlip(Candidate candidate) {
        boolean swapped = candidate.distance() == 2
                && key.length() > SHORTEST_PART
                && Arrays.equals(
                        key.chars().sorted().toArray(),
                        candidate.key().chars().sorted().toArray());
        return swapped
                || words(typed).equals(words(candidate.name()))
                || candidate.distance() <= Math.min(MOST_SLIPS, (key.length() + 1) / LETTERS_FOR_A_SLIP);
    }

    /** In any order. */
    private static List<String> words(String name) {
        return BETWEEN_WORDS.splitAsStream(name).map(Words::key).sorted().toList();
    }

    /** A short name inside a long phrase, as "Name" is in "Name of the bank", is a coincidence. */
    private boolean overlaps(Candidate candidate) {
        return startsAWordOf(candidate.name(), key)
                || (2 * candidate.key().length() >= key.length() && startsAWordOf(typed, candidate.key()));
    }

    private static boolean startsAWordOf(String name, String part) {
        List<String> words = List.of(BETWEEN_WORDS.split(name));
        return part.length() >= SHORTEST_PART
                && IntStream.range(0, words.size())
                        .anyMatch(from -> Words.key(String.join("", words.subList(from, words.size())))
                                .startsWith(part));
    }
}
