package allot.engine.check;

import allot.base.Bilingual;
import allot.engine.decision.TraceStep;
import allot.plan.Field;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.table.Table;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Everything that a person can be shown has words in the vocabulary, and every place in a sentence gets a value. */
final class WordChecks {
    private final Plan plan;
    private final Set<PlanFinding> findings = new LinkedHashSet<>();

    private WordChecks(Plan plan) {
        this.plan = plan;
    }

    static Set<PlanFinding> of(Plan plan, List<ScenarioRun> scenarios) {
        WordChecks checks = new WordChecks(plan);
        plan.kinds().values().forEach(kind -> {
            checks.choice(kind.id());
            checks.fields(kind.facts());
        });
        plan.tables().values().forEach(checks::table);
        plan.openPoints().values().forEach(point -> point.choices().forEach(checks::choice));
        for (ScenarioRun run : scenarios) {
            run.attempt().steps().forEach(checks::step);
            run.attempt()
                    .decided()
                    .ifPresent(decision -> checks.values(decision.result().json()));
        }
        return checks.findings;
    }

    static PlanFinding emptyPlace(String rule, String name) {
        return PlanFinding.blocking(
                "empty-place",
                rule,
                "Its sentence has a place for %s, which it neither uses nor gives.",
                "Jej zdanie ma miejsce na %s, a reguła tej wartości ani nie używa, ani nie daje.",
                name);
    }

    private void fields(Field object) {
        for (Field field : object.fields().values()) {
            if (object.isMap()) {
                choice(field.name());
            } else if (name(field.name()) == Format.CHOICE) {
                field.element().choices().forEach(this::choice);
            }
            fields(field.element());
        }
    }

    private void table(Table table) {
        if (!plan.vocabulary().tables().containsKey(table.id())) {
            missing("tables", table.id());
        }
        Stream.concat(table.inputs().stream(), table.outputs().stream())
                .filter(column -> plan.vocabulary().format(column.name()) == Format.CHOICE)
                .forEach(column -> column.allowed().listed().forEach(value -> choice(value.toString())));
    }

    private void step(TraceStep step) {
        String rule = step.rule();
        values(step.inputs());
        values(step.outputs());
        Wording.places(plan.sentences().getOrDefault(rule, new Bilingual("", ""))).stream()
                .filter(name -> step.value(name).isMissingNode())
                .forEach(name -> findings.add(emptyPlace(rule, name)));
    }

    private void values(JsonNode object) {
        object.properties().forEach(member -> value(member.getKey(), member.getValue()));
    }

    private void value(String name, JsonNode value) {
        Format format = name(name);
        if (value.isArray()) {
            value.forEach(item -> value(name, item));
        } else if (value.isObject()) {
            values(value);
        } else if (!fits(format, value)) {
            findings.add(PlanFinding.blocking(
                    "wrong-format",
                    "vocabulary.yaml",
                    "%s is listed as %s, but has the value %s.",
                    "%s opisano jako %s, a ma wartość %s.",
                    name,
                    format.key(),
                    value));
        } else if (format == Format.CHOICE) {
            choice(value.asText());
        }
    }

    private static boolean fits(Format format, JsonNode value) {
        return switch (format) {
            case COUNT, YEAR -> value.isIntegralNumber();
            case MONEY, PERCENT, NUMBER -> value.asText().matches("-?\\d+(\\.\\d+)?");
            case DAY -> value.asText().matches("\\d{4}-\\d\\d-\\d\\d");
            case FLAG -> value.isBoolean();
            case CHOICE, TEXT -> true;
        };
    }

    private Format name(String name) {
        if (!plan.vocabulary().names().containsKey(name)) {
            missing("names", name);
        }
        return plan.vocabulary().format(name);
    }

    private void choice(String value) {
        if (!plan.vocabulary().choices().containsKey(value)
                && !plan.vocabulary().names().containsKey(value)) {
            missing("choices", value);
        }
    }

    private void missing(String section, String word) {
        findings.add(PlanFinding.blocking(
                "no-words",
                "vocabulary.yaml",
                "%s has no entry for %s.",
                "W części %s brakuje wpisu %s.",
                section,
                word));
    }
}
