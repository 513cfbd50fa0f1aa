package allot.web.resending;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.storage.Database;
import allot.web.messages.Messages;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The forms that have been sent. They are kept in the database, so a repeat is known on any replica. */
@Singleton
class SentForms {
    private static final Duration KEPT = Duration.ofDays(30);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);
    private static final int MOST_WAITING = 8;

    private final Database database;
    private final Semaphore waiting = new Semaphore(MOST_WAITING);

    private record Earlier(@Nullable String answer) {}

    SentForms(Database database) {
        this.database = database;
    }

    /**
     * Empty where the caller is to handle the form, and then to {@link #settle} or {@link #release} it. Otherwise it is
     * where the first sending led. One that is still being handled is waited for.
     */
    Optional<String> claim(String fingerprint, Duration patience) {
        Instant giveUp = Instant.now().plus(patience);
        while (!insert(fingerprint)) {
            Optional<Earlier> earlier = settled(fingerprint, giveUp);
            if (earlier.isPresent()) {
                return earlier.map(Earlier::answer);
            }
        }
        return Optional.empty();
    }

    /** The form has changed something, and a repeat is to be sent to this address. */
    void settle(String fingerprint, String answer) {
        database.write(handle ->
                handle.execute("UPDATE sent_forms SET answer = ? WHERE fingerprint = ?", answer, fingerprint));
    }

    /** The form has changed nothing, so it may be handled again. */
    void release(String fingerprint) {
        database.write(handle -> handle.execute("DELETE FROM sent_forms WHERE fingerprint = ?", fingerprint));
    }

    private boolean insert(String fingerprint) {
        Instant now = Instant.now();
        return database.write(handle -> {
            handle.execute(
                    "DELETE FROM sent_forms WHERE sent_at < ?", now.minus(KEPT).toEpochMilli());
            return handle.execute(
                            "INSERT INTO sent_forms (fingerprint, sent_at) VALUES (?, ?) ON CONFLICT DO NOTHING",
                            fingerprint,
                            now.toEpochMilli())
                    > 0;
        });
    }

    /** Empty once it has been released. Each repeat that waits holds a thread, so only a few may. */
    private Optional<Earlier> settled(String fingerprint, Instant giveUp) {
        boolean mayWait = waiting.tryAcquire();
        try {
            Optional<Earlier> earlier = find(fingerprint);
            while (earlier.isPresent() && earlier.get().answer() == null) {
                if (!mayWait || Instant.now().isAfter(giveUp)) {
                    throw new Refusal(
                            Refusal.Reason.CONFLICT,
                            "form-in-progress",
                            Bilingual.in(language -> Messages.form(language).resendInProgress()));
                }
                LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
                earlier = find(fingerprint);
            }
            return earlier;
        } finally {
            if (mayWait) {
                waiting.release();
            }
        }
    }

    private Optional<Earlier> find(String fingerprint) {
        return database.read(handle -> handle.select("SELECT answer FROM sent_forms WHERE fingerprint = ?", fingerprint)
                .map((row, context) -> new Earlier(row.getString("answer")))
                .findOne());
    }
}
