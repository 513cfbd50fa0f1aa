package allot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive of classes, in the package as it was built and in a copy of it. */
class ArchiveClassesIT {
    private static final Path BUILT = Path.of("target/quarkus-app").toAbsolutePath();
    private static final String FROM_ARCHIVE = "allot.cli.Main source: shared objects file";

    @TempDir
    Path elsewhere;

    @Test
    void theBuiltPackageUsesItsArchiveFromAnyFolder() throws Exception {
        assertThat(loading(BUILT)).contains(FROM_ARCHIVE);
    }

    @Test
    void aCopyWorksAtOnceAndIsArchivedAgainWithoutTouchingTheLog() throws Exception {
        Path copy = elsewhere.resolve("Allot #2");
        FileUtils.copyDirectory(BUILT.toFile(), copy.toFile());
        Path options = copy.resolve("java.options");
        Files.writeString(options, "-Xmx384m\n", StandardOpenOption.APPEND);
        assertThat(java(copy, "@" + options, "--version")).matches("Allot \\S+\\s*");
        assertThat(loading(copy)).doesNotContain(FROM_ARCHIVE);

        assertThat(java(copy, "-Xshare:auto", "archive-classes")).isEmpty();

        assertThat(loading(copy)).contains(FROM_ARCHIVE);
        assertThat(Files.readAllLines(options))
                .contains("-Xmx384m")
                .filteredOn(line -> line.contains("SharedArchiveFile"))
                .hasSize(1);
        assertThat(elsewhere.resolve("data")).doesNotExist();
    }

    private String loading(Path app) throws Exception {
        Path options = Files.writeString(
                elsewhere.resolve("loading.options"), Files.readString(app.resolve("java.options")) + "-verbose:class");
        return java(app, "@" + options, "--version");
    }

    private String java(Path app, String option, String argument) throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        option,
                        "-jar",
                        app.resolve("quarkus-run.jar").toString(),
                        argument)
                .directory(elsewhere.toFile())
                .redirectErrorStream(true);
        command.environment().put("ALLOT_DATA", elsewhere.resolve("data").toString());
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
