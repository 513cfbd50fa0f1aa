package allot.authoring.review;

import allot.authoring.edit.Expectations;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.engine.Rulebook;
import allot.engine.check.ExpectedValue;
import allot.engine.check.ExpectedValues;
import allot.engine.check.ScenarioRun;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.engine.decision.RowKey;
import allot.plan.Plan;
import allot.plan.Scenario;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a draft's answer differs from what a scenario expects, in the plan's words and not by the names of fields. */
final class ScenarioWords {
    private final Plan plan;
    private final List<Bilingual> found = new ArrayList<>();

    private ScenarioWords(Plan plan) {
        this.plan = plan;
    }

    /** The rules in force, where there are any, have the words of a warning that the draft no longer gives. */
    static List<Bilingual> differences(@Nullable Rulebook before, Plan plan, ScenarioRun run) {
        ScenarioWords words = new ScenarioWords(plan);
        Scenario scenario = run.scenario();
        JsonNode wanted = scenario.result();
        Decision decision = run.attempt().decided().orElse(null);
        Refusal refusal = run.attempt().refusal();
        if (wanted != null && decision != null) {
            words.compare(
                    List.of(),
                    "",
                    wanted,
                    Expectations.projected(wanted, decision.result().json()));
            words.found.addAll(ExpectedValues.mismatches(plan, run.kind(), scenario, run.attempt()));
            words.text(scenario.text(), decision.text());
            words.warnings(before, run, decision);
        } else if (wanted == null && refusal != null) {
            words.found.add(Bilingual.of(
                    "It is now refused for another reason: %s", "Odmowa ma teraz inny powód: %s", refusal.detail()));
        }
        return words.found.isEmpty() ? run.mismatches() : List.copyOf(words.found);
    }

    private void compare(List<Bilingual> about, String name, JsonNode was, JsonNode now) {
        if (was.isObject() && now.isObject()) {
            was.properties()
                    .forEach(member -> compare(
                            about,
                            name.equals(Result.VALUES) ? plan.termOfValue(member.getKey()) : member.getKey(),
                            member.getValue(),
                            now.path(member.getKey())));
        } else if (RowKey.namesRowsOf(was)) {
            was.forEach(item -> compareItem(name, item, RowKey.of(item).rowsIn(now)));
        } else if (!was.toString().equals(now.toString()) && (plan.own() == null || !ExpectedValue.agree(was, now))) {
            found.add(Bilingual.of(
                    "%s%s was %s and is now %s.",
                    "%s%s: było %s, a jest %s.",
                    plan.vocabulary().label(name),
                    about.isEmpty() ? "" : Bilingual.of(" (%s)", " (%s)", Bilingual.joined(", ", about.stream())),
                    ScenarioText.value(plan, name, was),
                    ScenarioText.value(plan, name, now)));
        }
    }

    private void compareItem(String list, JsonNode item, List<JsonNode> counterparts) {
        List<Bilingual> about = List.of(RowKey.of(item).words(plan.vocabulary()));
        counterparts.forEach(same -> compare(about, list, item, same));
        if (counterparts.isEmpty()) {
            found.add(Bilingual.of(
                    "%s: there is no longer an entry for %s.",
                    "%s: nie ma już pozycji %s.",
                    plan.vocabulary().label(list),
                    Bilingual.joined(", ", about.stream())));
        }
    }

    private void text(@Nullable String was, String now) {
        if (was != null && !was.equals(now)) {
            found.add(Bilingual.of(
                    "It fell under the text %s, and now falls under %s.",
                    "Sprawa podlegała tekstowi %s, a teraz podlega tekstowi %s.", was, now));
        }
    }

    private void warnings(@Nullable Rulebook before, ScenarioRun run, Decision decision) {
        List<String> was = run.scenario().warnings();
        if (was == null) {
            return;
        }
        List<String> now = decision.warningCodes();
        now.stream()
                .distinct()
                .filter(code -> !was.contains(code))
                .flatMap(code -> warning(plan, decision, code).stream())
                .forEach(words -> found.add(Bilingual.of("A new warning: %s", "Nowe ostrzeżenie: %s", words)));
        was.stream()
                .filter(code -> !now.contains(code))
                .map(code -> earlierWarning(before, run, code)
                        .orElse(plan.vocabulary().choice(code)))
                .forEach(words -> found.add(Bilingual.of("No longer warned: %s", "Znika ostrzeżenie: %s", words)));
    }

    private static Optional<Bilingual> earlierWarning(@Nullable Rulebook before, ScenarioRun run, String code) {
        if (before == null || !before.plan().kinds().containsKey(run.kind())) {
            return Optional.empty();
        }
        Map<String, String> readings = Objects.requireNonNullElse(run.scenario().readings(), Map.of());
        return before.attempt(run.kind(), run.facts(), readings)
                .decided()
                .flatMap(decision -> warning(before.plan(), decision, code));
    }

    private static Optional<Bilingual> warning(Plan plan, Decision decision, String code) {
        return decision.warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .findFirst()
                .map(warning -> decision.step(warning.step()))
                .map(step -> Bilingual.in(language -> step.sentence(new Wording(plan, language))));
    }
}
