package allot.files.sheet;

import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.XmlStreamReader;
import org.jspecify.annotations.Nullable;

/** One XML file of a workbook, read as a stream in bounded memory and checked against its size and checksum. */
final class XmlPart implements AutoCloseable {
    private static final int LONGEST_TOKEN = 1024 * 1024;
    private static final int DEEPEST = 64;
    private static final int MOST_NAMES = 2000;

    private final ZipArchiveEntry entry;
    private final CheckedInputStream bytes;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private long unpacked;
    private long tokenStart;
    private int depth;

    XmlPart(ZipFile zip, ZipArchiveEntry entry) throws IOException, XMLStreamException {
        this.entry = entry;
        bytes = new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                unpacked += Math.max(0, count);
                if (unpacked > entry.getSize() || unpacked - tokenStart > LONGEST_TOKEN) {
                    throw FileFaults.damaged();
                }
                return count;
            }
        };
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Given bytes, the parser would print a wrong encoding to standard error.
        Reader text = XmlStreamReader.builder().setInputStream(bytes).get();
        xml = factory.createXMLStreamReader(text);
    }

    /** Moves to the next element at any depth; false at the end of the file. */
    boolean next() throws XMLStreamException {
        return nextWithin(0);
    }

    /** Moves to the next element inside the one that was entered at this depth; false at its end. */
    boolean nextWithin(int parent) throws XMLStreamException {
        return nextWithin(parent, null);
    }

    /** The same, adding to a text what it passes inside the parent's children. */
    boolean nextWithin(int parent, @Nullable StringBuilder passed) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (passed != null && event == XMLStreamConstants.CHARACTERS && depth > parent) {
                Grid.limitLength(passed.append(xml.getText()));
            }
        }
        if (!xml.hasNext() && bytes.getChecksum().getValue() != entry.getCrc()) {
            throw FileFaults.damaged();
        }
        return false;
    }

    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty where the element does not have it. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    String attribute(String namespace, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(namespace, name), "");
    }

    int whole(String name, int otherwise) {
        return attribute(name).isEmpty() ? otherwise : Integer.parseInt(attribute(name));
    }

    /** Leaves the current element unread. */
    void skip() throws XMLStreamException {
        for (int own = depth; depth >= own; ) {
            advance();
        }
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** All the text inside the current element, which it then leaves. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            if (advance() == XMLStreamConstants.CHARACTERS) {
                Grid.limitLength(text.append(xml.getText()));
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private int advance() throws XMLStreamException {
        tokenStart = unpacked;
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
            depth++;
            rememberNames();
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            names.add(xml.getPITarget());
        }
        if (event == XMLStreamConstants.DTD || depth > DEEPEST || names.size() > MOST_NAMES) {
            throw FileFaults.damaged();
        }
        return event;
    }

    /** The parser keeps every distinct name until it ends, so their number must be bounded. */
    private void rememberNames() {
        names.add(xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            names.add(xml.getAttributeLocalName(i));
        }
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            names.add(xml.getNamespacePrefix(i) + " " + xml.getNamespaceURI(i));
        }
    }
}
