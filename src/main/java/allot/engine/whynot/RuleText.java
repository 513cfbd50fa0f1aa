package allot.engine.whynot;

import allot.engine.RuleInfo;
import allot.engine.Rulebook;
import allot.plan.Kind;
import allot.plan.Plan;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** A DRL rule as it is written. A rule that did not fire leaves nothing on the trace, so only its text can tell of it. */
record RuleText(RuleInfo info, String conditions, String consequence) {
    private static final Pattern RULE = Pattern.compile(
            "^rule\\s+\"([^\\n]*)\"\\s.*?^\\s*when\\b(.*?)^\\s*then\\b(.*?)^end\\b",
            Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern FORFEITS =
            Pattern.compile("new Finding\\([^;]*\"(denied|cancelled|pro-rata|suspended)\"");

    /** The rules of a kind, in firing order. */
    static List<RuleText> of(Rulebook book, Kind kind) {
        List<RuleInfo> known = book.rules();
        List<RuleText> rules = new ArrayList<>();
        for (String path : kind.ruleFiles()) {
            RULE.matcher(book.plan().revision().file(path))
                    .results()
                    .forEach(text -> known.stream()
                            .filter(info ->
                                    info.path().equals(path) && text.group(1).equals(info.name()))
                            .forEach(info -> rules.add(new RuleText(info, text.group(2), text.group(3)))));
        }
        return rules;
    }

    /** Whether the rule itself, rather than a row that it consults, takes a right away. */
    boolean forfeits() {
        return FORFEITS.matcher(consequence).find();
    }

    /** Whether it names the table, or the step of the common rules that the plan gives the table for. */
    boolean consults(Plan plan, Table table) {
        return consequence.contains("(\"" + table.id() + "\"")
                || Objects.requireNonNullElse(plan.manifest().steps(), Map.<String, String>of()).entrySet().stream()
                        .anyMatch(step -> step.getValue().equals(table.id())
                                && conditions.contains("Step(name == \"" + step.getKey() + "\""));
    }

    boolean concludes(String type) {
        return consequence.contains("new " + type + "(");
    }

    /** Whether each fact of this type that it concludes is about the person whom the rule is about. */
    boolean concludesOfThePerson(String type) {
        return !consequence.replace("new " + type + "($who", "").contains("new " + type + "(");
    }

    boolean sets(String field) {
        return consequence.contains("set" + StringUtils.capitalize(field) + "(");
    }

    boolean reads(String fact) {
        return Pattern.compile("(?<![$\\w\"])" + Pattern.quote(fact) + "\\b")
                .matcher(conditions)
                .find();
    }
}
