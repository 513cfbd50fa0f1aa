package allot.release;

import allot.base.Json;
import allot.base.Refusal;
import allot.base.Sha256;
import allot.engine.Attempt;
import allot.engine.Rulebook;
import allot.engine.check.ScenarioRun;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** What one release stored and answered, as {@link Freezer} kept it. Its folder is named by the commit. */
record Release(Path folder) {
    static final Path ALL = Path.of("src/test/resources/releases");

    static final String DATABASE = "allot.db.gz";
    static final String EXPORT = "export.jsonl.gz";
    static final String ANSWERS = "answers.jsonl.gz";
    static final String SECRETS = "tokens.json";
    static final String HEAD = "head.json";
    static final String SCENARIOS = "scenarios.txt";

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    /** A line for each scenario: the hash of its decision or refusal, its revision, and its place. */
    static List<String> scenarioHashes(Rulebook book) {
        return ScenarioRun.all(book).stream()
                .map(run -> "%s %s %s#%d"
                        .formatted(
                                hash(run.attempt()),
                                book.plan().revision().id().substring(0, 12),
                                run.path(),
                                run.index()))
                .toList();
    }

    byte[] read(String name) throws IOException {
        try (InputStream in = Files.newInputStream(folder.resolve(name))) {
            return (name.endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
        }
    }

    List<String> lines(String name) throws IOException {
        return new String(read(name), StandardCharsets.UTF_8).lines().toList();
    }

    JsonNode json(String name) throws IOException {
        return Json.read(read(name));
    }

    void write(String name, byte[] bytes) throws IOException {
        Path file = Files.createDirectories(folder).resolve(name);
        try (OutputStream out = name.endsWith(".gz")
                ? new GZIPOutputStream(Files.newOutputStream(file))
                : Files.newOutputStream(file)) {
            out.write(bytes);
        }
    }

    void write(String name, List<String> lines) throws IOException {
        write(name, (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }

    /** A refusal's sentence may be reworded; its code, its clause and the facts that it points at may not. */
    private static String hash(Attempt attempt) {
        Refusal refusal = attempt.refusal();
        return refusal == null
                ? Sha256.of(Json.bytes(attempt.decisionOrRefusal()))
                : Sha256.of(refusal.code() + " " + refusal.clause() + " "
                        + refusal.faults().stream().map(Refusal.Fault::pointer).toList());
    }
}
