package allot.engine.check;

import allot.base.Bilingual;
import allot.plan.Plan;
import allot.plan.own.Gives;
import allot.plan.own.Headings;
import allot.plan.own.OwnPlan;
import allot.plan.own.Place;
import allot.plan.own.Term;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the review says of an own plan's steps: counts that may not be whole, prices that ignore a split, and whatever nothing uses. */
final class StepChecks {
    private StepChecks() {}

    static List<PlanFinding> of(Plan plan, OwnPlan own) {
        Set<PlanFinding> findings = new LinkedHashSet<>();
        Set<String> used = new HashSet<>();
        for (StepChain chain : own.chains().values()) {
            chain.remarks()
                    .forEach(remark ->
                            findings.add(finding(plan, remark.code(), remark.place(), remark.message(), false)));
            Stream.concat(
                            chain.steps().stream()
                                    .flatMap(Step::uses)
                                    .map(use -> use.value().slot()),
                            chain.moved().stream())
                    .forEach(slot -> used.add(chain.slots().get(slot).key()));
            chain.lists().forEach(list -> used.add(chain.slots().get(list.key()).key()));
            chain.steps().stream()
                    .flatMap(step -> own.tellings(chain, step).each().stream())
                    .flatMap(telling -> telling.inputs().stream())
                    .forEach(slot -> used.add(slot.key()));
        }
        for (StepChain chain : own.chains().values()) {
            for (Slot slot : chain.slots()) {
                Term term = slot.term();
                boolean idle = term.origin() == Term.Origin.FACT
                        || chain.stepOf(slot)
                                .filter(step -> step.gives().isEmpty())
                                .isPresent();
                if (idle && !used.contains(slot.key())) {
                    boolean fact = term.origin() == Term.Origin.FACT;
                    findings.add(finding(
                            plan,
                            fact ? "unused-fact" : "unused-step",
                            Place.of(fact ? Place.FACTS : Place.STEPS, term.entry(), Headings.NAME),
                            Bilingual.of(
                                    "No step uses \"%s\", so it changes no decision. Use it, or remove it.",
                                    "Żaden krok nie korzysta z „%s”, więc nie wpływa to na żadną decyzję. Użyj tego albo usuń.",
                                    term.label()),
                            false));
                }
            }
            if (chain.isAllocation() && chain.giving(Gives.AWARD).isEmpty()) {
                findings.add(finding(
                        plan,
                        "no-award",
                        chain.steps().get(0).place().at(Headings.GIVES),
                        new Bilingual(
                                "No step gives \"award\", so nobody gets anything.",
                                "Żaden krok nie daje „przydział”, więc nikt niczego nie otrzyma."),
                        false));
            }
            chain.tables().forEach(use -> findings.addAll(new OwnTableChecks(plan, chain, use).findings()));
        }
        SplitChecks.of(own)
                .forEach(remark -> findings.add(finding(plan, remark.code(), remark.place(), remark.message(), false)));
        return List.copyOf(findings);
    }

    private static PlanFinding finding(Plan plan, String code, Place place, Bilingual message, boolean blocks) {
        return new PlanFinding(
                code, place.sheet(), Bilingual.of("%s: %s", "%s: %s", place.words(plan.vocabulary()), message), blocks);
    }
}
