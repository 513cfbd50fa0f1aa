package allot.web.drafts.editor;

import allot.base.Bilingual;
import allot.base.Language;
import allot.plan.formula.TypedCells;
import allot.plan.table.Table;
import allot.web.messages.Messages;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How one typed cell was read.
 *
 * @param plain whether the reading only repeats the words that were typed
 * @param was what the cell holds in the rules in force, where that is something else
 * @param ways how an ambiguous cell could be meant
 */
record CellView(String readAs, boolean plain, String was, String fault, List<Way> ways) {
    record Way(String action, String typed, String words) {}

    static CellView of(
            TypedCells cells, int row, int column, String typed, Optional<Bilingual> inForce, Language language) {
        TypedCells.Reading reading = cells.read(column, typed);
        String readAs = words(reading.readAs(), language);
        String was = inForce.map(text -> text.in(language))
                .filter(old -> !old.equals(readAs))
                .orElse("");
        List<Way> ways = IntStream.range(0, reading.candidates().size())
                .mapToObj(way -> {
                    String meant = reading.candidates().get(way);
                    Bilingual words =
                            Objects.requireNonNullElse(cells.read(column, meant).readAs(), new Bilingual(meant, meant));
                    return new Way(
                            "mean:" + row + ":" + column + ":" + way,
                            meant,
                            told(words.in(language), meant, typed, reading.candidates(), language));
                })
                .toList();
        boolean plain = readAs.equals(typed)
                && was.isEmpty()
                && (typed.chars().noneMatch(Character::isDigit)
                        || cells.choices(column, language).contains(typed));
        return new CellView(readAs, plain, was, words(reading.fault(), language), ways);
    }

    /** The same cell of another revision, where that has the table, the column and the row. */
    static Optional<Bilingual> in(Optional<TypedCells> other, TypedCells cells, String rowId, int column) {
        String name = cells.columns().get(column).name();
        return other.flatMap(old -> {
            Optional<Table.Row> row = old.table().rows().stream()
                    .filter(each -> each.id().equals(rowId))
                    .findFirst();
            return row.flatMap(found -> IntStream.range(0, old.columns().size())
                    .filter(i ->
                            old.columns().get(i).name().equals(name) && old.isCondition(i) == cells.isCondition(column))
                    .mapToObj(i -> old.words(found, i))
                    .findFirst());
        });
    }

    /** Where a mark may group thousands, the two numbers look almost alike, so each way says which it is. */
    private static String told(String words, String meant, String typed, List<String> all, Language language) {
        Predicate<String> grouped = way -> figures(way).equals(figures(typed)) && marks(way) < marks(typed);
        if (all.stream().noneMatch(grouped)) {
            return words;
        }
        return grouped.test(meant)
                ? Messages.editor(language).cellThousands(words)
                : Messages.editor(language).cellFraction(words);
    }

    private static String figures(String cell) {
        return cell.replaceAll("\\D", "");
    }

    private static int marks(String cell) {
        return cell.replaceAll("[^.,]", "").length();
    }

    private static String words(@Nullable Bilingual text, Language language) {
        return text == null ? "" : text.in(language);
    }
}
