package allot.bench;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** From launch to the first recorded decision, with empty data. The ways of starting take turns. */
final class Starting {
    private static final Path RELEASE = Path.of("target/bench/release").resolve(Server.JAR);
    private static final int STARTS = 6;

    private record Way(String name, Path jar, List<String> options) {}

    private Starting() {}

    static void run(PrintStream out) throws Exception {
        List<Way> ways = List.of(
                new Way("The first release, as its README starts it", RELEASE, List.of()),
                new Way("With java.options", Server.JAR, List.of(Server.OPTIONS)),
                new Way("With no Java options", Server.JAR, List.of()));
        Map<Way, List<Long>> nanos = new LinkedHashMap<>();
        for (byte[] request : Serving.requests(STARTS)) {
            for (Way way : ways) {
                nanos.computeIfAbsent(way, first -> new ArrayList<>()).add(start(way, request));
            }
        }
        long release = median(nanos.get(ways.get(0)));
        nanos.forEach((way, times) -> out.printf(
                "  %-44s median %s s, from %s to %s: %s of the release's%n",
                way.name(),
                seconds(median(times)),
                seconds(Collections.min(times)),
                seconds(Collections.max(times)),
                Timings.ratio(median(times), release)));
    }

    private static long start(Way way, byte[] request) throws Exception {
        long launched = System.nanoTime();
        try (Server server = Server.launch(
                way.jar(), Server.emptyData(), Map.of(), way.options().toArray(String[]::new))) {
            server.until(request, 201);
            return System.nanoTime() - launched;
        }
    }

    private static long median(List<Long> times) {
        List<Long> sorted = times.stream().sorted().toList();
        return (sorted.get((STARTS - 1) / 2) + sorted.get(STARTS / 2)) / 2;
    }

    private static String seconds(long nanos) {
        return String.valueOf(Timings.ratio(nanos, 1_000_000_000));
    }
}
