package allot.cli;

import io.quarkus.runtime.Quarkus;
import org.jspecify.annotations.Nullable;

/** Runs the service, and says in one line why it could not start. */
final class Serving {
    private Serving() {}

    static void run() {
        Quarkus.run(null, Serving::exit);
    }

    private static void exit(int code, @Nullable Throwable failure) {
        if (failure != null) {
            failure.printStackTrace();
        }
        System.exit(code);
    }
}
