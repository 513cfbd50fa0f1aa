package allot;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.testing.Programs;
import allot.testing.Service;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's examples, as pasted into a shell, against the packaged jar. Only the port differs. */
class ReadmeIT {
    private static final String JAR = "target/quarkus-app/quarkus-run.jar";

    @Test
    void itsExamplesWork(@TempDir Path elsewhere) throws Exception {
        Programs.require("curl", "bash");
        List<String> commands = blocks("sh");
        assertThat(commands).hasSize(3);
        assertThat(commands.get(0))
                .contains("ALLOT_ADMIN_TOKEN=try-allot java ")
                .contains(JAR);

        try (Service service = Service.start(elsewhere.resolve("data"), Map.of("ALLOT_ADMIN_TOKEN", "try-allot"))) {
            JsonNode decision = Json.read(run(commands.get(1), service, elsewhere));
            JsonNode award = ((ObjectNode) decision.at("/result/awards/1")).without("reasonSteps");
            assertThat(award).isEqualTo(Json.read(blocks("json").get(0)));
            assertThat(run(commands.get(2), service, elsewhere)).containsIgnoringCase("intact");
        }
    }

    @Test
    void theCommandsDecideAndCheckOutsideTheCheckout(@TempDir Path elsewhere) throws Exception {
        Files.writeString(elsewhere.resolve("facts.json"), """
                {"series": "D", "units": 10000, "deliveredOn": "2012-06-15", "asOf": "2013-01-15"}""");
        String decided = output(
                Service.command("decide", "aplisens-2011", "subscription", "facts.json", "--language", "pl"),
                elsewhere,
                0);
        assertThat(Json.read(decided).at("/result/payment").asText()).isEqualTo("30000.00");
        assertThat(decided).contains("15 czerwca 2012");
        assertThat(output(Service.command("decide", "aplisens-2011", "timetable", "facts.json"), elsewhere, 1))
                .contains("invalid-facts");
        assertThat(output(
                        Service.command(
                                "check", Path.of("rules").toAbsolutePath().toString()),
                        elsewhere,
                        0))
                .contains("aplisens-2011: OK", "artifex-mundi-2021: OK", "sfinks-2018: OK");
        assertThat(elsewhere.resolve("data")).doesNotExist();
    }

    private static String run(String commands, Service service, Path folder) throws Exception {
        String local = commands.replace("http://127.0.0.1:8080", service.url())
                .replace(JAR, "'" + Path.of(JAR).toAbsolutePath() + "'");
        return output(new ProcessBuilder("bash", "-ec", local), folder, 0);
    }

    private static String output(ProcessBuilder command, Path folder, int exitCode) throws Exception {
        Process process =
                command.directory(folder.toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
        return output;
    }

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("README.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
