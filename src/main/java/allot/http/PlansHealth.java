package allot.http;

import allot.base.DaemonThreads;
import allot.base.Refusal;
import allot.decisions.DecisionMetrics;
import allot.engine.Plans;
import io.quarkus.logging.Log;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Compiles the plans once the server listens. A decision that comes sooner compiles what it needs itself. */
@Singleton
@Readiness
class PlansHealth implements HealthCheck {
    private final Plans plans;
    private final DecisionMetrics metrics;
    private volatile boolean compiled;

    PlansHealth(Plans plans, DecisionMetrics metrics) {
        this.metrics = metrics;
        this.plans = plans;
    }

    void start(@Observes StartupEvent event) {
        DaemonThreads.start("compile-plans", this::compile);
    }

    /** One plan never stops the others, but a service with none has nothing to offer. */
    private void compile() {
        List<String> ids = plans.ids();
        List<String> usable = ids.stream().filter(this::compiles).toList();
        if (usable.isEmpty() && !ids.isEmpty()) {
            Quarkus.asyncExit(1);
        } else {
            compiled = true;
        }
    }

    private boolean compiles(String plan) {
        try {
            plans.current(plan).compiled().plan().kinds().keySet().forEach(kind -> metrics.startAtZero(plan, kind));
            return true;
        } catch (Refusal refusal) {
            Log.errorf("The rules of %s cannot be used. %s", plan, refusal.getMessage());
            return false;
        }
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("plans").status(compiled).build();
    }
}
