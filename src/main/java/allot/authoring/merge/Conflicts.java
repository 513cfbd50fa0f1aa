package allot.authoring.merge;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a person must choose between before a save or an update goes through.
 *
 * @param ofUpdate whether the sides are a draft and a publication, rather than a save and the draft
 */
public record Conflicts(List<Conflict> all, boolean ofUpdate) implements Refusal.Particulars {
    private static final int LONGEST_QUOTE = 300;

    public static Optional<Conflicts> in(Refusal refusal) {
        return refusal.particulars() instanceof Conflicts conflicts ? Optional.of(conflicts) : Optional.empty();
    }

    @Override
    public void addTo(ObjectNode problem, Language language) {
        ArrayNode list = problem.putArray("conflicts");
        for (Conflict conflict : all) {
            list.addObject()
                    .put("id", conflict.id())
                    .put("section", conflict.spot().section().in(language))
                    .put("place", conflict.spot().place().in(language))
                    .put("was", in(language, conflict.was()))
                    .put("mine", in(language, conflict.mine()))
                    .put("theirs", in(language, conflict.theirs()))
                    .put("settled", conflict.kept() != null);
        }
    }

    Refusal refusal() {
        List<Refusal.Fault> open = all.stream()
                .filter(conflict -> conflict.kept() == null)
                .map(conflict -> new Refusal.Fault(conflict.spot().path(), words(conflict)))
                .toList();
        return ofUpdate
                ? new Refusal(
                        Refusal.Reason.CONFLICT,
                        "merge-conflict",
                        new Bilingual(
                                "The draft and the published revision changed the same thing. Say which of them to keep.",
                                "Projekt i opublikowana wersja zmieniają to samo. Wskaż, którą stronę zachować."),
                        null,
                        open,
                        this)
                : new Refusal(
                        Refusal.Reason.STALE,
                        "edited-meanwhile",
                        new Bilingual(
                                "The same thing has been changed in the draft since you began, so nothing was saved. Say which change to keep.",
                                "To samo zmieniono w międzyczasie w projekcie, więc niczego nie zapisano. Wskaż, którą zmianę zachować."),
                        null,
                        open,
                        this);
    }

    private Bilingual words(Conflict conflict) {
        return Bilingual.of(
                ofUpdate ? "%s. In the draft: %s. Published: %s." : "%s. Yours: %s. In the draft: %s.",
                ofUpdate ? "%s. W projekcie: %s. Opublikowano: %s." : "%s. Twoja wersja: %s. W projekcie: %s.",
                conflict.spot().words(),
                quoted(conflict.mine()),
                quoted(conflict.theirs()));
    }

    private static Bilingual quoted(@Nullable Bilingual words) {
        if (words == null) {
            return new Bilingual("removed", "usunięto");
        }
        return words.en().contains("\n") || words.en().length() > LONGEST_QUOTE
                ? new Bilingual("changed", "zmieniono")
                : Bilingual.of("“%s”", "„%s”", words);
    }

    private static @Nullable String in(Language language, @Nullable Bilingual words) {
        return words == null ? null : words.in(language);
    }
}
