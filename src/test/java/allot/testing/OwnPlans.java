package allot.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Resources;
import allot.engine.Engine;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.files.plans.PlanWorkbookReader;
import allot.files.plans.StarterWorkbook;
import allot.files.sheet.Sheet;
import allot.files.sheet.Spreadsheet;
import allot.plan.Plan;
import allot.plan.Revision;
import allot.plan.RulesFolder;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Own plans for tests, written as Markdown tables. */
public final class OwnPlans {
    public static final List<String> PATTERNS = List.of("options", "performance-shares", "warrants-by-results");

    private static final Engine ENGINE = new Engine();
    private static final Map<String, String> COMMON =
            new HashMap<>(RulesFolder.packaged().get(0).files());

    static {
        COMMON.keySet().removeIf(path -> !path.startsWith(Revision.COMMON + "/"));
    }

    private OwnPlans() {}

    public static Map<String, String> common() {
        return COMMON;
    }

    public static String resource(String path) {
        return Resources.text(path);
    }

    public static String pattern(String name) {
        return resource("/patterns/" + name + ".md");
    }

    /** The options pattern, with a kind that tells of a split and a payment that follows it. */
    public static String optionsWithSplits() {
        return pattern("options")
                .replace("| Units | exercise |", "| New for one | split | | number | | | |\n| Units | exercise |")
                .replace(
                        "| Payment | exercise |",
                        "| Ratio | split | | number | [New for one] | shown | 1 | |\n| Payment | exercise |")
                .replace("[Units] × [Exercise price]", "[Units] × [Exercise price] ÷ [Split factor]")
                .replace(
                        "| exercise | | [Units] |",
                        "| split | | [Ratio] | | split | [As of] | | 1 |\n| exercise | | [Units] |");
    }

    /** A pattern's worked cases. */
    public static List<JsonNode> cases(String name) {
        return resource("/patterns/" + name + ".jsonl").lines().map(Json::read).toList();
    }

    public static Rulebook load(Revision revision) {
        return ENGINE.load(revision);
    }

    public static Rulebook book(String markdown) {
        return load(new PlanWorkbookReader(StarterWorkbook.sheets(markdown)).read(COMMON, null));
    }

    public static Rulebook book(byte[] workbook, @Nullable Plan before) {
        return load(new PlanWorkbookReader(Spreadsheet.read(workbook)).read(COMMON, before));
    }

    /** Each fault that refuses the plan, as "cell: message". */
    public static List<String> faults(String markdown) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> book(markdown));
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.faults().stream()
                .map(fault -> fault.pointer() + ": " + fault.message().en())
                .toList();
    }

    /** A small English plan in dollars with one clause, 1. Facts are name|for each|type|choices|optional, and steps name|for each|type|formula|gives. */
    public static String plan(String facts, String steps, String tables) {
        return """
                ## Plan
                | Setting | Value |
                | Id | small |
                | Title | Small plan |
                | Company | Example Inc. |
                | In force from | 2020-01-01 |
                | Periods | 2026; 2027 |
                | Unit | share |
                | Currency | USD |
                | Language | en |
                | Calendar | Poland |
                ## Clauses
                | Clause | Summary |
                | 1 | Everything. |
                | 2 | Something else. |
                ## Facts
                | Name | For each | Type | Choices | Optional |
                """ + facts.lines().map(line -> "|" + line + "|\n").collect(Collectors.joining())
                + "## Steps\n| Clause | Name | For each | Type | Formula | Gives | Sentence | Decision |\n"
                + steps.lines().map(line -> "|1|" + line + "|\n").collect(Collectors.joining()) + tables;
    }

    /** The facts of period 2026, with these members, in which a single quotation mark stands for a double one. */
    public static JsonNode facts(String members) {
        return Json.read(("{'period':'2026','asOf':'2027-03-01'" + (members.isEmpty() ? "" : ",") + members + "}")
                .replace('\'', '"'));
    }

    public static Decision worded(Rulebook book, String kind, JsonNode facts, Language language) {
        return new Decision(new Decision(book.decide(kind, facts)).worded(new Wording(book.plan(), language)));
    }

    /** The workbook that a lawyer would have typed, with every cell as text. */
    public static byte[] workbook(String markdown) {
        try (XSSFWorkbook book = new XSSFWorkbook();
                ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
            for (Sheet sheet : StarterWorkbook.sheets(markdown).sheets()) {
                XSSFSheet written = book.createSheet(sheet.name());
                for (Sheet.Row row : sheet.rows()) {
                    XSSFRow line = written.createRow(row.number() - 1);
                    IntStream.range(0, row.cells().size())
                            .forEach(at -> line.createCell(at)
                                    .setCellValue(row.cell(at).text()));
                }
            }
            book.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
