package allot.files.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.util.LittleEndian;

/** Reads an Excel 97–2003 workbook record by record, so that the limits apply before its cells fill the heap. */
final class XlsReader {
    private static final int EXCEL_97 = 0x600;

    private final Grid grid = new Grid();
    private final Styles styles = new Styles();
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private SSTRecord strings = new SSTRecord();
    private FormulaRecord lastFormula = new FormulaRecord();

    private XlsReader() {}

    static List<Sheet> read(byte[] bytes) throws IOException {
        XlsReader reader = new XlsReader();
        byte[] stream = workbookStream(bytes);
        reader.part(stream, 0);
        int position = 0;
        for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(List.copyOf(reader.tabs))) {
            if (tab.getPositionOfBof() < position) {
                throw FileFaults.damaged();
            }
            position = reader.part(stream, tab.getPositionOfBof());
            reader.grid.endSheet(tab.getSheetname(), tab.isHidden() || tab.isVeryHidden());
        }
        return reader.grid.sheets();
    }

    private static byte[] workbookStream(byte[] bytes) throws IOException {
        // POI sets memory aside for as many sectors as the header claims; each index sector covers at least 64 kB.
        if (LittleEndian.getUInt(bytes, 0x2c) > bytes.length / 65_536 + 16) {
            throw FileFaults.damaged();
        }
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw FileFaults.encrypted();
            }
            if (!root.hasEntryCaseInsensitive("Workbook")) {
                throw FileFaults.foreign(root.hasEntryCaseInsensitive("Book") ? "Excel 95" : "Microsoft Office");
            }
            try (InputStream in = root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root))) {
                return in.readNBytes(bytes.length);
            }
        }
    }

    /** Reads the workbook's own records or those of one sheet, and returns where they end. */
    private int part(byte[] stream, int start) {
        ByteArrayInputStream bytes = new ByteArrayInputStream(stream, start, stream.length - start);
        RecordInputStream in = new RecordInputStream(bytes);
        int depth = 0;
        do {
            if (!in.hasNextRecord()) {
                throw FileFaults.damaged();
            }
            in.nextRecord();
            if (in.getSid() == BOFRecord.sid) {
                if (new BOFRecord(in).getVersion() != EXCEL_97 && start == 0) {
                    throw FileFaults.foreign("Excel 95");
                }
                depth++;
            } else if (in.getSid() == EOFRecord.sid) {
                depth--;
            } else if (depth == 0) {
                throw FileFaults.damaged();
            } else if (depth == 1) {
                // Anything deeper belongs to a chart drawn on the sheet.
                if (in.getSid() == SSTRecord.sid) {
                    Grid.limitCells(LittleEndian.getInt(stream, stream.length - bytes.available() + Integer.BYTES));
                }
                take(in);
            }
            in.readRemainder();
        } while (depth > 0);
        return stream.length - bytes.available() - Short.BYTES;
    }

    private void take(RecordInputStream in) {
        switch (in.getSid()) {
            case FilePassRecord.sid -> throw FileFaults.encrypted();
            case DateWindow1904Record.sid -> styles.countDaysFrom1904(new DateWindow1904Record(in).getWindowing() == 1);
            case FormatRecord.sid -> {
                FormatRecord format = new FormatRecord(in);
                styles.format(format.getIndexCode(), format.getFormatString());
            }
            case ExtendedFormatRecord.sid -> styles.style(new ExtendedFormatRecord(in).getFormatIndex());
            case BoundSheetRecord.sid -> {
                tabs.add(new BoundSheetRecord(in));
                Grid.limitSheets(tabs.size());
            }
            case SSTRecord.sid -> strings = new SSTRecord(in);
            case RowRecord.sid -> {
                RowRecord row = new RowRecord(in);
                if (row.getZeroHeight()) {
                    grid.hide(row.getRowNumber());
                }
            }
            case MergeCellsRecord.sid -> {
                MergeCellsRecord merges = new MergeCellsRecord(in);
                IntStream.range(0, merges.getNumAreas())
                        .mapToObj(merges::getAreaAt)
                        .forEach(grid::merge);
            }
            default -> cell(in);
        }
    }

    private void cell(RecordInputStream in) {
        switch (in.getSid()) {
            case LabelSSTRecord.sid -> {
                LabelSSTRecord label = new LabelSSTRecord(in);
                put(label, Cell.of(strings.getString(label.getSSTIndex()).getString()));
            }
            case LabelRecord.sid -> {
                LabelRecord label = new LabelRecord(in);
                put(label, Cell.of(label.getValue()));
            }
            case NumberRecord.sid -> number(new NumberRecord(in));
            case RKRecord.sid -> number(RecordFactory.convertToNumberRecord(new RKRecord(in)));
            case MulRKRecord.sid ->
                Stream.of(RecordFactory.convertRKRecords(new MulRKRecord(in))).forEach(this::number);
            case BoolErrRecord.sid -> {
                BoolErrRecord value = new BoolErrRecord(in);
                put(value, value.isBoolean() ? Cell.flag(value.getBooleanValue()) : error(value.getErrorValue()));
            }
            case FormulaRecord.sid -> {
                lastFormula = new FormulaRecord(in);
                put(lastFormula, result(lastFormula));
            }
            case StringRecord.sid -> put(lastFormula, Cell.of(new StringRecord(in).getString()));
            default -> {}
        }
    }

    /** A result that is text follows in a record of its own. */
    private Cell result(FormulaRecord formula) {
        return switch (formula.getCachedResultTypeEnum()) {
            case NUMERIC -> styles.cell(String.valueOf(formula.getValue()), Short.toUnsignedInt(formula.getXFIndex()));
            case BOOLEAN -> Cell.flag(formula.getCachedBooleanValue());
            case ERROR -> error(formula.getCachedErrorValue());
            default -> Cell.EMPTY;
        };
    }

    private void number(NumberRecord number) {
        put(number, styles.cell(String.valueOf(number.getValue()), Short.toUnsignedInt(number.getXFIndex())));
    }

    private void put(CellValueRecordInterface place, Cell cell) {
        grid.put(place.getRow(), place.getColumn(), cell);
    }

    private static Cell error(int code) {
        return Cell.error(FormulaError.forInt(code).getString());
    }
}
