package allot.web;

import allot.base.Json;
import allot.base.Language;
import allot.base.notation.ClauseNumbers;
import allot.engine.RuleInfo;
import allot.engine.Rulebook;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.table.Table;
import allot.web.messages.Messages;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A rule or row as a person would know it: by its sentence, with the values that its row states, and the name of any
 * other where that would stand.
 *
 * @param place its table and row; empty for a DRL rule
 */
public record RuleWords(
        String id, String clause, String table, String place, List<RuleWords.Part> parts, boolean refuses) {

    /** Some words of the sentence, or the name of a value that depends on the case. */
    public record Part(String words, boolean isName) {}

    private static final Pattern PLACE = Pattern.compile("\\{(#?)([A-Za-z0-9]+)}");
    private static final String AROUND_A_NAME = "\0";
    private static final int BRIEF = 90;

    /** Leaves out the rules that only consult a table, since its rows speak for them. */
    public static List<RuleWords> all(Rulebook book, Language language) {
        Plan plan = book.plan();
        return book.rules().stream()
                .filter(rule -> plan.sentences().containsKey(rule.id()))
                .map(rule -> of(plan, rule, language))
                .toList();
    }

    /** Short enough for a list to choose from. */
    public String brief() {
        String words = place.isEmpty() ? sentence() : place;
        return ClauseNumbers.cited(clause) + ": " + (words.length() > BRIEF ? words.substring(0, BRIEF) + "…" : words);
    }

    private String sentence() {
        return parts.stream().map(part -> part.isName() ? "…" : part.words()).collect(Collectors.joining());
    }

    private static RuleWords of(Plan plan, RuleInfo rule, Language language) {
        Wording wording = new Wording(plan, language);
        if (!rule.source().equals("dmn")) {
            return new RuleWords(rule.id(), rule.clause(), "", "", parts(wording, rule, Map.of()), rule.refuses());
        }
        Table table = plan.table(rule.id().substring(0, rule.id().indexOf('/')));
        int row = table.rows().stream().map(table::ruleId).toList().indexOf(rule.id());
        String place = Messages.common(language)
                .placeAndRow(plan.vocabulary().title(table.id()).in(language), row + 1);
        // An own plan's cells are read in another way, as fractions.
        Map<String, JsonNode> stated =
                plan.own() == null ? stated(table, table.rows().get(row)) : Map.of();
        return new RuleWords(rule.id(), rule.clause(), table.id(), place, parts(wording, rule, stated), rule.refuses());
    }

    private static Map<String, JsonNode> stated(Table table, Table.Row row) {
        Map<String, JsonNode> stated = new HashMap<>();
        for (int i = 0; i < table.inputs().size(); i++) {
            Condition condition = row.conditions().get(i);
            if (!condition.negated()
                    && condition.ranges().size() == 1
                    && condition.ranges().get(0).single().orElse(null) instanceof Formula.Literal only) {
                stated.put(table.inputs().get(i).name(), json(only));
            }
        }
        for (int i = 0; i < table.outputs().size(); i++) {
            if (row.results().get(i) instanceof Formula.Literal result) {
                stated.put(table.outputs().get(i).name(), json(result));
            }
        }
        return stated;
    }

    /** Only a whole number takes its noun. */
    private static JsonNode json(Formula.Literal literal) {
        return Json.value(
                literal.value() instanceof BigDecimal number && number.scale() == 0
                        ? (Object) number.longValue()
                        : literal.value());
    }

    private static List<Part> parts(Wording wording, RuleInfo rule, Map<String, JsonNode> stated) {
        String sentence = FactNames.labelled(
                PLACE.matcher(Objects.requireNonNull(wording.plan().sentences().get(rule.id()))
                                .in(wording.language()))
                        .replaceAll(place -> Matcher.quoteReplacement(filled(wording, place, stated))),
                wording);
        String[] pieces = sentence.split(AROUND_A_NAME, -1);
        return IntStream.range(0, pieces.length)
                .mapToObj(i -> new Part(pieces[i], i % 2 == 1))
                .toList();
    }

    private static String filled(Wording wording, MatchResult place, Map<String, JsonNode> stated) {
        String name = place.group(2);
        JsonNode value = stated.get(name);
        if (value == null) {
            return AROUND_A_NAME + wording.plan().vocabulary().label(name).in(wording.language()) + AROUND_A_NAME;
        }
        return place.group(1).isEmpty() ? wording.counted(name, value) : wording.value(name, value);
    }
}
