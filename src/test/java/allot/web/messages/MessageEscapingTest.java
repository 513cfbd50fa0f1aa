package allot.web.messages;

import static org.assertj.core.api.Assertions.assertThat;

import allot.testing.Http;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class MessageEscapingTest {

    @ParameterizedTest
    @CsvSource({"en, Token for", "pl, Token dla:"})
    void aUsersTextInAMessageIsEscapedOnceAndNeverEvaluated(String language, String words) {
        String page = Http.admin()
                .header("Accept-Language", language)
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .formParam("name", "<b>\"R&D\"</b> {name} %s " + language)
                .formParam("role", "system")
                .post("/access")
                .then()
                .statusCode(200)
                .extract()
                .asString();

        assertThat(page)
                .contains("<h2>" + words + " &lt;b&gt;&quot;R&amp;D&quot;&lt;/b&gt; {name} %s " + language + "</h2>")
                .doesNotContain("<b>");
    }
}
