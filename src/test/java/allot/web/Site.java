package allot.web;

import allot.base.Json;
import allot.base.Language;
import allot.plan.Plan;
import allot.testing.Chromium;
import allot.testing.Rules;
import allot.testing.Service;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One packaged service with only the invented plan, shared by the tests of the pages. */
final class Site implements BeforeAllCallback {

    static final String PLAN = "/plans/" + Rules.FOURTH_PLAN;

    private Service service;

    private record Running(Service service, Path folder) implements AutoCloseable {
        static Running start() {
            try {
                Path folder = Files.createTempDirectory("allot-pages");
                Path rules = Rules.write(Rules.fourthPlan(), folder.resolve("rules"));

                return new Running(
                        Service.start(folder.resolve("data"), Map.of("ALLOT_RULES", rules.toString())), folder);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void close() throws IOException {
            service.close();
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        service = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .computeIfAbsent(Running.class, key -> Running.start(), Running.class)
                .service();
    }

    Service service() {
        return service;
    }

    Chromium browser(Language language, Path folder) {
        return new Chromium(service.url(), language, folder);
    }

    String token(String name, String role) {
        return service.admin()
                .body(Map.of("name", name, "role", role))
                .post("/api/v1/tokens")
                .then()
                .statusCode(201)
                .extract()
                .path("token");
    }

    /** Records an allocation of the invented plan, and gives the address of its page. */
    String record(String token, JsonNode facts) {
        String id = service.as(token)
                .body(Json.bytes(facts))
                .post("/api/v1" + PLAN + "/decisions/allocation")
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        return Links.decision(id);
    }

    long entries() {
        return service.admin().get("/api/v1/log/head").jsonPath().getLong("seq");
    }

    /** The invented plan's example, in which the third person leaves after nine months and gets 9,000 of 12,000. */
    static ObjectNode facts(String leaverId, String leaverName) {
        ObjectNode facts =
                Plan.of(Rules.fourthPlan()).kind("allocation").example().deepCopy();
        facts.withObject("/participants/2").put("id", leaverId).put("name", leaverName);
        return facts;
    }
}
