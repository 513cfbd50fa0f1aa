package allot.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs on the PATH that some tests drive. */
public final class Programs {
    private Programs() {}

    /** Skips the test where one is missing, or fails it when {@code CI=true}. */
    public static void require(String... names) {
        for (String name : names) {
            boolean installed = find(name).isPresent();
            if (!installed && "true".equals(System.getenv("CI"))) {
                throw new IllegalStateException(name + " must be on the PATH when CI=true");
            }
            assumeTrue(installed, "Skipped: " + name + " is not on the PATH");
        }
    }

    static Optional<File> find(String name) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
    }
}
