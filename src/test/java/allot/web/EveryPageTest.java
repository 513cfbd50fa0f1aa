package allot.web;

import static allot.testing.Http.admin;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.base.Language;
import allot.engine.Plans;
import allot.engine.decision.Decision;
import allot.http.AllowedMethods;
import allot.plan.Kind;
import allot.plan.Plan;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Draws every page that has an address, for each packaged plan and in each language, without a browser. */
@QuarkusTest
class EveryPageTest {
    /** A redirect to the company's provider, files, and a page that needs an entered allocation, which {@code RegisterIT} draws. */
    private static final Set<String> NO_PAGES =
            Set.of("/sign-in/oidc", "/drafts/{id}/download", "/drafts/upload/starter", "/plans/{plan}/register/change");

    private static final String ALLOCATION = "allocation";

    @Inject
    AllowedMethods routes;

    @Inject
    Plans plans;

    private final SoftAssertions all = new SoftAssertions();

    /** A plan with a draft and a recorded allocation, which fill the places in a route's path. */
    private record Subjects(Plan plan, String draft, String decision, String participant) {
        static Subjects of(Plan plan) {
            String api = "/api/v1/plans/" + plan.id();
            Response draft = admin().body(Map.of("reason", "To be drawn")).post(api + "/drafts");
            Response recorded =
                    admin().body(Json.bytes(plan.kind(ALLOCATION).example())).post(api + "/decisions/allocation");
            assertThat(List.of(draft.statusCode(), recorded.statusCode())).containsOnly(201);
            Decision decision = new Decision(Json.read(recorded.asByteArray()));
            return new Subjects(
                    plan,
                    draft.path("id"),
                    recorded.path("id"),
                    decision.result().awards().get(0).participant());
        }

        List<String> addresses(String path) {
            String address = path.replace("{plan}", plan.id())
                            .replace("{pattern}", "warrants")
                            .replace("{id}", path.startsWith("/drafts") ? draft : decision)
                            .replace(
                                    "{table}", plan.tables().keySet().iterator().next())
                    + query(path);
            return plan.kinds().values().stream()
                    .map(Kind::id)
                    .map(kind -> address.replace("{kind}", kind))
                    .distinct()
                    .toList();
        }

        private String query(String path) {
            return switch (path.substring(path.lastIndexOf('/') + 1)) {
                case "story" -> "?participant=" + participant;
                case "keep" -> "?decision=" + decision;
                case "{kind}" -> "?example=true";
                default -> "";
            };
        }
    }

    @Test
    void everyPageIsDrawn() {
        List<String> paths = routes.all().stream()
                .filter(route -> route.verb().equals("GET"))
                .map(AllowedMethods.Route::path)
                .filter(path -> !path.startsWith("/api/") && !NO_PAGES.contains(path))
                .toList();
        assertThat(paths).contains("/", "/decisions/{id}", "/drafts/{id}/review");

        plans.all().stream()
                .map(book -> Subjects.of(book.plan()))
                .flatMap(subjects -> paths.stream().flatMap(path -> subjects.addresses(path).stream()))
                .distinct()
                .forEach(address -> draw(address, 200));
        draw("/decisions/none", 404);
        all.assertAll();
    }

    private void draw(String address, int status) {
        for (Language language : Language.values()) {
            Response page = admin().noContentType()
                    .header("Accept-Language", language.tag())
                    .get(address);
            all.assertThat(page.statusCode()).as("%s in %s", address, language).isEqualTo(status);
            all.assertThat(page.contentType()).as(address).startsWith("text/html");
            all.assertThat(page.header("Content-Language")).as(address).isEqualTo(language.tag());
        }
    }
}
