package allot.files.documents;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A DOCX with placeholders. Filling changes their text and repeats rows, and leaves all else as it is. Not for two threads. */
final class WordTemplate {
    private static final Set<String> WITH_TEXT = Set.of("document", "hdr", "ftr", "footnotes", "endnotes", "comments");
    private static final int MOST_REPEATED_ELEMENTS = 600_000;

    private final Map<String, byte[]> parts;
    private final Map<String, Document> texts = new LinkedHashMap<>();

    /** What fills the whole paper, or one row of it. */
    interface Filler {
        String value(String placeholder);

        /** One for each time that a row with these placeholders is written; empty for a row that stands once. */
        Optional<List<Filler>> rows(List<String> placeholders);
    }

    static WordTemplate read(byte[] docx) {
        return new WordTemplate(docx);
    }

    private WordTemplate(byte[] docx) {
        parts = WordParts.unpack(docx);
        parts.forEach((name, part) -> {
            WordParts.xml(name, part).ifPresent(xml -> {
                ActiveContent.refuseIn(xml);
                if (WITH_TEXT.contains(xml.getDocumentElement().getLocalName())) {
                    texts.put(name, xml);
                }
            });
        });
        paragraphs("").map(WordParagraph::text).forEach(WordParagraph::requirePairedBraces);
    }

    String text() {
        return paragraphs("")
                .map(WordParagraph::text)
                .filter(line -> !line.isBlank())
                .collect(Collectors.joining("\n"));
    }

    List<String> placeholders() {
        return paragraphs("").flatMap(WordParagraph::placeholders).distinct().toList();
    }

    List<String> placeholdersOutsideTables() {
        return paragraphs("tr").flatMap(WordParagraph::placeholders).distinct().toList();
    }

    /** The notices stand before everything else. */
    byte[] filled(Filler filler, List<String> notices) {
        Map<String, byte[]> filled = new LinkedHashMap<>(parts);
        texts.forEach((name, original) -> {
            Document xml = (Document) original.cloneNode(true);
            new Filling().fill(xml, filler);
            WordParts.children(xml.getDocumentElement()).stream()
                    .filter(element -> WordParts.is(element, "body"))
                    .forEach(body -> announce(body, notices));
            filled.put(name, WordParts.bytes(xml));
        });
        return WordParts.pack(filled);
    }

    private Stream<WordParagraph> paragraphs(String closed) {
        return texts.values().stream().flatMap(xml -> WordParagraph.among(WordParts.within(xml, closed)));
    }

    private static void announce(Element body, List<String> notices) {
        Node first = body.getFirstChild();
        for (String notice : notices) {
            Element paragraph = add(body, "p");
            set(add(add(paragraph, "pPr"), "spacing"), "after", "160");
            Element run = add(paragraph, "r");
            Element look = add(run, "rPr");
            add(look, "b");
            set(add(look, "color"), "val", "B00020");
            add(run, "t").setTextContent(notice);
            body.insertBefore(paragraph, first);
        }
    }

    private static Element add(Element parent, String name) {
        return (Element)
                parent.appendChild(parent.getOwnerDocument().createElementNS(parent.getNamespaceURI(), "w:" + name));
    }

    private static void set(Element element, String name, String value) {
        element.setAttributeNS(element.getNamespaceURI(), "w:" + name, value);
    }

    /** One pass over one part. */
    private static final class Filling {
        private long repeated;

        void fill(Node parent, Filler filler) {
            for (Element element : WordParts.children(parent)) {
                switch (element.getLocalName()) {
                    case "tr" -> row(element, filler);
                    case "p" -> {
                        new WordParagraph(element).fill(filler::value);
                        fill(element, filler);
                    }
                    case "tbl" -> {
                        fill(element, filler);
                        // Word takes a table without rows for damage.
                        if (WordParts.within(element, "tr").stream().noneMatch(each -> WordParts.is(each, "tr"))) {
                            parent.removeChild(element);
                        }
                    }
                    // Word would put the bound text back over the value.
                    case "dataBinding" -> parent.removeChild(element);
                    default -> fill(element, filler);
                }
            }
        }

        private void row(Element row, Filler filler) {
            List<Filler> copies = filler.rows(WordParagraph.among(WordParts.within(row, "tr"))
                            .flatMap(WordParagraph::placeholders)
                            .toList())
                    .orElse(null);
            if (copies == null) {
                fill(row, filler);
                return;
            }
            List<Element> inside = WordParts.within(row);
            repeated += (long) inside.size() * copies.size();
            if (repeated > MOST_REPEATED_ELEMENTS) {
                throw WordParts.tooLarge();
            }
            for (Filler each : copies) {
                fill(row.getParentNode().insertBefore(row.cloneNode(true), row), each);
                // A bookmark or a paragraph's id may stand only once in a document, so the first copy alone keeps it.
                row.removeAttribute("w14:paraId");
                for (Element element : inside) {
                    element.removeAttribute("w14:paraId");
                    if (element.getLocalName().startsWith("bookmark") && element.getParentNode() != null) {
                        element.getParentNode().removeChild(element);
                    }
                }
            }
            row.getParentNode().removeChild(row);
        }
    }
}
