package allot.cli;

import allot.base.Language;
import allot.base.Refusal;
import allot.storage.CannotOpen;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** Serves when given no arguments, and otherwise runs one command. */
@QuarkusMain
@Command(
        name = "allot",
        description = "Decides share-incentive plans. With no command, it serves.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            DecideCommand.class,
            CheckCommand.class,
            VerifyCommand.class,
            BackupCommand.class,
            MoveToPostgresqlCommand.class,
            ImportParticipantsCommand.class,
            ImportPricesCommand.class,
            TemplateCommand.class,
            ArchiveClassesCommand.class
        })
public final class Main {
    private Main() {}

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Allot " + Main.class.getPackage().getImplementationVersion()};
        }
    }

    public static void main(String... arguments) {
        // Drools capitalises names by the default locale, and in Turkish "id" then has no getter.
        Locale.setDefault(Locale.ENGLISH);
        if (arguments.length == 0) {
            ServerLauncher.run();
        } else {
            // Without a server nothing configures logging, and the libraries would format every trace message.
            Logger.getLogger("").setLevel(Level.OFF);
            System.exit(run(utf8(System.out), utf8(System.err), arguments));
        }
    }

    /** Runs a command and returns its exit code: 0 for success, 1 for a refusal, 2 for wrong usage. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((exception, command, parsed) -> {
                    if (exception instanceof CannotOpen) {
                        err.println(exception.getMessage());
                        return 1;
                    }
                    if (!(exception instanceof Refusal refusal)) {
                        throw exception;
                    }
                    Language language = parsed.subcommand().matchedOptionValue("--language", Language.EN);
                    err.println(refusal.toJson(language).toPrettyString());
                    return 1;
                })
                .execute(arguments);
    }

    private static PrintWriter utf8(PrintStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }
}
