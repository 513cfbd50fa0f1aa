package allot.plan.own;

import allot.base.Bilingual;
import allot.base.Language;
import allot.plan.Wording;
import allot.plan.formula.Condition;
import allot.plan.formula.Formula;
import allot.plan.formula.Keyword;
import allot.plan.formula.Operator;
import allot.plan.formula.ValueType.Sort;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.PlanNames;
import allot.plan.formula.steps.StepFormulaReader;
import allot.plan.formula.steps.StepFormulaWords;
import allot.plan.own.chain.PlanFaults;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import allot.plan.own.chain.TableUse;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each step and row of a kind its sentences, and checks the names in those that the lawyer wrote. */
public final class StepSentences {
    private static final Pattern PLACE = Pattern.compile("\\{#?([^{}]*)}");
    private static final String PARTICIPANT = "participant";

    private final StepsFile file;
    private final StepChain chain;
    private final PlanFaults faults;
    private final Set<String> told;

    /**
     * The ways in which one step is told.
     *
     * @param each for one value: by its formula, or by each row of its table and then its default
     * @param together for all of a list's items, or of a standard table's rows, at once
     */
    public record Tellings(List<Telling> each, @Nullable Telling together) {
        Stream<Telling> all() {
            return Stream.concat(each.stream(), Stream.ofNullable(together));
        }
    }

    /** {@code told} has the ids that are taken, since several kinds and steps may consult one table. */
    StepSentences(StepsFile file, StepChain chain, PlanFaults faults, Set<String> told) {
        this.file = file;
        this.chain = chain;
        this.faults = faults;
        this.told = told;
    }

    /** A typed sentence with the key of each name in its place. Refuses a name that there is not. */
    public static String keyed(String typed, PlanNames names) {
        return PLACE.matcher(typed)
                .replaceAll(place -> "{"
                        + names.value(place.group(1).replaceAll("^\\[|]$", ""))
                                .or(() -> Optional.of(PARTICIPANT)
                                        .filter(key -> Keyword.PARTICIPANTS.matches(place.group(1))
                                                || Headings.NAME.matches(place.group(1))))
                                .orElseThrow(() -> FormulaCompiler.fault(
                                        "In the sentence, %s.",
                                        "W zdaniu: %s.", StepFormulaReader.unknownName(place.group(1), names)))
                        + "}");
    }

    /** The other way round. */
    public static String named(String keyed, PlanNames names, Language language) {
        return PLACE.matcher(keyed)
                .replaceAll(place -> Matcher.quoteReplacement("{" + names.label(place.group(1), language) + "}"));
    }

    /** By the number of the step's slot. Steps that share a table's row share their tellings. */
    Map<Integer, Tellings> all() {
        Map<Integer, Tellings> all = new HashMap<>();
        for (Step step : chain.steps()) {
            TableUse table = step.table();
            Tellings shared =
                    table == null ? null : all.get(table.slots().get(0).index());
            all.put(
                    step.slot().index(),
                    shared != null ? shared : table == null ? ofFormula(step) : ofTable(step, table));
        }
        return all;
    }

    private Tellings ofFormula(Step step) {
        Slot slot = step.slot();
        Bilingual written = written(step);
        List<Slot> used = inputs(step.uses(), slot.lists());
        Formula formula = step.list() != null || step.results().isEmpty()
                ? null
                : step.results().get(0).formula();
        Function<List<Slot>, Bilingual> how = shown -> formula == null
                        || formula.names().findAny().isEmpty()
                ? Bilingual.of("", "")
                : Bilingual.of(
                        ", from %s%s",
                        ", ze wzoru %s%s",
                        words(formula),
                        shown.isEmpty()
                                ? ""
                                : Bilingual.of(
                                        ", with %s", ", gdzie %s", listed(shown, each -> new Bilingual("", ""))));
        List<Slot> outputs = List.of(slot);
        List<Integer> outer = step.list() != null
                ? List.of()
                : slot.lists().subList(0, Math.min(1, slot.lists().size()));
        List<Slot> fixed =
                used.stream().filter(each -> outer.containsAll(each.lists())).toList();
        Telling together = step.list() == null && slot.lists().size() < 2
                ? null
                : telling(
                        step.rule(),
                        step,
                        outputs,
                        outer,
                        fixed,
                        Bilingual.of(
                                "%s%s%s.",
                                "%s%s%s.", forEach(slot, step.list() == null), value(slot), how.apply(fixed)),
                        written);
        Telling one = telling(
                step.rule(),
                step,
                outputs,
                slot.lists(),
                used,
                Bilingual.of("%s%s.", "%s%s.", value(slot), how.apply(used)),
                written);
        return new Tellings(List.of(one), together);
    }

    private Tellings ofTable(Step first, TableUse use) {
        Table table = use.table();
        List<Step> steps = use.slots().stream()
                .flatMap(slot -> chain.stepOf(slot).stream())
                .toList();
        Step spoken = steps.stream()
                .filter(step -> step.entry().sentence() != null)
                .findFirst()
                .orElse(first);
        Bilingual ofStep = written(spoken);
        List<Telling> rows = new ArrayList<>();
        for (int i = 0; i < table.rows().size(); i++) {
            int index = i;
            Table.Row row = table.rows().get(i);
            List<Slot> used = inputs(
                    Stream.concat(
                            use.uses().stream(),
                            steps.stream().flatMap(step -> step.results().get(index).uses().stream())),
                    use.lists());
            Bilingual ofRow = row.sentence().en().isBlank()
                            && row.sentence().pl().isBlank()
                    ? null
                    : checked(
                            Bilingual.in(language -> row.sentence().in(language).isBlank()
                                    ? row.sentence().en() + row.sentence().pl()
                                    : row.sentence().in(language)),
                            use.lists(),
                            Place.of(table.id(), i, Headings.SENTENCE));
            Telling telling = telling(
                    table.ruleId(row),
                    spoken,
                    use.slots(),
                    use.lists(),
                    used,
                    ofRow(use, steps, index),
                    ofRow == null ? ofStep : ofRow);
            rows.add(new Telling(
                    telling.rule(),
                    true,
                    row.clause().isEmpty() ? first.clause() : row.clause(),
                    telling.inputs(),
                    use.slots(),
                    telling.plain(),
                    telling.written(),
                    ofRow == null ? telling.about() : null,
                    telling.ifYes()));
        }
        boolean atOnce = use.lists().size() == 2 || table.policy().isStandard();
        List<Integer> outer = use.lists().subList(0, Math.min(1, use.lists().size()));
        List<Slot> asked = inputs(use.uses().stream(), outer);
        Bilingual summary = Bilingual.of(
                "%s%s, by the table \"%s\"%s%s.",
                "%s%s, według tabeli „%s”%s%s.",
                forEach(first.slot(), use.lists().size() == 2),
                listed(use.slots(), each -> new Bilingual("", "")),
                safe(file.translated(first.entry().tableTitle().orElse(""))),
                use.lists().size() == 2 ? " ({" + Telling.BY_CLAUSE + "})" : "",
                asked.isEmpty()
                        ? ""
                        : Bilingual.of(", with %s", ", gdzie %s", listed(asked, each -> new Bilingual("", ""))));
        return new Tellings(
                rows, atOnce ? telling(first.rule(), spoken, use.slots(), outer, asked, summary, ofStep) : null);
    }

    private Bilingual ofRow(TableUse use, List<Step> steps, int index) {
        Table.Row row = use.table().rows().get(index);
        Map<Slot, Condition> asked = new LinkedHashMap<>();
        for (int i = 0; i < row.conditions().size(); i++) {
            Condition condition = row.conditions().get(i);
            chain.slot(use.table().inputs().get(i).name())
                    .filter(slot -> !condition.isAny())
                    .ifPresent(slot -> asked.put(slot, condition));
        }
        Bilingual since = listed(List.copyOf(asked.keySet()), slot -> {
            Condition condition = Objects.requireNonNull(asked.get(slot));
            boolean says = !condition.negated()
                    && condition.ranges().stream()
                            .allMatch(range -> range.single()
                                    .filter(only -> only.names().findAny().isEmpty())
                                    .isPresent());
            return says
                    ? new Bilingual("", "")
                    : bracketed(Bilingual.in(language ->
                            safe(new StepFormulaWords(chain.names(), language).condition(slot.key(), condition))));
        });
        Bilingual then = listed(use.slots(), slot -> {
            Formula cell =
                    steps.get(use.slots().indexOf(slot)).results().get(index).formula();
            return cell.names().findAny().isEmpty() && !Operator.STRAIGHT_LINE.is(cell)
                    ? new Bilingual("", "")
                    : bracketed(words(cell));
        });
        List<Slot> others = inputs(
                        Stream.concat(
                                use.uses().stream()
                                        .filter(each -> row.conditions().stream()
                                                .flatMap(Condition::names)
                                                .anyMatch(chain.slots()
                                                        .get(each.value().slot())
                                                        .key()::equals)),
                                steps.stream().flatMap(step -> step.results().get(index).uses().stream())),
                        use.lists())
                .stream()
                .filter(slot -> !asked.containsKey(slot) && !use.slots().contains(slot))
                .toList();
        return Bilingual.of(
                "%s%s%s.",
                "%s%s%s.",
                asked.isEmpty() ? "" : Bilingual.of("%s, so ", "%s, więc ", since),
                then,
                others.isEmpty()
                        ? ""
                        : Bilingual.of(", with %s", ", gdzie %s", listed(others, each -> new Bilingual("", ""))));
    }

    /** One trace step is about one item of each of {@code fixed}, and says which before anything else. */
    private Telling telling(
            String rule,
            Step step,
            List<Slot> outputs,
            List<Integer> fixed,
            List<Slot> used,
            Bilingual plain,
            @Nullable Bilingual written) {
        List<Slot> items = fixed.stream()
                .map(chain.lists()::get)
                .filter(list -> !list.isParticipants())
                .map(list -> chain.slots().get(list.key()))
                .toList();
        Stream<Slot> named = Stream.ofNullable(written)
                .flatMap(words -> Wording.places(words).stream())
                .flatMap(key -> chain.slot(key).stream());
        List<Slot> inputs = Stream.of(items.stream(), used.stream(), named)
                .flatMap(each -> each)
                .distinct()
                .filter(slot -> !outputs.contains(slot))
                .toList();
        Bilingual lead = Bilingual.in(language -> items.stream()
                .filter(item -> !used.contains(item))
                .map(item -> safe(item.term().label().in(language)) + " {" + item.key() + "}. ")
                .collect(Collectors.joining()));
        Telling.Said theirs = written == null ? null : new Telling.Said(freeId(rule), written);
        boolean ifYes = step.slot().type().sort() == Sort.FLAG
                && (step.isCheck()
                        || written == null
                        || !Wording.places(written).contains(step.slot().key()));
        return new Telling(
                rule,
                false,
                step.clause(),
                inputs,
                outputs,
                new Telling.Said(freeId(rule), Bilingual.of("%s%s", "%s%s", lead, plain)),
                theirs,
                step.slot(),
                ifYes);
    }

    private String freeId(String rule) {
        String id = rule;
        for (int copy = 2; !told.add(id); copy++) {
            id = rule + "~" + copy;
        }
        return id;
    }

    private @Nullable Bilingual written(Step step) {
        String typed = step.entry().sentence();
        Place place = step.place().at(Headings.SENTENCE);
        return typed == null
                ? null
                : faults.at(
                                place,
                                () -> Bilingual.in(
                                        language -> keyed(file.translated(typed).in(language), chain.names())))
                        .map(words -> checked(words, step.slot().lists(), place))
                        .orElse(null);
    }

    private Bilingual checked(Bilingual sentence, List<Integer> lists, Place place) {
        for (String key : Wording.places(sentence)) {
            boolean known = key.equals(PARTICIPANT)
                    ? lists.stream().anyMatch(list -> chain.lists().get(list).isParticipants())
                    : chain.slot(key)
                            .filter(slot -> lists.containsAll(slot.lists()) || isRow(slot, lists))
                            .isPresent();
            if (!known) {
                faults.add(
                        place,
                        "The sentence names \"%s\", which has no single value here. Name only values of the case, or of the same For each.",
                        "Zdanie wymienia „%s”, co nie ma tu jednej wartości. Podawaj tylko wartości całej sprawy albo tej samej listy.",
                        chain.names().label(key, file.ownLanguage()));
            }
        }
        return sentence;
    }

    /** Whether it has a value for each item of one more list, which a sentence can tell. Other people's values it may not. */
    private boolean isRow(Slot slot, List<Integer> lists) {
        int last = slot.lists().size() - 1;
        return lists.containsAll(slot.lists().subList(0, last))
                && !chain.lists().get(slot.lists().get(last)).isParticipants();
    }

    /** The values that have one value for the step's own items, and are read for those. */
    private List<Slot> inputs(Stream<FormulaCompiler.Use> uses, List<Integer> lists) {
        return uses.filter(use -> use.carried() < 0
                        && lists.containsAll(use.value().lists())
                        && Collections.disjoint(use.over(), use.value().lists()))
                .map(use -> chain.slots().get(use.value().slot()))
                .distinct()
                .toList();
    }

    private Bilingual forEach(Slot slot, boolean ofInnerList) {
        return ofInnerList
                ? Bilingual.of(
                        "For each of \"%s\", ",
                        "Dla każdej pozycji listy „%s”: ",
                        safe(chain.lists()
                                .get(slot.lists().get(slot.lists().size() - 1))
                                .term()
                                .label()))
                : new Bilingual("", "");
    }

    private Bilingual listed(List<Slot> slots, Function<Slot, Bilingual> note) {
        return Bilingual.in(language -> slots.stream()
                .map(slot -> value(slot).in(language) + note.apply(slot).in(language))
                .collect(Collectors.joining("; ")));
    }

    private static Bilingual value(Slot slot) {
        return Bilingual.of("%s: {%s}", "%s: {%s}", safe(slot.term().label()), slot.key());
    }

    private Bilingual words(Formula formula) {
        return Bilingual.in(language -> safe(new StepFormulaWords(chain.names(), language).of(formula)));
    }

    private static Bilingual bracketed(Bilingual words) {
        return Bilingual.of(" (%s)", " (%s)", words);
    }

    private static Bilingual safe(Bilingual words) {
        return Bilingual.in(language -> safe(words.in(language)));
    }

    /** A brace in the lawyer's own words must not be taken for a place. */
    private static String safe(String words) {
        return words.replace("{", "{\u2060");
    }
}
