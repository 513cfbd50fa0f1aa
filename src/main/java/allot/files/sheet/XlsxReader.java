package allot.files.sheet;

import allot.base.Bilingual;
import allot.base.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/**
 * Reads an XLSX workbook as a stream. POI's own readers build a tree of the styles at least, which a small upload can
 * make larger than the heap.
 */
final class XlsxReader {
    private static final int MOST_PARTS = 5000;
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final ZipFile zip;
    private final Grid grid = new Grid();
    private final Styles styles = new Styles();
    private final List<Cell> strings = new ArrayList<>();
    private long unpacked;

    private record Link(String id, String type, String path) {}

    private record Tab(String name, boolean hidden, String link) {}

    private XlsxReader(ZipFile zip) {
        this.zip = zip;
    }

    static Spreadsheet read(byte[] bytes) throws IOException, XMLStreamException {
        limitParts(bytes);
        try (ZipFile zip = ZipFile.builder()
                .setByteArray(bytes)
                .setIgnoreLocalFileHeader(true)
                .get()) {
            return new XlsxReader(zip).workbook();
        }
    }

    /** Counts the signatures of the archive's directory before the library makes an object for each. */
    private static void limitParts(byte[] bytes) {
        long parts = IntStream.range(3, bytes.length)
                .filter(i -> bytes[i - 3] == 'P' && bytes[i - 2] == 'K' && bytes[i - 1] == 1 && bytes[i] == 2)
                .count();
        FileFaults.limit(parts, MOST_PARTS, new Bilingual("parts", "części"));
    }

    private Spreadsheet workbook() throws IOException, XMLStreamException {
        limitUnpacked(Collections.list(zip.getEntries()).stream()
                .mapToLong(entry -> Math.min(entry.getSize(), Integer.MAX_VALUE))
                .sum());
        if (zip.getEntry("_rels/.rels") == null) {
            throw FileFaults.foreign(zip.getEntry("content.xml") == null ? "ZIP" : "OpenDocument");
        }
        String path = paths(links(""), "/officeDocument").get(0);
        if (!path.endsWith(".xml")) {
            throw FileFaults.foreign("XLSB");
        }
        List<Tab> tabs = tabs(path);
        List<Link> links = links(path);
        for (String part : paths(links, "/styles")) {
            styles(part);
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
        return new Spreadsheet(Spreadsheet.FileType.XLSX, null, grid.sheets(), List.of(), unpacked);
    }

    private List<Link> links(String path) throws IOException, XMLStreamException {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        List<Link> links = new ArrayList<>();
        try (XmlPart xml = open(folder + "_rels/" + path.substring(folder.length()) + ".rels")) {
            while (xml.next()) {
                String target = xml.attribute("Target");
                String part = target.startsWith("/") ? target.substring(1) : folder + target;
                links.add(new Link(xml.attribute("Id"), xml.attribute("Type"), part));
                FileFaults.limit(links.size(), MOST_PARTS, new Bilingual("parts", "części"));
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
        try (XmlPart xml = open(path)) {
            if (!xml.next() || !xml.name().equals("workbook")) {
                throw FileFaults.foreign("Word, PowerPoint");
            }
            while (xml.next()) {
                if (xml.name().equals("workbookPr") && xml.depth() == 2) {
                    styles.countDaysFrom1904(xml.flag("date1904"));
                } else if (xml.name().equals("sheet")) {
                    boolean hidden = xml.attribute("state").endsWith("idden");
                    tabs.add(new Tab(Spelling.shortened(xml.attribute("name")), hidden, xml.attribute("id")));
                    Grid.limitSheets(tabs.size());
                }
            }
        }
        return tabs;
    }

    private void styles(String path) throws IOException, XMLStreamException {
        try (XmlPart xml = open(path)) {
            String section = "";
            while (xml.next()) {
                if (xml.depth() == 2) {
                    section = xml.name();
                } else if (section.equals("numFmts") && xml.name().equals("numFmt")) {
                    styles.format(whole(xml, "numFmtId", 0), xml.attribute("formatCode"));
                } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
                    styles.style(whole(xml, "numFmtId", 0));
                }
            }
        }
    }

    private void strings(String path) throws IOException, XMLStreamException {
        long characters = 0;
        try (XmlPart xml = open(path)) {
            while (xml.next()) {
                if (xml.name().equals("si")) {
                    String text = richText(xml);
                    characters += text.length();
                    strings.add(Cell.of(text));
                    Grid.limitCells(strings.size());
                    Grid.limitCharacters(characters);
                }
            }
        }
    }

    private void sheet(String path) throws IOException, XMLStreamException {
        try (XmlPart xml = open(path)) {
            int row = -1;
            int column = -1;
            while (xml.next()) {
                if (xml.name().equals("row") && xml.depth() == 3) {
                    row = whole(xml, "r", row + 2) - 1;
                    column = -1;
                    if (xml.flag("hidden")) {
                        grid.hide(row);
                    }
                } else if (xml.name().equals("c") && xml.depth() == 4) {
                    String address = xml.attribute("r");
                    column = address.isEmpty() ? column + 1 : new CellReference(address).getCol();
                    grid.put(row, column, cell(xml));
                } else if (xml.name().equals("mergeCell")) {
                    grid.merge(CellRangeAddress.valueOf(xml.attribute("ref")));
                }
            }
        }
    }

    private Cell cell(XmlPart xml) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = whole(xml, "s", 0);
        String value = null;
        String formula = null;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = richText(xml);
                case "f" -> formula = xml.text();
                default -> {}
            }
        }
        if (value == null || (value.isBlank() && !type.equals("str"))) {
            return formula == null ? Cell.EMPTY : Cell.error("=" + formula);
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "str", "inlineStr" -> Cell.of(value);
            case "b" -> Cell.flag(value.equals("1") || value.equals("true"));
            case "e" -> Cell.error(value);
            case "d" -> new Cell(Cell.Type.DAY, value.replaceFirst("T.*", ""), false);
            default -> styles.cell(value.strip(), style);
        };
    }

    private static String richText(XmlPart xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().equals("t")) {
                Grid.limitLength(text.append(xml.text()));
            } else if (xml.name().equals("rPh")) {
                // A guide to pronunciation, which is not part of the text.
                xml.text();
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static int whole(XmlPart xml, String attribute, int otherwise) {
        return xml.attribute(attribute).isEmpty() ? otherwise : Integer.parseInt(xml.attribute(attribute));
    }

    /** A part counts each time that it is opened, since many sheets may name the same one. */
    private XmlPart open(String path) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = zip.getEntry(path);
        if (entry == null || entry.getMethod() > ZipArchiveEntry.DEFLATED) {
            throw FileFaults.damaged();
        }
        unpacked += entry.getSize();
        limitUnpacked(unpacked);
        return new XmlPart(zip, entry);
    }

    private static void limitUnpacked(long bytes) {
        FileFaults.limit(
                bytes, Spreadsheet.MOST_UNPACKED_BYTES, new Bilingual("bytes when unpacked", "bajtów po rozpakowaniu"));
    }
}
