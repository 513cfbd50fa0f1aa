package allot.files.sheet;

import allot.base.Bilingual;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The ZIP file of an XLSX or ODS workbook. As in Excel, neither case nor the slant of a slash matters in a part's name. */
final class Archive {
    private static final int MOST_PARTS = 5000;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private long unpacked;

    private Archive(ZipFile zip) {
        this.zip = zip;
        long size = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            entries.putIfAbsent(entry.getName().replace('\\', '/').replaceFirst("^/", ""), entry);
            size += Math.min(entry.getSize(), Integer.MAX_VALUE);
        }
        limitUnpacked(size);
    }

    static Spreadsheet read(byte[] bytes) throws IOException, XMLStreamException {
        // The signatures of the directory are counted before the library makes an object for each.
        limitParts(IntStream.range(3, bytes.length)
                .filter(i -> bytes[i - 3] == 'P' && bytes[i - 2] == 'K' && bytes[i - 1] == 1 && bytes[i] == 2)
                .count());
        try (ZipFile zip = ZipFile.builder()
                .setByteArray(bytes)
                .setIgnoreLocalFileHeader(true)
                .get()) {
            Archive archive = new Archive(zip);
            if (archive.has("_rels/.rels")) {
                return XlsxReader.read(archive);
            }
            if (archive.has(OdsReader.CONTENT) || archive.has(OdsReader.MANIFEST)) {
                return OdsReader.read(archive);
            }
            throw FileFaults.foreign("ZIP");
        }
    }

    static void limitParts(long parts) {
        FileFaults.limit(parts, MOST_PARTS, new Bilingual("parts", "części"));
    }

    boolean has(String path) {
        return entries.containsKey(path);
    }

    /** A part counts each time that it is opened, since many sheets may name the same one. */
    XmlPart open(String path) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = entries.get(path);
        if (entry == null || entry.getMethod() > ZipArchiveEntry.DEFLATED) {
            throw FileFaults.damaged();
        }
        unpacked += entry.getSize();
        limitUnpacked(unpacked);
        return new XmlPart(zip, entry);
    }

    long unpacked() {
        return unpacked;
    }

    private static void limitUnpacked(long bytes) {
        FileFaults.limit(
                bytes, Spreadsheet.MOST_UNPACKED_BYTES, new Bilingual("bytes when unpacked", "bajtów po rozpakowaniu"));
    }
}
