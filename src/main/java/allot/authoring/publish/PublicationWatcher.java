package allot.authoring.publish;

import allot.base.Bilingual;
import allot.base.DaemonThreads;
import allot.decisions.Evaluator;
import allot.log.LogAudit;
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
class PublicationWatcher {
    private static final Logger LOG = Logger.getLogger(PublicationWatcher.class);
    private static final long PAUSE_MILLIS = 200;
    private static final long PAUSE_AFTER_FAILURE_MILLIS = 2000;

    /** Before the plans are compiled, so that the published ones are. */
    private static final int EARLY = 1000;

    private final Deployments deployments;
    private final Publications publications;
    private final LogAudit audit;
    private final Evaluator evaluator;
    private final ScheduledExecutorService watch =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("follow-publications"));

    PublicationWatcher(Deployments deployments, Publications publications, LogAudit audit, Evaluator evaluator) {
        this.audit = audit;
        this.evaluator = evaluator;
        this.deployments = deployments;
        this.publications = publications;
    }

    void start(@Observes @Priority(EARLY) StartupEvent event) {
        try {
            deployments.takeIn();
            watch.execute(this::look);
        } catch (RuntimeException failure) {
            // A damaged log cannot say which rules are current, but this is when it most needs to be read and exported.
            Bilingual damage = audit.verify().problem();
            if (damage == null) {
                throw failure;
            }
            LOG.errorf("The log is damaged, so it can be read but nothing will be decided. %s", damage.en());
            evaluator.halt(damage);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        synchronized (watch) {
            watch.shutdownNow();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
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
                watch.schedule(this::look, pause, TimeUnit.MILLISECONDS);
            }
        }
    }
}
