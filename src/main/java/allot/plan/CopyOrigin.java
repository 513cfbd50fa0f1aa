package allot.plan;

import com.fasterxml.jackson.core.type.TypeReference;
import java.util.Optional;

/** What {@code copied-from.yaml} says: the revision whose DRL a plan took when it was copied. No upload may hold this file. */
public record CopyOrigin(String plan, String revision) {
    public static final String FILE = "copied-from.yaml";

    public static Optional<CopyOrigin> of(Revision copy) {
        return Optional.of(copy.plan() + "/" + FILE)
                .filter(path -> copy.files().containsKey(path))
                .map(path -> PlanFiles.read(copy, path, new TypeReference<CopyOrigin>() {}));
    }
}
