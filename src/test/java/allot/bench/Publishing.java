package allot.bench;

import allot.authoring.Draft;
import allot.authoring.review.Impact;
import allot.decisions.Decided;
import allot.decisions.Filing;
import allot.engine.Rulebook;
import allot.testing.Authoring;
import allot.testing.Cohorts;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.io.file.PathUtils;

/** Many publications of one changed cell, and the impact of one on many recorded decisions, on SQLite. */
final class Publishing {
    private static final String PLAN = "artifex-mundi-2021";
    private static final int PUBLICATIONS = Integer.getInteger("publications", 200);
    private static final int DECISIONS = Integer.getInteger("decisions", 10_000);
    private static final int MINIMUM = 21_000_000;
    private static final int PEOPLE = 35;
    private static final int BATCH = 250;

    private Publishing() {}

    static void run(PrintStream out) {
        try {
            Path data = Files.createTempDirectory("allot-publishing");
            try (Authoring office = Authoring.open(data, Rules.plan(PLAN).plan().revision())) {
                publications(office, out);
                impact(office, out);
            } finally {
                PathUtils.deleteDirectory(data);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void publications(Authoring office, PrintStream out) {
        LongStream.Builder reviews = LongStream.builder();
        LongStream.Builder approvals = LongStream.builder();
        for (int done = 1; done <= PUBLICATIONS; done++) {
            Draft draft = raised(office, MINIMUM + done - 1, MINIMUM + done);
            long start = System.nanoTime();
            String revision = office.reviews().of(draft).revision();
            long reviewed = System.nanoTime();
            office.publisher().approve(draft.id(), revision, true, Authoring.COLLEAGUE);
            Rulebook book = office.logs().plans().current(PLAN);
            book.decide("allocation", book.plan().kind("allocation").example());
            approvals.add(System.nanoTime() - reviewed);
            reviews.add(reviewed - start);
            if (done % (PUBLICATIONS / 4) == 0) {
                out.printf("  after %3d publications: %s%n", done, memory());
            }
        }
        Timings review = Timings.of(reviews.build(), 1);
        Timings approval = Timings.of(approvals.build(), 1);
        out.printf(
                "  review without impact: median %s ms, slowest %s ms%n",
                review.percentile(50), review.percentile(100));
        out.printf(
                "  approval until the first decision by it: median %s ms, slowest %s ms%n",
                approval.percentile(50), approval.percentile(100));
    }

    private static void impact(Authoring office, PrintStream out) {
        Rulebook book = office.logs().plans().current(PLAN);
        for (int first = 0; first < DECISIONS; first += BATCH) {
            IntStream.range(first, Math.min(DECISIONS, first + BATCH))
                    .parallel()
                    .mapToObj(seed -> {
                        ObjectNode facts = Cohorts.allocation(PLAN, seed, PEOPLE);
                        return office.logs()
                                .recorder()
                                .record(
                                        new Decided(book, facts, book.decide("allocation", facts)),
                                        new Filing("benchmark", null, null, null));
                    })
                    .toList()
                    .forEach(CompletableFuture::join);
        }
        Draft draft = raised(office, MINIMUM + PUBLICATIONS, 22_000_000);
        long start = System.nanoTime();
        Impact impact = office.reviews().impact(draft, Duration.ofHours(1));
        out.printf(
                "  impact on %d allocations of %d people: %s s; %d changed, %d refused%n",
                impact.replayed(),
                PEOPLE,
                Timings.ratio(System.nanoTime() - start, 1_000_000_000),
                impact.changed(),
                impact.refused());
    }

    private static Draft raised(Authoring office, int from, int to) {
        return office.edit(
                office.drafts().start(PLAN, "Benchmark", Authoring.AUTHOR),
                "targets",
                ">" + from + "<",
                ">" + to + "<");
    }

    private static String memory() {
        System.gc();
        long metaspace = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
        long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        return "heap %s MB, metaspace %s MB".formatted(Timings.ratio(heap, 1 << 20), Timings.ratio(metaspace, 1 << 20));
    }
}
