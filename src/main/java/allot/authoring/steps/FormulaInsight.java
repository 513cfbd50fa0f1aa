package allot.authoring.steps;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.plan.Format;
import allot.plan.formula.Formula;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.Operator;
import allot.plan.formula.ValueType;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.Word;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.formula.steps.Symbols;
import allot.plan.own.Place;
import allot.plan.own.chain.ItemList;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a formula says of itself, whatever its step is declared to be: its lists, its type, and its slips with percentages. */
public record FormulaInsight(StepChain chain) {
    private static final Set<FormulaFunction> ROUNDINGS = EnumSet.of(
            FormulaFunction.ROUND,
            FormulaFunction.ROUND_DOWN,
            FormulaFunction.ROUND_UP,
            FormulaFunction.ROUND_TOWARDS_ZERO,
            FormulaFunction.ROUND_AWAY_FROM_ZERO);

    private static final Set<FormulaFunction> ALTERNATIVES = EnumSet.of(
            FormulaFunction.IF, FormulaFunction.FIRST_GIVEN, FormulaFunction.LEAST, FormulaFunction.GREATEST);
    private static final Set<Operator> COMPARISONS = EnumSet.of(
            Operator.EQUAL, Operator.UNEQUAL, Operator.LESS, Operator.AT_MOST, Operator.MORE, Operator.AT_LEAST);

    /** Fewer decimals than these leave a percentage without those that the lawyer will have meant. */
    private static final int PERCENT_DECIMALS = 3;

    /** Whether a percentage is rounded to two decimals or fewer, which are whole percents. */
    public boolean roundsAPercentage(Formula formula, boolean isPercentage) {
        if (function(formula).filter(ROUNDINGS::contains).isPresent()) {
            List<Formula> parts = formula.parts();
            boolean coarse = parts.size() == 1
                    || (LiteralReader.valueOf(parts.get(1)).orElse("") instanceof BigDecimal decimals
                            && decimals.compareTo(BigDecimal.valueOf(PERCENT_DECIMALS)) < 0);
            if (coarse
                    && (isPercentage
                            || type(parts.get(0))
                                    .filter(type -> type.sort() == Sort.PERCENT)
                                    .isPresent())) {
                return true;
            }
        }
        boolean passesOn = isPercentage
                && function(formula).filter(FormulaFunction::takesAlike).isPresent();
        return formula.parts().stream().anyMatch(part -> roundsAPercentage(part, passesOn));
    }

    /** Whether a straight line that gives a percentage has an end such as 150, which is 15,000%. */
    public static boolean lacksAPercentSign(Formula formula) {
        return Operator.STRAIGHT_LINE.is(formula)
                ? formula.parts().stream()
                        .anyMatch(end -> end instanceof Formula.Literal literal
                                && literal.value() instanceof BigDecimal number
                                && number.compareTo(BigDecimal.TEN) >= 0)
                : formula.parts().stream().anyMatch(FormulaInsight::lacksAPercentSign);
    }

    /** Each formula in which a percentage meets a number such as 5, which is 500%. */
    public List<Place.Remark> barePercentages() {
        List<Place.Remark> remarks = new ArrayList<>();
        for (Step step : chain.steps()) {
            for (int row = 0; row < step.results().size(); row++) {
                Place place = step.table() == null
                        ? step.place()
                        : new Place(step.table().table().id(), row, step.slot().key());
                bareNumbers(step.results().get(row).formula(), step.format() == Format.PERCENT)
                        .findFirst()
                        .ifPresent(number -> remarks.add(new Place.Remark(
                                "percent-sign-missing",
                                place,
                                Bilingual.of(
                                        "%1$s stands for a percentage but has no %% sign, so it means %2$s%%. Write %1$s%%, or %2$s%% if that is meant.",
                                        "%1$s oznacza tu wartość procentową, a nie ma znaku %%, więc znaczy %2$s%%. Napisz %1$s%% albo, jeśli o to chodzi, %2$s%%.",
                                        Bilingual.in(language -> language.number(number)),
                                        Bilingual.in(language -> language.number(number.movePointRight(2)))))));
            }
        }
        return remarks;
    }

    private Stream<BigDecimal> bareNumbers(Formula formula, boolean isPercentage) {
        if (formula instanceof Formula.Literal literal) {
            return isPercentage
                            && literal.value() instanceof BigDecimal number
                            && number.abs().compareTo(BigDecimal.ONE) > 0
                    ? Stream.of(number)
                    : Stream.empty();
        }
        boolean alike = (formula instanceof Formula.Operation operation && "+-".indexOf(operation.operator()) >= 0)
                || Operator.NEGATIVE.is(formula)
                || function(formula).filter(ALTERNATIVES::contains).isPresent();
        boolean compares = Operator.in(formula).filter(COMPARISONS::contains).isPresent();
        boolean ofPercentages = (alike && isPercentage)
                || ((alike || compares)
                        && formula.parts().stream()
                                .flatMap(part -> type(part).stream())
                                .anyMatch(type -> type.sort() == Sort.PERCENT));
        return formula.parts().stream().flatMap(part -> bareNumbers(part, ofPercentages));
    }

    /** The lists for each item of which it has a value of its own. */
    Stream<Integer> lists(Formula formula) {
        return lists(formula, Set.of());
    }

    /** The type that fits it best; empty where it has a fault. */
    Optional<Format> format(Formula formula) {
        return type(formula).map(type -> switch (type.sort()) {
            case COUNT, NUMBER -> type.whole() ? Format.COUNT : Format.NUMBER;
            case MONEY -> Format.MONEY;
            case PERCENT -> Format.PERCENT;
            case YEAR -> Format.YEAR;
            case DAY -> Format.DAY;
            case FLAG -> Format.FLAG;
            case WORD -> Format.CHOICE;
            case SEVERAL, UNKNOWN -> Format.NUMBER;
        });
    }

    private Stream<Integer> lists(Formula formula, Set<Integer> totalled) {
        FormulaFunction function = function(formula).orElse(null);
        if (formula instanceof Formula.Name name) {
            return chain.slot(name.name()).stream()
                    .flatMap(slot -> slot.lists().stream())
                    .filter(list -> !totalled.contains(list));
        }
        if (function == FormulaFunction.BALANCE) {
            return chain.lists().stream()
                    .filter(ItemList::isParticipants)
                    .map(ItemList::index)
                    .filter(list -> !totalled.contains(list));
        }
        Set<Integer> inside = new HashSet<>(function == FormulaFunction.OWN ? Set.of() : totalled);
        if (function != null && function.isOverList()) {
            formula.parts().get(0).names().flatMap(key -> list(key).stream()).forEach(list -> inside.add(list.index()));
        }
        return formula.parts().stream().flatMap(part -> lists(part, inside));
    }

    private Optional<ValueType> type(Formula formula) {
        List<Integer> everywhere = chain.lists().stream().map(ItemList::index).toList();
        try {
            return Optional.of(new FormulaCompiler(new AnySymbol(this), chain.names(), everywhere)
                    .compile(formula, Sort.UNKNOWN, Set.of())
                    .type());
        } catch (Refusal reportedWithItsStep) {
            return Optional.empty();
        }
    }

    private Optional<ItemList> list(String key) {
        return chain.lists().stream()
                .filter(list -> list.term().key().equals(key))
                .findFirst();
    }

    private static Optional<FormulaFunction> function(Formula formula) {
        return formula instanceof Formula.Call call ? FormulaFunction.withId(call.function()) : Optional.empty();
    }

    /** Gives any of the kind's values, wherever it stands, since only types are asked about. */
    private record AnySymbol(FormulaInsight of) implements Symbols {
        @Override
        public Symbol value(String key, boolean carried) {
            return of.chain
                    .slot(key)
                    .map(slot -> new Symbol(slot.index(), slot.lists(), slot.type()))
                    .orElseGet(() -> new Symbol(
                            0, List.of(), ValueType.of(of.chain.names().format(key))));
        }

        @Override
        public int list(String key) {
            return of.list(key)
                    .orElseThrow(() -> FormulaCompiler.fault("There is no such list.", "Nie ma takiej listy."))
                    .index();
        }

        @Override
        public Symbol balance(String state, boolean allPeriods) {
            return new Symbol(0, List.of(), ValueType.of(Sort.COUNT));
        }

        @Override
        public String nameOf(Symbol value) {
            return "";
        }

        @Override
        public String nameOf(int list) {
            return "";
        }

        @Override
        public boolean isOrdered(int list) {
            return true;
        }

        @Override
        public boolean isOptional(int list) {
            return false;
        }

        @Override
        public Word word(String text) {
            return Word.of(text);
        }
    }
}
