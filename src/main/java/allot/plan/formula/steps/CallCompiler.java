package allot.plan.formula.steps;

import allot.base.Bilingual;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Call;
import allot.plan.formula.Formula.Name;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.FunctionArguments;
import allot.plan.formula.ValueType;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.values.Fraction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles a call of a {@link FormulaFunction}. */
final class CallCompiler {
    private static final int MOST_TOTALS_KEPT = 100_000;

    private final FormulaCompiler compiler;
    private final Symbols symbols;
    private final FormulaScope scope;
    private final Call call;
    private final FormulaFunction function;

    CallCompiler(FormulaCompiler compiler, Symbols symbols, FormulaScope scope, Call call) {
        this.compiler = compiler;
        this.symbols = symbols;
        this.scope = scope;
        this.call = call;
        this.function = FormulaFunction.withId(call.function()).orElseThrow();
    }

    Compiled compile() {
        int given = call.arguments().size();
        if (given < function.fewestArguments() || given > function.mostArguments()) {
            int skipped = function.isOverList() ? 1 : 0;
            boolean few = given < function.fewestArguments();
            throw FormulaCompiler.fault(
                    "\"%s\" takes %s %s in its brackets, separated by semicolons, and has %s.",
                    "Liczba wartości w nawiasie funkcji „%s”, rozdzielonych średnikami, to %s %s, a podano %s.",
                    function.words().words(),
                    few ? new Bilingual("at least", "co najmniej") : new Bilingual("at most", "najwyżej"),
                    (few ? function.fewestArguments() : function.mostArguments()) - skipped,
                    given - skipped);
        }
        return switch (function) {
            case IF -> choice();
            case FIRST_GIVEN -> firstGiven();
            case OWN -> own();
            case PREVIOUS -> previous();
            case BALANCE ->
                compiler.use(
                        symbols.balance(
                                LiteralReader.valueOf(call.arguments().get(0))
                                        .orElse("")
                                        .toString(),
                                given > 1),
                        scope);
            case TOGETHER -> together();
            default -> function.isOverList() ? total() : plain();
        };
    }

    private Compiled argument(int index, FormulaScope within) {
        Formula formula = call.arguments().get(index);
        Compiled found = compiler.compile(formula, within);
        Compiled compiled = function.wants(index, found.type().sort()).isPresent() ? found.asNumber() : found;
        Optional<Bilingual> wanted = function.wants(index, compiled.type().sort());
        if (wanted.isPresent()) {
            throw compiler.wrongSort(formula, compiled.type(), wanted.get());
        }
        return compiled;
    }

    private List<Compiled> arguments() {
        return IntStream.range(0, call.arguments().size())
                .mapToObj(i -> argument(i, scope))
                .toList();
    }

    /** The type of the result, where these are the last of the arguments. */
    private ValueType typeOf(List<Compiled> values) {
        int first = call.arguments().size() - values.size();
        int known = 0;
        for (int i = 1; function.takesAlike() && i < values.size(); i++) {
            compiler.requireAlike(
                    call.arguments().get(first + known),
                    values.get(known).type(),
                    call.arguments().get(first + i),
                    values.get(i).type());
            known = values.get(known).type().sort() == Sort.UNKNOWN
                            || values.get(known).type().sort() == Sort.NUMBER
                    ? i
                    : known;
        }
        return function.type(values.stream().map(Compiled::type).toList());
    }

    private Compiled plain() {
        List<Compiled> arguments = arguments();
        boolean toWhole = call.arguments().size() == 2
                && LiteralReader.valueOf(call.arguments().get(1))
                        .filter(places -> places instanceof BigDecimal number && number.signum() <= 0)
                        .isPresent();
        ValueType type = typeOf(arguments);
        return new Compiled(
                toWhole && function.type(List.of(arguments.get(0).type())).whole() && !function.takesAlike()
                        ? type.whole(true)
                        : type,
                frame -> {
                    List<Object> values = new ArrayList<>(arguments.size());
                    for (Compiled argument : arguments) {
                        Object value = argument.code().run(frame);
                        if (value == null) {
                            return null;
                        }
                        values.add(value);
                    }
                    return apply(values, frame);
                });
    }

    private @Nullable Object apply(List<Object> values, Frame frame) {
        Object result = function.apply(new FunctionArguments(values, frame.calendar(), frame::spend));
        if (result instanceof Fraction number) {
            frame.spend(number.cost(Fraction.ONE));
        }
        return result instanceof LocalDate day ? ArithmeticCompiler.inCalendar(day) : result;
    }

    private Compiled choice() {
        Compiled test = argument(0, scope);
        Compiled then = argument(1, scope.after(call.arguments().get(0), true));
        Compiled otherwise = argument(2, scope.after(call.arguments().get(0), false));
        ValueType type = typeOf(List.of(then, otherwise));
        return new Compiled(
                type.optional(type.optional() || test.type().optional()),
                frame -> test.code().run(frame) instanceof Boolean holds
                        ? (holds ? then : otherwise).code().run(frame)
                        : null);
    }

    private Compiled firstGiven() {
        List<Compiled> arguments = arguments();
        return new Compiled(
                typeOf(arguments)
                        .optional(
                                arguments.stream().allMatch(each -> each.type().optional())),
                frame -> {
                    for (Compiled argument : arguments) {
                        Object value = argument.code().run(frame);
                        if (value != null) {
                            return value;
                        }
                    }
                    return null;
                });
    }

    private Compiled own() {
        int before = compiler.uses().size();
        Compiled inner = argument(0, scope.atOwnItem());
        compiler.uses()
                .subList(before, compiler.uses().size())
                .replaceAll(use -> new FormulaCompiler.Use(use.value(), use.over(), use.carried(), true));
        return new Compiled(inner.type(), frame -> {
            int[] items = frame.items;
            frame.items = frame.ownItems.clone();
            Object value = inner.code().run(frame);
            frame.items = items;
            return value;
        });
    }

    private Compiled previous() {
        int list = Stream.concat(scope.over().stream(), scope.own().stream())
                .filter(symbols::isOrdered)
                .reduce((earlier, later) -> later)
                .orElseThrow(
                        () -> FormulaCompiler.fault(
                                "\"previous\" needs a step that is for each item of a list with an order, such as years. Participants have none.",
                                "„poprzednia” wymaga kroku dla każdej pozycji listy, która ma kolejność, np. lat. Uczestnicy jej nie mają."));
        Compiled earlier = argument(0, scope.before(list));
        Compiled opening = argument(1, scope);
        return new Compiled(typeOf(List.of(earlier, opening)), frame -> {
            if (frame.items[list] == 0) {
                return opening.code().run(frame);
            }
            frame.items[list]--;
            Object value = earlier.code().run(frame);
            frame.items[list]++;
            return value;
        });
    }

    /** An object with each value under its name; of values that are lists, a list of such objects. */
    private Compiled together() {
        List<Compiled> parts = arguments();
        if (!call.arguments().stream().allMatch(Name.class::isInstance)) {
            throw FormulaCompiler.fault("\"together\" takes only names.", "„razem” przyjmuje tylko nazwy.");
        }
        List<String> keys = call.names().toList();
        return new Compiled(typeOf(parts), frame -> {
            List<@Nullable Object> values = new ArrayList<>();
            parts.forEach(part -> values.add(part.code().run(frame)));
            return Several.of(keys, values);
        });
    }

    private Compiled total() {
        int list = symbols.list(call.arguments().get(0) instanceof Name name ? name.name() : "");
        int before = compiler.uses().size();
        int testAt = function == FormulaFunction.COUNT ? 1 : 2;
        boolean picks = call.arguments().size() > testAt;
        FormulaScope inside = scope.inside(list);
        Compiled every = new Compiled(ValueType.of(Sort.FLAG), frame -> true);
        Compiled test = picks ? argument(testAt, inside) : every;
        Compiled value = testAt == 1
                ? every
                : argument(1, picks ? inside.after(call.arguments().get(testAt), true) : inside);
        if (value.type().sort() == Sort.SEVERAL) {
            throw compiler.wrongSort(
                    call.arguments().get(1), value.type(), new Bilingual("one value", "jedna wartość"));
        }
        boolean ofNoRows = function.apply(new FunctionArguments(List.of(), day -> true, work -> {})) != null;
        ValueType type = function.type(List.of(value.type()));
        long work = call.size();
        // Only the outermost total is ranked, since compiling a test again would double the work at each level.
        Optional<Compiled.Code> rank = testAt == 1
                        && picks
                        && scope.over().isEmpty()
                        && !scope.own().isEmpty()
                        && !call.arguments().get(1).feel().contains(function.id() + "(")
                ? RankCount.of(call.arguments().get(1), list, compiler, inside)
                : Optional.empty();
        Compiled.Code code = frame -> over(list, test.code(), value.code(), work, frame);
        return new Compiled(
                type.optional(type.optional() || test.type().optional() || !ofNoRows || symbols.isOptional(list)),
                rank.orElseGet(() -> remembered(
                        code,
                        List.copyOf(
                                compiler.uses().subList(before, compiler.uses().size())))));
    }

    private @Nullable Object over(int list, Compiled.Code test, Compiled.Code value, long work, Frame frame) {
        int size = frame.size(list);
        frame.spend(work * Math.max(1, size));
        int item = frame.items[list];
        List<Object> picked = new ArrayList<>();
        boolean given = size >= 0;
        for (int i = 0; i < size && given; i++) {
            frame.items[list] = i;
            Object picks = test.run(frame);
            if (picks instanceof Boolean yes && !yes) {
                continue;
            }
            Object each = picks == null ? null : value.run(frame);
            given = each != null && picked.add(each);
        }
        frame.items[list] = item;
        return given ? apply(picked, frame) : null;
    }

    /**
     * A total that is the same for many items, such as the points of a person's own pool, is worked out once. Else each
     * person's share would cost as much as all of them.
     */
    private Compiled.Code remembered(Compiled.Code total, List<FormulaCompiler.Use> uses) {
        if (call.feel().contains(FormulaFunction.PREVIOUS.id() + "(") || scope.carried() >= 0) {
            return total;
        }
        List<Compiled.Code> key = new ArrayList<>();
        Set<Integer> fixed = new HashSet<>();
        for (FormulaCompiler.Use use : uses) {
            List<Integer> inner = use.own()
                    ? use.over()
                    : use.over().subList(scope.over().size(), use.over().size());
            List<Integer> outer = use.value().lists().stream()
                    .filter(list -> !inner.contains(list))
                    .toList();
            if (outer.size() < use.value().lists().size()) {
                outer.forEach(list -> key.add(frame -> (use.own() ? frame.ownItems : frame.items)[list]));
                fixed.addAll(outer);
            } else if (!outer.isEmpty()) {
                key.add(frame -> valueOf(use, frame));
            }
        }
        if (fixed.containsAll(scope.own()) && fixed.containsAll(scope.over())) {
            return total;
        }
        return frame -> {
            List<Object> depends = new ArrayList<>(List.of(this));
            key.forEach(part -> depends.add(Optional.ofNullable(part.run(frame))));
            Optional<Object> known = frame.totals.get(depends);
            Object value = known == null ? total.run(frame) : known.orElse(null);
            if (known == null && frame.totals.size() < MOST_TOTALS_KEPT) {
                frame.totals.put(depends, Optional.ofNullable(value));
            }
            return value;
        };
    }

    private static @Nullable Object valueOf(FormulaCompiler.Use use, Frame frame) {
        int[] items = frame.items;
        frame.items = use.own() ? frame.ownItems.clone() : items;
        Object value = frame.value(use.value().slot());
        frame.items = items;
        return value;
    }
}
