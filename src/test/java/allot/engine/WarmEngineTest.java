package allot.engine;

import static org.assertj.core.api.Assertions.assertThat;

import allot.plan.Kind;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class WarmEngineTest {
    /** Well past the 20 evaluations after which Drools, left to itself, recompiles a constraint. */
    private static final int REPEATS = 80;

    @Test
    void aWarmEngineDecidesAsAColdOneDid() {
        for (Rulebook shared : Rules.all()) {
            // An engine of its own, since other tests have warmed the shared one.
            Rulebook book = new Engine().load(shared.plan().revision());
            Kind kind = book.plan().kind("allocation");
            assertThat(book.ruleSet(kind)).isNotSameAs(shared.ruleSet(kind));

            JsonNode cold = book.decide(kind.id(), kind.example());
            for (int i = 0; i < REPEATS; i++) {
                assertThat(book.decide(kind.id(), kind.example())).isEqualTo(cold);
            }
        }
    }
}
