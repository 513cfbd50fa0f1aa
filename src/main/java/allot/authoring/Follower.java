package allot.authoring;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Takes in the deployment's rules before the first request, and from then on watches for what other replicas publish. */
@Singleton
class Follower {
    private static final Logger LOG = Logger.getLogger(Follower.class);
    private static final long PAUSE_MILLIS = 200;
    private static final long PAUSE_AFTER_FAILURE_MILLIS = 2000;

    /** Before the plans are compiled, so that the published ones are. */
    private static final int EARLY = 1000;

    private final Deployments deployments;
    private final Publications publications;
    private final ScheduledExecutorService watch =
            Executors.newSingleThreadScheduledExecutor(Impacts.daemons("follow-publications"));

    Follower(Deployments deployments, Publications publications) {
        this.deployments = deployments;
        this.publications = publications;
    }

    void start(@Observes @Priority(EARLY) StartupEvent event) {
        deployments.takeIn();
        watch.execute(this::look);
    }

    void stop(@Observes ShutdownEvent event) {
        synchronized (watch) {
            watch.shutdownNow();
        }
    }

    private void look() {
        long pause = PAUSE_MILLIS;
        try {
            publications.follow();
        } catch (RuntimeException failure) {
            LOG.warnf("Publications cannot be read just now. %s", failure.getMessage());
            pause = PAUSE_AFTER_FAILURE_MILLIS;
        }
        synchronized (watch) {
            if (!watch.isShutdown()) {
                var unused = watch.schedule(this::look, pause, TimeUnit.MILLISECONDS);
            }
        }
    }
}
