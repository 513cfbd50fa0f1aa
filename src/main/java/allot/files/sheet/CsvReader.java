package allot.files.sheet;

import allot.base.Bilingual;
import allot.base.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads delimited text, whatever its encoding, separator and line ends. */
final class CsvReader {
    /** The comma is last, so that it loses a tie: it also stands in numbers and names. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final int SAMPLE = 64 * 1024;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\\t;|,:^~])\"?[ \\t;,]*(?=[\\r\\n])");
    private static final Pattern MARKUP =
            Pattern.compile("(?i)\\s*+<(!doctype|\\?xml|html|head|meta|body|table|div)\\b");
    private static final Pattern JSON = Pattern.compile("\\s*+(\\[\\s*+)?\\{\\s*+\"");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"");

    private CsvReader() {}

    static Spreadsheet read(byte[] bytes) throws IOException {
        Decoded decoded = Decoded.of(bytes);
        String text = decoded.text();
        if (MARKUP.matcher(text).lookingAt() || JSON.matcher(text).lookingAt()) {
            throw FileFaults.foreign(JSON.matcher(text).lookingAt() ? "JSON" : "HTML, XML");
        }
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt();
        char separator = isDeclared ? declared.group(1).charAt(0) : separator(text);
        // The parser would make all the cells of a row before any could be counted.
        Grid.limitCells(text.chars().filter(c -> c == separator).count());
        Grid grid = new Grid();
        List<Integer> commas = new ArrayList<>();
        int row = 0;
        try (CSVParser parser = CSVParser.parse(
                isDeclared ? text.substring(declared.end()) : text,
                format(separator).get())) {
            for (CSVRecord record : parser) {
                for (int column = 0; column < record.size(); column++) {
                    refuseSwallowedRows(record, column, separator);
                    grid.put(row, column, cell(record.get(column)));
                }
                if (separator == ',') {
                    commas.add(record.size() - 1);
                }
                FileFaults.limit(++row, Grid.LAST_ROW + 1, new Bilingual("lines", "linii"));
            }
        } catch (UncheckedIOException unclosed) {
            throw unclosedQuote(row + 1L);
        }
        grid.endSheet("", false);
        return new Spreadsheet(
                Spreadsheet.FileType.CSV,
                decoded.isGuess() ? decoded.charset().name() : null,
                grid.sheets(),
                commas,
                bytes.length);
    }

    /** Exports write {@code ="007"} to make Excel keep the zeros. */
    private static Cell cell(String value) {
        Grid.limitLength(value);
        return Cell.of(value.startsWith("=\"") ? KEPT_AS_TEXT.matcher(value).replaceFirst("$1") : value);
    }

    /** Two stray quotation marks make one cell of all the rows between them. */
    private static void refuseSwallowedRows(CSVRecord record, int column, char separator) {
        String value = record.get(column);
        if ((value.indexOf('\n') >= 0 || value.indexOf('\r') >= 0)
                && value.chars().filter(c -> c == separator).count() >= Math.max(2, record.size() - 1)) {
            throw unclosedQuote(record.getRecordNumber());
        }
    }

    private static Refusal unclosedQuote(long row) {
        return FileFaults.unreadable(Bilingual.of(
                "A quotation mark that opens in row %s is not closed there, so the rows below would be lost.",
                "Cudzysłów otwarty w wierszu %s nie jest w nim zamknięty, więc dalsze wiersze by przepadły.", row));
    }

    private static char separator(String text) throws IOException {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        char best = ',';
        long bestScore = 0;
        for (char candidate : SEPARATORS) {
            long score = score(sample, candidate);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** The rows that it splits, and once more those that it splits into the commonest number of cells. */
    private static long score(String sample, char separator) throws IOException {
        try (CSVParser parser =
                CSVParser.parse(sample, format(separator).setLenientEof(true).get())) {
            LongSummaryStatistics rows = parser.stream()
                    .filter(record -> record.size() > 1)
                    .collect(Collectors.groupingBy(CSVRecord::size, Collectors.counting()))
                    .values()
                    .stream()
                    .collect(Collectors.summarizingLong(Long::longValue));
            return rows.getSum() + Math.max(0, rows.getMax());
        }
    }

    private static CSVFormat.Builder format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true);
    }
}
