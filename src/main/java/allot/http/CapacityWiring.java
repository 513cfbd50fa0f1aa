package allot.http;

import allot.capacity.Capacity;
import allot.capacity.Transfers;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import io.vertx.core.Vertx;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The one {@link Capacity} of the process, sized by its heap, which charges each claim to the request that makes it. */
@Singleton
class CapacityWiring {
    @Produces
    @Singleton
    Capacity capacity(
            @ConfigProperty(name = "allot.capacity", defaultValue = "160") int places,
            @ConfigProperty(name = "allot.queue-timeout", defaultValue = "30s") Duration patience,
            MeterRegistry metrics,
            RequestPermit permit) {
        ManagedContext request = Arc.container().requestContext();
        return new Capacity(
                new Capacity.Bounds(places, Runtime.getRuntime().maxMemory(), patience),
                metrics,
                () -> request.isActive() ? Optional.of(permit.get()) : Optional.empty());
    }

    @Produces
    @Singleton
    Transfers transfers(
            @ConfigProperty(name = "allot.transfer-timeout", defaultValue = "60s") Duration allowance,
            Capacity capacity,
            Vertx vertx,
            MeterRegistry metrics) {
        Transfers transfers = new Transfers(Runtime.getRuntime().maxMemory(), allowance, capacity.overload());
        vertx.setPeriodic(Duration.ofSeconds(1).toMillis(), tick -> transfers.cutOffTheSlow());
        metrics.gauge("allot.transfer.bytes", transfers, Transfers::taken);
        return transfers;
    }
}
