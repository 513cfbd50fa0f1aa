package allot.files.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import allot.base.Language;
import allot.base.Refusal;
import allot.engine.Attempt;
import allot.engine.Rulebook;
import allot.engine.check.PlanCheck;
import allot.engine.whynot.WhyNot;
import allot.plan.Wording;
import allot.testing.OwnPlans;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged workbook is refused with its cells, or else is a plan that can be checked, run, worded and downloaded. */
class MutatedPlansTest {
    private static final List<String> PIECES = List.of(
            "",
            "(",
            ")",
            ";",
            "[",
            "]",
            "\"",
            "{",
            "}",
            "%",
            "−",
            "÷ 0",
            " and ",
            " not ",
            "not given",
            "any",
            "0",
            "1",
            "-1",
            "99999999999999",
            "1,5",
            "2026-02-30",
            "yes",
            " days",
            "own ([Period])",
            "previous (1; 2)",
            "first given (1; [As of])",
            "participants",
            "list",
            "table: Plan",
            "FEEL: now()",
            "FEEL: x",
            "award",
            "shown",
            "refusal",
            "pool",
            "exercise",
            "1 to 3",
            "together ([Period])",
            "balance (held)",
            "count over participants",
            "\u0000",
            "ż😀",
            "<b>",
            "%s");

    @ParameterizedTest
    @MethodSource("allot.engine.steps.PatternsTest#patterns")
    void nothingButARefusalIsEverThrown(String pattern) {
        int read = 0;
        int refused = 0;
        for (int seed = 0; seed < Integer.getInteger("mutations", 400); seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            String plan = pattern.startsWith("warrants")
                    ? OwnPlans.resource("/starter-plan/en.md")
                    : OwnPlans.pattern(pattern);
            for (int left = 1 + random.nextInt(2); left > 0; left--) {
                plan = mutated(plan, random);
            }
            try {
                Rulebook book = OwnPlans.book(plan);
                use(book, pattern);
                read++;
            } catch (Refusal refusal) {
                assertThat(refusal.faults())
                        .as("seed %s: %s", seed, refusal.getMessage())
                        .isNotEmpty()
                        .allMatch(fault -> fault.pointer().matches(".+![A-Z]+\\d+|Plan|Clauses|Steps"));
                refused++;
            } catch (RuntimeException | AssertionError e) {
                List<String> original = (OwnPlans.pattern(pattern) + OwnPlans.resource("/starter-plan/en.md"))
                        .lines()
                        .toList();
                throw new AssertionError(
                        "seed " + seed + ": "
                                + plan.lines()
                                        .filter(line -> !original.contains(line))
                                        .toList(),
                        e);
            }
        }
        assertThat(List.of(read, refused)).allMatch(count -> count > 20);
    }

    private static void use(Rulebook book, String pattern) {
        PlanCheck.of(book).allFindings();
        for (JsonNode worked :
                book.plan().kinds().containsKey("allocation") ? OwnPlans.cases(pattern) : List.<JsonNode>of()) {
            Attempt attempt = book.attempt("allocation", worked.path("facts"), Map.of());
            attempt.decided().ifPresent(decision -> {
                decision.worded(new Wording(book.plan(), Language.PL));
                decision.trace().forEach(step -> WhyNot.rows(book.plan(), step.json()));
            });
            assertThat(Objects.toString(attempt.refusal())).doesNotContain("Exception");
        }
        assertThatCode(() -> assertThat(OwnPlans.book(PlanWorkbookWriter.write(book.plan()), book.plan())
                                .plan()
                                .revision()
                                .files())
                        .isEqualTo(book.plan().revision().files()))
                .doesNotThrowAnyException();
    }

    private static String mutated(String plan, Random random) {
        List<String> lines = new ArrayList<>(plan.lines().toList());
        List<Integer> rows = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith("| "))
                .boxed()
                .toList();
        int at = rows.get(random.nextInt(rows.size()));
        String[] cells = lines.get(at).split("\\|", -1);
        int cell = 1 + random.nextInt(cells.length - 2);
        String[] other = lines.get(rows.get(random.nextInt(rows.size()))).split("\\|", -1);
        String piece = random.nextBoolean()
                ? PIECES.get(random.nextInt(PIECES.size()))
                : other[1 + random.nextInt(other.length - 2)];
        int from = random.nextInt(cells[cell].length() + 1);
        cells[cell] = random.nextBoolean()
                ? " " + piece
                : cells[cell].substring(0, from)
                        + piece
                        + cells[cell].substring(Math.min(cells[cell].length(), from + random.nextInt(4)));
        switch (random.nextInt(10)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, lines.get(at));
            case 2 -> Collections.swap(lines, at, rows.get(random.nextInt(rows.size())));
            default -> lines.set(at, String.join("|", cells));
        }
        return String.join("\n", lines);
    }
}
