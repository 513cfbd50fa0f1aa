package allot.web.builder.cards;

import java.util.List;
import java.util.stream.Stream;

/** A table of an own plan, with what is wrong in each cell and the items of the example that each row applies to. */
public record StepTable(
        String title, List<Heading> conditions, List<Heading> results, List<GridRow> rows, List<Note> notes) {
    /** {@code choices} are those that its cells can be completed with, with semicolons. */
    public record Heading(String key, String name, String address, String type, String choices, List<Note> notes) {}

    /** {@code number} is as in the plan's workbook, where the headings are row 1, and as its faults have it. */
    public record GridRow(
            String id,
            int number,
            List<GridCell> cells,
            String clause,
            String sentence,
            List<Note> notes,
            String appliesTo) {}

    public record GridCell(Heading heading, boolean firstResult, List<EntryCard.Piece> words, List<Note> notes) {}

    public List<Heading> headings() {
        return Stream.concat(conditions.stream(), results.stream()).toList();
    }

    public Stream<Note> allNotes() {
        return Stream.of(
                        notes.stream(),
                        headings().stream().flatMap(heading -> heading.notes().stream()),
                        rows.stream()
                                .flatMap(row -> Stream.concat(
                                        row.notes().stream(),
                                        row.cells().stream().flatMap(cell -> cell.notes().stream()))))
                .flatMap(each -> each);
    }
}
