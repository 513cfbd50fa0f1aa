package allot.rules.programmes;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import allot.engine.Rulebook;
import allot.plan.Revision;
import allot.testing.Cohorts;
import allot.testing.Programme;
import allot.testing.Rules;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Seeded histories, under the default readings and under the others. {@code -Dhistories=N} tries more seeds. */
class RandomHistoriesTest {
    private static final long SEEDS = Long.getLong("histories", 6);

    @TestFactory
    Stream<DynamicTest> aplisens(@TempDir Path folder) {
        return histories(Rules.plan(Cohorts.APLISENS), AplisensHistory::addTo, folder);
    }

    @TestFactory
    Stream<DynamicTest> artifex(@TempDir Path folder) {
        return histories(Rules.plan(Cohorts.ARTIFEX), ArtifexHistory::addTo, folder);
    }

    private static Stream<DynamicTest> histories(Rulebook book, Consumer<History> events, Path folder) {
        List<Rulebook> books = List.of(book, readOtherwise(book));
        return LongStream.range(0, SEEDS)
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> {
                    try (Programme programme =
                            Programme.of(books.get((int) (seed % 2)), Files.createTempDirectory(folder, "seed"))) {
                        History history = new History(programme, seed);
                        events.accept(history);
                        history.run();
                    }
                }));
    }

    /** With each open point's second reading. */
    private static Rulebook readOtherwise(Rulebook book) {
        Revision revision = book.plan().revision();
        String path = book.plan().id() + "/readings.dmn";
        String table = revision.file(path);
        for (String point : book.plan().openPoints().keySet()) {
            List<String> choices =
                    Objects.requireNonNull(book.plan().openPoints().get(point)).choices();
            table = table.replaceFirst(
                    "(?s)(<inputEntry><text>\"" + point + "\"</text>.*?<outputEntry><text>\")" + choices.get(0),
                    "$1" + choices.get(1));
        }
        return Rules.ENGINE.load(revision.with(path, table));
    }
}
