package allot.api;

import allot.access.Caller;
import allot.base.Json;
import allot.base.Language;
import allot.decisions.Decided;
import allot.decisions.Decisions;
import allot.decisions.Evaluator;
import allot.decisions.Filing;
import allot.decisions.Question;
import allot.decisions.Recorded;
import allot.decisions.register.TriedEntry;
import allot.engine.decision.Alternative;
import allot.http.Requests;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/plans/{plan}/decisions/{kind}")
@Produces(MediaType.APPLICATION_JSON)
public class DecidingResource {

    private final Evaluator evaluator;
    private final Decisions decisions;
    private final CorrectionAnswers corrections;

    private final SecurityIdentity identity;

    DecidingResource(
            Decisions decisions, SecurityIdentity identity, Evaluator evaluator, CorrectionAnswers corrections) {
        this.corrections = corrections;
        this.evaluator = evaluator;
        this.decisions = decisions;

        this.identity = identity;
    }

    @POST
    @Authenticated
    public Response decide(
            @PathParam("plan") String plan,
            @PathParam("kind") String kind,
            @QueryParam("record") @Nullable String record,
            @QueryParam("revision") @Nullable String revision,
            @QueryParam("alternatives") @Nullable String alternatives,
            @QueryParam("reference") @Nullable String reference,
            @QueryParam("supersedes") @Nullable String supersedes,
            @QueryParam("register") @Nullable String register,
            @QueryParam("restated") @Nullable String restated,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        Caller caller = Caller.of(identity);
        boolean recording = Requests.recording(record, caller);
        boolean withAlternatives = Requests.flag("alternatives", alternatives, false);
        Filing filing = new Filing(caller.name(), reference, supersedes, Requests.idempotencyKey(headers));
        Language language = Requests.language(headers);
        decisions.rulebook(plan, kind);

        Question question = new Question(
                plan, kind, Requests.json(body), revision, Requests.flag("register", register, false), restated, null);
        if (!recording && question.register()) {
            TriedEntry tried =
                    decisions.tryEntry(question, supersedes, caller.scope()).orRefusal();
            ObjectNode answer =
                    corrections.ofTrial(tried.answer(language), tried.decided(), supersedes, caller.scope(), language);
            return Response.ok(bytes(answer, tried.decided(), withAlternatives)).build();
        }
        if (!recording) {
            Decided decided = decisions.decide(question);
            ObjectNode answer =
                    corrections.ofTrial(decided.worded(language), decided, supersedes, caller.scope(), language);
            return Response.ok(bytes(answer, decided, withAlternatives)).build();
        }
        Recorded recorded = decisions.record(question, filing, caller.scope());
        ObjectNode answer = corrections.ofRecorded(recorded.answer(language), recorded, caller.scope(), language);
        return Response.status(Response.Status.CREATED)
                .header(
                        HttpHeaders.LOCATION,
                        DecisionsResource.PATH + "/" + recorded.summary().id())
                .header("Idempotent-Replayed", recorded.retried() ? "true" : null)
                .entity(bytes(answer, recorded.decided(), withAlternatives))
                .build();
    }

    private byte[] bytes(ObjectNode answer, Decided decided, boolean withAlternatives) {
        return Json.bytes(
                withAlternatives
                        ? answer.set("alternatives", Alternative.toJson(evaluator.alternatives(decided)))
                        : answer);
    }
}
