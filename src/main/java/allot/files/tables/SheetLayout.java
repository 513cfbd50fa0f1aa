package allot.files.tables;

import allot.base.Bilingual;
import allot.plan.Plan;
import allot.plan.formula.TypedCells;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the writer and the reader of a table's sheet agree on. Workbooks are kept for years: only add to it. */
final class SheetLayout {
    /** The mark by which a sheet names its plan, its table and the content that it was downloaded with. */
    static final Pattern MARK = Pattern.compile("allot:1:([^:]+):([^:]+):" + DownloadStamp.PATTERN);

    static final Bilingual CONTENTS = new Bilingual("Contents", "Spis treści");
    static final Bilingual CLAUSE = new Bilingual("Clause", "Postanowienie");
    static final Bilingual ENGLISH = new Bilingual("Sentence in English", "Zdanie po angielsku");
    static final Bilingual POLISH = new Bilingual("Sentence in Polish", "Zdanie po polsku");
    static final Bilingual ROW_ID = new Bilingual("Row id", "Identyfikator wiersza");

    private SheetLayout() {}

    static List<Bilingual> headers(TypedCells cells) {
        List<Bilingual> headers =
                new ArrayList<>(IntStream.range(0, cells.columns().size())
                        .mapToObj(cells::label)
                        .toList());
        headers.addAll(List.of(CLAUSE, ENGLISH, POLISH, ROW_ID));
        return headers;
    }

    static String mark(Plan plan, Table table, String download) {
        return String.join(
                ":", "allot:1", plan.id(), table.id(), new DownloadStamp(digest(plan, table), download).toString());
    }

    static String digest(Plan plan, Table table) {
        return DmnWriter.digest(table, plan.vocabulary());
    }
}
