package allot.files.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Refusal;
import allot.files.imports.prices.PriceImport;
import allot.files.imports.prices.PriceQuery;
import allot.files.imports.prices.Quotes;
import allot.files.imports.roster.Rosters;
import allot.testing.Workbooks;
import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Prints what imports cost as files grow, and past each limit. It runs only when named: see docs/imports.md. */
class ImportsBenchmark {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int RUNS = 7;

    @Test
    void belowTheLimits() {
        for (int people : List.of(5000, 500)) {
            List<List<?>> rows = Stream.<List<?>>concat(
                            Stream.of(List.of("Nr", "Osoba", "Funkcja", "Od", "Punkty")),
                            IntStream.range(0, people)
                                    .mapToObj(i -> List.of("p" + i, "Anna Próbna", "pracownik", "17.03.2008", "87,5")))
                    .toList();
            String csv = rows.stream()
                    .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(";")))
                    .collect(Collectors.joining("\n"));
            measure(people + " people, CSV", "read", csv.getBytes(UTF_8), Rosters::read);
            measure(people + " people, XLSX", "read", Workbooks.XLSX.of(rows), Rosters::read);
        }
        for (int years : List.of(100, 10)) {
            String last = LocalDate.of(2000 + years, 1, 1).toString();
            measure(
                    years + " years of quotes",
                    "read",
                    Quotes.stooq("2000-01-01", last).getBytes(UTF_8),
                    file -> {
                        PriceImport prices = new PriceImport(PriceQuery.of("2000-01-01", last, "close", null));
                        prices.add("", file);
                        prices.mean();
                    });
        }
    }

    @Test
    void pastTheLimits() throws IOException {
        past("99,000 people", "too-large", "a;staff;2010-01-01;1\n".repeat(99_000));
        past("a million rows", "too-large", "a;b\n".repeat(1_000_000));
        past("four million cells", "too-large", "a;".repeat(4_000_000));
        past("a cell of 8 MB", "too-large", "a".repeat(8_000_000));
        past("5,000 rows of faults", "invalid-cells", "a;b;c;d\n".repeat(5000));
        measure("XLSX of 1 GB unpacked", "too-large", workbook("<row/>".repeat(170_000), 1000), Rosters::read);
        String cells = "<row>" + "<c><v>1234.5</v></c>".repeat(100) + "</row>";
        measure("XLSX of a million cells", "too-large", workbook(cells, 10_000), Rosters::read);
    }

    private static void past(String name, String outcome, String rows) {
        measure(name, outcome, (Rosters.HEADER + "\n" + rows).getBytes(UTF_8), Rosters::read);
    }

    /** The least processor time of several runs, which other work on the machine disturbs least. */
    private static void measure(String name, String expected, byte[] file, Consumer<byte[]> reading) {
        long nanos = Long.MAX_VALUE;
        long bytes = Long.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = THREADS.getCurrentThreadCpuTime();
            long allocated = THREADS.getCurrentThreadAllocatedBytes();
            String outcome = "read";
            try {
                reading.accept(file);
            } catch (Refusal refusal) {
                outcome = refusal.code();
            }
            nanos = Math.min(nanos, THREADS.getCurrentThreadCpuTime() - start);
            bytes = Math.min(bytes, THREADS.getCurrentThreadAllocatedBytes() - allocated);
            assertThat(outcome).as(name).isEqualTo(expected);
        }
        System.out.printf(
                "%-26s %-14s %5d ms %5d MB allocated%n", name, expected, nanos / 1_000_000, bytes / 1_000_000);
    }

    private static byte[] workbook(String rows, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(Workbooks.XLSX.of(List.of())));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                if (!entry.getName().endsWith("sheet1.xml")) {
                    in.transferTo(out);
                    continue;
                }
                out.write("<worksheet><sheetData>".getBytes(UTF_8));
                for (int i = 0; i < times; i++) {
                    out.write(rows.getBytes(UTF_8));
                }
                out.write("</sheetData></worksheet>".getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
