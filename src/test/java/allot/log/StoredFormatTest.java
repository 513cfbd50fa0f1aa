package allot.log;

import static allot.testing.Cases.facts;
import static allot.testing.Cases.record;
import static org.assertj.core.api.Assertions.assertThat;

import allot.access.ReadScope;
import allot.base.Json;
import allot.base.Language;
import allot.decisions.Filing;
import allot.decisions.Question;
import allot.decisions.Replay;
import allot.decisions.search.SearchQuery;
import allot.plan.Plan;
import allot.storage.Database;
import allot.testing.Cases;
import allot.testing.Logs;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A database that an earlier release wrote. If this fails, that release's users would lose their log. */
class StoredFormatTest {
    private static final Path FIXTURE = Path.of("src/test/resources/log-format-1");

    @BeforeAll
    static void writeTheFixtureIfAsked(@TempDir Path data) throws IOException {
        if (!Boolean.getBoolean("fixture.write")) {
            return;
        }
        Files.createDirectories(FIXTURE);
        try (Logs first = Logs.open(data);
                Logs log = Logs.open(
                        first.database(),
                        new KeyRotation(data.resolve("new.pem"), data.resolve("signing-key.pem"), null))) {
            String corrected = record(log, facts("6000000.10", "𝔩")).summary().id();
            record(log, new Filing("Żaneta", "😀 \"7\"", corrected, "key"));
            log.erasures().erase(null, "𝔩", "admin");
            Plan plan = Rules.plan("aplisens-2011").plan();
            log.plans().use(plan.revision());
            plan.kinds()
                    .forEach((id, kind) -> log.decisions()
                            .record(new Question(plan.id(), id, kind.example(), null), Cases.PLAIN, ReadScope.ALL));
            Files.write(
                    FIXTURE.resolve("decisions.jsonl"),
                    shown(log).stream().map(JsonNode::toString).toList());
            Files.writeString(FIXTURE.resolve("head.json"), log.chain().head().toJson() + "\n");
        }
        Files.copy(data.resolve("allot.db"), FIXTURE.resolve("allot.db"), StandardCopyOption.REPLACE_EXISTING);
    }

    @Test
    void stillOpensVerifiesReadsAndReplays(@TempDir Path data) throws IOException {
        Files.copy(FIXTURE.resolve("allot.db"), data.resolve("allot.db"));
        Head head = Head.of(Json.read(Files.readAllBytes(FIXTURE.resolve("head.json"))));
        List<JsonNode> decisions = Files.readAllLines(FIXTURE.resolve("decisions.jsonl")).stream()
                .map(Json::read)
                .toList();

        // No private key is kept with the fixture.
        KeyRotation keys = new KeyRotation(data.resolve("key.pem"), null, head.fingerprint());
        try (Logs log = Logs.open(Database.sqlite(data), keys)) {
            assertThat(shown(log)).hasSizeGreaterThan(2).isEqualTo(decisions);
            for (JsonNode decision : decisions) {
                Replay replay = log.decisions().replay(decision.path("id").asText(), ReadScope.ALL);
                assertThat(replay.identical()).as(replay.toJson().toString()).isTrue();
            }
            record(log);
            assertThat(log.audit().verify().problem()).isNull();
            byte[] export = String.join("\n", Cases.export(log)).getBytes(StandardCharsets.UTF_8);
            assertThat(Export.verify(new ByteArrayInputStream(export), null, head)
                            .problem())
                    .isNull();
        }
    }

    private static List<JsonNode> shown(Logs log) {
        return log.search().find(SearchQuery.of(Map.of()), ReadScope.ALL).items().stream()
                .map(item -> log.decisions().get(item.id(), ReadScope.ALL).toJson(Language.EN))
                .map(json -> Json.read(Json.bytes(json)))
                .toList();
    }
}
