package allot.plan.own.chain;

import allot.plan.Format;
import allot.plan.formula.Formula;
import allot.plan.formula.steps.Compiled;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.own.Gives;
import allot.plan.own.Headings;
import allot.plan.own.Identifiers;
import allot.plan.own.ListFormula;
import allot.plan.own.Place;
import allot.plan.own.StepsFile.StepEntry;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A step, checked.
 *
 * @param rule its id on the trace, and that of its sentence
 * @param clause empty where only its table's rows cite one
 * @param results its formula; or its table's cell in each row, and then any default; or the parts of its list
 * @param depth how deep its formulas nest, and {@code work} how much one value costs
 */
public record Step(
        Slot slot,
        StepEntry entry,
        String rule,
        String clause,
        Set<Gives> gives,
        List<Source> results,
        @Nullable TableUse table,
        @Nullable ListFormula list,
        int depth,
        int work) {

    /** A formula with its code, and the values that it mentions. */
    public record Source(Formula formula, Compiled compiled, List<FormulaCompiler.Use> uses) {}

    public Place place() {
        return Place.of(Place.STEPS, slot.term().entry(), Headings.FORMULA);
    }

    /** Whether the decision is refused where it has no value. */
    public boolean needsValue() {
        return gives.stream().anyMatch(each -> each != Gives.SHOWN);
    }

    /** What its value must be. Units are a count, even where the step is called a number. */
    public Format format() {
        return slot.term().format() == Format.NUMBER
                        && (gives.contains(Gives.AWARD)
                                || gives.contains(Gives.POOL_SIZE)
                                || gives.contains(Gives.EARNED))
                ? Format.COUNT
                : slot.term().format();
    }

    public boolean isCheck() {
        return gives.stream().anyMatch(Gives::isCheck);
    }

    /** Of the warning that it raises when it is yes, if it raises one. */
    public Optional<String> warningCode() {
        return gives.contains(Gives.WARNING) || gives.contains(Gives.PROVISIONAL)
                ? Optional.of(Identifiers.slug(slot.term().field().replaceAll("(?=[A-Z])", " ")))
                : Optional.empty();
    }

    /** What its formulas and its table's conditions mention. */
    public Stream<FormulaCompiler.Use> uses() {
        return Stream.concat(
                table == null ? Stream.empty() : table.uses().stream(),
                results.stream().flatMap(result -> result.uses().stream()));
    }
}
