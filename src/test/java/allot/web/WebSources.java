package allot.web;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The templates and classes of the pages, for tests that read them without starting the service. */
public final class WebSources {
    private static final Path TEMPLATES = Path.of("src/main/resources/templates");
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes/allot/web");

    private WebSources() {}

    public static List<JavaClass> annotatedWith(Class<? extends Annotation> annotation) {
        return CLASSES.stream().filter(type -> type.isAnnotatedWith(annotation)).toList();
    }

    /** The text of each template, under the name by which it is included. */
    public static Map<String, String> templates() {
        Map<String, String> templates = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(TEMPLATES)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                String name = TEMPLATES.relativize(file).toString().replace('\\', '/');
                templates.put(name.replaceFirst("\\.html$", ""), Files.readString(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return templates;
    }
}
