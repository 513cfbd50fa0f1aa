package allot.api.drafts;

import allot.authoring.merge.ConflictChoices;
import allot.authoring.merge.ConflictSide;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import jakarta.ws.rs.QueryParam;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** How a request settles its conflicts: by their ids, with commas, and {@code keep} for all others. */
public class ConflictParameters {
    private static final Map<String, ConflictSide> SIDES =
            Map.of("mine", ConflictSide.DRAFT, "theirs", ConflictSide.CURRENT);
    private static final Map<String, ConflictSide> SIDES_OF_UPDATE = Map.of(
            "mine",
            ConflictSide.DRAFT,
            "theirs",
            ConflictSide.CURRENT,
            "draft",
            ConflictSide.DRAFT,
            "current",
            ConflictSide.CURRENT);

    @QueryParam("mine")
    @Nullable
    String mine;

    @QueryParam("theirs")
    @Nullable
    String theirs;

    @QueryParam("keep")
    @Nullable
    String keep;

    ConflictChoices ofSave() {
        return choices(SIDES);
    }

    ConflictChoices ofUpdate() {
        return choices(SIDES_OF_UPDATE);
    }

    private ConflictChoices choices(Map<String, ConflictSide> sides) {
        Map<String, ConflictSide> byId = new HashMap<>();
        ids(mine).forEach(id -> byId.put(id, ConflictSide.DRAFT));
        for (String id : ids(theirs)) {
            if (byId.put(id, ConflictSide.CURRENT) == ConflictSide.DRAFT) {
                throw Refusal.invalidParameter(
                        "theirs",
                        Bilingual.of(
                                "the conflict %s is under mine too",
                                "konflikt %s podano także w mine", Spelling.shortened(id)));
            }
        }
        if (keep != null && !sides.containsKey(keep)) {
            throw Refusal.invalidParameter(
                    "keep",
                    Bilingual.of(
                            "it must be one of %s", "musi mieć jedną z wartości %s", new TreeSet<>(sides.keySet())));
        }
        return new ConflictChoices(byId, keep == null ? null : sides.get(keep));
    }

    private static List<String> ids(@Nullable String listed) {
        return listed == null ? List.of() : List.of(StringUtils.split(listed, ", "));
    }
}
