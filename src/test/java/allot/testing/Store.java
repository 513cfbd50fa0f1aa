package allot.testing;

import allot.storage.Database;
import java.nio.file.Path;
import java.util.Map;

/** The two databases, for tests that must hold on both. */
public enum Store {
    SQLITE,
    POSTGRESQL;

    public Logs open(Path data) {
        return this == SQLITE
                ? Logs.open(data)
                : Logs.open(Database.postgresql(Postgres.start().newDatabase()), data);
    }

    /** The settings that give the packaged service an empty one. */
    Map<String, String> settings() {
        return this == SQLITE
                ? Map.of()
                : Map.of("ALLOT_DATABASE_URL", Postgres.start().newDatabase());
    }
}
