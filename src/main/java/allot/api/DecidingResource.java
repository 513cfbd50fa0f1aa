package allot.api;

import allot.base.Json;
import allot.base.Refusal;
import allot.base.Text;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.Authenticated;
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
    private final Plans plans;

    DecidingResource(Plans plans) {
        this.plans = plans;
    }

    @POST
    @Authenticated
    public Response decide(
            @PathParam("plan") String plan,
            @PathParam("kind") String kind,
            @QueryParam("record") @Nullable String record,
            @QueryParam("revision") @Nullable String revision,
            @QueryParam("alternatives") @Nullable String alternatives,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        Requests.flag("record", record, true);
        Rulebook book = plans.current(plan);
        book.plan().kind(kind);
        if (revision != null && !revision.equals(book.plan().revision().id())) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    "revision-not-current",
                    Text.of(
                            "The current revision is %s.",
                            "Bieżąca wersja reguł to %s.",
                            book.plan().revision().id()));
        }
        JsonNode facts = Requests.json(body);
        ObjectNode decision = new Wording(book.plan(), Requests.language(headers)).decision(book.decide(kind, facts));
        if (Requests.flag("alternatives", alternatives, false)) {
            decision.set("alternatives", book.alternatives(decision, facts));
        }
        return Response.ok(Json.bytes(decision)).build();
    }
}
