package allot.engine.choices;

import allot.engine.decision.Award;
import allot.engine.decision.Result;
import allot.plan.formula.Formula;
import allot.plan.formula.Word;
import allot.plan.own.Gives;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the steps of an own plan can put into a decision. */
record StepChoices(StepChain chain) {

    Map<String, Choices> members() {
        Map<String, Choices> members = new HashMap<>();
        for (Step step : chain.steps()) {
            if (step.gives().contains(Gives.SHOWN)) {
                String within = chain.isPersonal(step.slot()) ? Result.AWARDS + "/" + Result.VALUES : Result.VALUES;
                members.put(
                        DecisionChoices.RESULT + within + "/"
                                + step.slot().term().field(),
                        of(step.slot()));
            }
        }
        if (chain.isAllocation()) {
            members.put(DecisionChoices.RESULT + Result.POOLS + "/id", pools());
            members.put(DecisionChoices.RESULT + Result.AWARDS + "/" + Award.POOL, pools());
        }
        return members;
    }

    Choices warningCodes() {
        return Choices.of(chain.steps().stream()
                .flatMap(step -> step.warningCode().stream())
                .toList());
    }

    private Choices pools() {
        Optional<ItemList> list = chain.pools();
        if (list.isPresent()) {
            return of(chain.slots().get(list.get().key()));
        }
        Choices only = Choices.of(List.of(StepChain.ONLY_POOL));
        // Where each person's pool is named and nobody takes part, the result still has a pool.
        return chain.giving(Gives.POOL)
                .map(Step::slot)
                .map(naming ->
                        naming.lists().isEmpty() ? of(naming) : of(naming).or(only))
                .orElse(only);
    }

    /** Formulas take "Board" and "board" for one choice, but a result has whichever of them was written. */
    private Choices of(Slot slot) {
        List<String> choices = slot.type().choices();
        return Choices.limitedTo(Stream.concat(
                        choices.stream(),
                        spellings().filter(text -> Word.of(text).among(choices).isPresent()))
                .toList());
    }

    private Stream<String> spellings() {
        return Stream.concat(
                chain.slots().stream().flatMap(slot -> slot.type().choices().stream()),
                chain.steps().stream()
                        .flatMap(step -> step.results().stream())
                        .flatMap(result -> textsIn(result.formula())));
    }

    private static Stream<String> textsIn(Formula formula) {
        return formula instanceof Formula.Literal literal && literal.value() instanceof String text
                ? Stream.of(text)
                : formula.parts().stream().flatMap(StepChoices::textsIn);
    }
}
