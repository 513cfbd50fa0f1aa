package allot.decisions;

import allot.base.DaemonThreads;
import allot.engine.Plans;
import allot.engine.Rulebook;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** Reads and compiles the deployment's plans on another core, while the start opens the database and reads templates. */
@Singleton
class PlansReadAhead {
    private static final Logger LOG = Logger.getLogger(PlansReadAhead.class);
    private static final int FIRST = 1;

    void start(@Observes @Priority(FIRST) StartupEvent event, Provider<Plans> plans) {
        DaemonThreads.start("read-plans", () -> {
            try {
                plans.get().all().forEach(Rulebook::compiled);
            } catch (RuntimeException failure) {
                LOG.debug("The start meets the same failure, and reports it.", failure);
            }
        });
    }
}
