package allot.web.drafts.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorMergeTest {
    /** A row is its id, a colon and a character for each field. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            different cells of one row     | a:X2 b:34      | a:1Y b:34      | a:XY b:34
            the same change on both sides  | a:X2 b:34      | a:X2 b:34      | a:X2 b:34
            each adds a row                | a:12 :56 b:34  | a:12 b:34 c:78 | a:12 :56 b:34 c:78
            they remove a row I left alone | a:X2 b:34      | a:12           | a:X2
            they remove a row I changed    | a:12 b:X4      | a:12           | a:12 b:X4
            I remove a row they left alone | a:12           | a:Y2 b:34      | a:Y2
            I remove a row they changed    | a:12           | a:12 b:Y4      | a:12 b:Y4
            they move a row                | a:X2 :56 b:34  | b:34 a:12      | b:34 :56 a:X2
            I move a row                   | b:34 a:12      | a:Y2 b:34      | b:34 a:Y2
            """)
    void keepsBothPeoplesWork(String name, String typed, String saved, String expected) {
        EditorMerge merge = EditorMerge.of(lines("a:12 b:34"), lines(typed), lines(saved));

        assertThat(merge.lines().stream()
                        .map(line -> line.id() + ":" + String.join("", line.fields()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
        assertThat(merge.clashes()).isEmpty();
    }

    @Test
    void showsBothValuesOfACellThatBothChanged() {
        EditorMerge merge = EditorMerge.of(lines("a:12"), lines("a:1X"), lines("a:1Y"));

        assertThat(merge.lines()).isEqualTo(lines("a:1X"));
        assertThat(merge.clashes()).isEqualTo(Map.of(new EditorMerge.Place("a", 1), "Y"));
    }

    private static List<EditorRow> lines(String rows) {
        return Stream.of(rows.split(" "))
                .map(row -> row.split(":", -1))
                .map(row -> new EditorRow(
                        row[0], row[1].chars().mapToObj(Character::toString).toList()))
                .toList();
    }
}
