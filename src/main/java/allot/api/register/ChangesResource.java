package allot.api.register;

import allot.access.Caller;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.decisions.ChangeFeed;
import allot.engine.Plans;
import allot.http.Parameters;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Path(ChangesResource.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Authenticated
public class ChangesResource {
    static final String PATH = "/api/v1/changes";

    private static final int USUAL_LIMIT = 100;
    private static final int HIGHEST_LIMIT = 500;

    private final ChangeFeed feed;
    private final Plans plans;
    private final SecurityIdentity identity;

    ChangesResource(ChangeFeed feed, Plans plans, SecurityIdentity identity) {
        this.feed = feed;
        this.plans = plans;
        this.identity = identity;
    }

    @GET
    public byte[] changes(
            @QueryParam("after") @Nullable String after,
            @QueryParam("plan") @Nullable String plan,
            @QueryParam("limit") @Nullable String limit) {
        long seq = Objects.requireNonNullElse(Parameters.entry("after", after), 0L);
        int size = limit == null ? USUAL_LIMIT : limit.matches("[1-9][0-9]{0,2}") ? Integer.parseInt(limit) : 0;
        if (size < 1 || size > HIGHEST_LIMIT) {
            throw Refusal.invalidParameter(
                    "limit", Bilingual.of("it must be from 1 to %s", "musi być liczbą od 1 do %s", HIGHEST_LIMIT));
        }
        // A misspelt plan would otherwise look like one in which nothing happens.
        Optional.ofNullable(plan).ifPresent(plans::current);
        ChangeFeed.Page page = feed.after(seq, size, plan, Caller.of(identity).scope());
        ObjectNode json = Json.object();
        json.putArray("items").addAll(page.items());
        String next = PATH + "?after=" + page.last() + (plan == null ? "" : "&plan=" + plan)
                + (limit == null ? "" : "&limit=" + size);
        return Json.bytes(json.put("last", page.last()).put("next", page.last() == seq ? null : next));
    }
}
