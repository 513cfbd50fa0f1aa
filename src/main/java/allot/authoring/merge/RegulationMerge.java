package allot.authoring.merge;

import allot.authoring.merge.Conflict.Spot;
import allot.authoring.review.Changes;
import allot.base.Bilingual;
import allot.plan.Clause;
import allot.plan.Manifest.RegulationText;
import allot.plan.Plan;
import allot.plan.own.Headings;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Merges what somebody made of one clause, text or reading with the same as the plan has it now. */
public record RegulationMerge(ThreeWayMerge merge, Plan plan) {
    /** {@code was} is null for a clause that is being added. Empty where it is to stay removed. */
    public Optional<Clause> clause(@Nullable Clause was, Clause mine) {
        Spot spot = new Spot(plan.id() + "/clauses.yaml", Headings.CLAUSES.words(), ThreeWayMerge.asTyped(mine.id()));
        Sides<Clause> clauses = new Sides<>(was, mine, plan.clauses().get(mine.id()))
                .map(clause -> new Clause(
                        clause.id(),
                        mine.kinds(),
                        clause.en(),
                        clause.pl(),
                        mine.note(),
                        Objects.toString(clause.wording(), "")));
        if (!clauses.isEverywhere()) {
            return Optional.ofNullable(merge.pick(
                    spot,
                    clauses,
                    clause -> Bilingual.in(
                            language -> (clause.summary().in(language) + "\n" + clause.wording()).strip())));
        }
        return Optional.of(new Clause(
                mine.id(),
                mine.kinds(),
                merge.either(spot.at(EntryWords.ENGLISH), clauses.map(Clause::en)),
                merge.either(spot.at(EntryWords.POLISH), clauses.map(Clause::pl)),
                mine.note(),
                merge.either(spot.at(EntryWords.WORDING), clauses.map(Clause::wording))));
    }

    /** {@code was} is null for a text that is being added, and {@code mine} for one that is being removed. Empty where it is to be gone. */
    public Optional<RegulationText> text(String id, @Nullable RegulationText was, @Nullable RegulationText mine) {
        Spot spot = new Spot(plan.id() + "/plan.yaml", EntryWords.TEXTS, ThreeWayMerge.asTyped(id));
        Sides<RegulationText> texts =
                new Sides<>(was, mine, plan.manifest().findText(id).orElse(null));
        if (!texts.isEverywhere()) {
            return Optional.ofNullable(merge.pick(spot, texts, Changes::words));
        }
        return Optional.of(new RegulationText(
                id,
                merge.either(spot.at(EntryWords.TAKES_EFFECT), texts.map(RegulationText::takesEffect), Bilingual::day)
                        .toString(),
                merge.either(spot.at(Headings.CLAUSE.words()), texts.map(RegulationText::clause)),
                ListMerge.members(texts.map(RegulationText::periods))));
    }

    public String reading(String openPoint, String was, String mine, String theirs) {
        Spot spot = new Spot(
                plan.pathOf(plan.table(Plan.READINGS)),
                Headings.READINGS.words(),
                plan.vocabulary().label(openPoint));
        return merge.either(spot, new Sides<>(was, mine, theirs), plan.vocabulary()::choice);
    }
}
