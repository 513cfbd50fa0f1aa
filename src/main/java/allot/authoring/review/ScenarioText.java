package allot.authoring.review;

import allot.base.Bilingual;
import allot.base.Json;
import allot.engine.check.ExpectedValues;
import allot.engine.decision.Result;
import allot.plan.Plan;
import allot.plan.Vocabulary;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A scenario in the plan's words: its facts and the answer that it expects, one to a line. */
public final class ScenarioText {
    private static final Bilingual NOTHING = new Bilingual("none", "brak");

    private final Plan plan;
    private final List<Bilingual> lines = new ArrayList<>();

    private ScenarioText(Plan plan) {
        this.plan = plan;
    }

    /** Of a scenario as its file has it. */
    public static Bilingual of(Plan plan, String kind, JsonNode scenario) {
        ScenarioText text = new ScenarioText(plan);
        Vocabulary words = plan.vocabulary();
        text.lines.add(words.choice(kind));
        text.members(plan.kinds().containsKey(kind) ? plan.wordingFacts(kind) : plan, scenario.path("facts"));
        scenario.path("readings")
                .forEachEntry((point, reading) -> text.line(words.label(point), words.choice(reading.asText())));
        text.lines.add(new Bilingual("\nExpected", "\nOczekiwane"));
        text.members(plan, scenario.path("result"));
        scenario.path("steps").forEach(steps -> text.ofSteps(kind, steps));
        text.line(new Bilingual("Text of the regulation", "Tekst regulaminu"), scenario.path("text"));
        text.line(new Bilingual("Warnings", "Ostrzeżenia"), scenario.path("warnings"));
        text.line(
                new Bilingual("Refused under clause", "Odmowa na podstawie postanowienia"),
                scenario.path("refused").path("clause"));
        text.line(
                new Bilingual("Reason for the refusal", "Powód odmowy"),
                scenario.path("refused").path("code"));
        text.line(new Bilingual("Facts that are invalid", "Nieprawidłowe fakty"), scenario.path("invalid"));
        return Bilingual.joined("\n", text.lines.stream());
    }

    /** A value of a fact or of a result, by its name. */
    static Bilingual value(Plan plan, String name, JsonNode value) {
        if (value.isNull() || (value.isContainerNode() && value.isEmpty())) {
            return NOTHING;
        }
        if (value.isObject()) {
            return Bilingual.joined(", ", value.propertyStream().map(member -> {
                String term = name.equals(Result.VALUES) ? plan.termOfValue(member.getKey()) : member.getKey();
                return Bilingual.of(
                        "%s: %s", "%s: %s", plan.vocabulary().label(term), value(plan, term, member.getValue()));
            }));
        }
        if (value.path(0).isObject()) {
            return Bilingual.joined(
                    ", ", value.valueStream().map(item -> Bilingual.of("(%s)", "(%s)", value(plan, name, item))));
        }
        try {
            return Bilingual.in(language -> new Wording(plan, language).value(name, value));
        } catch (NumberFormatException | DateTimeException mistyped) {
            return new Bilingual(value.toString(), value.toString());
        }
    }

    /** Each item of a list, such as a person, has a line of its own. */
    private void members(Plan wording, JsonNode object) {
        object.forEachEntry((name, value) -> (value.path(0).isObject() ? value.valueStream() : Stream.of(value))
                .forEach(item -> line(wording.vocabulary().label(name), value(wording, name, item))));
    }

    private void ofSteps(String kind, JsonNode expected) {
        String item = expected.has("item") ? " (" + expected.path("item").asText() + ")" : "";
        expected.path(Result.VALUES).forEachEntry((field, value) -> {
            String key = Stream.ofNullable(plan.own())
                    .flatMap(own -> Stream.ofNullable(own.chains().get(kind)))
                    .flatMap(chain -> ExpectedValues.byField(
                            chain, List.of(), Json.object().set(field, value)))
                    .map(each -> each.step().slot().key())
                    .findFirst()
                    .orElse(field);
            line(Bilingual.of("%s%s", "%s%s", plan.vocabulary().label(key), item), value(plan, key, value));
        });
    }

    private void line(Bilingual label, JsonNode codes) {
        if (!codes.isMissingNode() && !codes.isNull()) {
            Stream<JsonNode> all = codes.isArray() ? codes.valueStream() : Stream.of(codes);
            line(
                    label,
                    codes.isArray() && codes.isEmpty()
                            ? NOTHING
                            : Bilingual.joined(
                                    ", ", all.map(code -> plan.vocabulary().choice(code.asText()))));
        }
    }

    private void line(Bilingual label, Bilingual value) {
        lines.add(Bilingual.of("%s: %s", "%s: %s", label, value));
    }
}
