package allot.release;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.plan.Revision;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A released revision decides every one of its scenarios to the same bytes as it did in its release. */
class ReleasedRevisionsTest {
    @ParameterizedTest
    @MethodSource("allot.release.Release#all")
    void everyScenarioIsDecidedAsItWas(Release release) throws IOException {
        List<String> frozen = release.lines(Release.SCENARIOS);
        List<String> now = new ArrayList<>();
        for (String line : release.lines(Release.EXPORT)) {
            JsonNode entry = Json.read(line);
            String id = entry.at("/header/details/revision").asText();
            if (entry.path("content").has("files")
                    && frozen.stream().anyMatch(scenario -> scenario.contains(" " + id.substring(0, 12) + " "))) {
                Map<String, String> files = new HashMap<>();
                entry.at("/content/files").forEachEntry((path, text) -> files.put(path, text.asText()));
                Revision revision =
                        new Revision(entry.at("/header/details/plan").asText(), files);
                assertThat(revision.id()).isEqualTo(id);
                now.addAll(Release.scenarioHashes(Rules.ENGINE.load(revision)));
            }
        }
        assertThat(now).isNotEmpty().containsExactlyInAnyOrderElementsOf(frozen);
    }
}
