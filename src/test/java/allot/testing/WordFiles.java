package allot.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** DOCX files from their XML, in which an element or attribute with no prefix is Word's. */
public final class WordFiles {
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";

    private WordFiles() {}

    /** List 1 counts § 1, 1., a); list 2 starts its second level again. The style Point is of that level. */
    public static byte[] docx(String body) {
        String numbering = """
                <abstractNum abstractNumId="7">
                  <lvl ilvl="0"><start val="1"/><numFmt val="decimal"/><lvlText val="§ %1"/></lvl>
                  <lvl ilvl="1"><start val="1"/><numFmt val="decimal"/><lvlText val="%2."/></lvl>
                  <lvl ilvl="2"><start val="1"/><numFmt val="lowerLetter"/><lvlText val="%3)"/></lvl>
                  <lvl ilvl="3"><start val="4"/><numFmt val="upperRoman"/><lvlText val="%1.%3.%4"/></lvl>
                  <lvl ilvl="4"><numFmt val="bullet"/><lvlText val="o"/></lvl>
                </abstractNum>
                <num numId="1"><abstractNumId val="7"/></num>
                <num numId="2"><abstractNumId val="7"/><lvlOverride ilvl="1"><startOverride val="1"/></lvlOverride></num>
                """;
        String styles = """
                <style styleId="Base"><pPr><numPr><ilvl val="1"/><numId val="1"/></numPr></pPr></style>
                <style styleId="Point"><basedOn val="Base"/></style>
                <style styleId="Spistreci1"><name val="toc 1"/></style>
                """;
        return zip(Map.of(
                "[Content_Types].xml",
                "<Types xmlns='" + PACKAGE + "content-types'><Default Extension='xml' ContentType='application/xml'/>"
                        + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/></Types>",
                "_rels/.rels",
                relations(Map.of("officeDocument", "word/document.xml")),
                "word/_rels/document.xml.rels",
                relations(Map.of("numbering", "numbering.xml", "styles", "styles.xml")),
                "word/document.xml",
                part("document", "<body>" + body + "</body>"),
                "word/numbering.xml",
                part("numbering", numbering),
                "word/styles.xml",
                part("styles", styles)));
    }

    public static String paragraph(int list, int level, String text) {
        return "<p><pPr><numPr><ilvl val=\"%d\"/><numId val=\"%d\"/></numPr></pPr><r><t>%s</t></r></p>"
                .formatted(level, list, text);
    }

    public static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String part(String root, String xml) {
        return "<%1$s xmlns='%2$s' xmlns:w='%2$s'>%3$s</%1$s>"
                .formatted(
                        root,
                        "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
                        xml.replaceAll(" (\\w+=\")", " w:$1"));
    }

    private static String relations(Map<String, String> targets) {
        return targets.entrySet().stream()
                .map(each -> "<Relationship Id='%1$s' Type='%2$s%1$s' Target='%3$s'/>"
                        .formatted(each.getKey(), RELATION, each.getValue()))
                .collect(Collectors.joining(
                        "", "<Relationships xmlns='" + PACKAGE + "relationships'>", "</Relationships>"));
    }
}
