package allot.files.sheet;

import allot.base.Spelling;
import allot.files.sheet.Appearance.Trait;
import allot.files.sheet.Styles.Font;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellRangeAddress;

/** Reads an OpenDocument spreadsheet as a stream, within the limits of any other workbook. */
final class OdsReader {
    static final String CONTENT = "content.xml";
    static final String MANIFEST = "META-INF/manifest.xml";

    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private static final String STYLE = "style-name";
    private static final String DEFAULT_STYLE = "default-cell-style-name";

    private final Grid grid = new Grid();
    private final Styles styles = new Styles();
    private final OdsStyles named = new OdsStyles(styles);

    /** By the first column that each applies to. */
    private final TreeMap<Integer, String> columnStyles = new TreeMap<>();

    private final List<CellRangeAddress> merges = new ArrayList<>();

    private OdsReader() {}

    static Spreadsheet read(Archive archive) throws IOException, XMLStreamException {
        OdsReader reader = new OdsReader();
        for (String part : List.of(MANIFEST, "styles.xml", CONTENT)) {
            if (archive.has(part) || part.equals(CONTENT)) {
                try (XmlPart xml = archive.open(part)) {
                    reader.part(xml);
                }
            }
        }
        return new Spreadsheet(Spreadsheet.FileType.ODS, null, reader.grid.sheets(), List.of(), archive.unpacked());
    }

    private void part(XmlPart xml) throws XMLStreamException {
        while (xml.next()) {
            switch (xml.name()) {
                case "encryption-data" -> throw FileFaults.encrypted();
                case "body" -> {
                    if (!xml.next() || !xml.name().equals("spreadsheet")) {
                        throw FileFaults.foreign("OpenDocument");
                    }
                }
                case "null-date" ->
                    styles.countDaysFrom1904(xml.attribute("date-value").startsWith("1904"));
                case "table" -> sheet(xml);
                default -> named.take(xml);
            }
        }
    }

    private void sheet(XmlPart xml) throws XMLStreamException {
        String name = Spelling.shortened(xml.attribute("name"));
        boolean hidden = named.hidesSheet(xml.attribute(STYLE));
        int row = 0;
        int column = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().equals("table-column") && column <= Grid.LAST_COLUMN) {
                int repeats = count(xml, "number-columns-repeated");
                columnStyles.put(column, Spelling.shortened(xml.attribute(DEFAULT_STYLE)));
                if (isHidden(xml)) {
                    grid.hideColumns(column, column + repeats - 1);
                }
                column += repeats;
            } else if (xml.name().equals("table-row")) {
                row = Math.addExact(row, rows(xml, row));
            } else if (xml.name().equals("shapes")) {
                grid.overlay(Overlay.Sort.DRAWING, "");
                xml.skip();
            }
        }
        merges.forEach(grid::merge);
        merges.clear();
        columnStyles.clear();
        grid.endSheet(name, hidden);
    }

    /** One element stands for any number of equal rows. Returns how many. */
    private int rows(XmlPart xml, int first) throws XMLStreamException {
        int rows = count(xml, "number-rows-repeated");
        boolean hidden = isHidden(xml);
        String rowStyle = xml.attribute(DEFAULT_STYLE);
        int column = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            int columns = count(xml, "number-columns-repeated");
            int high = count(xml, "number-rows-spanned");
            int wide = count(xml, "number-columns-spanned");
            if (high > 1 || wide > 1) {
                merges.add(new CellRangeAddress(first, first + high - 1, column, column + wide - 1));
                Grid.limitCells(merges.size());
            }
            String own = xml.attribute(STYLE).isEmpty() ? rowStyle : xml.attribute(STYLE);
            Map.Entry<Integer, String> ofColumn = columnStyles.floorEntry(column);
            Cell cell = cell(
                    xml,
                    own.isEmpty() && ofColumn != null ? ofColumn.getValue() : own,
                    Sheet.letter(column) + (first + 1));
            for (int row = first; !cell.isEmpty() && row < first + rows; row++) {
                for (int at = column; at < column + columns; at++) {
                    grid.put(row, at, cell);
                }
                if (hidden) {
                    grid.hide(row);
                }
            }
            column = Math.addExact(column, columns);
        }
        return rows;
    }

    private Cell cell(XmlPart xml, String styleName, String address) throws XMLStreamException {
        String type = xml.attribute(CALC, "value-type").equals("error") ? "error" : xml.attribute(OFFICE, "value-type");
        String value =
                xml.attribute(OFFICE, List.of("date", "time", "boolean").contains(type) ? type + "-value" : "value");
        String formula = xml.attribute("formula");
        int style = named.number(styleName, type, xml.attribute("currency"));
        String unformatted = xml.attribute(OFFICE, "string-value");
        StringBuilder paragraphs = new StringBuilder();
        Cell text = text(xml, address, paragraphs);
        boolean hasParagraph = !paragraphs.isEmpty();
        Cell cell =
                switch (type) {
                    case "float", "percentage", "currency" -> styles.cell(value, style);
                    case "time" -> styles.cell(days(value), style);
                    case "date" -> styles.styled(new Cell(Cell.Type.DAY, value.replaceFirst("T.*", ""), false), style);
                    case "boolean" -> styles.styled(Cell.flag(value.equals("true")), style);
                    case "error" -> Cell.error(text.text());
                    default ->
                        styles.styled(
                                unformatted.isEmpty()
                                        ? text
                                        : Cell.of(unformatted).marked(text.has(Trait.STRUCK), text.has(Trait.RAISED)),
                                style);
                };
        if (!cell.isEmpty() && named.strikesOnCondition(styleName)) {
            grid.overlay(Overlay.Sort.CONDITIONAL_STRIKE, address);
        }
        // A formula whose result is an empty text has no type either, but has its paragraph.
        return formula.isEmpty() || !type.isEmpty() || hasParagraph
                ? cell
                : Cell.error(formula.replaceFirst("^\\w+:", ""));
    }

    private Cell text(XmlPart xml, String address, StringBuilder text) throws XMLStreamException {
        boolean struck = false;
        boolean raised = false;
        for (int depth = xml.depth(); xml.nextWithin(depth, text); ) {
            switch (xml.name()) {
                case "p", "line-break" -> text.append('\n');
                case "s", "tab" -> text.append(' ');
                case "span" -> {
                    Font font = named.font(xml.attribute(STYLE));
                    struck |= font.struck();
                    raised |= font.raised();
                }
                default -> {
                    if (xml.depth() == depth + 1) {
                        grid.overlay(
                                xml.name().equals("annotation") ? Overlay.Sort.COMMENT : Overlay.Sort.DRAWING, address);
                        xml.skip();
                    }
                }
            }
        }
        return Cell.of(text.toString()).marked(struck, raised);
    }

    private static String days(String duration) {
        return BigDecimal.valueOf(Duration.parse(duration).toSeconds())
                .divide(BigDecimal.valueOf(Duration.ofDays(1).toSeconds()), MathContext.DECIMAL64)
                .toPlainString();
    }

    private static boolean isHidden(XmlPart xml) {
        return List.of("collapse", "filter").contains(xml.attribute("visibility"));
    }

    private static int count(XmlPart xml, String attribute) {
        return 1 + Objects.checkIndex(xml.whole(attribute, 1) - 1, 16 * (Grid.LAST_ROW + 1));
    }
}
