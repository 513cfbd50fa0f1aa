package allot.files.documents;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Refuses whatever would make Word run something, or reach outside the file, when a paper is opened. */
final class ActiveContent {
    private static final Pattern MACRO = Pattern.compile("(?i).*(vbaProject|vbaData|macroEnabled|activeX).*");
    private static final Pattern EMBEDDED = Pattern.compile("(?i).*/(oleObject|package|aFChunk|control|subDocument)");

    /** The fields that look no further than the document and the clock. */
    private static final Pattern HARMLESS = Pattern.compile("(?is)|(PAGE|NUMPAGES|SECTION|SECTIONPAGES|DATE|TIME"
            + "|CREATEDATE|SAVEDATE|PRINTDATE|REF|PAGEREF|NOTEREF|STYLEREF|SEQ|TOC|TC|XE|INDEX|LISTNUM|AUTONUM|SYMBOL"
            + "|FILENAME|TITLE|SUBJECT|AUTHOR|DOCPROPERTY|FORMTEXT|FORMCHECKBOX|FORMDROPDOWN)([\\s\\\\].*)?"
            + "|HYPERLINK\\s+\\\\l\\s+\"[^\"]*\"(\\s+\\\\[hz])*");

    private ActiveContent() {}

    static void refuseByName(String part) {
        if (MACRO.matcher(part).matches()) {
            throw WordParts.refusal(
                    "template-has-macro",
                    new Bilingual(
                            "The document has a macro. Save it as a plain DOCX.",
                            "Dokument zawiera makro. Zapisz go jako zwykły plik DOCX."));
        }
    }

    static void refuseIn(Document part) {
        Deque<StringBuilder> fields = new ArrayDeque<>(List.of(new StringBuilder()));
        for (Element element : WordParts.within(part)) {
            switch (element.getLocalName()) {
                case "Override", "Default" -> refuseByName(element.getAttribute("ContentType"));
                case "Relationship" -> relationship(element);
                case "fldSimple" -> field(element.getAttributeNS(element.getNamespaceURI(), "instr"));
                case "instrText", "delInstrText" -> fields.element().append(element.getTextContent());
                case "fldChar" -> {
                    String mark = element.getAttributeNS(element.getNamespaceURI(), "fldCharType");
                    if (mark.equals("begin")) {
                        // The result of an inner field could otherwise spell out the outer one's name.
                        if (fields.size() > 1 && fields.element().toString().isBlank()) {
                            fields.element().append("{}");
                        }
                        fields.push(new StringBuilder());
                    } else if (mark.equals("end") && fields.size() > 1) {
                        field(fields.pop().toString());
                    }
                }
                default -> {}
            }
        }
        fields.forEach(unclosed -> field(unclosed.toString()));
    }

    private static void relationship(Element link) {
        String target = Spelling.shortened(link.getAttribute("Target"));
        refuseByName(link.getAttribute("Type"));
        if (link.getAttribute("TargetMode").strip().equalsIgnoreCase("External")) {
            throw outside(Bilingual.of(
                    "The document links to %s. Remove the link; its address may stay as plain text.",
                    "Dokument zawiera łącze do %s. Usuń łącze; sam adres może zostać jako zwykły tekst.", target));
        }
        if (EMBEDDED.matcher(link.getAttribute("Type")).matches()) {
            throw outside(Bilingual.of(
                    "Another file is embedded in the document (%s). Remove it, or paste it as text or a picture.",
                    "W dokumencie osadzono inny plik (%s). Usuń go albo wklej jako tekst lub obraz.", target));
        }
    }

    private static void field(String instruction) {
        if (!HARMLESS.matcher(instruction.strip()).matches()) {
            throw outside(Bilingual.of(
                    "The document has the field %s, which Word would work out or fetch. Replace it with text or a placeholder.",
                    "Dokument zawiera pole %s, które Word by obliczał lub pobierał. Zastąp je tekstem albo znacznikiem.",
                    Spelling.shortened(instruction.strip())));
        }
    }

    private static Refusal outside(Bilingual why) {
        return WordParts.refusal("template-has-link", why);
    }
}
