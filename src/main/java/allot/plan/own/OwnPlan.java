package allot.plan.own;

import allot.base.Bilingual;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an own plan has besides that which every {@link Plan} has.
 *
 * @param chains by kind
 * @param tellings by kind, and then by the number of the step's slot
 * @param holidayTables the common tables of public holidays, if its calendar has them
 * @param faults what keeps it from deciding. Only a draft may have any.
 */
public record OwnPlan(
        Glossary glossary,
        Map<String, StepChain> chains,
        Map<String, Map<Integer, StepSentences.Tellings>> tellings,
        List<Table> holidayTables,
        Map<Place, Bilingual> faults) {
    public StepsFile file() {
        return glossary.file();
    }

    public StepChain chain(String kind) {
        return Objects.requireNonNull(chains.get(kind), kind);
    }

    public StepSentences.Tellings tellings(StepChain chain, Step step) {
        return Objects.requireNonNull(Objects.requireNonNull(tellings.get(chain.kind()))
                .get(step.slot().index()));
    }

    /** The names of a kind that knows all these keys, and so can word a cell that holds them. */
    public Optional<KindNames> knowing(List<String> keys) {
        return glossary.kinds().values().stream()
                .filter(names -> keys.stream().allMatch(key -> names.term(key).isPresent()))
                .findFirst();
    }

    /** The clause under which the common rules end a decision of this kind: that of the step which they act on. */
    public Optional<String> closingClause(String kind) {
        StepChain chain = chain(kind);
        Stream<Step> closing = Stream.of(Gives.POOL_SIZE, Gives.EARNED, Gives.AWARD, Gives.OBSTACLE)
                .flatMap(gives -> chain.giving(gives).stream());
        return Stream.concat(closing, chain.steps().stream())
                .flatMap(step -> Stream.concat(
                        Stream.of(step.clause()),
                        Stream.ofNullable(step.table())
                                .flatMap(use -> use.table().rows().stream())
                                .map(Table.Row::clause)))
                .filter(clause -> !clause.isEmpty())
                .findFirst();
    }
}
