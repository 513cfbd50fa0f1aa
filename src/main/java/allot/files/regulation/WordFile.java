package allot.files.regulation;

import allot.base.Bilingual;
import allot.base.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.xml.sax.SAXException;

/** The parts of a DOCX file that hold its text. */
public record WordFile(WordXml body, WordXml numbering, WordXml styles) {
    private static final int MOST_PARTS = 2000;
    private static final int MOST_UNPACKED_BYTES = 40 * 1024 * 1024;

    /** Each becomes an object, so their number bounds the memory, whatever the bytes. */
    private static final int MOST_TAGS = 800_000;

    private static final int MOST_IN_A_DEFINITION = 50;

    /** Refuses what is no Word document, or would unpack to more than is safe to read. */
    public static void requireReadable(byte[] bytes) {
        open(bytes);
    }

    static WordFile open(byte[] bytes) {
        requireDocx(bytes);
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            limit(zip);
            OPCPackage file = OPCPackage.open(new ZipFileZipEntrySource(zip));
            PackagePart main = file.getPart(
                    named(file.getRelationships(), "officeDocument").orElseThrow(WordFile::notWord));
            WordXml body = read(main).at("body");
            WordXml numbering = related(main, "numbering");
            if (!body.exists()
                    || numbering.children().stream()
                            .anyMatch(each -> each.children().size() > MOST_IN_A_DEFINITION)) {
                throw notWord();
            }
            return new WordFile(body, numbering, related(main, "styles"));
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | InvalidFormatException | SAXException | RuntimeException damaged) {
            throw notWord();
        }
    }

    static Refusal notWord() {
        return unreadable(
                "This is not a Word document, or it is damaged. Save it again as DOCX, or paste its text.",
                "To nie jest dokument Worda albo plik jest uszkodzony. Zapisz go ponownie jako DOCX lub wklej jego tekst.");
    }

    private static void requireDocx(byte[] bytes) {
        FileMagic format = FileMagic.valueOf(bytes);
        if (format == FileMagic.PDF) {
            throw unreadable(
                    "This is a PDF. Open it, select all its text, and paste that.",
                    "To plik PDF. Otwórz go, zaznacz cały tekst i wklej go.");
        }
        if (format == FileMagic.OLE2) {
            throw unreadable(
                    "This is an old DOC file, or one with a password. Save it as DOCX with no password, or paste its text.",
                    "To stary plik DOC albo plik z hasłem. Zapisz go jako DOCX bez hasła lub wklej jego tekst.");
        }
    }

    /** The sizes that an archive states may be false, so it is unpacked once and counted before POI reads any of it. */
    private static void limit(ZipFile zip) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        ClauseSplitter.limit(entries.size(), MOST_PARTS, new Bilingual("parts", "części"));
        byte[] buffer = new byte[8192];
        long unpacked = 0;
        long tags = 0;
        for (ZipArchiveEntry entry : entries) {
            if (entry.getMethod() > ZipArchiveEntry.DEFLATED) {
                throw notWord();
            }
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    unpacked += read;
                    tags += IntStream.range(0, read)
                            .filter(i -> buffer[i] == '<')
                            .count();
                    ClauseSplitter.limit(
                            unpacked,
                            MOST_UNPACKED_BYTES,
                            new Bilingual("bytes when unpacked", "bajtów po rozpakowaniu"));
                    ClauseSplitter.limit(tags, MOST_TAGS, new Bilingual("elements", "elementów"));
                }
            }
        }
    }

    private static WordXml related(PackagePart main, String type)
            throws IOException, InvalidFormatException, SAXException {
        Optional<PackageRelationship> link = named(main.getRelationships(), type);
        return link.isEmpty() ? WordXml.MISSING : read(main.getRelatedPart(link.get()));
    }

    private static Optional<PackageRelationship> named(Iterable<PackageRelationship> links, String type) {
        return StreamSupport.stream(links.spliterator(), false)
                .filter(link -> link.getRelationshipType().endsWith("/" + type))
                .findFirst();
    }

    private static WordXml read(PackagePart part) throws IOException, SAXException {
        try (InputStream in = part.getInputStream()) {
            return new WordXml(DocumentHelper.readDocument(in).getDocumentElement());
        }
    }

    private static Refusal unreadable(String en, String pl) {
        return Refusal.invalid("unreadable-file", List.of(new Refusal.Fault("", new Bilingual(en, pl))));
    }
}
