package allot.files.documents;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.files.regulation.WordFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.transform.TransformerException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.util.XMLHelper;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** The files inside a DOCX, and their XML. Names are local, since Word writes two families of namespaces. */
final class WordParts {
    private static final int DEEPEST = 200;

    /** One fixed time, so that a paper always gives the same bytes. */
    private static final LocalDateTime UNDATED = LocalDateTime.of(2000, 1, 1, 0, 0);

    private WordParts() {}

    static Map<String, byte[]> unpack(byte[] docx) {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(docx).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            // First, since POI would call a file with an undeclared macro merely damaged.
            entries.forEach(entry -> ActiveContent.refuseByName(entry.getName()));
            requireReadable(docx);
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    if (!entry.isDirectory() && parts.put(entry.getName(), in.readAllBytes()) != null) {
                        throw damaged();
                    }
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
        return parts;
    }

    static byte[] pack(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(UNDATED);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A part is XML by what it holds, whatever it is called. Empty for a picture or a font. */
    static Optional<Document> xml(String name, byte[] part) {
        boolean named = name.toLowerCase(Locale.ROOT).matches(".*\\.(xml|rels)");
        String start = new String(part, 0, Math.min(part.length, 64), StandardCharsets.ISO_8859_1);
        if (part.length == 0 || !(named || start.matches("(?s)[\\s\\x00\\xef\\xbb\\xbf\\xfe\\xff]*<.*"))) {
            return Optional.empty();
        }
        try {
            return Optional.of(DocumentHelper.readDocument(new ByteArrayInputStream(part)));
        } catch (IOException | SAXException unreadable) {
            if (start.contains("<svg") || name.endsWith(".svg")) {
                return Optional.empty();
            }
            throw damaged();
        }
    }

    static byte[] bytes(Document xml) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            XMLHelper.newTransformer().transform(new DOMSource(xml), new StreamResult(bytes));
        } catch (TransformerException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }

    static List<Element> children(Node parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }

    /** Every element inside, in the order of the text. */
    static List<Element> within(Node parent) {
        return within(parent, "");
    }

    /** The same, without what is inside the elements of one name. */
    static List<Element> within(Node parent, String closed) {
        List<Element> found = new ArrayList<>();
        collect(parent, closed, found, 0);
        return found;
    }

    static boolean is(Element element, String name) {
        return name.equals(element.getLocalName());
    }

    static Refusal damaged() {
        return refusal(
                "unreadable-file",
                new Bilingual(
                        "This is not a Word document, or it is damaged or has a password. Save it again as DOCX.",
                        "To nie jest dokument Worda albo plik jest uszkodzony lub ma hasło. Zapisz go ponownie jako DOCX."));
    }

    static Refusal tooLarge() {
        return new Refusal(
                Refusal.Reason.TOO_LARGE,
                "too-large",
                new Bilingual(
                        "The document would be too large. Shorten the template, make its pictures smaller, or ask for one person at a time.",
                        "Dokument byłby za duży. Skróć wzór, zmniejsz obrazy albo pobieraj dokumenty dla pojedynczych osób."));
    }

    static Refusal refusal(String code, Bilingual why) {
        return Refusal.invalid(code, List.of(new Refusal.Fault("", why)));
    }

    private static void requireReadable(byte[] docx) {
        try {
            WordFile.requireReadable(docx);
        } catch (Refusal refusal) {
            throw refusal.reason() == Refusal.Reason.TOO_LARGE ? tooLarge() : damaged();
        }
    }

    private static void collect(Node parent, String closed, List<Element> found, int depth) {
        if (depth > DEEPEST) {
            throw damaged();
        }
        for (Element child : children(parent)) {
            found.add(child);
            if (!is(child, closed)) {
                collect(child, closed, found, depth + 1);
            }
        }
    }
}
