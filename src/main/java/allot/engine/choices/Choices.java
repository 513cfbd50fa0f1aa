package allot.engine.choices;

import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * All that a text can be.
 *
 * @param open whether it can be anything else too
 */
public record Choices(SortedSet<String> texts, boolean open) {
    static final Choices NONE = of(List.of());
    static final Choices ANY = new Choices(new TreeSet<>(), true);

    static Choices of(Collection<String> texts) {
        return new Choices(new TreeSet<>(texts), false);
    }

    /** From a list that is empty where there is no limit. */
    static Choices limitedTo(Collection<String> texts) {
        return texts.isEmpty() ? ANY : of(texts);
    }

    static Choices anyOf(Stream<Choices> each) {
        return each.reduce(NONE, Choices::or);
    }

    Choices or(Choices other) {
        return open || other.open
                ? ANY
                : of(Stream.concat(texts.stream(), other.texts.stream()).toList());
    }
}
