package allot.release;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.engine.Rulebook;
import allot.plan.Revision;
import allot.testing.Http;
import allot.testing.Rules;
import allot.testing.Service;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Uses the packaged jar as a company would, and keeps what it stored and answered as a {@link Release}. It takes the
 * commit, and optionally a file of further cases to record, a line {@code {plan, kind, facts}} for each.
 */
final class Freezer {
    private static final String API = "/api/v1/";

    private final Service service;
    private final ObjectNode tokens = Json.object();
    private final List<String> decisions = new ArrayList<>();
    private final List<String> drafts = new ArrayList<>();

    private Freezer(Service service) {
        this.service = service;
    }

    public static void main(String... arguments) throws IOException {
        Release release = new Release(Release.ALL.resolve(arguments[0]));
        assertThat(release.folder()).as("a release is frozen once").doesNotExist();
        List<Rulebook> books = new ArrayList<>(Rules.all());
        books.add(Rules.ENGINE.load(Rules.fourthPlan()));
        Path data = Files.createTempDirectory("allot-release");
        try (Service service = Service.start(data, Map.of())) {
            Freezer freezer = new Freezer(service);
            freezer.issueTokens();
            freezer.publish(freezer.upload(Rules.fourthPlan()));
            books.forEach(freezer::recordExamples);
            for (String line : arguments.length > 1 ? Files.readAllLines(Path.of(arguments[1])) : List.<String>of()) {
                JsonNode more = Json.read(line);
                freezer.record(more.path("plan").asText(), more.path("kind").asText(), more.path("facts"), "");
            }
            freezer.correctAndErase();
            freezer.editRules();
            freezer.keep(release);
            service.stop();
        }
        release.write(Release.DATABASE, Files.readAllBytes(data.resolve("allot.db")));
        release.write(
                Release.SCENARIOS,
                books.stream()
                        .map(Release::scenarioHashes)
                        .flatMap(List::stream)
                        .toList());
    }

    private void issueTokens() {
        for (String caller :
                List.of("Anna legal", "Bartek legal", "payroll system", "Celina compliance", "Darek operator")) {
            String[] words = caller.split(" ");
            JsonNode issued = ok(service.admin()
                    .body(Map.of("name", words[0], "role", words[1]))
                    .post(API + "tokens"));
            tokens.put(words[0], issued.path("token").asText());
            if (words[0].equals("Darek")) {
                ok(service.admin().delete(API + "tokens/" + issued.path("id").asText()));
            }
        }
    }

    private String upload(Revision revision) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : revision.files().entrySet()) {
                if (file.getKey().startsWith(revision.plan())) {
                    zip.putNextEntry(new ZipEntry(file.getKey()));
                    zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return draft(as("Anna")
                .contentType("application/zip")
                .body(bytes.toByteArray())
                .post(API + "drafts?reason=New"));
    }

    private void publish(String draft) {
        JsonNode review = ok(as("Bartek").get(API + draft + "/review"));
        ok(as("Bartek")
                .body(Map.of("revision", review.path("revision").asText(), "acceptScenarioChanges", true))
                .post(API + draft + "/approval"));
    }

    private void recordExamples(Rulebook book) {
        book.plan().kinds().forEach((id, kind) -> record(book.plan().id(), id, kind.example(), ""));
    }

    private String record(String plan, String kind, JsonNode facts, String query) {
        String id = ok(as("payroll")
                        .header("Idempotency-Key", "case-" + decisions.size())
                        .body(Json.bytes(facts))
                        .post(API + "plans/" + plan + "/decisions/" + kind + query))
                .path("id")
                .asText();
        decisions.add("decisions/" + id);
        return id;
    }

    private void correctAndErase() {
        JsonNode facts = Json.read("""
                {"period": "2025", "asOf": "2026-05-04", "results": [{"year": 2025, "netProfit": 6000000}], "participants": [
                  {"id": "kept", "name": "Zofia Źdźbło", "role": "staff", "since": "2020-01-01", "points": 30},
                  {"id": "erased", "name": "Ścibor Wąs", "role": "staff", "since": "2020-01-01", "points": 20}]}
                """);
        String first = record(Rules.FOURTH_PLAN, "allocation", facts, "?reference=HR-7");
        record(Rules.FOURTH_PLAN, "allocation", facts, "?supersedes=" + first);
        ok(service.admin().body(Map.of("participant", "erased")).post(API + "log/erasures"));
    }

    /** Leaves a publication with a decision under it, two open drafts and a discarded one. */
    private void editRules() {
        publish(edited("artifex-mundi-2021", "targets", "21000000", "22000000"));
        recordExamples(Rules.plan("artifex-mundi-2021"));
        edited("aplisens-2011", "pool-terms", "66667", "66000");
        edited(Rules.FOURTH_PLAN, "pool-size", "5000000", "4000000");
        ok(as("Anna").delete(API + edited(Rules.FOURTH_PLAN, "pool-size", "5000000", "3000000")));
    }

    private String edited(String plan, String table, String text, String replacement) {
        String draft = draft(as("Anna").body(Map.of("reason", "Uchwała 7")).post(API + "plans/" + plan + "/drafts"));
        String dmn = new String(as("Anna").get(API + draft + "/tables/" + table).asByteArray(), StandardCharsets.UTF_8);
        assertThat(dmn).contains(text);
        ok(as("Anna")
                .contentType("application/xml")
                .body(dmn.replace(text, replacement).getBytes(StandardCharsets.UTF_8))
                .put(API + draft + "/tables/" + table));
        return draft;
    }

    private String draft(Response started) {
        drafts.add("drafts/" + ok(started).path("id").asText());
        return drafts.get(drafts.size() - 1);
    }

    private void keep(Release release) throws IOException {
        List<String> answers = new ArrayList<>();
        decisions.forEach(path -> answers.addAll(List.of(answer(path, "en"), answer(path, "pl"))));
        drafts.forEach(path -> answers.add(answer(path, "en")));
        for (String path :
                List.of("tokens", "decisions?limit=500", "decisions?clause=11", "decisions?participant=kept")) {
            answers.add(answer(path, "en"));
        }
        release.write(Release.ANSWERS, answers);
        release.write(Release.SECRETS, List.of(tokens.toPrettyString()));
        release.write(Release.EXPORT, service.admin().get(API + "log/export").asByteArray());
        release.write(
                Release.HEAD, List.of(ok(service.admin().get(API + "log/head")).toString()));
    }

    private String answer(String path, String language) {
        JsonNode body = ok(
                service.as(Http.ADMIN_TOKEN).header("Accept-Language", language).get(API + path));
        return Json.object()
                .put("path", API + path)
                .put("language", language)
                .set("body", body)
                .toString();
    }

    private RequestSpecification as(String caller) {
        return service.as(tokens.path(caller).asText());
    }

    private static JsonNode ok(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isBetween(200, 204);
        return response.asByteArray().length == 0 ? Json.object() : Json.read(response.asByteArray());
    }
}
