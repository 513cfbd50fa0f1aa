package allot.log;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.JsonLines;
import allot.base.Refusal;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The log as JSON Lines: <code>{"hash":…,"header":…,"content":…}</code> for each entry, with the very bytes that were
 * hashed, and last <code>{"head":…}</code>. It holds no names.
 */
public final class Export {
    private static final int LONGEST_LINE = 256 << 20;
    private static final int USUAL_HEADER = 4096;
    private static final Pattern BEFORE_CONTENT =
            Pattern.compile("\\{\"hash\":\"(\\w+)\",\"header\":(.*?),\"content\":", Pattern.DOTALL);

    private Export() {}

    /**
     * Checks an export with nothing else at hand.
     *
     * @param trusted the fingerprint of the key that must have signed it, or of one that it was rotated from
     * @param kept a head from earlier, which shows a tail that was cut off or rewritten since
     */
    public static Verification verify(InputStream in, @Nullable String trusted, @Nullable Head kept)
            throws IOException {
        ChainCheck check = new ChainCheck(trusted, Objects.requireNonNullElse(kept, Head.NONE));
        JsonLines lines = new JsonLines(in, LONGEST_LINE);
        try {
            while (lines.next()) {
                if (addedAsWritten(lines, check)) {
                    continue;
                }
                JsonNode line = read(lines, check.expected());
                if (line.has("head")) {
                    Head head = Head.of(line.path("head"));
                    if (!new String(Json.bytes(line), StandardCharsets.UTF_8).equals(line(head)) || lines.next()) {
                        throw new Damage(
                                check.expected(),
                                Bilingual.of(
                                        "The head in its place has been changed, or is not the last line.",
                                        "Podpisany stan dziennika w jego miejscu zmieniono albo nie jest on ostatnim wierszem."));
                    }
                    return check.end(head);
                }
                add(line, check);
            }
            throw new Damage(
                    check.expected(),
                    Bilingual.of(
                            "The file has been cut short here: it does not end with a signed head.",
                            "W tym miejscu plik ucięto: nie kończy się podpisanym stanem dziennika."));
        } catch (Damage damage) {
            return Verification.of(damage);
        }
    }

    static void write(StoredEntry entry, OutputStream out) throws IOException {
        out.write(utf8("{\"hash\":\"" + entry.hash() + "\",\"header\":" + entry.header()));
        byte[] packed = entry.packed();
        if (packed != null) {
            out.write(utf8(",\"content\":"));
            writeContent(entry.seq(), packed, out);
        }
        out.write(utf8("}\n"));
    }

    static void write(Head head, OutputStream out) throws IOException {
        out.write(utf8(line(head) + "\n"));
    }

    private static String line(Head head) {
        return Json.object().set("head", head.toJson()).toString();
    }

    /** Streamed, so that a caller who reads slowly keeps no large decision in memory. */
    private static void writeContent(long seq, byte[] packed, OutputStream out) throws IOException {
        try {
            Content.unpackedSize(seq, packed);
        } catch (Damage cannotBeUnpacked) {
            out.write(utf8("null"));
            return;
        }
        try (InputStream content = Content.unpacking(packed)) {
            content.transferTo(out);
        }
    }

    /**
     * Takes a decision whose line is byte for byte as it was exported, without parsing its content: the hash says all
     * that the chain needs. Any other line is left to be parsed, which also finds what is wrong with it.
     */
    private static boolean addedAsWritten(JsonLines lines, ChainCheck check) {
        Entry entry;
        try {
            byte[] line = lines.bytes();
            Matcher start = BEFORE_CONTENT.matcher(
                    new String(line, 0, Math.min(line.length, USUAL_HEADER), StandardCharsets.ISO_8859_1));
            if (!start.lookingAt() || start.end() == line.length || line[line.length - 1] != '}') {
                return false;
            }
            String header = new String(line, start.start(2), start.end(2) - start.start(2), StandardCharsets.UTF_8);
            entry = Entry.read(check.expected(), start.group(1), header);
            entry.check(Arrays.copyOfRange(line, start.end(), line.length - 1));
        } catch (Damage | Refusal otherwise) {
            return false;
        }
        if (!entry.type().equals(Entry.DECISION)) {
            return false;
        }
        check.add(entry, MissingNode.getInstance());
        return true;
    }

    /** Writing a header or content out again gives the bytes that it was read from, less any added spaces. */
    private static void add(JsonNode line, ChainCheck check) {
        long seq = check.expected();
        if (!line.has("header") || line.size() != (line.has("content") ? 3 : 2)) {
            throw Damage.changed(seq);
        }
        Entry entry = Entry.read(
                seq, line.path("hash").asText(), new String(Json.bytes(line.get("header")), StandardCharsets.UTF_8));
        entry.check(line.has("content") ? Json.bytes(line.get("content")) : null);
        check.add(entry, line.path("content"));
    }

    private static JsonNode read(JsonLines lines, long seq) {
        try {
            return Json.read(lines.bytes());
        } catch (Refusal unreadable) {
            throw new Damage(
                    seq,
                    Bilingual.of(
                            "Line %s is not JSON: it has been changed or cut short.",
                            "Wiersz %s nie jest w formacie JSON: zmieniono go albo ucięto.", lines.number()));
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
