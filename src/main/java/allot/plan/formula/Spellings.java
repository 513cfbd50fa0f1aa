package allot.plan.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Values under the words that name them. The longest words win, and of equal words those added first. */
public final class Spellings {
    private record Entry(String words, Object value, int rank) {}

    private final List<Entry> entries = new ArrayList<>();
    private int rank;

    /** Two values that share their words within one call are ambiguous. */
    public <T> Spellings add(Collection<T> values, Function<T, List<String>> words) {
        for (T value : values) {
            words.apply(value).forEach(each -> entries.add(new Entry(CellScanner.fold(each), value, rank)));
        }
        rank++;
        return this;
    }

    public boolean seenIn(CellScanner cell) {
        return entries.stream().anyMatch(entry -> cell.seesWords(entry.words()));
    }

    public Optional<Object> takeFrom(CellScanner cell) {
        List<Entry> seen = entries.stream()
                .filter(entry -> cell.seesWords(entry.words()))
                .sorted(Comparator.comparingInt(entry -> -entry.words().length()))
                .toList();
        if (seen.isEmpty()) {
            return Optional.empty();
        }
        Entry best = seen.get(0);
        String typed = cell.advance(best.words().length());
        for (Entry other : seen) {
            if (other.rank() == best.rank()
                    && other.words().equals(best.words())
                    && !other.value().equals(best.value())) {
                throw cell.ambiguous(
                        typed, best.value().toString(), other.value().toString());
            }
        }
        return Optional.of(best.value());
    }
}
