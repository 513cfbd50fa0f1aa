package allot.web.examples;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.engine.check.ExpectedValue;
import allot.engine.check.ExpectedValues;
import allot.engine.decision.Result;
import allot.plan.Scenario;
import allot.plan.own.Gives;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.web.Submission;
import allot.web.messages.ExampleMessages;
import allot.web.messages.Messages;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * The answer that an example expects, while the lawyer types it: a refusal, or values of steps. Each person's main values
 * stand in a grid, and any other on a line of its own.
 */
final class AnswerForm {
    private static final int MOST_COLUMNS = 5;
    private static final int MOST_SUGGESTED = 6;
    private static final int MOST_LINES = 2000;

    private final AnswerWords words;
    private final StepChain chain;
    private final List<Line> lines = new ArrayList<>();
    private final Map<Line, String> errors = new HashMap<>();
    private boolean refused;
    private String clause = "";
    private String allowed = "";
    private String error = "";
    private boolean grown;

    private record Line(String field, String item, String typed) {}

    record Option(String value, String label) {}

    /** {@code name} is that of its field in the form. */
    record Cell(
            String name,
            String label,
            String field,
            String item,
            String typed,
            List<String> offered,
            String error,
            boolean focused) {
        /** What was typed is among them, so that it is not lost. */
        public List<String> options() {
            return typed.isEmpty() || offered.contains(typed)
                    ? offered
                    : Stream.concat(offered.stream(), Stream.of(typed)).toList();
        }
    }

    record Person(String id, List<Cell> cells) {}

    private AnswerForm(AnswerWords words) {
        this.words = words;
        this.chain = words.chain();
    }

    /** It asks for what the plan gives of the whole case. */
    static AnswerForm blank(AnswerWords words) {
        AnswerForm form = new AnswerForm(words);
        words.chain().steps().stream()
                .filter(step -> step.slot().lists().isEmpty()
                        && ExpectedValue.partOf(words.chain(), step, List.of()).isPresent())
                .limit(MOST_SUGGESTED)
                .forEach(step -> form.lines.add(new Line(step.slot().term().field(), "", "")));
        return form.withSpareLine();
    }

    static AnswerForm filled(AnswerWords words, Scenario scenario) {
        AnswerForm form = new AnswerForm(words);
        for (ExpectedValue each : ExpectedValues.in(words.chain(), scenario)) {
            Slot slot = each.step().slot();
            Line line =
                    new Line(slot.term().field(), String.join("; ", each.items()), words.written(slot, each.value()));
            if (!each.value().isObject() && !form.lines.contains(line)) {
                form.lines.add(line);
            }
        }
        form.refused = scenario.result() == null;
        form.clause = Optional.ofNullable(scenario.refused())
                .map(Scenario.Refused::clause)
                .orElse("");
        form.allowed = Optional.ofNullable(scenario.result())
                .map(result -> result.path(Result.ALLOWED).asText())
                .orElse("");
        return form.withSpareLine();
    }

    /** The same questions as another example answers, for a case with these people. */
    static AnswerForm like(AnswerWords words, Scenario other, List<String> people) {
        AnswerForm form = filled(words, other);
        form.lines.replaceAll(line -> new Line(line.field(), line.item(), ""));
        form.lines.removeIf(line -> form.isOfStranger(line, people));
        form.refused = false;
        form.clause = "";
        form.allowed = "";
        return form.lines.size() > 1 ? form : blank(words);
    }

    /** {@code people} are the ids in the rows of the facts, as they were sent. */
    static AnswerForm submitted(AnswerWords words, Submission sent, List<String> people) {
        AnswerForm form = new AnswerForm(words);
        form.refused = sent.value("answer").equals("refused");
        form.clause = sent.value("refused-under");
        form.allowed = sent.value("allowed");
        for (int row = 0; row < people.size(); row++) {
            for (Step step : form.columnSteps()) {
                String typed = sent.value(cellName(row, step)).strip();
                if (!typed.isEmpty()) {
                    form.lines.add(new Line(step.slot().term().field(), people.get(row), typed));
                }
            }
        }
        for (int i = 0; i < Math.min(MOST_LINES, NumberUtils.toInt(sent.value("lines"))); i++) {
            String name = "line-" + i;
            form.lines.add(new Line(
                    sent.value(name + "-step"),
                    sent.value(name + "-for").strip(),
                    sent.value(name).strip()));
        }
        return form;
    }

    /** Says whether the action was its own button's. */
    boolean edit(String action) {
        grown = action.equals("add-line");
        if (grown) {
            withSpareLine();
        }
        return grown;
    }

    /** For people who were taken out of the facts. */
    void forget(Collection<String> people) {
        lines.removeIf(line -> !line.item().isEmpty() && people.contains(line.item()));
    }

    /** Empty where something is wrong, which the form then says. */
    Optional<Scenario> scenario(
            Bilingual name, JsonNode facts, @Nullable Map<String, String> readings, List<String> people) {
        ExampleMessages messages = Messages.examples(words.wording().language());
        ExpectedValues expected = new ExpectedValues(chain);
        if (!refused) {
            lines.stream()
                    .filter(line -> !line.typed().isEmpty())
                    .forEach(line -> read(line, people, expected, messages));
            if (!allowed.isEmpty()) {
                expected.allowed(allowed.equals("true"));
            }
        }
        if (!errors.isEmpty()) {
            error = messages.answerPutRight();
        } else if (refused && !words.wording().plan().clauses().containsKey(clause)) {
            error = messages.answerChooseClause();
        } else if (!refused && expected.isEmpty()) {
            error = messages.answerGiveOne();
        }
        return error.isEmpty()
                ? Optional.of(expected.scenario(name, facts, readings, refused ? clause : null))
                : Optional.empty();
    }

    private void read(Line line, List<String> people, ExpectedValues expected, ExampleMessages messages) {
        Step step = words.step(line.field()).orElse(null);
        try {
            if (step == null) {
                errors.put(line, messages.answerChooseStep());
            } else if (isOfStranger(line, people)) {
                errors.put(line, messages.answerNoSuchPerson(Spelling.shortened(line.item())));
            } else {
                expected.add(words.read(step, line.item(), line.typed()));
            }
        } catch (Refusal unreadable) {
            errors.put(line, unreadable.detail().in(words.wording().language()));
        }
    }

    private boolean isOfStranger(Line line, List<String> people) {
        return words.step(line.field())
                        .filter(step -> chain.isPersonal(step.slot()))
                        .isPresent()
                && !line.item().isEmpty()
                && !people.contains(line.item())
                && !people.contains(line.item().replaceFirst("\\s*;.*", ""));
    }

    public boolean refused() {
        return refused;
    }

    public String clause() {
        return clause;
    }

    public String allowed() {
        return allowed;
    }

    public boolean asksAllowed() {
        return chain.giving(Gives.OBSTACLE).isPresent() || !allowed.isEmpty();
    }

    public String error() {
        return error;
    }

    public List<Option> steps() {
        return chain.steps().stream()
                .map(step -> new Option(step.slot().term().field(), words.label(step)))
                .toList();
    }

    public List<String> columns() {
        return columnSteps().stream().map(words::label).toList();
    }

    List<Person> grid(List<String> people) {
        List<Step> columns = columnSteps();
        Map<List<String>, Line> placed = inGrid(people);
        return IntStream.range(0, columns.isEmpty() ? 0 : people.size())
                .mapToObj(row -> new Person(
                        people.get(row),
                        columns.stream()
                                .map(step -> {
                                    String field = step.slot().term().field();
                                    Line none = new Line(field, people.get(row), "");
                                    return cell(
                                            cellName(row, step),
                                            placed.getOrDefault(List.of(field, people.get(row)), none),
                                            false);
                                })
                                .toList()))
                .toList();
    }

    List<Cell> others(List<String> people) {
        List<Line> others = new ArrayList<>(lines);
        inGrid(people).values().forEach(others::remove);
        return IntStream.range(0, others.size())
                .mapToObj(i -> cell("line-" + i, others.get(i), grown && i == others.size() - 1))
                .toList();
    }

    private Map<List<String>, Line> inGrid(List<String> people) {
        Set<String> fields =
                columnSteps().stream().map(step -> step.slot().term().field()).collect(Collectors.toSet());
        Set<String> ids = Set.copyOf(people);
        return lines.stream()
                .filter(line -> fields.contains(line.field()) && ids.contains(line.item()))
                .collect(Collectors.toMap(
                        line -> List.of(line.field(), line.item()),
                        line -> line,
                        (first, later) -> first.typed().isEmpty() ? later : first));
    }

    private Cell cell(String name, Line line, boolean focused) {
        Optional<Step> step = words.step(line.field());
        return new Cell(
                name,
                step.map(words::label).orElse(""),
                line.field(),
                line.item(),
                line.typed(),
                step.map(each -> words.offered(each.slot())).orElse(List.of()),
                errors.getOrDefault(line, ""),
                focused);
    }

    /** The award first, then its outcome, then what is shown. */
    private List<Step> columnSteps() {
        return Stream.of(Gives.AWARD, Gives.OUTCOME, Gives.SHOWN)
                .flatMap(gives ->
                        chain.steps().stream().filter(step -> step.gives().contains(gives)))
                .filter(step ->
                        chain.isPersonal(step.slot()) && step.slot().lists().size() == 1)
                .distinct()
                .limit(MOST_COLUMNS)
                .toList();
    }

    private AnswerForm withSpareLine() {
        lines.add(new Line("", "", ""));
        return this;
    }

    private static String cellName(int row, Step step) {
        return "person-" + row + "-" + step.slot().term().field();
    }
}
