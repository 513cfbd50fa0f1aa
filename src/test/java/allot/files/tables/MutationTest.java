package allot.files.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Language;
import allot.base.Refusal;
import allot.plan.Plan;
import allot.plan.formula.TypedCells;
import allot.plan.table.DmnReader;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Damaged input is refused, or is read as a table that can be stored and offered for editing again. Nothing else happens. */
class MutationTest {
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "[",
            "]",
            "..",
            ",",
            ";",
            ".",
            "\"",
            "„",
            "%",
            "-",
            " ",
            "0",
            "9",
            "000",
            "e9",
            " zł",
            " mln",
            " do ",
            " and ",
            "not ",
            "min(",
            "\\",
            "\u0000",
            "\ud800",
            "İ",
            "😀",
            "<",
            ">",
            "&",
            "/",
            "FEEL:",
            "30.04.2021",
            "99999999999999999999",
            "\n");

    private final Random random = new Random(20_210_430);
    private int read;
    private int refused;

    @Test
    void typedCells() {
        List<Plan> plans = Sample.plans().toList();
        for (Plan plan : plans) {
            for (Table whole : plan.tables().values()) {
                Table table = whole.withRows(
                        List.of(whole.rows().get(random.nextInt(whole.rows().size()))));
                TypedRow row = TypedTable.rows(plan, table, Language.values()[random.nextInt(2)])
                        .get(0);
                for (int i = 0; i < 20; i++) {
                    List<String> cells = new ArrayList<>(row.cells());
                    int column = random.nextInt(cells.size());
                    cells.set(column, mutated(cells.get(column)));
                    attempt(
                            plan,
                            cells.get(column),
                            () -> TypedTable.read(
                                    plan, table, List.of(new TypedRow(row.id(), cells, row.clause(), row.sentence()))));
                }
            }
        }
        assertBothHappened();
    }

    @Test
    void dmnFiles() {
        Plan plan = Sample.PLAN;
        for (Table table : plan.tables().values()) {
            for (int i = 0; i < 60; i++) {
                String file = mutated(plan.revision().file(plan.pathOf(table)));
                attempt(plan, file, () -> DmnFile.read(plan, table, file.getBytes(UTF_8)));
            }
        }
        assertBothHappened();
    }

    @Test
    void workbooks() throws IOException {
        Plan plan = Sample.PLAN;
        Table table = plan.table("leavers");
        byte[] workbook = WorkbookWriter.write(plan, List.of(table), Language.PL);
        for (int i = 0; i < 200; i++) {
            byte[] damaged = withMutatedPart(
                    workbook,
                    List.of("sheet1", "sharedStrings", "styles", "workbook").get(i % 4));
            attempt(
                    plan,
                    "workbook " + i,
                    () -> WorkbookReader.one(plan, table, damaged).table());
        }
        assertBothHappened();
    }

    private void attempt(Plan plan, String input, Supplier<Table> reading) {
        Table table;
        try {
            table = reading.get();
        } catch (Refusal refusal) {
            refused++;
            return;
        }
        read++;
        assertThat(DmnReader.read("x", table.id(), DmnWriter.write(table, plan.vocabulary()), plan.vocabulary()))
                .as(input)
                .isEqualTo(table);
        TypedCells cells = new TypedCells(plan, table);
        for (Table.Row row : table.rows()) {
            for (int column = 0; column < cells.columns().size(); column++) {
                assertThat(cells.read(column, cells.text(row, column, Language.PL))
                                .readAs())
                        .as(input)
                        .isEqualTo(cells.words(row, column));
            }
        }
    }

    private void assertBothHappened() {
        assertThat(List.of(read, refused)).allMatch(count -> count >= 10);
    }

    private String mutated(String text) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(changed.length() + 1);
            changed.replace(
                    at,
                    at + random.nextInt(3),
                    random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
        }
        return changed.toString();
    }

    private byte[] withMutatedPart(byte[] workbook, String part) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String content = new String(in.readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().endsWith(part + ".xml") ? mutated(content) : content).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
