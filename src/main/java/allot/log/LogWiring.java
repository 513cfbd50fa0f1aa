package allot.log;

import allot.log.projection.Projection;
import allot.log.projection.Projections;
import allot.storage.Database;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The database, the chain and its projections, as the settings name them. All open at start, so that a wrong setting stops it. */
@Singleton
class LogWiring {
    private final Path data;

    LogWiring(@ConfigProperty(name = "allot.data") Optional<String> data) {
        this.data = Path.of(data.orElse("data"));
    }

    @Produces
    @Singleton
    Database database(@ConfigProperty(name = "allot.database-url") Optional<String> url) {
        return url.map(given -> Database.postgresql(given.strip(), data)).orElseGet(() -> Database.sqlite(data));
    }

    void close(@Disposes Database database) {
        database.close();
    }

    @Produces
    @Singleton
    @Startup
    Chain chain(
            Database database,
            @ConfigProperty(name = "allot.signing-key") Optional<String> key,
            @ConfigProperty(name = "allot.previous-signing-key") Optional<String> previous,
            @ConfigProperty(name = "allot.lost-signing-key") Optional<String> lost) {
        return new KeyRotation(
                        key.map(Path::of).orElse(KeyRotation.defaultFile(data)),
                        previous.map(Path::of).orElse(null),
                        lost.orElse(null))
                .open(database);
    }

    @Produces
    @Singleton
    @Startup
    Projections projections(
            Database database,
            Chain chain,
            Instance<Projection> others,
            @ConfigProperty(name = "allot.rebuild-projections", defaultValue = "false") boolean rebuild) {
        Projections projections =
                Projections.with(database, chain, others.stream().toList());
        if (rebuild) {
            projections.rebuild();
        } else {
            projections.upgrade();
        }
        return projections;
    }
}
