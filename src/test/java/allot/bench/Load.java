package allot.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Sixteen connections, each of which sends its next request when it has an answer. Any other status ends the benchmark. */
final class Load {
    private static final int CONNECTIONS = 16;

    private Load() {}

    static Timings on(List<Server> servers, List<byte[]> requests, int expected, Duration duration) throws Exception {
        long start = System.nanoTime();
        List<Callable<long[]>> callers = IntStream.range(0, CONNECTIONS)
                .<Callable<long[]>>mapToObj(caller -> () -> call(
                        servers.get(caller % servers.size()), requests, expected, caller, start + duration.toNanos()))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            LongStream.Builder all = LongStream.builder();
            for (Future<long[]> answers : threads.invokeAll(callers)) {
                LongStream.of(answers.get()).forEach(all);
            }
            return Timings.of(all.build(), System.nanoTime() - start);
        } finally {
            threads.shutdown();
        }
    }

    private static long[] call(Server server, List<byte[]> requests, int expected, int caller, long until)
            throws IOException {
        LongStream.Builder nanos = LongStream.builder();
        try (Connection connection = new Connection(server.port())) {
            for (int next = caller * requests.size() / CONNECTIONS; System.nanoTime() < until; next++) {
                long sent = System.nanoTime();
                int status = connection.send(requests.get(next % requests.size()));
                if (status != expected) {
                    throw new IllegalStateException("The server answered " + status);
                }
                nanos.add(System.nanoTime() - sent);
            }
        }
        return nanos.build().toArray();
    }
}
