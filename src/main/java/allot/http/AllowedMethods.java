package allot.http;

import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Which methods an address takes. The framework looks at one class at a time, and several may share an address. */
@Singleton
public class AllowedMethods {
    private final BeanManager beans;

    public record Route(String verb, String path, Method method) {
        boolean isAt(String address) {
            String pattern = Pattern.quote(path).replaceAll("\\{\\w+}", "\\\\E[^/]+\\\\Q");
            return address.matches(pattern + "/?");
        }
    }

    AllowedMethods(BeanManager beans) {
        this.beans = beans;
    }

    @ServerRequestFilter(preMatching = true)
    @Nullable
    Response answerOptions(ContainerRequestContext request) {
        Set<String> verbs = request.getMethod().equals(HttpMethod.OPTIONS)
                ? verbsAt(request.getUriInfo().getPath())
                : Set.of();
        return verbs.isEmpty() ? null : Response.ok().allow(verbs).build();
    }

    /** Empty where there is nothing. */
    Set<String> verbsAt(String address) {
        return all().stream()
                .filter(route -> route.isAt(address))
                .flatMap(route -> route.verb().equals(HttpMethod.GET)
                        ? Stream.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS)
                        : Stream.of(route.verb(), HttpMethod.OPTIONS))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public List<Route> all() {
        return beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .<Class<?>>map(bean -> bean.getBeanClass())
                .filter(type -> type.isAnnotationPresent(Path.class))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .flatMap(AllowedMethods::of)
                .toList();
    }

    private static Stream<Route> of(Method method) {
        String path = (declared(method.getDeclaringClass()) + declared(method)).replaceAll("/+", "/");
        return Arrays.stream(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> new Route(verb.value(), path, method));
    }

    private static String declared(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : "/" + path.value();
    }
}
