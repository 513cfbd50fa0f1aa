package allot.engine.decision;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** One pool of an allocation. Always {@code size = allocated + held + unallocated}. */
public record Pool(JsonNode json) {
    // The vocabulary labels each member under its own name.
    public static final String ID = "id";
    public static final String SIZE = "size";
    public static final String ALLOCATED = "allocated";
    public static final String HELD = "held";
    public static final String UNALLOCATED = "unallocated";
    public static final String UNALLOCATED_BY = "unallocatedBy";

    /** The names of its counts, in the order in which they are shown. */
    public static final String CEILING = "ceiling";

    public static final List<String> COUNTS = List.of(SIZE, ALLOCATED, HELD, UNALLOCATED, CEILING);

    public String id() {
        return json.path(ID).asText();
    }

    public long size() {
        return json.path(SIZE).asLong();
    }

    public long allocated() {
        return json.path(ALLOCATED).asLong();
    }

    /** The units of suspended awards. */
    public long held() {
        return json.path(HELD).asLong();
    }

    /** The unallocated units by their cause. */
    public JsonNode unallocatedBy() {
        return json.path(UNALLOCATED_BY);
    }

    /** The most that a board may still add by resolution. */
    public long ceiling() {
        return json.path(CEILING).asLong();
    }
}
