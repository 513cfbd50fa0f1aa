package allot.api;

import allot.access.Caller;
import allot.access.ReadScope;
import allot.base.Json;
import allot.base.JsonLines;
import allot.base.Language;
import allot.base.Limits;
import allot.base.Refusal;
import allot.capacity.Capacity;
import allot.capacity.Weight;
import allot.decisions.Decided;
import allot.decisions.Decisions;
import allot.decisions.Filing;
import allot.decisions.Question;
import allot.decisions.Recorded;
import allot.decisions.register.TriedEntry;
import allot.http.Problems;
import allot.http.Requests;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Many cases of one kind: a line in and a line out for each, and each stands or falls alone. */
@Path("/api/v1/plans/{plan}/decisions/{kind}/batch")
public class BatchResource {
    /** Under the server's own ceiling, which cuts a request off without saying why. */
    private static final int MOST_BYTES = 32_000_000;

    private final Decisions decisions;
    private final CorrectionAnswers corrections;
    private final Capacity capacity;
    private final SecurityIdentity identity;

    /** What holds for every line. Its filing's key, with the line's number, is the key of a line that has none. */
    private record Batch(
            String plan,
            String kind,
            @Nullable String revision,
            boolean recording,
            boolean register,
            @Nullable String restated,
            Filing filing,
            Caller caller,
            Language language) {}

    BatchResource(Decisions decisions, CorrectionAnswers corrections, Capacity capacity, SecurityIdentity identity) {
        this.corrections = corrections;
        this.decisions = decisions;
        this.capacity = capacity;
        this.identity = identity;
    }

    @POST
    @Authenticated
    @Produces({LogResource.JSON_LINES, MediaType.WILDCARD})
    public Response decideEach(
            @PathParam("plan") String plan,
            @PathParam("kind") String kind,
            @QueryParam("record") @Nullable String record,
            @QueryParam("revision") @Nullable String revision,
            @QueryParam("reference") @Nullable String reference,
            @QueryParam("register") @Nullable String register,
            @QueryParam("restated") @Nullable String restated,
            @Context HttpHeaders headers,
            @Context RoutingContext exchange,
            InputStream body)
            throws IOException {
        Caller caller = Caller.of(identity);
        boolean recording = Requests.recording(record, caller);
        decisions.rulebook(plan, kind);
        Filing filing = new Filing(caller.name(), reference, null, Requests.idempotencyKey(headers));
        Batch batch = new Batch(
                plan,
                kind,
                revision,
                recording,
                Requests.flag("register", register, false),
                restated,
                filing,
                caller,
                Requests.language(headers));
        // Most clients read nothing until they have sent everything, so answering any sooner would lock both sides.
        SpooledBody cases = SpooledBody.of(body, MOST_BYTES);
        // The answers are never asked for if the caller has gone by now.
        exchange.addEndHandler(ended -> cases.close());
        StreamingOutput answers = out -> {
            try (cases) {
                answer(batch, new JsonLines(cases.utf8(), Limits.BODY_BYTES), out);
            }
        };
        return Response.ok(answers, LogResource.JSON_LINES).build();
    }

    private void answer(Batch batch, JsonLines lines, OutputStream out) throws IOException {
        while (lines.next()) {
            out.write(capacity.task(() -> Json.bytes(answer(batch, lines))));
            out.write('\n');
            out.flush();
        }
    }

    private ObjectNode answer(Batch batch, JsonLines lines) {
        ObjectNode answer = Json.object().put("line", lines.number());
        try {
            byte[] line = lines.bytes();
            ObjectNode decision = capacity.claiming(
                    Weight.ofText(new String(line, StandardCharsets.ISO_8859_1)),
                    () -> decide(batch, Json.read(line), lines.number()));
            return answer.put("status", batch.recording() ? 201 : 200).set("decision", decision);
        } catch (Refusal refusal) {
            int status = Problems.status(refusal.reason());
            return answer.put("status", status).set("problem", Problems.document(status, refusal, batch.language()));
        }
    }

    /** A line is the facts, or an object with the facts and how to file them. */
    private ObjectNode decide(Batch batch, JsonNode line, long number) {
        boolean wrapped = line.has("facts");
        JsonBody options = new JsonBody(wrapped ? line : Json.object(), "")
                .object("facts", "reference", "supersedes", "idempotencyKey");
        String reference = options.at("reference").or(batch.filing().reference());
        String supersedes = options.at("supersedes").or(null);
        String key = options.at("idempotencyKey").or(null);
        Question question = new Question(
                batch.plan(),
                batch.kind(),
                wrapped ? line.get("facts") : line,
                batch.revision(),
                batch.register(),
                batch.restated(),
                null);
        ReadScope scope = batch.caller().scope();
        Language language = batch.language();
        if (!batch.recording() && batch.register()) {
            TriedEntry tried = decisions.tryEntry(question, supersedes, scope).orRefusal();
            return corrections.ofTrial(tried.answer(language), tried.decided(), supersedes, scope, language);
        }
        if (!batch.recording()) {
            Decided decided = decisions.decide(question);
            return corrections.ofTrial(decided.worded(language), decided, supersedes, scope, language);
        }
        Filing filing = key == null
                ? batch.filing().ofLine(number, reference, supersedes)
                : new Filing(batch.caller().name(), reference, supersedes, key);
        Recorded recorded = decisions.record(question, filing, scope);
        return corrections.ofRecorded(recorded.answer(language), recorded, scope, language);
    }
}
