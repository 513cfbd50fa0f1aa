package allot.plan.formula;

import static allot.plan.formula.CellScanner.words;

import allot.base.Bilingual;
import allot.base.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a result: a value, or arithmetic such as "round down ([Size of the pool] × 10 ÷ 100)". */
final class FormulaReader {
    private static final Map<Pattern, String> SIGNS = withFunctions(Map.ofEntries(
            Map.entry(words("\\+|plus"), " + "),
            Map.entry(words("-|minus"), " - "),
            Map.entry(words("[*×·]|x|times|razy"), " * "),
            Map.entry(words("[/÷:]|divided by|(podzielone )?przez"), " / "),
            Map.entry(words("\\("), "("),
            Map.entry(words("\\)"), ")"),
            Map.entry(words("[;,]"), ", ")));
    private static final Pattern EQUALS = Pattern.compile("=");

    private FormulaReader() {}

    /** The cell in FEEL, whose reader checks its brackets and types. */
    static String feel(CellScanner cell, ValueReader values) {
        cell.take(EQUALS);
        if (cell.ended()) {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    "invalid-cell",
                    new Bilingual("A result cannot be empty.", "Wynik nie może być pusty."));
        }
        if (!values.ordered() || values.seesOnlyANumber()) {
            Formula value = values.value(false);
            cell.end();
            return value.feel();
        }
        List<String> parts = new ArrayList<>();
        while (!cell.ended()) {
            Optional<String> sign = SIGNS.entrySet().stream()
                    .filter(each -> cell.sees(each.getKey()))
                    .findAny()
                    .filter(each -> cell.take(each.getKey()))
                    .map(Map.Entry::getValue);
            parts.add(sign.orElseGet(() -> " " + values.operand().feel()));
        }
        return String.join("", parts).strip();
    }

    /** In "min(1,5)" the comma was read as a decimal one, which leaves nothing to choose from. */
    static void requireChoices(Formula formula, CellScanner cell) {
        if (formula instanceof Formula.Operation operation) {
            requireChoices(operation.left(), cell);
            requireChoices(operation.right(), cell);
        } else if (formula instanceof Formula.Call call) {
            if (call.function().startsWith("m") && call.arguments().size() < 2) {
                throw cell.unreadable(new Bilingual(
                        "separate the values to choose from with a semicolon",
                        "wartości do wyboru rozdziel średnikiem"));
            }
            call.arguments().forEach(argument -> requireChoices(argument, cell));
        }
    }

    private static Map<Pattern, String> withFunctions(Map<Pattern, String> signs) {
        Map<Pattern, String> all = new HashMap<>(signs);
        for (FormulaFunction function : FormulaFunction.IN_FEEL) {
            String names = function.words().spellings().map(CellScanner::fold).collect(Collectors.joining("|"));
            all.put(Pattern.compile("(?:" + names + ")(?= ?\\()"), function.id());
        }
        return Map.copyOf(all);
    }
}
