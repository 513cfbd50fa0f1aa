package allot.testing;

import allot.base.Bilingual;
import allot.engine.Rulebook;
import allot.engine.decision.Decision;
import allot.files.documents.DocumentTemplate;
import allot.files.documents.Paperwork;
import allot.files.documents.Recipients;
import allot.files.report.Provenance;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;

/** Word templates to fill, and the text of what comes out. */
public final class Papers {
    /** Of a decision that stands. */
    public static final Provenance RECORDED =
            new Provenance("d-1", Instant.EPOCH, "Anna", "", null, null, null, "d-1", false, List.of());

    private Papers() {}

    /** The allocation on these facts, as a decision that stands. */
    public static Paperwork.Source allocation(Rulebook book, JsonNode facts) {
        return new Paperwork.Source(book, facts, new Decision(book.decide("allocation", facts)), RECORDED);
    }

    /** A paragraph for each line. */
    public static byte[] template(String... lines) {
        try (XWPFDocument word = new XWPFDocument()) {
            Stream.of(lines).forEach(line -> word.createParagraph().createRun().setText(line));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            word.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file as a company would upload it, for everyone. */
    public static DocumentTemplate uploaded(String name, String kind, byte[] docx) {
        return DocumentTemplate.of(name, new Bilingual(name, name), kind, Recipients.EVERYONE, docx);
    }

    /** With each run of white space as one plain space. */
    public static String text(byte[] docx) {
        try (XWPFWordExtractor word = new XWPFWordExtractor(new XWPFDocument(new ByteArrayInputStream(docx)))) {
            return word.getText().replaceAll("[\\s\u00a0]+", " ").strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Map<String, byte[]> unzipped(byte[] archive) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }
}
