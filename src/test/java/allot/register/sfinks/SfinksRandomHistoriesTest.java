package allot.register.sfinks;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** True facts are never refused, and rewrite no history. {@code -Dsfinks.histories} asks for more seeds. */
class SfinksRandomHistoriesTest {
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("sfinks.histories", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aHistoryOfTrueFactsIsEnteredWhole(long seed, @TempDir Path data) {
        try (SfinksProgramme sfinks = new SfinksProgramme(data)) {
            new SfinksHistory(sfinks, seed).run();
        }
    }
}
