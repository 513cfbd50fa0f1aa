package allot.authoring.merge;

import allot.base.Bilingual;
import org.jspecify.annotations.Nullable;

/**
 * One thing that two people changed in different ways, in words. A side that lacks the thing is null.
 *
 * @param id changes whenever a side does, so that a choice never settles what its maker has not seen
 * @param kept the side that was chosen; null while the conflict is open
 */
public record Conflict(
        String id,
        Spot spot,
        @Nullable Bilingual was,
        @Nullable Bilingual mine,
        @Nullable Bilingual theirs,
        @Nullable ConflictSide kept) {

    /** Where it is: the file, a table's title or another part of the plan, and the place within that. */
    public record Spot(String path, Bilingual section, Bilingual place) {
        Spot(String path, Bilingual section) {
            this(path, section, new Bilingual("", ""));
        }

        Spot at(Bilingual part) {
            return new Spot(path, section, place.en().isEmpty() ? part : Bilingual.of("%s: %s", "%s: %s", place, part));
        }

        public Bilingual words() {
            return place.en().isEmpty() ? section : Bilingual.of("%s, %s", "%s, %s", section, place);
        }
    }
}
