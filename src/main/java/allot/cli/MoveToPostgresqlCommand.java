package allot.cli;

import allot.base.Bilingual;
import allot.capacity.Capacity;
import allot.log.Chain;
import allot.log.KeyRotation;
import allot.log.LogAudit;
import allot.log.Verification;
import allot.log.projection.Projections;
import allot.register.tables.RegisterProjection;
import allot.storage.CannotOpen;
import allot.storage.Database;
import allot.storage.DatabaseCopy;
import allot.storage.SqliteFile;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "move-to-postgresql",
        description =
                "Copies all of the SQLite database into an empty PostgreSQL, and verifies it. Stop the service first.")
@SuppressWarnings("NullAway.Init")
final class MoveToPostgresqlCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Option(
            names = "--data",
            defaultValue = Inputs.DATA,
            description = "The data folder. Default: ALLOT_DATA, or ./data.")
    Path data;

    @Option(
            names = "--to",
            defaultValue = "${env:ALLOT_DATABASE_URL:-}",
            description =
                    "The database's URL. Default: ALLOT_DATABASE_URL, which keeps its password off the command line.")
    String url;

    @Option(
            names = "--key",
            defaultValue = "${env:ALLOT_SIGNING_KEY:-}",
            description = "The signing key's file. Default: ALLOT_SIGNING_KEY, or the one in the data folder.")
    String key;

    @Override
    public void run() {
        Path file = new SqliteFile(data).required().path();
        try (Database postgresql = Database.postgresql(url.strip());
                Database sqlite = Database.sqlite(data)) {
            verified(sqlite, "Nothing was moved, since the log in " + file + " is damaged.");
            DatabaseCopy.copy(sqlite, postgresql);
            long entries = verified(
                    postgresql, "The copy is damaged: drop that database. " + file + " still holds everything.");
            command.commandLine()
                    .getOut()
                    .printf(
                            "Moved and verified %d entries. Start Allot with ALLOT_DATABASE_URL and the same key, then remove %s.%n",
                            entries, file);
        }
    }

    private long verified(Database database, String otherwise) {
        Chain chain = new KeyRotation(key.isBlank() ? KeyRotation.defaultFile(data) : Path.of(key), null, null)
                .open(database);
        Projections projections = Projections.with(database, chain, List.of(new RegisterProjection()));
        projections.upgrade();
        Verification found = new LogAudit(database, chain, projections, Capacity.standalone()).verify();
        Bilingual problem = found.problem();
        if (problem != null) {
            throw new CannotOpen(otherwise + " " + problem.en());
        }
        return found.entries();
    }
}
