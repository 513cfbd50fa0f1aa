package allot.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * Makes Java's class-data sharing archive, and names it in {@code java.options}. An options file cannot refer to its
 * own folder, and Java uses an archive only with the jar and the Java that made it, so this is done where they are.
 */
@Command(
        name = "archive-classes",
        description = "Makes starts with java.options faster. Run it again after moving the package or changing Java.")
@SuppressWarnings("NullAway.Init")
final class ArchiveClassesCommand implements Callable<Integer> {
    private static final String OPTION = "\"-XX:SharedArchiveFile=";

    @Spec
    CommandSpec command;

    @Override
    public Integer call() throws InterruptedException {
        Path jar =
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().normalize();
        Path archive = jar.resolveSibling("classes.jsa");
        try {
            Path scratch = Files.createTempDirectory("allot-archive");
            try {
                Path made = scratch.resolve("classes.jsa");
                Rehearsal.run(jar, scratch, "-XX:ArchiveClassesAtExit=" + made);
                if (!Files.exists(made)) {
                    throw new IOException("This Java wrote no archive as it stopped.");
                }
                // A running server has the old one mapped, so that is replaced and not written over.
                Files.move(made, archive, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                PathUtils.deleteDirectory(scratch);
            }
            name(archive, jar.resolveSibling("java.options"));
            return 0;
        } catch (IOException failure) {
            command.commandLine()
                    .getErr()
                    .println("The classes were not archived. Allot works without that, but starts more slowly. "
                            + failure);
            return 1;
        }
    }

    /** Keeps every other line, as an operator may have added some. */
    private static void name(Path archive, Path options) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(options));
        lines.removeIf(line -> line.startsWith(OPTION));
        lines.add(OPTION + archive.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"');
        Files.write(options, lines);
    }
}
