package allot.http;

import allot.base.Refusal;
import allot.engine.Plans;
import allot.engine.Rulebook;
import io.quarkus.logging.Log;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Compiles the plans once the server listens. A decision that comes sooner compiles what it needs itself. */
@Singleton
@Readiness
class PlansHealth implements HealthCheck {
    private final Plans plans;
    private volatile boolean compiled;

    PlansHealth(Plans plans) {
        this.plans = plans;
    }

    void start(@Observes StartupEvent event) {
        Thread compiler = new Thread(this::compile, "compile-plans");
        compiler.setDaemon(true);
        compiler.start();
    }

    private void compile() {
        try {
            plans.all().forEach(Rulebook::compiled);
            compiled = true;
        } catch (Refusal refusal) {
            Log.errorf("The rules cannot be used. %s", refusal.getMessage());
            Quarkus.asyncExit(1);
        }
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("plans").status(compiled).build();
    }
}
