package allot.authoring.start;

import allot.base.IsoDay;
import allot.base.Json;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.own.StepsFile;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Renews a plan's YAML and JSON files: its schemas, steps, scenarios and words. What a value is follows from its key. */
final class RenewedFiles {
    private static final Set<String> WORDS = Set.of("en", "pl", "description", "meaning", "sentence");
    private static final Set<String> FORMULAS = Set.of("formula", "on");
    private static final Set<String> UNCHANGED =
            Set.of("clause", "clauses", "cites", "rules", "field", "holidays", "translations", "$ref", "$schema");
    private static final Set<Format> AMOUNTS = Set.of(Format.MONEY, Format.PERCENT, Format.NUMBER, Format.COUNT);

    private final Plan plan;
    private final Renewal renewal;
    private final Map<String, Format> formats = new HashMap<>();

    RenewedFiles(Plan plan, Renewal renewal) {
        this.plan = plan;
        this.renewal = renewal;
        plan.vocabulary().names().forEach((name, entry) -> formats.put(name, entry.as()));
        if (plan.own() != null) {
            plan.own().glossary().terms().values().forEach(term -> formats.put(term.field(), term.format()));
        }
    }

    /** A file in which nothing changes keeps its layout and comments. */
    String file(String path) {
        JsonNode renewed = tree(path);
        if (renewed.equals(read(path))) {
            return plan.revision().file(path);
        }
        return path.endsWith(".json") ? renewed.toPrettyString() + "\n" : PlanFiles.yaml(renewed);
    }

    JsonNode tree(String path) {
        JsonNode before = read(path);
        JsonNode tree = renewed("", before);
        if (path.endsWith("/clauses.yaml")) {
            keepNumbersOfClauses(before, tree);
        } else if (path.endsWith("/" + StepsFile.NAME)) {
            renewTranslations(before, tree);
        } else {
            // The copy has one text, of another name.
            tree.path("scenarios").forEach(scenario -> ((ObjectNode) scenario).remove("text"));
        }
        return tree;
    }

    private JsonNode read(String path) {
        return path.endsWith(".json") ? Json.read(plan.revision().file(path)) : PlanFiles.tree(plan.revision(), path);
    }

    /** Official wording is another regulation's once the years differ, and rewriting it would forge a quotation. */
    private void keepNumbersOfClauses(JsonNode before, JsonNode clauses) {
        for (int i = 0; i < clauses.size(); i++) {
            ObjectNode clause =
                    ((ObjectNode) clauses.get(i)).set("id", before.get(i).get("id"));
            if (renewal.shift().years() != 0) {
                clause.remove("wording");
            }
        }
    }

    /** A translation is found by its words, so it follows the meanings and sentences that were renewed. */
    private void renewTranslations(JsonNode before, JsonNode steps) {
        Set<String> renewed = WORDS.stream()
                .flatMap(key -> before.findValuesAsText(key).stream())
                .collect(Collectors.toSet());
        if (steps.get("translations") instanceof ObjectNode translations) {
            translations.removeAll();
            before.path("translations").forEachEntry((words, other) -> {
                boolean follows = renewed.contains(words);
                translations.put(
                        follows ? renewal.words(words) : renewal.choice(words),
                        follows ? renewal.words(other.asText()) : renewal.choice(other.asText()));
            });
        }
    }

    private JsonNode renewed(String key, JsonNode node) {
        if (UNCHANGED.contains(key)) {
            return node.deepCopy();
        }
        if (node.isArray()) {
            return Json.array()
                    .addAll(node.valueStream().map(item -> renewed(key, item)).toList());
        }
        if (node.isObject()) {
            ObjectNode object = Json.object();
            node.forEachEntry((name, value) ->
                    object.set(renewal.choice(name), isFigure(node, name) ? value : renewed(name, value)));
            return object;
        }
        Format format = formats.getOrDefault(key, Format.TEXT);
        if (node.isIntegralNumber() && !AMOUNTS.contains(format) && node.canConvertToInt()) {
            Object moved = renewal.shift().value(node.decimalValue(), format);
            return IntNode.valueOf(((BigDecimal) moved).intValue());
        }
        return node.isTextual() ? TextNode.valueOf(text(key, node.textValue(), format)) : node;
    }

    /** A step that only states an amount, such as 2030 shares, or that names its table. */
    private static boolean isFigure(JsonNode step, String key) {
        String formula = step.path(key).asText();
        return key.equals("formula")
                && (formula.matches("(?i)(table|tabela) *:.*")
                        || (formula.matches("\\d+")
                                && AMOUNTS.stream()
                                        .map(Format::key)
                                        .anyMatch(step.path("type").asText()::equals)));
    }

    private String text(String key, String text, Format format) {
        if (IsoDay.looksLikeOne(text)) {
            try {
                return LocalDate.parse(text).plusYears(renewal.shift().years()).toString();
            } catch (DateTimeException wrongOnPurpose) {
                return text;
            }
        }
        if (WORDS.contains(key) || FORMULAS.contains(key)) {
            return renewal.words(text);
        }
        return AMOUNTS.contains(format) ? text : renewal.choice(text);
    }
}
