package allot.web.builder.cards;

import allot.authoring.steps.EntryText;
import allot.plan.formula.Keyword;
import allot.plan.own.Identifiers;
import allot.web.Links;
import allot.web.drafts.DraftFrame;

/**
 * The Steps page of a draft, as it shows one kind of decision with one example.
 *
 * @param kind its id, or the name of one that has no step yet
 * @param example empty for the first
 */
public record StepsAddress(String draft, String kind, String example) {
    /** As the entry after which a step is added: before all the others. */
    public static final String TOP = "top";

    public String kindId() {
        return Identifiers.kind(kind);
    }

    public String page() {
        return Links.with(
                Links.with(DraftFrame.address(draft) + "/steps", "kind", Keyword.ALLOCATION.matches(kind) ? "" : kind),
                "example",
                example);
    }

    public String with(String name, String value) {
        return Links.with(page(), name, value);
    }

    /** Opens the form that adds a step, a table, a scale or a movement after that entry. */
    public String adding(String what, String after) {
        return Links.with(with("add", what), "after", after);
    }

    public String facts() {
        return DraftFrame.address(draft) + "/facts";
    }

    /** The page that shows the entry, which is this one if it can be. */
    public StepsAddress showing(EntryText entry) {
        return entry.isOf(kindId())
                ? this
                : new StepsAddress(draft, entry.kinds().get(0), "");
    }
}
