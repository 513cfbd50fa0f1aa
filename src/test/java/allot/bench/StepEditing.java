package allot.bench;

import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.files.report.Download;
import allot.testing.Http;
import allot.testing.OpenedForm;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Editing a step of a plan of 40 steps, until the page has its new values for an example of 50 people. Over HTTP, on SQLite. */
final class StepEditing {
    private static final int STEPS = 40;
    private static final int PEOPLE = 50;
    private static final int EVERY_TABLE = 8;
    private static final int FIRST_EDITS = 10;
    private static final Duration RUN = Duration.ofSeconds(Long.getLong("seconds", 20));
    private static final String BOUNDARY = "between-the-fields";

    private StepEditing() {}

    static void run(PrintStream out) throws IOException, InterruptedException {
        try (Server server = Server.launch(Server.JAR, Server.emptyData(), Map.of(), Server.OPTIONS)
                .ready()) {
            String draft = Http.admin()
                    .port(server.port())
                    .contentType(Download.WORKBOOK)
                    .body(OwnPlans.workbook(plan()))
                    .post("/api/v1/drafts?reason=Benchmark")
                    .then()
                    .statusCode(201)
                    .extract()
                    .path("id");
            String steps = "/drafts/" + draft + "/steps";
            OpenedForm form = OpenedForm.in(Http.admin()
                    .port(server.port())
                    .get(steps + "?edit=step-s1")
                    .asString());
            assertThat(form.with("formula", "[Points] + 70000")
                            .press("check", Http.admin().port(server.port()))
                            .asString())
                    .contains("70,050", "id=\"step-s" + STEPS + "\"");
            try (Connection connection = new Connection(server.port())) {
                IntConsumer typing =
                        round -> send(connection, post(form.with("formula", "[Points] + " + round), "check"), 200);
                LongStream first = IntStream.range(0, FIRST_EDITS)
                        .mapToLong(round -> Timings.during(Duration.ofNanos(1), once -> typing.accept(round))
                                .elapsed());
                print(out, "typing, the first " + FIRST_EDITS + " times after a start", Timings.of(first, 1));
                print(out, "typing, until the new values are there", Timings.during(RUN, typing));
                print(out, "saving, until the page is there again", Timings.during(RUN, round -> {
                    ObjectNode seen = (ObjectNode) Json.read(form.seen());
                    OpenedForm reopened = new OpenedForm(
                            form.action(),
                            seen.put("formula", "[Points] + " + (round + 1)).toString(),
                            form.fields());
                    send(connection, post(reopened.with("formula", "[Points] + " + (round + 2)), "save"), 303);
                    send(connection, Connection.request("GET", steps, new byte[0]), 200);
                }));
            }
        }
    }

    /** Each step is for each person and uses the one before it, so an edit of the first changes every value. */
    private static String plan() {
        StringBuilder steps = new StringBuilder("S1|participants|number|[Points] + 1|||\n");
        StringBuilder sheets = new StringBuilder();
        for (int step = 2; step < STEPS; step++) {
            String before = "[S" + (step - 1) + "]";
            String formula = step % EVERY_TABLE == 0
                    ? "table: T" + step
                    : step % 2 == 0
                            ? "round (%s × 1000 ÷ sum over participants (%1$s); 4)".formatted(before)
                            : "the greatest of (1; %s × 97%% + [Points])".formatted(before);
            steps.append("S%d|participants|number|%s|||\n".formatted(step, formula));
            if (step % EVERY_TABLE == 0) {
                sheets.append("""
    ## T%1$d
    | Role | S%2$d | S%1$d | Clause |
    | board | any | [S%2$d] × 2 | 1 |
    | staff | below 20 | 5 | 1 |
    | staff | at least 20 and at most 60 | straight line from 5 to 80 | 2 |
    | staff | above 60 | 80 | 2 |
    """.formatted(step, step - 1));
            }
        }
        steps.append("S%d|participants|count|round down ([S%d])|award||\n".formatted(STEPS, STEPS - 1));
        sheets.append(
                "## Examples\n| Example | For | Name | Given | Expected |\n| Everybody | | Period | 2026 | |\n| | | As of | 2027-03-01 | |\n");
        for (int person = 1; person <= PEOPLE; person++) {
            sheets.append("| | p%1$d | Points | %1$d | |\n| | p%1$d | Role | %2$s | |\n"
                    .formatted(person, person % 5 == 0 ? "board" : "staff"));
        }
        sheets.append("| | p1 | S%d | | 1 |\n".formatted(STEPS));
        return OwnPlans.plan(
                "Points|participants|count||\nRole|participants|choice|board; staff|",
                steps.toString(),
                sheets.toString());
    }

    private static byte[] post(OpenedForm form, String button) {
        StringBuilder body = new StringBuilder();
        form.sent(button)
                .forEach(
                        (name, value) -> body.append("--%s\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                                .formatted(BOUNDARY, name, value)));
        byte[] request = Connection.request(
                "POST", form.action(), (body + "--" + BOUNDARY + "--\r\n").getBytes(StandardCharsets.UTF_8));
        return new String(request, StandardCharsets.UTF_8)
                .replaceFirst("application/json", "multipart/form-data; boundary=" + BOUNDARY)
                .getBytes(StandardCharsets.UTF_8);
    }

    private static void send(Connection connection, byte[] request, int status) {
        try {
            assertThat(connection.send(request)).isEqualTo(status);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void print(PrintStream out, String what, Timings timings) {
        out.printf("  %s: median %s ms, 95th percentile %s ms%n", what, timings.percentile(50), timings.percentile(95));
    }
}
