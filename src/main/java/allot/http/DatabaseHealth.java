package allot.http;

import allot.base.Refusal;
import allot.log.Chain;
import allot.log.projection.Projections;
import allot.storage.Database;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** A replica that cannot record should get no traffic, but restarting it would not help: it is not ready, yet alive. */
@Singleton
@Readiness
class DatabaseHealth implements HealthCheck {
    private final Database database;
    private final Chain chain;
    private final Projections projections;

    DatabaseHealth(Database database, Chain chain, Projections projections) {
        this.chain = chain;
        this.projections = projections;
        this.database = database;
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder health = HealthCheckResponse.named("database");
        return obstacle()
                .map(code -> health.down().withData("code", code))
                .orElseGet(health::up)
                .build();
    }

    /** The code with which a decision would be refused. */
    private Optional<String> obstacle() {
        try {
            if (!database.isUp()) {
                return Optional.of("storage-unavailable");
            }
            // Only a read of the projections tells whether they are this release's.
            projections.read(Function.identity());
            return chain.isHeadTrusted() ? Optional.empty() : Optional.of("head-not-trusted");
        } catch (Refusal refusal) {
            return Optional.of(refusal.code());
        }
    }
}
