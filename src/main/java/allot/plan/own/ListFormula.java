package allot.plan.own;

import allot.base.Language;
import allot.base.Refusal;
import allot.base.notation.Words;
import allot.plan.Format;
import allot.plan.formula.Formula;
import allot.plan.formula.Formula.Literal;
import allot.plan.formula.Operator;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.LiteralReader;
import allot.plan.formula.steps.PlanNames;
import allot.plan.formula.steps.StepFormulaReader;
import allot.plan.formula.steps.StepFormulaWords;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a step of type list says: "12 to 48", or "board; staff".
 *
 * @param range whether its two parts are the ends of a run of whole numbers, rather than its items
 */
public record ListFormula(boolean range, List<Formula> parts, Format format) {
    private static final Pattern RANGE =
            Pattern.compile("(?i)(?:(?:from|od) )?([-−\\d\\[(][^;]*?) (?:to|do) ([-−\\d\\[(][^;]*|[^;]*\\))");
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2199;

    /** The type of its items, which is needed before any name can be read. */
    static Format formatOf(String typed, PlanNames names) {
        Matcher range = RANGE.matcher(Words.line(typed));
        if (!range.matches()) {
            return items(typed, names).format();
        }
        List<Formula> ends = Stream.of(range.group(1), range.group(2))
                .flatMap(end -> literal(end, names).stream())
                .toList();
        boolean ofYears = Stream.of(range.group(1), range.group(2))
                .flatMap(end -> names.value(end.replaceAll("^\\[|].*", "")).stream())
                .anyMatch(key -> names.format(key) == Format.YEAR);
        Format format = ends.isEmpty() ? Format.COUNT : formatOf(ends);
        return format == Format.YEAR || (ends.isEmpty() && ofYears)
                ? Format.YEAR
                : format == Format.COUNT ? Format.COUNT : Format.NUMBER;
    }

    /** Whether text that is no formula was likely meant as a list. */
    public static boolean looksLikeOne(String typed) {
        return RANGE.matcher(Words.line(typed)).matches() || typed.matches("[^\\[(;]+(;[^\\[(;]+)+");
    }

    public static ListFormula read(String typed, PlanNames names) {
        Matcher range = RANGE.matcher(Words.line(typed));
        if (range.matches()) {
            return new ListFormula(
                    true,
                    List.of(
                            StepFormulaReader.read(range.group(1), names),
                            StepFormulaReader.read(range.group(2), names)),
                    formatOf(typed, names));
        }
        ListFormula list = items(typed, names);
        long distinct = list.parts().stream()
                .map(item -> Words.plain(item.feel()))
                .distinct()
                .count();
        if (list.parts().isEmpty() || distinct < list.parts().size() || typed.contains("[")) {
            throw FormulaCompiler.fault(
                    "Write a list as a range, such as 12 to 48, or as different values with semicolons, such as board; staff.",
                    "Listę zapisz jako zakres, np. 12 do 48, albo jako różne wartości rozdzielone średnikami, np. zarząd; kadra.");
        }
        return list;
    }

    public String words(StepFormulaWords words) {
        return parts.stream()
                .map(range ? words::of : words::result)
                .collect(Collectors.joining(range ? words.language() == Language.PL ? " do " : " to " : "; "));
    }

    private static ListFormula items(String typed, PlanNames names) {
        List<String> items = StepsFile.items(typed);
        List<Formula> values =
                items.stream().flatMap(item -> literal(item, names).stream()).toList();
        if (!items.isEmpty() && values.size() == items.size() && formatOf(values) != Format.CHOICE) {
            return new ListFormula(false, values, formatOf(values));
        }
        return new ListFormula(
                false,
                items.stream()
                        .<Formula>map(item -> new Literal(item.replaceAll("[\"„”“]", "")))
                        .toList(),
                Format.CHOICE);
    }

    private static Optional<Formula> literal(String typed, PlanNames names) {
        try {
            return Optional.of(StepFormulaReader.read(typed, names))
                    .filter(formula -> LiteralReader.valueOf(formula)
                            .filter(value -> value instanceof BigDecimal || value instanceof LocalDate)
                            .isPresent());
        } catch (Refusal words) {
            return Optional.empty();
        }
    }

    private static Format formatOf(List<Formula> literals) {
        List<Object> values = literals.stream()
                .flatMap(literal -> LiteralReader.valueOf(literal).stream())
                .toList();
        List<BigDecimal> numbers = values.stream()
                .filter(BigDecimal.class::isInstance)
                .map(BigDecimal.class::cast)
                .toList();
        if (numbers.size() < values.size()) {
            return numbers.isEmpty() ? Format.DAY : Format.CHOICE;
        }
        if (literals.stream().anyMatch(Operator.PERCENT::is)) {
            return Format.PERCENT;
        }
        if (numbers.stream().anyMatch(number -> number.scale() > 0 || number.signum() < 0)) {
            return Format.NUMBER;
        }
        return numbers.stream().allMatch(number -> number.longValue() >= FIRST_YEAR && number.longValue() <= LAST_YEAR)
                ? Format.YEAR
                : Format.COUNT;
    }
}
