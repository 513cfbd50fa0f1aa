package allot.web.builder;

import static allot.testing.Http.admin;
import static org.assertj.core.api.Assertions.assertThat;

import allot.access.Caller;
import allot.authoring.Draft;
import allot.authoring.DraftStore;
import allot.authoring.Drafts;
import allot.authoring.steps.BlankPlans;
import allot.files.plans.TypedSettings;
import allot.http.AllowedMethods;
import allot.plan.Revision;
import allot.plan.own.StepsFile;
import allot.testing.Authoring;
import allot.testing.OwnPlans;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** A draft may hold a plan that is half built or faulty. Every page of it is drawn, and it can neither decide nor be published. */
@QuarkusTest
class UnfinishedDraftTest {
    private static final Caller ANNA = Authoring.AUTHOR;

    @Inject
    AllowedMethods routes;

    @Inject
    BlankPlans blanks;

    @Inject
    Drafts drafts;

    @Inject
    DraftStore store;

    @Test
    void aPlanOfSettingsAlone() {
        Draft draft = blanks.start(
                new TypedSettings(
                        "blank", "Blank", "Example Inc.", "2026-01-01", "2026; 2027", "share", "EUR", "en", "none", ""),
                "From nothing",
                ANNA);

        assertUnfinished(draft, "A plan needs at least one step.");
    }

    @Test
    void aPlanWithFaults() {
        Draft draft = drafts.upload(OwnPlans.workbook(OwnPlans.pattern("options")), "To be broken", ANNA);
        Revision whole = store.state(draft).content();
        String path = whole.plan() + "/" + StepsFile.NAME;
        String broken = whole.file(path).replaceAll("formula: \"(table: )?", "formula: \"$1[Nothing] ");

        assertUnfinished(
                store.save(draft, null, whole.with(path, broken), List.of(), handle -> {})
                        .orElseThrow(),
                "Nothing");
    }

    private void assertUnfinished(Draft draft, String fault) {
        String api = "/api/v1/drafts/" + draft.id();
        List<String> addresses = routes.all().stream()
                .filter(route -> route.verb().equals("GET") && route.path().contains("/drafts/{id}"))
                .map(route -> route.path().replace("{id}", draft.id()).replace("{kind}", "allocation"))
                .filter(path -> !path.contains("{"))
                .toList();
        assertThat(addresses).contains("/drafts/" + draft.id() + "/review");
        SoftAssertions all = new SoftAssertions();
        addresses.forEach(
                address -> all.assertThat(admin().noContentType().get(address).statusCode())
                        .as(address)
                        .isEqualTo(200));
        all.assertAll();

        Response review = admin().get(api + "/review");
        assertThat(review.<Boolean>path("publishable")).isFalse();
        assertThat(review.asString()).contains(fault);
        Response decided = admin().body("{}").post(api + "/decisions/allocation");
        assertThat(decided.statusCode()).isEqualTo(422);
        assertThat(decided.<String>path("code")).isEqualTo("invalid-plan");
        admin().delete(api);
    }
}
