package allot.engine.check;

import allot.base.Json;
import allot.engine.Attempt;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.Result;
import allot.engine.decision.RowKey;
import allot.engine.decision.TraceStep;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.own.Gives;
import allot.plan.own.StepsFile;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * One value that a scenario of an own plan expects of a step.
 *
 * @param items whose it is, or which item's; for an award in one of several pools, the person and the pool
 * @param value as a result has it; a list's values are an array, and one that is not given is null
 */
public record ExpectedValue(Step step, List<String> items, JsonNode value) {
    private static final List<Gives> IN_RESULT =
            List.of(Gives.AWARD, Gives.OUTCOME, Gives.POOL_SIZE, Gives.EARNED, Gives.SHOWN);
    private static final int CUT_DECIMALS = 12;
    private static final int FEWEST_DECIMALS = 2;

    /** The part of a result that holds a step's value. Any other value is found only on the trace. */
    public static Optional<Gives> partOf(StepChain chain, Step step, List<String> items) {
        boolean ofOneItem = !items.isEmpty() && !chain.isPersonal(step.slot());
        return IN_RESULT.stream()
                .filter(step.gives()::contains)
                .findFirst()
                .filter(part -> part != Gives.SHOWN || !ofOneItem);
    }

    /** The items that a text names. A person's id may hold a semicolon, so it is split only where two can be meant. */
    public static List<String> named(StepChain chain, Step step, String typed) {
        if (typed.isBlank()) {
            return List.of();
        }
        boolean byPairs = chain.giving(Gives.AWARD)
                .filter(award -> award.slot().lists().size() == 2)
                .isPresent();
        List<String> items =
                step.slot().lists().size() == 2 || byPairs ? StepsFile.items(typed) : List.of(typed.strip());
        boolean ofAward = step.gives().contains(Gives.AWARD) || step.gives().contains(Gives.OUTCOME);
        if (items.size() > (ofAward ? 2 : 1) && step.slot().lists().size() == 2) {
            throw FormulaCompiler.fault(
                    "This has a value for each of \"%s\". Do not name one under For: list all the values here, in order, with semicolons.",
                    "To ma wartość dla każdej pozycji listy „%s”. Nie podawaj pozycji w kolumnie Dla: wypisz tu po kolei wszystkie wartości, rozdzielone średnikami.",
                    chain.lists().get(step.slot().lists().get(1)).term().label());
        }
        return items.subList(0, Math.min(items.size(), ofAward ? 2 : 1));
    }

    /** Whether the step has several values for these items. Refuses where too few or too many are named. */
    public static boolean isSeveral(StepChain chain, Step step, List<String> items) {
        Optional<Gives> part = partOf(chain, step, items);
        boolean ofCase = step.list() != null || step.slot().lists().isEmpty();
        boolean wholeList = part.equals(Optional.of(Gives.SHOWN)) && !chain.isPersonal(step.slot());
        if (items.isEmpty() && !wholeList && (!ofCase || part.equals(Optional.of(Gives.OUTCOME)))) {
            throw FormulaCompiler.fault(
                    "Under For, say whose or which item's value this is.",
                    "W kolumnie Dla podaj, czyja to wartość albo której pozycji.");
        }
        if (!items.isEmpty() && ofCase && !part.equals(Optional.of(Gives.OUTCOME))) {
            throw FormulaCompiler.fault(
                    "This is a value of the whole case, so leave For empty.",
                    "To wartość całej sprawy, więc kolumnę Dla zostaw pustą.");
        }
        return part.orElse(Gives.SHOWN) == Gives.SHOWN && step.slot().lists().size() > items.size();
    }

    /** A regulation prints a third as 33.33%, so a value that does not end agrees with itself rounded to two places or more. */
    public static boolean agree(JsonNode wanted, JsonNode got) {
        if (wanted.isArray() && got.isArray()) {
            return wanted.size() == got.size()
                    && IntStream.range(0, got.size()).allMatch(i -> agree(wanted.get(i), got.get(i)));
        }
        if (!NumberUtils.isParsable(wanted.asText()) || !NumberUtils.isParsable(got.asText())) {
            return wanted.equals(got);
        }
        BigDecimal printed = new BigDecimal(wanted.asText()).stripTrailingZeros();
        BigDecimal exact = new BigDecimal(got.asText());
        return printed.compareTo(exact) == 0
                || (exact.scale() >= CUT_DECIMALS
                        && (printed.compareTo(exact.setScale(CUT_DECIMALS, RoundingMode.DOWN)) == 0
                                || printed.compareTo(exact.setScale(
                                                Math.max(FEWEST_DECIMALS, printed.scale()), RoundingMode.HALF_UP))
                                        == 0));
    }

    /** What the plan gave; missing where it refused, or the case has no such person, item or single award. */
    public JsonNode actual(StepChain chain, Attempt attempt) {
        Result result = attempt.decided().map(Decision::result).orElse(null);
        if (result == null) {
            return MissingNode.getInstance();
        }
        Gives part = partOf(chain, step, items).orElse(null);
        if (part == null) {
            return traced(attempt);
        }
        List<JsonNode> holders = part == Gives.POOL_SIZE
                ? RowKey.of(key(part)).rowsIn(result.json().path(Result.POOLS))
                : items.isEmpty()
                        ? List.of(result.json())
                        : RowKey.of(key(part)).rowsIn(result.json().path(Result.AWARDS));
        if (holders.isEmpty() || (holders.size() > 1 && part != Gives.SHOWN)) {
            return MissingNode.getInstance();
        }
        JsonNode holder = part == Gives.SHOWN ? holders.get(0).path(Result.VALUES) : holders.get(0);
        return Objects.requireNonNullElse(holder.get(member(part)), NullNode.getInstance());
    }

    /** Where the trace tells how the plan came to its value. */
    public Optional<TraceStep> told(Attempt attempt) {
        return attempt.steps().stream()
                .filter(each ->
                        each.isOwnStep() && each.outputs().has(step.slot().key()) && isAboutItem(each))
                .findFirst();
    }

    /** What names its award or pool. */
    ObjectNode key(Gives part) {
        List<String> names = part == Gives.POOL_SIZE ? List.of("id") : List.of(Award.PARTICIPANT, Award.POOL);
        ObjectNode key = Json.object();
        IntStream.range(0, items.size()).forEach(i -> key.put(names.get(i), items.get(i)));
        return key;
    }

    String member(Gives part) {
        return switch (part) {
            case AWARD -> Award.UNITS;
            case OUTCOME -> Award.OUTCOME;
            case POOL_SIZE -> "size";
            case EARNED -> Result.EARNED;
            default -> step.slot().term().field();
        };
    }

    /** The trace leaves out a value that is not given, and a check that is not met. */
    private JsonNode traced(Attempt attempt) {
        if (!items.isEmpty() && attempt.steps().stream().noneMatch(this::isAboutItem)) {
            return MissingNode.getInstance();
        }
        return told(attempt)
                .map(each -> each.outputs().path(step.slot().key()))
                .orElse(step.isCheck() ? Json.value(false) : NullNode.getInstance());
    }

    private boolean isAboutItem(TraceStep traced) {
        return items.isEmpty() || traced.subject().equals(items.get(0));
    }
}
