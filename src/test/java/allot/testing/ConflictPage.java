package allot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.merge.ConflictSide;
import io.restassured.builder.MultiPartSpecBuilder;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** The page on which conflicts are settled, as a browser would send it on. */
public record ConflictPage(String html) {
    private static final Pattern FORM =
            Pattern.compile("<form id=\"conflicts\"[^>]* action=\"([^\"]*)\"(.*?)</form>", Pattern.DOTALL);
    private static final Pattern HIDDEN =
            Pattern.compile("<input type=\"hidden\" name=\"([^\"]*)\" value=\"([^\"]*)\"");

    public static ConflictPage of(Response refused) {
        assertThat(refused.statusCode()).isEqualTo(409);
        return new ConflictPage(refused.asString());
    }

    /** Without the fields that it only carries. */
    public String shown() {
        return HIDDEN.matcher(form().group(2)).replaceAll("");
    }

    public void keepAll(ConflictSide side) {
        RequestSpecification request = Http.admin()
                .noContentType()
                .urlEncodingEnabled(false)
                .redirects()
                .follow(false);
        HIDDEN.matcher(form().group(2))
                .results()
                .forEach(field ->
                        request.multiPart(new MultiPartSpecBuilder(StringEscapeUtils.unescapeHtml4(field.group(2)))
                                .controlName(field.group(1))
                                .charset(StandardCharsets.UTF_8)
                                .build()));
        request.multiPart("side-of-all", side.name())
                .post(StringEscapeUtils.unescapeHtml4(form().group(1)))
                .then()
                .statusCode(303);
    }

    private MatchResult form() {
        return FORM.matcher(html).results().findFirst().orElseThrow();
    }
}
