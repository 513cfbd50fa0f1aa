package allot.base;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** The lines of a JSON Lines stream, one at a time, in bounded memory. Blank lines are counted and skipped. */
public final class JsonLines {
    private final InputStream in;
    private final int mostBytes;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final byte[] buffer = new byte[8192];
    private long number;
    private boolean blank;

    public JsonLines(InputStream in, int mostBytes) {
        this.in = new BufferedInputStream(in);
        this.mostBytes = mostBytes;
    }

    /** Moves to the next line, and says whether there is one. */
    public boolean next() throws IOException {
        boolean more;
        do {
            number++;
            more = readLine();
        } while (blank && more);
        return !blank;
    }

    /** Counted from 1. */
    public long number() {
        return number;
    }

    /** The line, or a refusal where it is past the limit. */
    public byte[] bytes() {
        if (line.size() > mostBytes) {
            throw Limits.tooLarge(mostBytes);
        }
        return line.toByteArray();
    }

    private boolean readLine() throws IOException {
        line.reset();
        blank = true;
        while (true) {
            in.mark(buffer.length);
            int read = in.read(buffer);
            if (read < 0) {
                return false;
            }
            int end = 0;
            while (end < read && buffer[end] != '\n') {
                end++;
            }
            for (int i = 0; blank && i < end; i++) {
                blank = buffer[i] == ' ' || buffer[i] == '\r' || buffer[i] == '\t';
            }
            if (line.size() <= mostBytes) {
                line.write(buffer, 0, end);
            }
            if (end < read) {
                in.reset();
                in.skipNBytes(end + 1L);
                return true;
            }
        }
    }
}
