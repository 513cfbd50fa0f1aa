package allot.release;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.engine.decision.Decision;
import allot.plan.Revision;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A log that release 31c2d42 exported, of decisions that it got wrong. Today's rules decide them otherwise, but on their
 * own revisions they must replay as they were recorded.
 */
class WrongAnswersTest {
    private static final Map<String, Revision> REVISIONS = new HashMap<>();
    private static List<JsonNode> decisions;

    @BeforeAll
    static void readLog() throws IOException {
        List<JsonNode> log = new Release(Release.ALL.resolve("31c2d42"))
                .lines("wrong-answers.jsonl.gz").stream().map(Json::read).toList();
        for (JsonNode entry : log) {
            if (entry.path("content").has("files")) {
                Map<String, String> files = new HashMap<>();
                entry.at("/content/files").forEachEntry((path, text) -> files.put(path, text.asText()));
                Revision revision =
                        new Revision(entry.at("/header/details/plan").asText(), files);
                REVISIONS.put(revision.id(), revision);
            }
        }
        decisions = log.stream()
                .map(entry -> entry.path("content"))
                .filter(content -> content.has("decision"))
                .toList();
    }

    @Test
    void eachReplaysToTheSameBytes() {
        assertThat(decisions)
                .hasSize(11)
                .allSatisfy(recorded -> assertThat(replayed(recorded))
                        .hasToString(recorded.path("decision").toString()));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "waived shares went to another, 0, /awards/1/units, 125855",
        "more was exercised than the series has, 1, /shares, 400000",
        "a board member who moved to staff got nothing, 5, /awards/0/units, 0",
        "a cap was negative, 8, /awards/0/units, -10000",
        "a sixth of 6000 was cut, 9, /awards/0/units, 999",
        "a suspended right was granted, 10, /awards/0/outcome, granted"
    })
    void theFaultIsStillThere(String fault, int place, String pointer, String wrong) {
        assertThat(replayed(decisions.get(place)).path("result").at(pointer).asText())
                .as(fault)
                .isEqualTo(wrong);
    }

    private static JsonNode replayed(JsonNode recorded) {
        Decision decision = new Decision(recorded.path("decision"));
        return Rules.ENGINE.load(REVISIONS.get(decision.revision())).decide(decision.kind(), recorded.path("facts"));
    }
}
