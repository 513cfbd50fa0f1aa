package allot.authoring.steps;

import allot.engine.decision.Award;
import allot.plan.Format;
import allot.plan.formula.Keyword;
import allot.plan.formula.Word;
import allot.plan.own.Glossary;
import allot.plan.own.StepsFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries a renamed choice through the tables, formulas, lists and examples that spell it.
 *
 * @param name of the fact or the open point whose choice it is
 * @param openPoint its id; empty for a fact
 */
record ChoiceRenames(
        Outline outline,
        String name,
        String openPoint,
        @Nullable EntryText fact) {
    private static final String QUOTED = "[\"„“]([^\"„”“]*)[\"”“]";

    /** A choice is renamed where a new one stands in its place, in a list of the same length. */
    static Map<String, String> between(List<String> before, List<String> after) {
        Map<String, String> renamed = new LinkedHashMap<>();
        for (int i = 0; i < before.size() && before.size() == after.size(); i++) {
            if (!after.contains(before.get(i)) && !before.contains(after.get(i))) {
                renamed.put(before.get(i), after.get(i));
            }
        }
        return renamed;
    }

    /** Where the word also means something else, only its own columns are sure to mean this choice. */
    void rename(String old, String choice) {
        Word word = Word.of(old);
        boolean unique = Keyword.find(Keyword.OUTCOMES, old).isEmpty()
                && word.among(outline.plan().manifest().periods()).isEmpty()
                && outline.plan().openPoints().entrySet().stream()
                        .filter(point -> !point.getKey().equals(openPoint))
                        .allMatch(
                                point -> word.among(point.getValue().choices()).isEmpty())
                && outline.entries(EntryList.FACTS).stream()
                        .filter(other -> !other.equals(fact))
                        .allMatch(other -> word.among(StepsFile.items(other.get(EntryPart.CHOICES)))
                                .isEmpty());
        UnaryOperator<String> quoted = text -> Pattern.compile(QUOTED)
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        Word.of(found.group(1)).isSameAs(word) ? "\"" + choice + "\"" : found.group()));
        UnaryOperator<String> bare = text -> Pattern.compile("(^|[;:] )" + Pattern.quote(old) + "(?=;|$)")
                .matcher(text)
                .replaceAll("$1" + Matcher.quoteReplacement(choice));

        outline.tables
                .values()
                .forEach(table ->
                        table.rows.forEach(row -> row.cells.replaceAll((column, cell) -> unique || column.equals(name)
                                ? quoted.apply(isChoice(column) ? bare.apply(cell) : cell)
                                : cell)));
        if (fact != null) {
            String field = fact.get(EntryPart.FIELD);
            outline.examples
                    .facts(fact.kinds(), EntryEdits.listField(fact))
                    .forEach(facts -> ExampleEdits.replaceValue(facts, field, old, choice));
        }
        outline.retitle(old, choice);
        if (!unique) {
            return;
        }
        outline.all()
                .filter(entry -> entry.tableTitle().isEmpty())
                .forEach(entry -> EntryPart.FORMULAS.forEach(part ->
                        entry.change(part, text -> quoted.apply(isChoice(entry.name()) ? bare.apply(text) : text))));
        for (EntryText step : outline.entries(EntryList.STEPS)) {
            outline.examples
                    .ofSteps(step.kinds())
                    .forEach(entry -> ExampleEdits.replaceValue(entry, "item", old, choice));
            outline.examples
                    .shown(step.kinds())
                    .forEach(values -> ExampleEdits.replaceValue(values, step.get(EntryPart.FIELD), old, choice));
        }
        outline.examples
                .poolsAndAwards()
                .forEach(row -> Stream.of(Glossary.ID, Award.POOL)
                        .forEach(member -> ExampleEdits.replaceValue(row, member, old, choice)));
    }

    private boolean isChoice(String value) {
        return (fact == null && value.equals(name))
                || outline.all()
                        .anyMatch(entry -> entry.name().equals(value)
                                && (entry.makesList()
                                        || entry.get(EntryPart.TYPE).equals(Format.CHOICE.key())));
    }
}
