package allot.http;

import allot.base.Bilingual;
import allot.base.Limits;
import allot.base.Refusal;
import allot.files.sheet.Spreadsheet;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Bounds the decisions under way, and so the memory that they take. A decision grows with its facts, so a request
 * needs one share for each 16 kB of them. One that finds too few is turned away at once.
 */
@Singleton
public class Capacity {
    private static final int SHARE_BYTES = 16 * 1024;
    private static final int FILE_DISCOUNT = 8;

    private final int shares;
    private final Semaphore free;

    Capacity(@ConfigProperty(name = "allot.capacity", defaultValue = "160") int shares) {
        this.shares = Math.max(1, shares);
        this.free = new Semaphore(this.shares);
    }

    public Permit enter() {
        Permit permit = new Permit();
        permit.growTo(0);
        return permit;
    }

    /** The shares of one request. */
    public final class Permit implements AutoCloseable {
        private int held;

        /** Reads facts, taking shares as they come, since a sender need not say how many will. */
        public byte[] read(InputStream in) throws IOException {
            return read(in, Limits.BODY_BYTES, 1);
        }

        /** Reads a spreadsheet, which waits its turn to be parsed and so needs fewer shares than facts of its size. */
        public byte[] readFile(InputStream in) throws IOException {
            return read(in, Spreadsheet.MOST_BYTES, FILE_DISCOUNT);
        }

        private byte[] read(InputStream in, int mostBytes, int discount) throws IOException {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            for (byte[] part = in.readNBytes(SHARE_BYTES); part.length > 0; part = in.readNBytes(SHARE_BYTES)) {
                body.write(part);
                if (body.size() > mostBytes) {
                    throw Limits.tooLarge(mostBytes);
                }
                growTo(body.size() / discount);
            }
            return body.toByteArray();
        }

        /** No request needs more shares than there are, so the largest still gets in when it is alone. */
        public synchronized void growTo(int bytes) {
            int needed = Math.min(shares, bytes / SHARE_BYTES + 1);
            if (needed > held && !free.tryAcquire(needed - held)) {
                throw new Refusal(
                        Refusal.Reason.UNAVAILABLE,
                        "busy",
                        Bilingual.of(
                                "The service is at its capacity and has decided nothing. Try again shortly.",
                                "Usługa jest w pełni obciążona i niczego nie rozstrzygnęła. Spróbuj za chwilę."));
            }
            held = Math.max(held, needed);
        }

        @Override
        public synchronized void close() {
            free.release(held);
            held = 0;
        }
    }
}
