package allot.access;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.File;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;

/** A method and a path of the service, with {@code {}} for each parameter. */
record Route(String method, String path) {

    /** Found in the compiled classes, so that a route hidden from OpenAPI is found too. */
    static List<Route> all() {
        return ReflectionSupport.streamAllClassesInClasspathRoot(
                        new File("target/classes").toURI(),
                        type -> type.isAnnotationPresent(Path.class),
                        name -> name.startsWith("allot."))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .flatMap(Route::of)
                .distinct()
                .sorted(Comparator.comparing(Route::path).thenComparing(Route::method))
                .toList();
    }

    String example() {
        return path.replace("{}", "1");
    }

    private static Stream<Route> of(Method method) {
        String path = ("/" + declared(method.getDeclaringClass()) + "/" + declared(method))
                .replaceAll("\\{(?:[^{}]|\\{[^{}]*})*}", "{}")
                .replaceAll("/+", "/")
                .replaceAll("(?<=.)/$", "");
        return Arrays.stream(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> new Route(verb.value(), path));
    }

    private static String declared(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : path.value();
    }
}
