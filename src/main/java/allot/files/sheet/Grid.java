package allot.files.sheet;

import allot.base.Bilingual;
import allot.base.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellRangeAddress;

/** Gathers the cells of a file sheet by sheet, and refuses as soon as the file passes a limit. */
final class Grid {
    static final int LAST_ROW = 1_048_575;
    static final int LAST_COLUMN = 16_383;

    private static final int MOST_OVERLAYS = 100;

    private final List<Sheet> sheets = new ArrayList<>();
    private final TreeMap<Integer, List<Cell>> rows = new TreeMap<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private final Set<Overlay> overlays = new LinkedHashSet<>();
    private int width;
    private long rowCount;
    private long cellCount;
    private long characters;

    /** Rows and columns count from 0. The gap before a cell takes memory, so it counts as cells. */
    void put(int row, int column, Cell cell) {
        if (cell.isEmpty()) {
            return;
        }
        if (row < 0 || column < 0) {
            throw FileFaults.damaged();
        }
        limitLength(cell.text());
        characters += cell.text().length();
        limitCharacters(characters);
        List<Cell> cells = rows.computeIfAbsent(row, absent -> {
            FileFaults.limit(++rowCount, Spreadsheet.MOST_ROWS, new Bilingual("rows", "wierszy"));
            return new ArrayList<>();
        });
        cellCount += Math.max(1, column + 1L - cells.size());
        limitCells(cellCount);
        while (cells.size() <= column) {
            cells.add(Cell.EMPTY);
        }
        cells.set(column, cell);
        width = Math.max(width, cells.size());
    }

    void hide(int row) {
        hiddenRows.set(Objects.checkIndex(row, LAST_ROW + 1));
    }

    void hideColumns(int first, int last) {
        hiddenColumns.set(Math.min(first, LAST_COLUMN), Math.min(last, LAST_COLUMN) + 1);
    }

    /** A message names only the first few, but every sort is kept. */
    void overlay(Overlay.Sort sort, String place) {
        overlays.add(new Overlay(sort, overlays.size() < MOST_OVERLAYS ? Spelling.shortened(place) : ""));
    }

    /** The file says that the results of this sheet's formulas are not to be trusted. */
    void doubtFormulas() {
        rows.values().forEach(cells -> cells.replaceAll(Cell::outOfDate));
    }

    /** Repeats the range's first cell over the part of it that lies within the table. */
    void merge(CellRangeAddress range) {
        List<Cell> top = rows.getOrDefault(range.getFirstRow(), List.of());
        if (range.getFirstColumn() >= top.size()
                || top.get(range.getFirstColumn()).isEmpty()) {
            return;
        }
        Cell first = top.get(range.getFirstColumn());
        Cell copy = new Cell(first.type(), first.text(), true, first.appearance());
        for (int row :
                rows.subMap(range.getFirstRow(), true, range.getLastRow(), true).keySet()) {
            for (int column = range.getFirstColumn(); column <= Math.min(range.getLastColumn(), width - 1); column++) {
                put(row, column, row == range.getFirstRow() && column == range.getFirstColumn() ? first : copy);
            }
        }
    }

    void endSheet(String name, boolean hidden) {
        limitSheets(sheets.size() + 1);
        sheets.add(new Sheet(
                name,
                hidden,
                rows.entrySet().stream()
                        .map(row -> new Sheet.Row(
                                row.getKey() + 1, hiddenRows.get(row.getKey()), List.copyOf(row.getValue())))
                        .toList(),
                hiddenColumns.stream()
                        .takeWhile(column -> column < width)
                        .boxed()
                        .toList(),
                List.copyOf(overlays)));
        hiddenColumns.clear();
        overlays.clear();
        rows.clear();
        hiddenRows.clear();
        width = 0;
    }

    List<Sheet> sheets() {
        return List.copyOf(sheets);
    }

    static void limitLength(CharSequence text) {
        FileFaults.limit(
                text.length(),
                Spreadsheet.LONGEST_CELL,
                new Bilingual("characters in one cell", "znaków w jednej komórce"));
    }

    static void limitCharacters(long characters) {
        FileFaults.limit(characters, Spreadsheet.MOST_CHARACTERS, new Bilingual("characters", "znaków"));
    }

    static void limitCells(long cells) {
        FileFaults.limit(cells, Spreadsheet.MOST_CELLS, new Bilingual("cells", "komórek"));
    }

    static void limitSheets(int sheets) {
        FileFaults.limit(sheets, Spreadsheet.MOST_SHEETS, new Bilingual("sheets", "arkuszy"));
    }
}
