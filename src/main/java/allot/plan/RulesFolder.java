package allot.plan;

import allot.base.Bilingual;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a rules folder: {@code common/}, and one folder for each plan. */
public final class RulesFolder {
    private static final String ANCHOR = "/rules/common/vocabulary.yaml";

    private RulesFolder() {}

    /** The folder that a setting names, or else the one that the package carries. */
    public static List<Revision> configured(@Nullable String folder) {
        return folder == null || folder.isBlank() ? packaged() : read(Path.of(folder));
    }

    public static List<Revision> packaged() {
        URL anchor = Objects.requireNonNull(RulesFolder.class.getResource(ANCHOR), "The package carries no rules");
        try {
            if (anchor.openConnection() instanceof JarURLConnection jar) {
                try (FileSystem files =
                        FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
                    return read(files.getPath("/rules"));
                }
            }
            return read(Path.of(anchor.toURI()).resolve("../..").normalize());
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The packaged rules cannot be read", e);
        }
    }

    public static List<Revision> read(Path folder) {
        if (!Files.isDirectory(folder.resolve(Revision.COMMON))) {
            throw PlanFiles.broken(
                    folder.toString(),
                    Bilingual.of(
                            "This is not a rules folder: it has no common/ folder.",
                            "To nie jest folder reguł: nie ma w nim folderu common/."));
        }
        try (Stream<Path> entries = Files.list(folder)) {
            Map<String, String> common = files(folder, Revision.COMMON);
            List<Revision> revisions = new ArrayList<>();
            for (Path entry : entries.filter(Files::isDirectory).sorted().toList()) {
                String plan = entry.getFileName().toString();
                if (!plan.equals(Revision.COMMON) && !plan.startsWith(".")) {
                    Map<String, String> files = files(folder, plan);
                    files.putAll(common);
                    revisions.add(new Revision(plan, files));
                }
            }
            if (revisions.isEmpty()) {
                throw PlanFiles.broken(
                        folder.toString(),
                        Bilingual.of("The folder holds no plan.", "Folder nie zawiera żadnego planu."));
            }
            return revisions;
        } catch (IOException | UncheckedIOException e) {
            throw PlanFiles.broken(
                    folder.toString(),
                    Bilingual.of("It cannot be read: %s", "Nie można go odczytać: %s", e.toString()));
        }
    }

    private static Map<String, String> files(Path folder, String name) throws IOException {
        Map<String, String> files = new HashMap<>();
        try (Stream<Path> paths = Files.walk(folder.resolve(name), FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                String path = folder.relativize(file).toString().replace('\\', '/');
                if (!path.contains("/.")) {
                    files.put(path, Revision.decode(path, Files.readAllBytes(file)));
                }
            }
        }
        return files;
    }
}
