package allot.files.sheet;

import allot.base.Bilingual;
import allot.base.Refusal;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jspecify.annotations.Nullable;

/**
 * An uploaded file as sheets of cells.
 *
 * @param guessedEncoding the code page that a CSV file was read in, where its letters leave room for another
 * @param commas for each row of a comma-separated file, how many commas divide it; empty for any other file
 */
public record Spreadsheet(
        FileType type, @Nullable String guessedEncoding, List<Sheet> sheets, List<Integer> commas, long unpackedBytes) {
    public static final int MOST_BYTES = 8 * 1024 * 1024;
    public static final int MOST_UNPACKED_BYTES = 32 * 1024 * 1024;
    public static final int MOST_SHEETS = 250;
    public static final int MOST_ROWS = 100_000;
    public static final int MOST_CELLS = 500_000;
    public static final int MOST_CHARACTERS = 10_000_000;
    public static final int LONGEST_CELL = 32_767;

    /** A small file can unpack to a quarter of a small heap, so files take turns. */
    private static final Semaphore TURN = new Semaphore(1, true);

    public enum FileType {
        CSV,
        XLSX,
        XLS,
        ODS
    }

    /** Tells the format from the bytes. Refuses with {@code too-large} or {@code unreadable-file}. */
    public static Spreadsheet read(byte[] bytes) {
        FileFaults.limit(bytes.length, MOST_BYTES, new Bilingual("bytes", "bajtów"));
        FileMagic magic = FileMagic.valueOf(bytes);
        TURN.acquireUninterruptibly();
        try {
            return switch (magic) {
                case OOXML -> Archive.read(bytes);
                case OLE2 -> new Spreadsheet(FileType.XLS, null, XlsReader.read(bytes), List.of(), bytes.length);
                case BIFF2, BIFF3, BIFF4 -> throw FileFaults.foreign("Excel 2–4");
                case PDF, RTF, PNG, JPEG -> throw FileFaults.foreign(magic.name());
                default -> CsvReader.read(bytes);
            };
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException damage) {
            // The libraries report a damaged file with every sort of unchecked exception.
            throw FileFaults.damaged();
        } finally {
            TURN.release();
        }
    }
}
