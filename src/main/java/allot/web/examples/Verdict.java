package allot.web.examples;

import allot.base.Language;
import allot.base.Refusal;
import allot.engine.Attempt;
import allot.engine.check.ExpectedValue;
import allot.engine.check.ExpectedValues;
import allot.engine.check.ScenarioRun;
import allot.engine.decision.Result;
import allot.engine.decision.TraceStep;
import allot.engine.facts.FactsValidator;
import allot.plan.Scenario;
import allot.plan.Wording;
import allot.plan.formula.Keyword;
import allot.web.form.FactsForm;
import allot.web.messages.ExampleMessages;
import allot.web.messages.Messages;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How the plan's answer to an example compares with the lawyer's.
 *
 * @param lines in the order of the steps, so the first that differs is where the two part
 * @param others any difference that is no step's value, such as a refusal
 */
record Verdict(boolean agrees, List<Line> lines, List<String> others) {

    /** {@code why} is the plan's sentence for its value, where they differ. */
    record Line(String label, String item, String wanted, String got, boolean agrees, String why, String clause) {}

    static Verdict of(ScenarioRun run, AnswerWords words) {
        Wording wording = words.wording();
        ExampleMessages messages = Messages.examples(wording.language());
        Refusal refusal = run.attempt().refusal();
        Scenario.Refused refused = run.scenario().refused();
        List<Line> lines = new ArrayList<>();
        if (refusal != null || refused != null) {
            String wanted = run.scenario().result() != null
                    ? messages.verdictDecided()
                    : refusedWords(refused == null ? null : refused.clause(), messages);
            String got = refusal == null ? messages.verdictDecided() : refusedWords(refusal.clause(), messages);
            lines.add(new Line(
                    messages.verdictTheCase(),
                    "",
                    wanted,
                    got,
                    run.passed(),
                    refusal == null ? "" : why(refusal, run, wording),
                    ""));
        } else {
            ExpectedValues.in(words.chain(), run.scenario()).stream()
                    .sorted(Comparator.comparing(each -> words.chain().steps().indexOf(each.step())))
                    .map(each -> line(each, run.attempt(), words))
                    .distinct()
                    .forEach(lines::add);
            allowed(run, wording).ifPresent(lines::add);
        }
        return new Verdict(
                run.passed(),
                lines,
                lines.stream().allMatch(Line::agrees)
                        ? run.mismatches().stream()
                                .map(each -> each.in(wording.language()))
                                .toList()
                        : List.of());
    }

    public List<Line> differences() {
        return lines.stream().filter(line -> !line.agrees()).toList();
    }

    private static Line line(ExpectedValue expected, Attempt attempt, AnswerWords words) {
        Wording wording = words.wording();
        String key = expected.step().slot().key();
        JsonNode actual = expected.actual(words.chain(), attempt);
        boolean agrees = ExpectedValue.agree(expected.value(), actual);
        Optional<TraceStep> told = agrees ? Optional.empty() : expected.told(attempt);
        return new Line(
                words.label(expected.step()),
                String.join("; ", expected.items()),
                wording.value(key, expected.value()),
                actual.isMissingNode()
                        ? Messages.examples(wording.language()).verdictNoSuchItem()
                        : wording.value(key, actual),
                agrees,
                told.map(step -> step.sentence(wording)).orElse(""),
                told.map(TraceStep::clause).orElse(""));
    }

    private static Optional<Line> allowed(ScenarioRun run, Wording wording) {
        Language language = wording.language();
        Function<Boolean, String> said = yes -> (yes ? Keyword.YES : Keyword.NO).in(language);
        boolean got = run.attempt()
                .decided()
                .flatMap(decision -> decision.result().allowed())
                .orElse(true);
        String why = run.attempt().steps().stream()
                .filter(step -> step.isOwnStep() && step.disallows())
                .map(step -> step.sentence(wording))
                .collect(Collectors.joining(" "));
        return Optional.ofNullable(run.scenario().result())
                .flatMap(result -> new Result(result).allowed())
                .map(wanted -> new Line(
                        Messages.examples(language).answerAllowed(),
                        "",
                        said.apply(wanted),
                        said.apply(got),
                        wanted == got,
                        why,
                        ""));
    }

    private static String refusedWords(@Nullable String clause, ExampleMessages messages) {
        return clause == null || clause.isEmpty() ? messages.verdictRefused() : messages.verdictRefusedUnder(clause);
    }

    /** Facts that the plan no longer takes are named by their labels, as the form names them. */
    private static String why(Refusal refusal, ScenarioRun run, Wording wording) {
        if (!refusal.code().equals(FactsValidator.CODE)) {
            return refusal.detail().in(wording.language());
        }
        FactsForm form = FactsForm.filled(wording, wording.plan().kind(run.kind()), run.facts());
        form.use(facts -> {
            throw refusal;
        });
        return Messages.examples(wording.language()).verdictFactsChanged() + " "
                + form.mistakes().stream()
                        .map(mistake -> (mistake.place().isEmpty() ? "" : mistake.place() + ": ") + mistake.message())
                        .collect(Collectors.joining(" "));
    }
}
