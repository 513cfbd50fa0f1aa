package allot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aTemplateIsWrittenOnceAndReadBackWhenFilled() throws IOException {
        Path list = folder.resolve("list.csv");
        run(0, "template", "aplisens-2011", list.toString(), "--language", "pl");
        Files.writeString(list, "p1;Anna Próbna;pracownik;17.03.2008;87,5", StandardOpenOption.APPEND);

        assertThat(run(1, "template", "aplisens-2011", list.toString())
                        .path("code")
                        .asText())
                .isEqualTo("unwritable-file");
        assertThat(run(0, "import-participants", "aplisens-2011", list.toString())
                        .at("/participants/0/points")
                        .asText())
                .isEqualTo("87.5");
    }

    @Test
    void averagesSeveralFilesOrSaysWhyNot() throws IOException {
        String first = Files.writeString(folder.resolve("a.csv"), "Date,Close\n2020-07-06,2")
                .toString();
        String second = Files.writeString(folder.resolve("b.csv"), "Date,Close\n2020-07-07,3")
                .toString();

        assertThat(run(0, "import-prices", "--from=2020-07-06", "--to=2020-07-07", "--basis=close", first, second)
                        .path("average")
                        .asText())
                .isEqualTo("2.500000000000");
        assertThat(run(1, "import-prices", "--from=2020-07-06", "--to=2020-07-07", first, second)
                        .path("code")
                        .asText())
                .isEqualTo("no-turnover");
    }

    @Test
    void aFileThatCannotBeReadIsNamedWithTheCause() {
        Map.of(folder.resolve("none.csv"), "there is no such file", folder, "it is a folder")
                .forEach((file, cause) -> assertThat(
                                run(1, "import-prices", "--from=2020-07-06", "--to=2020-07-07", file.toString())
                                        .path("detail")
                                        .asText())
                        .isEqualTo("%s cannot be read: %s.", file, cause));
    }

    private static JsonNode run(int exitCode, String... arguments) {
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed, true);

        assertThat(Main.run(out, out, arguments)).as("%s", printed).isEqualTo(exitCode);
        return printed.toString().isEmpty() ? Json.object() : Json.read(printed.toString());
    }
}
