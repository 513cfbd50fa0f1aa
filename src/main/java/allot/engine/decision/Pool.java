package allot.engine.decision;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** One pool of an allocation. Always {@code size = allocated + held + unallocated}. */
public record Pool(JsonNode json) {
    public static final String UNALLOCATED_BY = "unallocatedBy";

    /** The names of its counts, in the order in which they are shown. */
    public static final List<String> COUNTS = List.of("size", "allocated", "held", "unallocated", "ceiling");

    public String id() {
        return json.path("id").asText();
    }

    public long size() {
        return json.path("size").asLong();
    }

    public long allocated() {
        return json.path("allocated").asLong();
    }

    /** The units of suspended awards. */
    public long held() {
        return json.path("held").asLong();
    }

    public long unallocated() {
        return json.path("unallocated").asLong();
    }

    /** The unallocated units by their cause. */
    public JsonNode unallocatedBy() {
        return json.path(UNALLOCATED_BY);
    }

    /** The most that a board may still add by resolution. */
    public long ceiling() {
        return json.path("ceiling").asLong();
    }
}
