package allot.web.drafts;

import allot.base.Language;
import allot.testing.Chromium;
import allot.testing.Rules;
import allot.testing.Service;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** A running service with two lawyers, each at a browser: the author works in Polish and the approver in English. */
final class Office implements AutoCloseable {
    static final String PLAN = "artifex-mundi-2021";

    /** The regulation's own example: a result of 23m gives 179,793. */
    private static final String FACTS = """
            {"period": "2021-2022", "asOf": "2023-07-25",
             "results": [{"year": 2021, "netProfit": 10000000}, {"year": 2022, "netProfit": 13000000}],
             "participants": [
              {"id": "m", "name": "Małgorzata <b>Żak</b>", "role": "board-member", "agreementOn": "2021-05-20", "points": 1},
              {"id": "a", "name": "Adam Wąs", "role": "staff", "agreementOn": "2021-05-20", "points": 1}]}
            """;

    final Service service;
    final Chromium author;
    final Chromium approver;
    final String decision;

    Office(Path folder) throws IOException {
        Path rules = Rules.write(Rules.plan(PLAN).plan().revision(), folder.resolve("rules"));
        service = Service.start(folder.resolve("data"), Map.of("ALLOT_RULES", rules.toString()));
        decision = record();
        author = lawyer("Anna Nowak", Language.PL, folder);
        approver = lawyer("Piotr Lis", Language.EN, folder);
    }

    /** Records the example once more, and gives the decision's id. */
    String record() {
        return service.admin()
                .body(FACTS)
                .post("/api/v1/plans/" + PLAN + "/decisions/allocation")
                .then()
                .statusCode(201)
                .extract()
                .path("id");
    }

    /** Starts a draft as the author, and gives its address. */
    String draft(String reason) {
        return author.open("/drafts/new?plan=" + PLAN)
                .type("#reason", reason)
                .follow("#start")
                .path();
    }

    /** What the rules in force give for the recorded decision's facts. */
    int earnedNow() {
        return service.admin()
                .body(FACTS)
                .post("/api/v1/plans/" + PLAN + "/decisions/allocation?record=false")
                .path("result.earned");
    }

    boolean replaysUnchanged() {
        return service.admin().post("/api/v1/decisions/" + decision + "/replay").path("identical");
    }

    @Override
    public void close() throws IOException {
        try (service;
                author;
                approver) {
            service.stop();
        }
    }

    private Chromium lawyer(String name, Language language, Path folder) {
        String token = service.admin()
                .body(Map.of("name", name, "role", "legal"))
                .post("/api/v1/tokens")
                .path("token");
        return new Chromium(service.url(), language, folder.resolve(language.tag())).signIn(token);
    }
}
