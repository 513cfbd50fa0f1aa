package allot.files.sheet;

import java.util.List;
import org.apache.poi.ss.util.CellReference;

/**
 * One sheet of a workbook, or a whole CSV file.
 *
 * @param name empty for a CSV file
 * @param rows those that hold anything, from the top
 * @param hiddenColumns up to the last that holds anything, counted from 0
 */
public record Sheet(String name, boolean hidden, List<Row> rows, List<Integer> hiddenColumns, List<Overlay> overlays) {

    public Sheet(String name, boolean hidden, List<Row> rows) {
        this(name, hidden, rows, List.of(), List.of());
    }

    /** Where it has overlays of a sort, as far as the file says. */
    public List<String> places(Overlay.Sort sort) {
        return overlays.stream()
                .filter(overlay -> overlay.sort() == sort && !overlay.place().isEmpty())
                .map(Overlay::place)
                .toList();
    }

    public Sheet withRows(List<Row> others) {
        return new Sheet(name, hidden, others, hiddenColumns, overlays);
    }

    /**
     * A row up to its last cell that holds anything.
     *
     * @param number as a spreadsheet shows it, from 1
     */
    public record Row(int number, boolean hidden, List<Cell> cells) {

        /** The cell in a column counted from 0; empty past the row's end. */
        public Cell cell(int column) {
            return column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        /** Such as {@code C7}. */
        public String address(int column) {
            return letter(column) + number;
        }
    }

    /** The letter of a column counted from 0. */
    public static String letter(int column) {
        return CellReference.convertNumToColString(column);
    }
}
