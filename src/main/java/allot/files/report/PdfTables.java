package allot.files.report;

import static allot.files.report.PdfLayout.phrase;

import allot.engine.analysis.People;
import allot.engine.decision.Award;
import allot.files.report.PdfLayout.Column;
import allot.files.report.ReportData.Line;
import allot.plan.Format;
import com.fasterxml.jackson.databind.JsonNode;
import com.lowagie.text.Chunk;
import com.lowagie.text.Phrase;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out the values and lists of any result or facts, in the plan's own words. */
final class PdfTables {
    /** A list with more columns than fit across a page gives each item a line of text instead. */
    private static final int MOST_COLUMNS = 7;

    private static final int PADDING = 12;
    private static final int BREATH = 6;
    private static final int WIDEST = 190;
    private static final Set<Format> NUMERIC = EnumSet.of(Format.COUNT, Format.MONEY, Format.NUMBER, Format.PERCENT);

    private final ReportData dossier;
    private final PdfLayout pages;
    private final Map<String, String> names;

    PdfTables(ReportData dossier, PdfLayout pages) {
        this.dossier = dossier;
        this.pages = pages;
        this.names = dossier.names();
    }

    void lines(List<Line> lines, PdfTextStyle values) {
        pages.table(
                List.of(new Column("", 31, false), new Column("", 69, false)),
                lines.stream()
                        .map(line ->
                                List.of(phrase(PdfTextStyle.QUIET.of(line.label())), phrase(values.of(line.value())))));
    }

    List<Line> singleValues(JsonNode object) {
        return ReportTable.single(object).stream()
                .map(member -> new Line(
                        dossier.label(member.getKey()),
                        member.getValue().isObject()
                                ? members(member.getValue(), Set.of())
                                : dossier.wording().counted(member.getKey(), member.getValue())))
                .toList();
    }

    void list(ReportTable list) {
        if (list.columns().size() <= MOST_COLUMNS) {
            list(list, list.columns());
            return;
        }
        String key = list.columns().contains("id") ? "id" : list.columns().get(0);
        String shown = key.equals("id") && list.name().equals(People.LIST) ? Award.PARTICIPANT : key;
        pages.table(
                List.of(new Column("", 31, false), new Column("", 69, false)),
                list.rows().stream()
                        .map(row -> List.of(
                                cell(shown, row.path(key)),
                                phrase(PdfTextStyle.SMALL.of(members(row, Set.of(key, "name")))))));
    }

    void list(ReportTable list, List<String> columns) {
        pages.table(
                columns(list, columns),
                list.rows().stream()
                        .map(row -> columns.stream()
                                .map(name -> cell(name, row.path(name)))
                                .toList()));
    }

    /** A person's name, followed by the id that the sentences use. */
    Phrase person(String id, PdfTextStyle type) {
        String name = names.get(id);
        return name == null ? phrase(type.of(id)) : phrase(type.of(name), PdfTextStyle.QUIET.of("  " + id));
    }

    private Phrase cell(String name, JsonNode value) {
        return name.equals(Award.PARTICIPANT)
                ? person(value.asText(), PdfTextStyle.BODY)
                : phrase(PdfTextStyle.BODY.of(words(name, value)));
    }

    /** No word is broken: each column has room for its longest, and shares the rest by how much more it could use. */
    private List<Column> columns(ReportTable list, List<String> names) {
        int[] least = names.stream().mapToInt(name -> width(list, name, " ")).toArray();
        int[] wanted = IntStream.range(0, names.size())
                .map(i -> Math.max(0, width(list, names.get(i), "\n") - least[i]) + BREATH)
                .toArray();
        int spare = Math.max(0, PdfLayout.WIDTH - IntStream.of(least).sum());
        int allWanted = IntStream.of(wanted).sum();
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Column(
                        dossier.label(names.get(i)),
                        least[i] + spare * wanted[i] / allWanted,
                        NUMERIC.contains(dossier.plan().vocabulary().format(names.get(i)))))
                .toList();
    }

    /** In points, that of the widest piece of a column when its text breaks at the separator. */
    private int width(ReportTable list, String name, String separator) {
        Stream<Chunk> title = Stream.of(dossier.label(name).split(" ", -1)).map(PdfTextStyle.COLUMN::of);
        Stream<Chunk> values = list.rows().stream()
                .flatMap(
                        row -> Stream.of(cell(name, row.path(name)).getContent().split(separator, -1)))
                .distinct()
                .map(PdfTextStyle.BODY::of);
        int widest = Stream.concat(title, values)
                .mapToInt(piece -> Math.round(piece.getWidthPoint()))
                .max()
                .orElse(0);
        return Math.min(WIDEST, widest + PADDING);
    }

    private String members(JsonNode object, Set<String> leftOut) {
        return object.propertyStream()
                .filter(member -> !leftOut.contains(member.getKey()))
                .map(member -> dossier.label(member.getKey()) + ": " + words(member.getKey(), member.getValue()))
                .collect(Collectors.joining("; "));
    }

    /** A count under a key that is data, such as a pool's id, has no entry in the vocabulary. */
    private String words(String name, JsonNode value) {
        if (value.isIntegralNumber() && !dossier.plan().vocabulary().names().containsKey(name)) {
            return dossier.wording().language().number(value.longValue());
        }
        return value.isMissingNode() ? "–" : dossier.wording().value(name, value);
    }
}
