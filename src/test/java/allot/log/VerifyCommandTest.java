package allot.log;

import static allot.testing.Cases.facts;
import static allot.testing.Cases.record;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.cli.Main;
import allot.decisions.Filing;
import allot.testing.Cases;
import allot.testing.Logs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
    @TempDir
    static Path folder;

    private static List<String> earlier;
    private static List<String> export;
    private static Head head;

    @BeforeAll
    static void exportTwice() throws IOException {
        try (Logs log = Logs.open(folder)) {
            record(log, facts("6000000.10", "l"));
            record(log, facts("6.5E+6", "𝔩"));
            earlier = Cases.export(log);
            record(log, new Filing("Żaneta", "😀 \\ \"x\" \u2028", null, null));
            export = Cases.export(log);
            head = log.chain().head();
        }
    }

    @Test
    void passesAnExportAndSaysWhoseKeySignedIt() throws IOException {
        assertThat(verify(export)).startsWith("0 ").contains("Entries: 5", head.fingerprint(), "give --key");
        assertThat(verify(export.stream().map(line -> line + "\r").toList())).startsWith("0 ");
    }

    @Test
    void namesAChangedRemovedOrReorderedEntry() throws IOException {
        assertThat(verifyAfter(lines -> lines.set(2, lines.get(2).replace("6000000.10", "6000000.1000000000000001"))))
                .startsWith("1 The log is DAMAGED. Entry 3: It has been changed");
        assertThat(verifyAfter(lines -> lines.remove(3))).startsWith("1 ").contains("Entry 4: It is missing");
        assertThat(verifyAfter(lines -> Collections.swap(lines, 2, 3)))
                .startsWith("1 ")
                .contains("Entry 3:");
        assertThat(verifyAfter(lines -> lines.remove(4))).startsWith("1 ").contains("Entry 5:", "cut short");
        assertThat(verifyAfter(lines -> lines.remove(5))).startsWith("1 ").contains("cut short");
        assertThat(verifyAfter(lines -> lines.add(lines.get(4))))
                .startsWith("1 ")
                .contains("not the last line");
        assertThat(verifyAfter(List::clear)).startsWith("1 ");
    }

    @Test
    void noByteOfAnEntryOrTheHeadCanChangeUnseen() throws IOException {
        byte[] bytes;
        try (Logs log = Logs.open(folder.resolve("small"))) {
            log.database()
                    .write(handle -> log.chain()
                            .append(handle, "note", "ewa", Json.object().put("n", 1)));
            bytes = String.join("\n", Cases.export(log)).getBytes(StandardCharsets.UTF_8);
        }
        for (int i = 0; i < bytes.length; i++) {
            byte[] changed = bytes.clone();
            changed[i] ^= 1;
            assertThat(Export.verify(new ByteArrayInputStream(changed), null, null)
                            .intact())
                    .as("byte %s", i)
                    .isFalse();
        }
        assertThat(Export.verify(new ByteArrayInputStream(bytes), null, null).intact())
                .isTrue();
    }

    @Test
    void aKeptHeadShowsATailThatWasCutOff() throws IOException {
        String kept = file("head.json", head.toJson().toPrettyString());

        assertThat(verify(earlier)).startsWith("0 ");
        assertThat(verify(earlier, "--head", kept)).startsWith("1 ").contains("Entry 5:", "cut short");
        assertThat(verify(earlier, "--head", head.hash())).startsWith("1 ").contains("cut short");
        assertThat(verify(export, "--head", head.hash())).startsWith("0 ");
        assertThat(verify(export, "--head", file("last-line.json", earlier.get(4))))
                .startsWith("0 ");
        assertThat(verify(export, "--head", file("empty.json", "{}")))
                .startsWith("1 ")
                .contains("invalid-head");
    }

    @Test
    void aTrustedKeyShowsALogThatSomebodyElseWrote() throws IOException {
        String key = file("public.pem", head.key().pem());
        List<String> forged;
        try (Logs other = Logs.open(folder.resolve("other"))) {
            record(other);
            forged = Cases.export(other);
        }

        assertThat(verify(export, "--key", key)).startsWith("0 ").doesNotContain("give --key");
        assertThat(verify(export, "--key", head.fingerprint())).startsWith("0 ");
        assertThat(verify(forged, "--key", key)).startsWith("1 ").contains("not the trusted key");
        assertThat(verify(export, "--key", file("no.pem", "nothing")))
                .startsWith("1 ")
                .contains("invalid-key");
    }

    private static String verifyAfter(Consumer<List<String>> change) throws IOException {
        List<String> lines = new ArrayList<>(export);
        change.accept(lines);
        return verify(lines);
    }

    /** The exit code, a space, and what was printed. */
    private static String verify(List<String> lines, String... options) throws IOException {
        StringWriter printed = new StringWriter();
        PrintWriter out = new PrintWriter(printed, true);
        Stream<String> arguments = Stream.of("verify", file("export.jsonl", String.join("\n", lines)));
        return Main.run(out, out, Stream.concat(arguments, Stream.of(options)).toArray(String[]::new)) + " " + printed;
    }

    private static String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
