package allot.cli;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import allot.log.Export;
import allot.log.Head;
import allot.log.Verification;
import allot.log.keys.VerifyingKey;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "verify", description = "Checks an export of the log, with no service or database.")
@SuppressWarnings("NullAway.Init")
final class VerifyCommand implements Callable<Integer> {
    private static final Pattern HASH = Pattern.compile("[0-9a-fA-F]{64}");
    private static final int MOST_BYTES = 64 * 1024;

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "EXPORT_FILE", description = "From /api/v1/log/export; - for standard input.")
    Path file;

    @Option(names = "--key", description = "The public key to trust: its PEM file, or its fingerprint.")
    @Nullable
    String key;

    @Option(names = "--head", description = "A head kept earlier: its JSON file, or the hash of any entry.")
    @Nullable
    String head;

    @Option(names = "--language", description = "en (the default) or pl.")
    Language language = Language.EN;

    @Override
    public Integer call() {
        String trusted = key == null ? null : fingerprint(key);
        Head kept = head == null ? null : kept(head);
        Verification found = Inputs.read(
                file,
                in -> Export.verify(
                        new ReadingProgress(
                                in,
                                file.toFile().length(),
                                command.commandLine().getErr(),
                                language),
                        trusted,
                        kept));
        PrintWriter out = command.commandLine().getOut();
        if (found.head() == null) {
            out.println(Bilingual.of(
                            "The log is DAMAGED. %s",
                            "Rejestr jest USZKODZONY. %s", Objects.requireNonNull(found.problem()))
                    .in(language));
            return 1;
        }
        out.println(Bilingual.of(
                        "The log is intact.%nEntries: %s%nLast hash: %s%nKey fingerprint: %s",
                        "Rejestr jest nienaruszony.%nLiczba wpisów: %s%nOstatni skrót: %s%nOdcisk klucza: %s",
                        found.entries(),
                        found.head().hash(),
                        found.head().fingerprint())
                .in(language));
        if (trusted == null) {
            out.println(Bilingual.of(
                            "That key came from the file itself: compare its fingerprint with one you trust, or give --key.",
                            "Ten klucz pochodzi z samego pliku: porównaj jego odcisk z zaufanym albo podaj --key.")
                    .in(language));
        }
        return 0;
    }

    private static String fingerprint(String given) {
        if (HASH.matcher(given).matches()) {
            return given.toLowerCase(Locale.ROOT);
        }
        return VerifyingKey.parse(given)
                .or(() ->
                        VerifyingKey.parse(new String(Inputs.file(Path.of(given), MOST_BYTES), StandardCharsets.UTF_8)))
                .orElseThrow(() -> new Refusal(
                        Reason.INVALID,
                        "invalid-key",
                        Bilingual.of(
                                "%s is not an Ed25519 public key, such as /api/v1/log/key gives.",
                                "%s nie jest kluczem publicznym Ed25519, jaki podaje /api/v1/log/key.", given)))
                .fingerprint();
    }

    /** The answer of the head route, or anything that has one inside: a verification, or an export's last line. */
    private static Head kept(String given) {
        if (HASH.matcher(given).matches()) {
            return Head.ofHash(given.toLowerCase(Locale.ROOT));
        }
        JsonNode json = Json.read(Inputs.file(Path.of(given), MOST_BYTES));
        Head head = Head.of(json.has("head") ? json.get("head") : json);
        if (!head.isSigned()) {
            throw new Refusal(
                    Reason.INVALID,
                    "invalid-head",
                    Bilingual.of(
                            "%s is not a signed head, such as /api/v1/log/head gives.",
                            "%s nie jest podpisanym stanem rejestru, jaki podaje /api/v1/log/head.", given));
        }
        return head;
    }
}
