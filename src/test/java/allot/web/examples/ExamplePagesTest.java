package allot.web.examples;

import static allot.testing.Authoring.AUTHOR;
import static allot.testing.Http.admin;
import static org.assertj.core.api.Assertions.assertThat;

import allot.authoring.Drafts;
import allot.authoring.edit.Edits;
import allot.authoring.examples.Example;
import allot.authoring.merge.ConflictSide;
import allot.plan.own.StepsFile;
import allot.testing.ConflictPage;
import allot.testing.OwnPlans;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExamplePagesTest {
    @Inject
    Drafts drafts;

    @Inject
    Edits edits;

    private String id;

    @BeforeEach
    void upload() {
        String plan = OwnPlans.plan("Granted|participants|count||", "Units|participants|count|[Granted] × 2|award", "");
        id = drafts.upload(OwnPlans.workbook(plan), "To be proved", AUTHOR).id();
    }

    @AfterEach
    void discard() {
        drafts.discard(id, AUTHOR);
    }

    private String page(String address) {
        return admin().noContentType()
                .get("/drafts/" + id + address)
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    /** An example in which jan was granted 5, with these further fields and their values. */
    private Response post(String... fields) {
        RequestSpecification form =
                admin().contentType("multipart/form-data").redirects().follow(false);
        Map<String, String> all = new HashMap<>(Map.of(
                "kind",
                "allocation",
                "name",
                "Jan",
                "/period",
                "2026",
                "/asOf",
                "2027-01-01",
                "/participants",
                "1",
                "/participants/0/id",
                "jan",
                "/participants/0/granted",
                "5"));
        IntStream.range(0, fields.length / 2).forEach(i -> all.put(fields[2 * i], fields[2 * i + 1]));
        all.forEach(form::multiPart);
        return form.post("/drafts/" + id + "/example");
    }

    private void formula(String old, String changed) {
        String path = "small/" + StepsFile.NAME;
        edits.edit(
                id,
                AUTHOR,
                (draft, book) -> book.plan()
                        .revision()
                        .with(path, book.plan().revision().file(path).replace(old, changed)));
    }

    private Example saved() {
        return Example.in(drafts.book(drafts.get(id)).plan()).get(0);
    }

    @Test
    void anExampleIsKeptWhileAStepIsFaultyAndComparedOnceItIsMended() {
        formula("[Granted]", "[Nothing]");

        assertThat(post("person-0-units", "10").statusCode()).isEqualTo(303);
        assertThat(page("/examples")).contains("not compared yet");
        assertThat(page("/example?example=" + saved().key()))
                .contains("value=\"10\"")
                .doesNotContain("id=\"verdict\"");
        formula("[Nothing]", "[Granted]");
        assertThat(page("/example?example=" + saved().key())).contains("The plan agrees");
    }

    @Test
    void anExampleWhoseFactIsGoneSaysSo() {
        post("person-0-units", "10");
        formula("field: \"granted\"", "field: \"promised\"");

        assertThat(page("/example?example=" + saved().key())).contains("The plan disagrees", "facts have changed");
    }

    @Test
    void anAnswerThatChecksNothingIsRefused() {
        assertThat(post().asString()).contains("Give at least one value");
        assertThat(post("answer", "refused").asString()).contains("Choose the clause under which");
        assertThat(post("lines", "1", "line-0-step", "units", "line-0-for", "<ola>", "line-0", "1")
                        .asString())
                .contains("has the id &lt;ola&gt;");
        assertThat(Example.in(drafts.book(drafts.get(id)).plan())).isEmpty();
    }

    @Test
    void aColleaguesChangeIsNotOverwrittenUnasked() {
        post("person-0-units", "10");
        Example opened = saved();
        post("example", opened.key(), "version", opened.version(), "answer", "refused", "refused-under", "2");

        Response stale = post("example", opened.key(), "version", opened.version(), "person-0-units", "12");

        ConflictPage conflict = ConflictPage.of(stale);
        assertThat(conflict.shown()).contains("12", "Refused under clause: 2");
        conflict.keepAll(ConflictSide.CURRENT);
        assertThat(page("/examples")).contains("decided, where you expect refused under clause 2");
        conflict.keepAll(ConflictSide.DRAFT);
        assertThat(saved().scenario().toJson().at("/result/awards/0/units").asInt())
                .isEqualTo(12);
    }

    @Test
    void theEmptyRosterIsTheDraftsOwn() {
        assertThat(page("/example")).contains("/example?template=participants.csv");
        assertThat(page("/example?template=participants.csv")).contains("Granted");
    }
}
