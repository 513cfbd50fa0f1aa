package allot.cli;

import allot.base.Refusal;
import allot.storage.CannotOpen;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusBindException;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the service, and says in one line why it could not start. */
final class ServerLauncher {
    private static final Pattern UNREADABLE_SETTING =
            Pattern.compile("The config property (\\S+) with the config value .* converted (?:SRCFG\\d+: )?(.*)");

    private ServerLauncher() {}

    static void run() {
        // Quarkus would refuse a malformed address with an empty answer. UrlEncodingFilter refuses it, and says why.
        System.setProperty("vertx.disableURIValidation", "true");
        Quarkus.run(null, ServerLauncher::exit);
    }

    private static void exit(int code, @Nullable Throwable failure) {
        if (failure != null) {
            explained(failure)
                    .ifPresentOrElse(
                            cause -> System.err.println("Allot cannot start. " + cause.replaceAll("\\s+", " ")),
                            () -> failure.printStackTrace(System.err));
        }
        // In development mode the service ends at each reload, and the process goes on.
        if (LaunchMode.current() != LaunchMode.DEVELOPMENT) {
            System.exit(code);
        }
    }

    /** Empty for a failure that no setting explains. */
    private static Optional<String> explained(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .flatMap(cause -> Stream.concat(Stream.of(cause), Stream.of(cause.getSuppressed())))
                .map(ServerLauncher::words)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static @Nullable String words(Throwable cause) {
        if (cause instanceof QuarkusBindException bind) {
            return "It cannot listen on port %s of %s: %s. Set QUARKUS_HTTP_PORT or QUARKUS_HTTP_HOST to another."
                    .formatted(bind.getPort(), bind.getHost(), bind.getMessage());
        }
        if (cause instanceof UnknownHostException) {
            return "QUARKUS_HTTP_HOST cannot be used: " + cause.getMessage();
        }
        if (cause instanceof CannotOpen || cause instanceof Refusal || cause instanceof ConfigurationException) {
            return cause.getMessage();
        }
        Matcher setting = UNREADABLE_SETTING.matcher(String.valueOf(cause.getMessage()));
        return setting.find()
                ? setting.group(1).toUpperCase(Locale.ROOT).replaceAll("\\W", "_") + " cannot be used: "
                        + setting.group(2)
                : null;
    }
}
