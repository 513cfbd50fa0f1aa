package allot.cli;

import allot.storage.CannotOpen;
import allot.storage.SqliteFile;
import java.nio.file.Path;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Copies the SQLite database to a file, also while the service runs.")
@SuppressWarnings("NullAway.Init")
final class BackupCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A new file.")
    Path file;

    @Option(
            names = "--data",
            defaultValue = Inputs.DATA,
            description = "The data folder. Default: ALLOT_DATA, or ./data.")
    Path data;

    @Override
    public void run() {
        if (!Objects.toString(System.getenv("ALLOT_DATABASE_URL"), "").isBlank()) {
            throw new CannotOpen("ALLOT_DATABASE_URL is set, so the log is in PostgreSQL. Back that up with pg_dump.");
        }
        new SqliteFile(data).required().backUpTo(file);
    }
}
