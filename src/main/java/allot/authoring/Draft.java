package allot.authoring;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A revision in the making.
 *
 * @param base the revision that it would replace; null for a new plan
 * @param revision its content as it stands
 * @param editors everyone who has had a hand in it, its author included
 * @param closedBy who approved or discarded it
 */
public record Draft(
        String id,
        String plan,
        String reason,
        Origin origin,
        Status status,
        @Nullable String base,
        String revision,
        String author,
        Set<String> editors,
        Instant createdAt,
        Instant updatedAt,
        @Nullable String closedBy) {

    /** Where its first content came from. */
    public enum Origin {
        EDIT,
        ROLLBACK,
        DEPLOYMENT,
        UPLOAD
    }

    public enum Status {
        OPEN,
        PUBLISHED,
        DISCARDED
    }

    public boolean isOpen() {
        return status == Status.OPEN;
    }

    public boolean editedBy(String name) {
        return editors.contains(name);
    }
}
