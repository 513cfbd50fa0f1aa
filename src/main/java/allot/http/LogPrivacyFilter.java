package allot.http;

import io.quarkus.logging.LoggingFilter;
import java.util.logging.Filter;
import java.util.logging.Formatter;
import java.util.logging.LogRecord;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.formatters.PatternFormatter;
import org.jspecify.annotations.Nullable;

/** Libraries log addresses and exceptions whole. A query may hold a token or a person, and a message may quote facts. */
@LoggingFilter(name = "privacy")
public final class LogPrivacyFilter implements Filter {
    private static final Pattern QUERY = Pattern.compile("\\?[^\\s=?]+=\\S*");
    private static final Formatter WORDS = new PatternFormatter("%s");
    private static final int CAUSES = 8;

    @Override
    public boolean isLoggable(LogRecord record) {
        if (record instanceof ExtLogRecord full) {
            Matcher query = QUERY.matcher(String.valueOf(WORDS.formatMessage(full)));
            if (query.find()) {
                full.setMessage(query.replaceAll("?..."), ExtLogRecord.FormatStyle.NO_FORMAT);
            }
        }
        record.setThrown(RedactedException.of(record.getThrown(), CAUSES));
        return true;
    }

    /** An exception's class and place, without its message. */
    private static final class RedactedException extends Exception {
        private static final long serialVersionUID = 1;

        private RedactedException(Throwable original, @Nullable Throwable cause) {
            super(original.getClass().getName(), cause);
            setStackTrace(original.getStackTrace());
        }

        static @Nullable Throwable of(@Nullable Throwable original, int depth) {
            if (original == null || depth == 0) {
                return null;
            }
            return original instanceof RedactedException
                    ? original
                    : new RedactedException(original, of(original.getCause(), depth - 1));
        }
    }
}
