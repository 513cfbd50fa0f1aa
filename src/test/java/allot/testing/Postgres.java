package allot.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.postgresql.ds.PGSimpleDataSource;

/** A real PostgreSQL of the tests' own, on a free port and in a temporary folder, shared until the JVM ends. */
public final class Postgres {
    private static final boolean AS_ROOT = "root".equals(System.getProperty("user.name"));
    private static Postgres shared;

    private final Path programs;
    private final Path folder;
    private final int port;
    private final AtomicInteger databases = new AtomicInteger();

    private Postgres(Path programs) throws IOException {
        this.programs = programs;
        folder = Files.createTempDirectory("allot-postgres");
        if (AS_ROOT) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        run(
                "initdb",
                "--pgdata=data",
                "--username=allot",
                "--auth=trust",
                "--encoding=UTF8",
                "--no-locale",
                "--no-sync");
        resume();
        Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
    }

    /** Skips the test where PostgreSQL is not installed, unless {@code CI=true}. */
    public static synchronized Postgres start() {
        if (shared == null) {
            Optional<Path> programs = programs();
            assumeTrue(
                    programs.isPresent() || "true".equals(System.getenv("CI")),
                    "PostgreSQL is not installed, so this test is skipped");
            try {
                shared = new Postgres(programs.orElseThrow(() -> new IllegalStateException("CI needs PostgreSQL")));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return shared;
    }

    /** The URL of an empty database, for {@code ALLOT_DATABASE_URL}. */
    public String newDatabase() {
        return newDatabase("UTF8");
    }

    public String newDatabase(String encoding) {
        String name = "allot" + databases.incrementAndGet();
        // DriverManager may have looked for drivers under another test's class loader.
        PGSimpleDataSource server = new PGSimpleDataSource();
        server.setUrl(url("postgres"));
        Jdbi.create(server)
                .useHandle(handle ->
                        handle.execute("CREATE DATABASE " + name + " TEMPLATE template0 ENCODING '" + encoding + "'"));
        return url(name);
    }

    /** Stops it as a crash would. */
    public void crash() {
        run("pg_ctl", "stop", "--pgdata=data", "--mode=immediate", "--wait");
    }

    public void resume() {
        String options = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=";
        run("pg_ctl", "start", "--pgdata=data", "--log=server.log", "--wait", "--timeout=180", "-o", options);
    }

    private String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=allot";
    }

    private void remove() {
        crash();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** PostgreSQL will not run as root. */
    private void run(String program, String... arguments) {
        List<String> command = new ArrayList<>(AS_ROOT ? List.of("runuser", "-u", "postgres", "--") : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        Path output = folder.resolve(program + ".out");
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(command + " failed: " + Files.readString(output));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** On the path, or where Debian puts them. */
    private static Optional<Path> programs() {
        File[] versions = new File("/usr/lib/postgresql").listFiles();
        return Stream.concat(
                        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                                .map(Path::of),
                        Stream.ofNullable(versions)
                                .flatMap(Arrays::stream)
                                .map(version -> version.toPath().resolve("bin")))
                .filter(folder -> Files.isExecutable(folder.resolve("initdb")))
                .findFirst();
    }
}
