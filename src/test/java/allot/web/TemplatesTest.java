package allot.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import io.quarkus.qute.CheckedTemplate;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the build's own check of the templates leaves open. */
class TemplatesTest {
    private static final Pattern INCLUDE = Pattern.compile("\\{#include ([\\w/-]+)([^}]*)}");
    private static final Pattern ARGUMENT = Pattern.compile(" (\\w+)=(?!=)");

    private final Map<String, String> templates = WebSources.templates();
    private final Map<String, List<String>> parameters = declaredParameters();

    @Test
    void everyTemplateIsChecked() {
        assertThat(templates.keySet()).isNotEmpty().containsExactlyInAnyOrderElementsOf(parameters.keySet());
    }

    @Test
    void anIncludeNamesATemplateAndOnlyItsParameters() {
        templates.forEach((name, text) -> INCLUDE.matcher(text).results().forEach(include -> {
            assertThat(parameters.keySet()).as(name).contains(include.group(1));
            assertThat(ARGUMENT.matcher(include.group(2)).results().map(argument -> argument.group(1)))
                    .as("%s in %s", include.group(), name)
                    .isSubsetOf(parameters.get(include.group(1)));
        }));
    }

    @Test
    void noTemplateTurnsEscapingOff() {
        templates.forEach((name, text) -> assertThat(text).as(name).doesNotContainPattern("\\.(raw|safe)\\b"));
    }

    private static Map<String, List<String>> declaredParameters() {
        Map<String, List<String>> declared = new TreeMap<>();
        for (JavaClass type : WebSources.annotatedWith(CheckedTemplate.class)) {
            CheckedTemplate checked = type.getAnnotationOfType(CheckedTemplate.class);
            assertThat(checked.requireTypeSafeExpressions()).as(type.getName()).isTrue();
            String folder = checked.basePath().equals(CheckedTemplate.DEFAULTED) ? "" : checked.basePath() + "/";
            for (Method method : type.reflect().getDeclaredMethods()) {
                declared.put(
                        folder + method.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT),
                        Stream.of(method.getParameters())
                                .map(Parameter::getName)
                                .toList());
            }
        }
        return declared;
    }
}
