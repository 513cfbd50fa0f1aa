package allot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import io.restassured.builder.MultiPartSpecBuilder;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** The form for a fact, a step or a table, as a browser without script would hold it and send it. */
public record OpenedForm(String action, String seen, Map<String, String> fields) {
    private static final Pattern FORM = Pattern.compile(
            "id=\"entry-form\"[^>]* action=\"([^\"]*)\".*?name=\"seen\" value=\"([^\"]*)\"", Pattern.DOTALL);

    /** Each field holds what is stored. */
    public static OpenedForm in(String page) {
        Matcher form = FORM.matcher(page);
        assertThat(form.find()).as("a form in %s", page).isTrue();
        String seen = StringEscapeUtils.unescapeHtml4(form.group(2));
        Map<String, String> fields = new LinkedHashMap<>();
        Json.read(seen).forEachEntry((name, value) -> fields.put(name, value.asText()));
        return new OpenedForm(StringEscapeUtils.unescapeHtml4(form.group(1)), seen, fields);
    }

    public OpenedForm with(String name, String typed) {
        Map<String, String> more = new LinkedHashMap<>(fields);
        more.put(name, typed);
        return new OpenedForm(action, seen, more);
    }

    /** All that is sent when the button with that value is pressed. */
    public Map<String, String> sent(String button) {
        return with("seen", seen).with("do", button).fields;
    }

    public Response press(String button, RequestSpecification as) {
        as.noContentType().urlEncodingEnabled(false).redirects().follow(false);
        sent(button)
                .forEach((name, value) -> as.multiPart(new MultiPartSpecBuilder(value)
                        .controlName(name)
                        .charset(StandardCharsets.UTF_8)
                        .build()));
        return as.post(action);
    }
}
