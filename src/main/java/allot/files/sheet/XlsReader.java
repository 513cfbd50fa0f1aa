package allot.files.sheet;

import allot.files.sheet.Styles.Font;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CFHeaderRecord;
import org.apache.poi.hssf.record.CFRuleRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NoteRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.ObjRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.hssf.record.cf.FontFormatting;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.util.LittleEndian;

/** Reads an Excel 97–2003 workbook record by record, so that the limits apply before its cells fill the heap. */
final class XlsReader {
    private static final int EXCEL_97 = 0x600;
    private static final int NORMAL_WEIGHT = 400;
    private static final Set<Integer> BLACKS = Set.of(0, 8, 64, 0x7fff);
    private static final Set<Integer> WHITES = Set.of(1, 9, 65);

    /** Lines, shapes, text boxes and pictures, as against charts, comments and the buttons of a filter. */
    private static final Set<Integer> DRAWN = Set.of(1, 2, 3, 4, 6, 8, 9, 30);

    private final Grid grid = new Grid();
    private final Styles styles = new Styles();
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private final List<Font> fonts = new ArrayList<>();
    private boolean workbookUncalculated;
    private boolean sheetUncalculated;
    private String conditionalRange = "";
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
            if (reader.workbookUncalculated || reader.sheetUncalculated) {
                reader.grid.doubtFormulas();
            }
            reader.sheetUncalculated = false;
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
            case FontRecord.sid -> addFont(new FontRecord(in));
            case ExtendedFormatRecord.sid -> addStyle(new ExtendedFormatRecord(in));
            case RecalcIdRecord.sid -> workbookUncalculated = new RecalcIdRecord(in).getEngineId() == 0;
            case UncalcedRecord.sid -> sheetUncalculated = true;
            case ColumnInfoRecord.sid -> {
                ColumnInfoRecord columns = new ColumnInfoRecord(in);
                if (columns.getHidden() || columns.getColumnWidth() == 0) {
                    grid.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
                }
            }
            case NoteRecord.sid, ObjRecord.sid, CFHeaderRecord.sid, CFRuleRecord.sid -> overlay(in);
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

    private void addFont(FontRecord font) {
        Styles.limit(fonts.size());
        String emphasis = (font.getBoldWeight() > NORMAL_WEIGHT ? "b" : "") + (font.isItalic() ? "i" : "");
        int colour = font.getColorPaletteIndex();
        fonts.add(new Font(
                font.isStruckout(),
                font.getSuperSubScript() != 0,
                BLACKS.contains(colour) ? "" : colour(colour),
                emphasis));
    }

    private void addStyle(ExtendedFormatRecord style) {
        String fill = style.getAdtlFillPattern() == 0 ? "" : colour(style.getFillForeground());
        styles.style(
                style.getFormatIndex(),
                font(style.getFontIndex()),
                fill.equals(Styles.WHITE) ? "" : fill,
                style.getDiag() != 0 && style.getAdtlDiagLineStyle() != 0);
    }

    /** The format has no font number 4. */
    private Font font(int number) {
        int index = number > 4 ? number - 1 : number;
        return index >= 0 && index < fonts.size() ? fonts.get(index) : Font.PLAIN;
    }

    private static String colour(int index) {
        return WHITES.contains(index) ? Styles.WHITE : String.valueOf(index);
    }

    private void overlay(RecordInputStream in) {
        switch (in.getSid()) {
            case NoteRecord.sid -> {
                NoteRecord note = new NoteRecord(in);
                grid.overlay(Overlay.Sort.COMMENT, Sheet.letter(note.getColumn()) + (note.getRow() + 1));
            }
            case ObjRecord.sid -> {
                // The record begins with the id and the length of its first part, and then the type of the object.
                if (DRAWN.contains(LittleEndian.getUShort(in.readRemainder(), 2 * Short.BYTES))) {
                    grid.overlay(Overlay.Sort.DRAWING, "");
                }
            }
            case CFHeaderRecord.sid ->
                conditionalRange =
                        new CFHeaderRecord(in).getEnclosingCellRange().formatAsString();
            default -> {
                FontFormatting font = new CFRuleRecord(in).getFontFormatting();
                if (font != null && font.isStruckout()) {
                    grid.overlay(Overlay.Sort.CONDITIONAL_STRIKE, conditionalRange);
                }
            }
        }
    }

    private Cell richText(UnicodeString text) {
        String whole = text.getString();
        boolean struck = false;
        boolean raised = false;
        int end = whole.length();
        for (int run = Math.min(text.getFormatRunCount(), end + 1) - 1; run >= 0; run--) {
            int start = Math.min(text.getFormatRun(run).getCharacterPos(), end);
            Font font = font(text.getFormatRun(run).getFontIndex());
            struck |= font.strikes(whole.substring(start, end));
            raised |= font.raises(whole.substring(start, end));
            end = start;
        }
        return Cell.of(whole).marked(struck, raised);
    }

    private void cell(RecordInputStream in) {
        switch (in.getSid()) {
            case LabelSSTRecord.sid -> {
                LabelSSTRecord label = new LabelSSTRecord(in);
                put(label, richText(strings.getString(label.getSSTIndex())));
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
                put(lastFormula, styles.calculated(result(lastFormula)));
            }
            case StringRecord.sid -> put(lastFormula, styles.calculated(Cell.of(new StringRecord(in).getString())));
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
        boolean styled = cell.isNumber() || cell.type() == Cell.Type.DAY;
        grid.put(
                place.getRow(),
                place.getColumn(),
                styled ? cell : styles.styled(cell, Short.toUnsignedInt(place.getXFIndex())));
    }

    private static Cell error(int code) {
        return Cell.error(FormulaError.forInt(code).getString());
    }
}
