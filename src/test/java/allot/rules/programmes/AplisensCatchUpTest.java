package allot.rules.programmes;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allot.base.Json;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AplisensCatchUpTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            1 @ 23000000 @ 0 @ allows no catch-up for that year
            0 @ 22000000 @ 1 @ the achievement of 110% is not above 110%
            0 @ 23000000 @ 20001 @ is 20,000: earlier years missed 20,000, of which 0 were caught up, and the limit is 50,000
            """)
    void aRefusedCatchUpSaysWhy(int first, int ebitda, int second, String why) {
        JsonNode facts = Json.read("""
                {"period": "2012", "asOf": "2014-06-20",
                 "participants": [{"id": "a", "role": "staff", "since": "2008-01-01", "points": 1}],
                 "results": [{"year": 2011, "plannedEbitda": 20000000, "actualEbitda": 19000000, "catchUp": %d},
                             {"year": 2012, "plannedEbitda": 20000000, "actualEbitda": %d, "catchUp": %d}]}""".formatted(first, ebitda, second));

        assertThatThrownBy(() -> Rules.plan("aplisens-2011").decide("allocation", facts))
                .hasMessageContaining(why);
    }
}
