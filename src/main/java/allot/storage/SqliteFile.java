package allot.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** The SQLite database of a data folder, as a file: read without migrating it, also while a service writes to it. */
public record SqliteFile(Path folder) {
    public Path path() {
        return folder.resolve("allot.db");
    }

    public SqliteFile required() {
        if (!Files.isRegularFile(path())) {
            throw new CannotOpen("There is no database at " + path() + ". Name its folder in ALLOT_DATA or --data.");
        }
        return this;
    }

    /** Whether it holds a decision or a draft, rather than only what a first start writes. */
    public boolean isUsed() {
        if (!Files.isRegularFile(path())) {
            return false;
        }
        try (Connection connection = Connections.sqlite(path()).getConnection();
                Statement statement = connection.createStatement();
                ResultSet found = statement.executeQuery(
                        "SELECT EXISTS (SELECT 1 FROM decisions) OR EXISTS (SELECT 1 FROM drafts)")) {
            return found.next() && found.getBoolean(1);
        } catch (SQLException e) {
            throw new CannotOpen(path() + " cannot be read. " + e.getMessage());
        }
    }

    /**
     * Copies it as it stood at one moment. SQLite's own {@code .backup} starts again at every write, and so never ends
     * under load. The copy has names and tokens, so only its owner can read it, and it has its name only once it is whole.
     */
    public void backUpTo(Path file) {
        Path target = file.toAbsolutePath();
        Path beside = target.getParent();
        if (Files.exists(target) || beside == null || !Files.isDirectory(beside)) {
            throw new CannotOpen(file + " cannot be written. It must be a new file in a folder that exists.");
        }
        try {
            Path partial = Files.createTempFile(beside, "allot-", ".partial");
            try (Connection connection = Connections.sqlite(path()).getConnection();
                    PreparedStatement copy = connection.prepareStatement("VACUUM INTO ?")) {
                copy.setString(1, partial.toString());
                copy.execute();
                Files.move(partial, target);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException | SQLException e) {
            throw new CannotOpen("No backup was written to " + file + ". " + e.getMessage());
        }
    }
}
