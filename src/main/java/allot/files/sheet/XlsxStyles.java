package allot.files.sheet;

import allot.base.Spelling;
import allot.files.sheet.Styles.Font;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;

/** Reads the styles part of an XLSX workbook. */
final class XlsxStyles {
    private final Styles styles;
    private final List<Font> fonts = new ArrayList<>();
    private final List<String> fills = new ArrayList<>();
    private final BitSet crossed = new BitSet();
    private final BitSet striking = new BitSet();
    private int borders;
    private int conditionals;

    XlsxStyles(Styles styles) {
        this.styles = styles;
    }

    void read(XmlPart xml) throws XMLStreamException {
        String section = "";
        while (xml.next()) {
            section = xml.depth() == 2 ? xml.name() : section;
            switch (section + "/" + xml.name()) {
                case "numFmts/numFmt" -> styles.format(xml.whole("numFmtId", 0), xml.attribute("formatCode"));
                case "fonts/font" -> fonts.add(font(xml));
                case "fills/fill" -> fills.add(fill(xml));
                case "borders/border" -> crossed.set(borders++, isCrossed(xml));
                case "dxfs/dxf" -> striking.set(conditionals++, font(xml).struck());
                case "cellXfs/xf" ->
                    styles.style(
                            xml.whole("numFmtId", 0),
                            at(fonts, xml.whole("fontId", 0), Font.PLAIN),
                            at(fills, xml.whole("fillId", 0), ""),
                            crossed.get(xml.whole("borderId", 0)));
                default -> {}
            }
            Styles.limit(Math.max(fonts.size(), fills.size()));
        }
    }

    /** Whether the style that a rule of conditional formatting applies strikes text out. */
    boolean strikes(int conditional) {
        return conditional >= 0 && striking.get(conditional);
    }

    /** The font that the current element describes, which it then leaves. */
    static Font font(XmlPart xml) throws XMLStreamException {
        boolean struck = false;
        boolean raised = false;
        boolean bold = false;
        boolean italic = false;
        String colour = "";
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            boolean on = xml.attribute("val").isEmpty() || xml.flag("val");
            switch (xml.name()) {
                case "strike" -> struck = on;
                case "vertAlign" -> raised = xml.attribute("val").endsWith("script");
                case "b" -> bold = on;
                case "i" -> italic = on;
                case "color" -> colour = colour(xml);
                default -> {}
            }
        }
        return new Font(struck, raised, colour.equals("000000") ? "" : colour, (bold ? "b" : "") + (italic ? "i" : ""));
    }

    private static String fill(XmlPart xml) throws XMLStreamException {
        boolean filled = false;
        String colour = "pattern";
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            filled |= xml.name().equals("gradientFill") || !List.of("", "none").contains(xml.attribute("patternType"));
            colour = xml.name().equals("fgColor") ? colour(xml) : colour;
        }
        return filled && !colour.equals(Styles.WHITE) ? colour : "";
    }

    private static boolean isCrossed(XmlPart xml) throws XMLStreamException {
        boolean diagonal = xml.flag("diagonalUp") || xml.flag("diagonalDown");
        boolean drawn = false;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            drawn |= xml.name().equals("diagonal") && !List.of("", "none").contains(xml.attribute("style"));
        }
        return diagonal && drawn;
    }

    /** Black and white have several names. Other colours only need telling apart. */
    private static String colour(XmlPart xml) {
        String rgb = xml.attribute("rgb").toUpperCase(Locale.ROOT);
        if (!rgb.isEmpty()) {
            return rgb.substring(Math.max(0, rgb.length() - Styles.WHITE.length()));
        }
        String name = xml.attribute("theme") + "/" + xml.attribute("indexed") + "/"
                + xml.attribute("tint").replaceFirst("^0(\\.0)?$", "");
        return switch (name) {
            case "//", "1//", "/0/", "/8/", "/64/", "/32767/" -> "000000";
            case "0//", "/1/", "/9/", "/65/" -> Styles.WHITE;
            default -> Spelling.shortened(name);
        };
    }

    private static <T> T at(List<T> list, int index, T otherwise) {
        return index >= 0 && index < list.size() ? list.get(index) : otherwise;
    }
}
