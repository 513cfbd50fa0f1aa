package allot.files.imports.prices;

import allot.base.notation.Words;
import allot.files.sheet.Cell;
import allot.files.sheet.Sheet;
import allot.files.sheet.Sheet.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The header that pandas writes for yfinance: a row of prices' names, a row of tickers, and a row that says only Date. */
final class StackedHeader {
    private static final int ROWS = 3;
    private static final int MOST_TITLES = 50;

    private StackedHeader() {}

    /** The sheet with one header, over the columns of one ticker; or as it was, where its header is not stacked. */
    static Sheet flattened(Sheet sheet, @Nullable String wanted) {
        List<Row> titles = sheet.rows().stream()
                .limit(MOST_TITLES)
                .takeWhile(row -> !isLabelled(row, "price") && !isLabelled(row, "ticker"))
                .toList();
        List<Row> rows = sheet.rows().subList(titles.size(), sheet.rows().size());
        Optional<Row> names = top(rows, "price");
        Optional<Row> tickers = top(rows, "ticker");
        if (rows.size() < ROWS || rows.get(ROWS - 1).cells().size() != 1 || names.isEmpty() || tickers.isEmpty()) {
            return sheet;
        }
        String ticker = ticker(tickers.get(), wanted);
        int width = names.get().cells().size();
        List<Cell> header = new ArrayList<>(rows.get(ROWS - 1).cells());
        IntStream.range(1, width)
                .forEach(column -> header.add(
                        tickers.get().cell(column).text().equalsIgnoreCase(ticker)
                                ? names.get().cell(column)
                                : Cell.EMPTY));
        header.add(tickers.get().cell(0));
        List<Row> flat = new ArrayList<>(titles);
        flat.add(new Row(names.get().number(), false, header));
        for (Row row : rows.subList(ROWS, rows.size())) {
            List<Cell> cells = new ArrayList<>(row.cells());
            if (flat.size() == titles.size() + 1) {
                IntStream.range(cells.size(), width).forEach(column -> cells.add(Cell.EMPTY));
                cells.add(width, Cell.of(ticker));
            }
            flat.add(new Row(row.number(), row.hidden(), cells));
        }
        return sheet.withRows(flat);
    }

    private static String ticker(Row tickers, @Nullable String wanted) {
        Set<String> all = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        tickers.cells().stream().skip(1).filter(cell -> !cell.isEmpty()).forEach(cell -> all.add(cell.text()));
        if (wanted == null && all.size() > 1) {
            throw QuoteTable.severalInstruments(all);
        }
        return all.stream()
                .filter(ticker -> wanted == null || QuoteTable.isCalled(ticker, wanted))
                .findFirst()
                .orElseThrow(() -> QuoteTable.unknownInstrument(String.valueOf(wanted), all));
    }

    private static Optional<Row> top(List<Row> rows, String label) {
        return rows.stream()
                .limit(ROWS - 1)
                .filter(row -> isLabelled(row, label))
                .findFirst();
    }

    private static boolean isLabelled(Row row, String label) {
        return row.cells().size() > 1 && Words.plain(row.cell(0).text()).equals(label);
    }
}
