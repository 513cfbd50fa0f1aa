package allot.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allot.base.Language;
import allot.base.Sha256;
import allot.testing.Chromium;
import allot.testing.Http;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Forms that are sent twice, returned to, or outlive their session. */
class ResendingIT {
    @RegisterExtension
    static final Site SITE = new Site();

    @TempDir
    Path folder;

    @Test
    void aReloadIssuesNoSecondToken() {
        try (Chromium browser = SITE.browser(Language.EN, folder).signIn(Http.ADMIN_TOKEN)) {
            browser.open("/access").type("#name", "Renata Odświeżona").enter("#name");
            assertThat(browser.has("#secret")).isTrue();

            browser.driver().navigate().refresh();

            assertThat(browser.await("#repeated").text("#repeated")).contains("shown only once");
            assertThat(browser.texts("#tokens tbody tr"))
                    .filteredOn(row -> row.contains("Odświeżona"))
                    .hasSize(1);
        }
    }

    @Test
    void backAndAReloadKeepWhatWasTypedAndStartNoSecondDraft() {
        try (Chromium browser = SITE.browser(Language.EN, folder).signIn(SITE.token("Wanda", "legal"))) {
            browser.open("/drafts/new?plan=" + Rules.FOURTH_PLAN).type("#reason", "Raise the pool");
            browser.driver().navigate().refresh();
            assertThat(browser.value("#reason")).isEqualTo("Raise the pool");

            String draft = browser.follow("#start-form .primary").path();
            browser.driver().navigate().back();
            assertThat(browser.value("#reason")).isEqualTo("Raise the pool");
            assertThat(browser.follow("#start-form .primary").path()).startsWith(draft);
            assertThat(browser.has("#repeated")).isTrue();

            browser.driver().navigate().back();
            assertThat(browser.type("#reason", "Lower the pool")
                            .follow("#start-form .primary")
                            .path())
                    .doesNotStartWith(draft);
        }
    }

    @Test
    void aFormOutlivesItsSession() throws IOException {
        String token = SITE.token("Sabina", "operator");
        Path list = Files.writeString(folder.resolve("list.csv"), "id;role;since;points\nz9;staff;2010-01-25;7");
        try (Chromium browser = SITE.browser(Language.PL, folder).signIn(token)) {
            browser.open(Site.PLAN + "/decide/allocation?example=true")
                    .type("#fact-participants-0-name", "Żaneta \"<b>\"")
                    .upload("#roster-file", list);
            browser.driver().manage().deleteCookieNamed("allot_session");

            browser.follow("#import-roster").type("#token", "mistyped").follow("#sign-in");
            assertThat(browser.has("#failed")).isTrue();
            assertThat(browser.barriers()).isEmpty();
            browser.follow("#language").type("#token", token).follow("#sign-in");
            assertThat(browser.driver().getPageSource()).contains("list.csv").doesNotContain(token);
            browser.upload("#file-1", list).follow("#resend");

            assertThat(browser.value("#fact-participants-0-name")).isEqualTo("Żaneta \"<b>\"");
            assertThat(browser.value("#fact-participants-3-id")).isEqualTo("z9");
        }
    }

    @Test
    void onlyAFormOfOurOwnPageIsHeld() {
        String session = session();
        assertThat(stale(session, "same-origin", "/access").asString())
                .contains("id=\"resend\"", "value=\"Żaneta Stara\"");
        for (String address : List.of("/access", "/sign-in/resume?to=/access")) {
            assertThat(stale(session, "same-site", address).asString()).doesNotContain("Stara");
            assertThat(stale(session, "cross-site", address).asString()).doesNotContain("Stara");
        }
        assertThat(SITE.service().admin().get("/api/v1/tokens").asString()).doesNotContain("Stara");
    }

    @Test
    void aRepeatIsAnsweredThoughTheBrowserHungUpOnTheFirst() throws IOException {
        String session = session();
        ObjectNode facts = Site.facts("b", "Beata");
        ArrayNode people = facts.putArray("participants");
        IntStream.range(0, 1000)
                .forEach(i -> people.addObject()
                        .put("id", "twice-" + i)
                        .put("role", "staff")
                        .put("since", "2020-01-01")
                        .put("points", 1));
        String form = Map.of(
                        "csrf",
                        Sha256.of("form " + session),
                        "form-id",
                        "1",
                        "facts",
                        facts,
                        "revision",
                        Rules.fourthPlan().id())
                .entrySet()
                .stream()
                .map(field -> "--edge\r\nContent-Disposition: form-data; name=\"" + field.getKey() + "\"\r\n\r\n"
                        + field.getValue() + "\r\n")
                .collect(Collectors.joining("", "", "--edge--\r\n"));
        URL record = URI.create(SITE.service().url() + Site.PLAN + "/trial/allocation/record")
                .toURL();
        long before = SITE.entries();

        assertThatThrownBy(() -> send(record, session, form, 30)).isInstanceOf(SocketTimeoutException.class);

        assertThat(send(record, session, form, 0)).startsWith("/decisions/");
        assertThat(SITE.entries()).isEqualTo(before + 1);
    }

    /** Hangs up after so many milliseconds, unless they are 0, and gives where the answer leads. */
    private static String send(URL address, String session, String form, int patience) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) address.openConnection();
        try {
            connection.setInstanceFollowRedirects(false);
            connection.setReadTimeout(patience);
            connection.setDoOutput(true);
            connection.setRequestProperty("Cookie", "allot_session=" + session);
            connection.setRequestProperty("Content-Type", "multipart/form-data; boundary=edge");
            connection.getOutputStream().write(form.getBytes(StandardCharsets.UTF_8));
            assertThat(connection.getResponseCode()).isEqualTo(303);
            return connection.getHeaderField("Location");
        } finally {
            connection.disconnect();
        }
    }

    private static String session() {
        return SITE.service()
                .anonymous()
                .redirects()
                .follow(false)
                .get("/sign-in?token=" + Http.ADMIN_TOKEN)
                .cookie("allot_session");
    }

    private static Response stale(String session, String from, String address) {
        return SITE.service()
                .anonymous()
                .redirects()
                .follow(false)
                .cookie("allot_session", session)
                .headers("Accept", "text/html", "Sec-Fetch-Site", from)
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .formParams("csrf", "0".repeat(64), "name", "Żaneta Stara", "role", "admin")
                .post(address);
    }
}
