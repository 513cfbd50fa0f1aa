package allot.web;

import allot.base.Language;
import allot.engine.RuleInfo;
import allot.engine.Rulebook;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.table.Table;
import allot.web.messages.Messages;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A rule or row as a person would know it: by its sentence, with the name of each value where the value would stand.
 *
 * @param place its table and row; empty for a DRL rule
 */
public record RuleWords(String id, String clause, String table, String place, String sentence) {

    private static final Pattern PLACE = Pattern.compile("\\{#?([A-Za-z0-9]+)}");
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
        String words = place.isEmpty() ? sentence : place;
        return "§ " + clause + ": " + (words.length() > BRIEF ? words.substring(0, BRIEF) + "…" : words);
    }

    private static RuleWords of(Plan plan, RuleInfo rule, Language language) {
        String sentence = PLACE.matcher(
                        Objects.requireNonNull(plan.sentences().get(rule.id())).in(language))
                .replaceAll(name -> Matcher.quoteReplacement(
                        "[" + plan.vocabulary().label(name.group(1)).in(language) + "]"));
        if (!rule.source().equals("dmn")) {
            return new RuleWords(
                    rule.id(), rule.clause(), "", "", FactNames.labelled(sentence, new Wording(plan, language)));
        }
        Table table = plan.table(rule.id().substring(0, rule.id().indexOf('/')));
        int row = table.rows().stream().map(table::ruleId).toList().indexOf(rule.id()) + 1;
        String place = Messages.common(language)
                .placeAndRow(plan.vocabulary().title(table.id()).in(language), row);
        return new RuleWords(rule.id(), rule.clause(), table.id(), place, sentence);
    }
}
