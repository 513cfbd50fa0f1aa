package allot.files.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import allot.base.Refusal;
import allot.plan.Plan;
import allot.plan.table.Table;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DmnFileTest {
    private static final Plan PLAN = Sample.PLAN;
    private static final Table POOL = PLAN.table("pool-size");
    private static final String DMN = PLAN.revision().file(PLAN.pathOf(POOL));

    /** The file was written to match that program's output, with its namespaces, ids, diagram and half-open ranges. */
    @Test
    void readsAFileInTheFormThatCamundaModelerSaves() throws IOException {
        Table table =
                DmnFile.read(PLAN, POOL, Files.readAllBytes(Path.of("src/test/resources/modeller/pool-size.dmn")));

        assertThat(table.rows())
                .extracting(row -> row.conditions().get(0).feel())
                .containsExactly("[4000000..5000000)", "< 4000000", ">= 5000000");
        assertThat(table.rows()).extracting(Table.Row::clause).containsOnly("2");
        assertThat(table.rows().get(1).sentence()).isEqualTo(POOL.rows().get(0).sentence());
        assertThat(table.rows().get(2)).isEqualTo(POOL.rows().get(1));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, '\uFEFF'", "UTF-16, ''", "windows-1250, ''", "ISO-8859-2, ''"})
    void readsTheEncodingThatAFileDeclares(String encoding, String mark) {
        byte[] bytes =
                (mark + DMN.replace("UTF-8", encoding).replace("\n", "\r\n")).getBytes(Charset.forName(encoding));

        assertThat(DmnFile.isXml(bytes)).isTrue();
        assertThat(DmnFile.read(PLAN, POOL, bytes)).isEqualTo(POOL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <text>0<     | <text>function(k) external {java: {class: "java.lang.Math", method signature: "abs(int)"}}<
            <text>0<     | <text>sum(for i in 1..1000000000 return i)<
            <text>0<     | <text>today().year<
            <text>0<     | <text>10 ** 999999999<
            <text>0<     | <text>0,75<
            <definitions | <!DOCTYPE d [<!ENTITY e "x">]><definitions
            <inputData i | <import namespace="a" name="a" locationURI="a.dmn" importType="a"/><inputData i
            UNIQUE       | RULE ORDER
            UTF-8        | no-such-encoding
            """)
    void refusesWhatATableMayNotHold(String text, String replacement) {
        assertThat(DMN).contains(text);

        Refusal refusal = catchThrowableOfType(
                Refusal.class,
                () -> DmnFile.read(PLAN, POOL, DMN.replace(text, replacement).getBytes(UTF_8)));

        assertThat(refusal.code()).isEqualTo("invalid-table");
    }
}
