package allot.cli;

import allot.base.Bilingual;
import allot.base.Language;
import java.io.InputStream;
import java.io.PrintWriter;
import org.apache.commons.io.input.ProxyInputStream;

/** Says how much of a long file has been read, in a line for each 500 MB. */
final class ReadingProgress extends ProxyInputStream {
    private static final long MEGABYTE = 1_000_000;
    private static final long STEP = 500 * MEGABYTE;

    private final long size;
    private final PrintWriter err;
    private final Language language;
    private long read;

    /** @param size 0 where it is not known, as of standard input */
    ReadingProgress(InputStream in, long size, PrintWriter err, Language language) {
        super(in);
        this.size = size;
        this.err = err;
        this.language = language;
    }

    @Override
    protected void afterRead(int bytes) {
        long steps = read / STEP;
        read += Math.max(0, bytes);
        if (read / STEP > steps) {
            Bilingual soFar = size == 0
                    ? Bilingual.of("Checked %s MB", "Sprawdzono %s MB", read / MEGABYTE)
                    : Bilingual.of("Checked %s of %s MB", "Sprawdzono %s z %s MB", read / MEGABYTE, size / MEGABYTE);
            err.println(soFar.in(language));
        }
    }
}
