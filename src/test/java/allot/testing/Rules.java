package allot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import allot.engine.Engine;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.plan.Revision;
import allot.plan.RulesFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The packaged plans and an invented one made only of tables, compiled once for all tests. */
public final class Rules {
    public static final String FOURTH_PLAN = "wisla-2025";
    public static final Engine ENGINE = new Engine();

    private static final Plans PACKAGED = new Plans(ENGINE, RulesFolder.read(Path.of("rules")));

    private Rules() {}

    public static Rulebook plan(String id) {
        return PACKAGED.current(id);
    }

    public static List<Rulebook> all() {
        return PACKAGED.all();
    }

    public static Revision fourthPlan() {
        Map<String, String> files = new HashMap<>(filesIn(Path.of("rules"), Revision.COMMON));
        files.putAll(filesIn(Path.of("src/test/resources/fourth-plan"), FOURTH_PLAN));
        return new Revision(FOURTH_PLAN, files);
    }

    /** Writes a revision out as a rules folder. */
    public static Path write(Revision revision, Path folder) throws IOException {
        for (Map.Entry<String, String> file : revision.files().entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }

    /** The revision with some text of one file replaced, which must be there. */
    public static Revision edited(Revision revision, String path, String text, String replacement) {
        assertThat(revision.file(path)).contains(text);
        return revision.with(path, revision.file(path).replace(text, replacement));
    }

    private static Map<String, String> filesIn(Path root, String folder) {
        try (Stream<Path> paths = Files.walk(root.resolve(folder))) {
            Map<String, String> files = new HashMap<>();
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
