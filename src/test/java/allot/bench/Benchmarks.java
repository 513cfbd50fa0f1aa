package allot.bench;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;

/** What {@code bench/run} starts. */
public final class Benchmarks {
    private Benchmarks() {}

    private interface Benchmark {
        void run(PrintStream out) throws Exception;
    }

    public static void main(String... names) throws Exception {
        // As in the service. Without Quarkus, every level would be on.
        Logger.getLogger("").setLevel(Level.WARNING);
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("table", PoolTable::run);
        all.put("allocation", Allocations::run);
        all.put("own", OwnAllocations::run);
        all.put("whole", WholeDecision::run);
        all.put("start", Starting::run);
        all.put("http", Serving::http);
        all.put("memory", Serving::memory);
        all.put("large-reads", LargeReads::run);
        all.put("replicas", Serving::replicas);
        all.put("search", Searching::run);
        all.put("register", LargeRegister::run);
        all.put("publishing", Publishing::run);
        all.put("editing", StepEditing::run);
        if (!all.keySet().containsAll(List.of(names))) {
            System.err.println("The benchmarks are: " + String.join(", ", all.keySet()));
            System.exit(2);
        }
        System.out.printf(
                "%d cores, Java %s%n", Runtime.getRuntime().availableProcessors(), System.getProperty("java.version"));
        for (String name : names.length == 0 ? all.keySet() : List.of(names)) {
            System.out.printf("%n%s%n", name);
            all.get(name).run(System.out);
        }
        System.exit(0);
    }
}
