package allot.rules.programmes;

import allot.testing.Programme;
import allot.testing.Rules;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A shipped plan's programme, empty at the start of each test. */
abstract class WithProgramme {
    private final String plan;

    Programme programme;

    WithProgramme(String plan) {
        this.plan = plan;
    }

    @BeforeEach
    void open(@TempDir Path data) {
        programme = Programme.of(Rules.plan(plan), data);
    }

    @AfterEach
    void close() {
        programme.close();
    }
}
