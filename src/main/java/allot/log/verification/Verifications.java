package allot.log.verification;

import allot.base.DaemonThreads;
import allot.base.Refusal;
import allot.log.Chain;
import allot.log.Head;
import allot.log.LogAudit;
import allot.log.Verification;
import allot.storage.Database;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Runs checks of the log, and keeps the {@link LastVerified} head. People who ask at the same time share one check. */
@Singleton
public final class Verifications {
    private static final Logger LOG = Logger.getLogger(Verifications.class);

    private final Database database;
    private final Chain chain;
    private final LogAudit audit;
    private final Map<Extent, Run> latest = new EnumMap<>(Extent.class);

    public Verifications(Database database, Chain chain, LogAudit audit) {
        this.database = database;
        this.chain = chain;
        this.audit = audit;
    }

    public Optional<LastVerified> last() {
        return database.read(handle -> LastVerified.stored(handle, chain.key()));
    }

    /** Checks on the caller's thread, to the end. */
    public Progress complete(Extent extent) {
        Run run = new Run(extent);
        return run.progress(run.check());
    }

    /**
     * Waits a while for a check that was under way when somebody asked, or that has begun since, and starts one if there
     * is none. So any replica can answer a page that asks again.
     *
     * @param entry one that the check must reach
     */
    public Progress follow(Extent extent, Instant asked, long entry, Duration patience) {
        Run run = running(extent, asked, entry);
        try {
            return run.progress(run.task.get(patience.toNanos(), TimeUnit.NANOSECONDS));
        } catch (TimeoutException unfinished) {
            return run.progress(null);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return run.progress(null);
        } catch (ExecutionException failed) {
            throw ExceptionUtils.asRuntimeException(failed.getCause());
        }
    }

    private synchronized Run running(Extent extent, Instant asked, long entry) {
        Run run = latest.get(extent);
        if (run == null || run.endedBy(asked) || run.upTo < entry) {
            run = new Run(extent);
            latest.put(extent, run);
            DaemonThreads.start("verify-log", run.task);
        }
        return run;
    }

    /** A check of the newest entries must not bring back a head that a whole check has meanwhile found damaged. */
    private int remember(Handle handle, @Nullable LastVerified from, Instant began, @Nullable Head intact) {
        if (intact == null) {
            return LastVerified.forget(handle);
        }
        if (from == null) {
            return new LastVerified(intact, began, began).store(handle, chain);
        }
        return LastVerified.stored(handle, chain.key()).equals(Optional.of(from))
                ? new LastVerified(intact, began, from.wholeAt()).store(handle, chain)
                : 0;
    }

    private final class Run {
        private final Instant began = Instant.now();
        private final long upTo = chain.head().seq();
        private final FutureTask<Verification> task = new FutureTask<>(this::check);
        private final @Nullable LastVerified from;
        private volatile long reached;
        private volatile Instant ended = Instant.MAX;

        Run(Extent extent) {
            from = extent == Extent.WHOLE ? null : last().orElse(null);
        }

        boolean endedBy(Instant moment) {
            return task.isDone() && !ended.isAfter(moment);
        }

        Verification check() {
            try {
                Verification found = audit.verify(from == null ? null : from.head(), entry -> reached = entry);
                keep(found);
                return found;
            } finally {
                ended = Instant.now();
            }
        }

        /** The log can be checked on a database that takes no write. */
        private void keep(Verification found) {
            try {
                database.write(handle -> remember(handle, from, began, found.head()));
            } catch (Refusal unwritable) {
                LOG.warnf("The outcome of a check of the log cannot be stored. %s", unwritable.getMessage());
            }
        }

        Progress progress(@Nullable Verification found) {
            long since = from == null ? 0 : from.head().seq();
            long checked = Math.max(0, reached - since);
            return new Progress(began, since, checked, Math.max(checked, upTo - since), found);
        }
    }
}
