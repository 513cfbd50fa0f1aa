package allot.files.sheet;

import allot.base.Spelling;
import allot.files.sheet.Styles.Font;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FilenameUtils;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/**
 * Reads an XLSX workbook as a stream. POI's own readers build a tree of the styles at least, which a small upload can
 * make larger than the heap.
 */
final class XlsxReader {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final Archive archive;
    private final Grid grid = new Grid();
    private final Styles styles = new Styles();
    private final List<Cell> strings = new ArrayList<>();
    private final XlsxStyles looks = new XlsxStyles(styles);
    private boolean uncalculated;

    private record Link(String id, String type, String path) {}

    private record Tab(String name, boolean hidden, String link) {}

    private XlsxReader(Archive archive) {
        this.archive = archive;
    }

    static Spreadsheet read(Archive archive) throws IOException, XMLStreamException {
        return new XlsxReader(archive).workbook();
    }

    private Spreadsheet workbook() throws IOException, XMLStreamException {
        String path = paths(links(""), "/officeDocument").get(0);
        if (!path.endsWith(".xml")) {
            throw FileFaults.foreign("XLSB");
        }
        List<Tab> tabs = tabs(path);
        List<Link> links = links(path);
        for (String part : paths(links, "/styles")) {
            try (XmlPart xml = archive.open(part)) {
                looks.read(xml);
            }
        }
        for (String part : paths(links, "/sharedStrings")) {
            strings(part);
        }
        for (Tab tab : tabs) {
            sheet(links.stream()
                    .filter(link -> link.id().equals(tab.link()))
                    .findFirst()
                    .orElseThrow()
                    .path());
            grid.endSheet(tab.name(), tab.hidden());
        }
        return new Spreadsheet(Spreadsheet.FileType.XLSX, null, grid.sheets(), List.of(), archive.unpacked());
    }

    private List<Link> links(String path) throws IOException, XMLStreamException {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + path.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (!archive.has(list)) {
            return links;
        }
        try (XmlPart xml = archive.open(list)) {
            while (xml.next()) {
                String target = xml.attribute("TargetMode").equals("External") ? "" : xml.attribute("Target");
                String part = target.startsWith("/") ? target.substring(1) : folder + target;
                links.add(new Link(
                        xml.attribute("Id"),
                        xml.attribute("Type"),
                        Objects.requireNonNullElse(FilenameUtils.normalize(part, true), part)));
                Archive.limitParts(links.size());
            }
        }
        return links;
    }

    private static List<String> paths(List<Link> links, String type) {
        return links.stream()
                .filter(link -> link.type().endsWith(type))
                .map(Link::path)
                .toList();
    }

    private List<Tab> tabs(String path) throws IOException, XMLStreamException {
        List<Tab> tabs = new ArrayList<>();
        try (XmlPart xml = archive.open(path)) {
            if (!xml.next() || !xml.name().equals("workbook")) {
                throw FileFaults.foreign("Word, PowerPoint");
            }
            while (xml.next()) {
                if (xml.name().equals("workbookPr") && xml.depth() == 2) {
                    styles.countDaysFrom1904(xml.flag("date1904"));
                } else if (xml.name().equals("calcPr")) {
                    uncalculated = xml.flag("fullCalcOnLoad")
                            || isOff(xml, "calcCompleted")
                            || (xml.attribute("calcMode").equals("manual") && isOff(xml, "calcOnSave"));
                } else if (xml.name().equals("sheet")) {
                    boolean hidden = xml.attribute("state").endsWith("idden");
                    tabs.add(new Tab(Spelling.shortened(xml.attribute("name")), hidden, xml.attribute("id")));
                    Grid.limitSheets(tabs.size());
                }
            }
        }
        return tabs;
    }

    private void strings(String path) throws IOException, XMLStreamException {
        long characters = 0;
        try (XmlPart xml = archive.open(path)) {
            while (xml.next()) {
                if (xml.name().equals("si")) {
                    Cell text = richText(xml);
                    characters += text.text().length();
                    strings.add(text);
                    Grid.limitCells(strings.size());
                    Grid.limitCharacters(characters);
                }
            }
        }
    }

    private void sheet(String path) throws IOException, XMLStreamException {
        boolean stale = uncalculated;
        try (XmlPart xml = archive.open(path)) {
            int row = -1;
            int column = -1;
            String range = "";
            while (xml.next()) {
                if (xml.name().equals("row") && xml.depth() == 3) {
                    row = xml.whole("r", row + 2) - 1;
                    column = -1;
                    if (xml.flag("hidden") || xml.attribute("ht").matches("[01](\\.[0-9]*)?")) {
                        grid.hide(row);
                    }
                } else if (xml.name().equals("c") && xml.depth() == 4) {
                    String address = xml.attribute("r");
                    column = address.isEmpty() ? column + 1 : new CellReference(address).getCol();
                    grid.put(row, column, cell(xml));
                } else if (xml.name().equals("col")
                        && (xml.flag("hidden") || xml.attribute("width").matches("0(\\.[0-4][0-9]*)?"))) {
                    grid.hideColumns(xml.whole("min", 1) - 1, xml.whole("max", 1) - 1);
                } else if (xml.name().equals("mergeCell")) {
                    grid.merge(CellRangeAddress.valueOf(xml.attribute("ref")));
                } else if (xml.name().equals("sheetCalcPr")) {
                    stale |= xml.flag("fullCalcOnLoad");
                } else if (xml.name().equals("conditionalFormatting")) {
                    range = xml.attribute("sqref");
                } else if ((xml.name().equals("cfRule") && looks.strikes(xml.whole("dxfId", -1)))
                        || (xml.name().equals("dxf") && XlsxStyles.font(xml).struck())) {
                    grid.overlay(Overlay.Sort.CONDITIONAL_STRIKE, range);
                }
            }
        }
        if (stale) {
            grid.doubtFormulas();
        }
        overlays(links(path));
    }

    /** A chart shows only what the cells hold, so it is no overlay. */
    private void overlays(List<Link> links) throws IOException, XMLStreamException {
        for (Link link : links) {
            if (link.type().matches(".*/(comments|threadedComment|drawing)") && archive.has(link.path())) {
                try (XmlPart xml = archive.open(link.path())) {
                    while (xml.next()) {
                        switch (xml.name()) {
                            case "comment", "threadedComment" ->
                                grid.overlay(Overlay.Sort.COMMENT, xml.attribute("ref"));
                            case "sp", "cxnSp", "pic", "contentPart" -> grid.overlay(Overlay.Sort.DRAWING, "");
                            default -> {}
                        }
                    }
                }
            }
        }
    }

    private Cell cell(XmlPart xml) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.whole("s", 0);
        String value = null;
        String formula = null;
        Cell inline = null;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> inline = richText(xml);
                case "f" -> formula = xml.text();
                default -> {}
            }
        }
        if (inline != null) {
            return styles.styled(inline, style);
        }
        if (value == null || (value.isBlank() && (uncalculated || !type.equals("str")))) {
            return formula == null ? Cell.EMPTY : Cell.error("=" + formula);
        }
        Cell cell =
                switch (type) {
                    case "s" -> styles.styled(strings.get(Integer.parseInt(value.strip())), style);
                    case "str", "inlineStr" -> styles.styled(Cell.of(value), style);
                    case "b" -> styles.styled(Cell.flag(value.equals("1") || value.equals("true")), style);
                    case "e" -> Cell.error(value);
                    case "d" -> styles.styled(new Cell(Cell.Type.DAY, value.replaceFirst("T.*", ""), false), style);
                    default -> styles.cell(value.strip(), style);
                };
        return formula == null ? cell : styles.calculated(cell);
    }

    private static Cell richText(XmlPart xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        Font font = Font.PLAIN;
        boolean struck = false;
        boolean raised = false;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "r" -> font = Font.PLAIN;
                case "rPr" -> font = XlsxStyles.font(xml);
                case "t" -> {
                    String part = xml.text();
                    Grid.limitLength(text.append(part));
                    struck |= font.strikes(part);
                    raised |= font.raises(part);
                }
                // A guide to pronunciation, which is not part of the text.
                case "rPh" -> xml.skip();
                default -> {}
            }
        }
        return Cell.of(ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))))
                .marked(struck, raised);
    }

    private static boolean isOff(XmlPart xml, String attribute) {
        return !xml.attribute(attribute).isEmpty() && !xml.flag(attribute);
    }
}
