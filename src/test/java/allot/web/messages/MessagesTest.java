package allot.web.messages;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.web.WebSources;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import io.quarkus.qute.i18n.MessageBundle;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MessagesTest {
    private static final Pattern PARAMETER = Pattern.compile("\\{([^}]*)}");
    private static final Pattern EXPRESSION = Pattern.compile("\\{[^{}!][^{}]*}");
    private static final Pattern REFERENCE = Pattern.compile("\\b[a-z]\\w*:[a-z]\\w*");

    /** The class that Quarkus 3.33 generates for a larger bundle loses its 301st message. */
    private static final int MOST_IN_A_BUNDLE = 300;

    static List<JavaClass> bundles() {
        return WebSources.annotatedWith(MessageBundle.class);
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void eachLanguageHasEveryKeyOnceWithAllItsParameters(JavaClass bundle) throws IOException {
        Map<String, Set<String>> declared = Stream.of(bundle.reflect().getDeclaredMethods())
                .collect(toMap(
                        Method::getName,
                        method -> Stream.of(method.getParameters())
                                .map(Parameter::getName)
                                .collect(toSet())));
        assertThat(declared).hasSizeBetween(1, MOST_IN_A_BUNDLE);

        for (Language language : Language.values()) {
            Path file = Path.of("src/main/resources/messages", name(bundle) + "_" + language.tag() + ".properties");
            Map<String, String> texts = Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split("=", 2))
                    .collect(toMap(entry -> entry[0], entry -> entry[1]));

            assertThat(texts.keySet()).as(file.toString()).containsExactlyInAnyOrderElementsOf(declared.keySet());
            texts.forEach((key, text) -> {
                assertThat(text).as("%s in %s", key, file).isNotBlank();
                assertThat(text)
                        .as("%s: the pages call a scenario an example", key)
                        .doesNotContainIgnoringCase("scenari");
                assertThat(PARAMETER
                                .matcher(text)
                                .results()
                                .map(place -> place.group(1))
                                .collect(toSet()))
                        .as("%s in %s", key, file)
                        .isEqualTo(declared.get(key));
            });
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void noKeyIsUnused(JavaClass bundle) {
        Set<String> inTemplates = references();

        assertThat(bundle.getMethods().stream()
                        .filter(method -> method.getAccessesToSelf().isEmpty())
                        .map(JavaMethod::getName)
                        .filter(key -> !inTemplates.contains(name(bundle) + ":" + key)))
                .isEmpty();
    }

    /** The build checks a key, but passes over a bundle's name that it does not know. */
    @Test
    void templatesNameOnlyBundlesThatExist() {
        assertThat(references().stream()
                        .map(reference -> reference.substring(0, reference.indexOf(':')))
                        .filter(namespace -> !namespace.equals("str"))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        bundles().stream().map(MessagesTest::name).toList());
    }

    /** Each {@code bundle:key} in a template. */
    private static Set<String> references() {
        return WebSources.templates().values().stream()
                .flatMap(template -> EXPRESSION.matcher(template).results())
                .flatMap(expression -> REFERENCE.matcher(expression.group()).results())
                .map(MatchResult::group)
                .collect(toSet());
    }

    private static String name(JavaClass bundle) {
        return bundle.getAnnotationOfType(MessageBundle.class).value();
    }
}
