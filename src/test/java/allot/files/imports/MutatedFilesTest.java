package allot.files.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.notation.Dates;
import allot.base.notation.Numbers;
import allot.engine.facts.FactsValidator;
import allot.files.imports.prices.MeanPrice;
import allot.files.imports.prices.PriceImport;
import allot.files.imports.prices.PriceQuery;
import allot.files.imports.prices.Quotes;
import allot.files.imports.roster.Roster;
import allot.files.imports.roster.Rosters;
import allot.files.sheet.Spreadsheet;
import allot.plan.Kind;
import allot.testing.Workbooks;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Whatever is done to a file, it is either read or refused. {@code -Dallot.seed=N} and {@code -Dallot.rounds=N} try
 * other and more mutations.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutatedFilesTest {
    private static final int ROUNDS = Integer.getInteger("allot.rounds", 500);
    private static final Kind KIND = Rosters.PLAN.kind("allocation");
    private static final FactsValidator VALIDATOR = new FactsValidator(KIND);
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\"",
            ";",
            ",",
            ".",
            "\t",
            "\n",
            "\r",
            "\0",
            "-",
            "%",
            "%s",
            "$1",
            "\\",
            "(",
            "zł",
            "0",
            "9",
            "00",
            "1e999",
            "1e-999",
            "9".repeat(30),
            "x".repeat(300),
            "\u00a0",
            "\u0301",
            "\ufeff",
            "٣",
            "😀",
            "=1/0",
            "Razem",
            "brak",
            "<",
            "2147483648",
            "/participants/9",
            "31.02.2012",
            "1900-01-01",
            "2199-12-31",
            "sep=,\n");
    private static final Pattern VALUE = Pattern.compile("(?<=[\">])[A-Z]?[0-9.]+(?=[\"<])");
    private static final String EVERY_TYPE = """
            Lp.;Imię;Nazwisko;role;since;points;Udział;shares;payment;allowed;grounds
            1;Anna;Próbna;staff;13/04/2012;1,5;12,5%;1.250;3 zł;tak;zgon, art. 52
            2;Jan;Wzorcowy;zarząd;1 maja 2010;2;30;7;1 250,50;nie;
            Razem;;;;;3,5
            """;

    private final Random random = new Random(Long.getLong("allot.seed", 20_111_231));

    @Test
    void aMutatedListIsRefusedOrIsValidFactsWithEveryRowAccountedFor() {
        List<String> lists = List.of(
                new String(Rosters.sample("clean.csv"), UTF_8),
                new String(Rosters.sample("polish-excel.csv"), Charset.forName("windows-1250")),
                EVERY_TYPE);
        tryAll(4 * ROUNDS, () -> encoded(mutated(pick(lists))), MutatedFilesTest::readRoster);
    }

    @Test
    void aMutatedWorkbookIsRefusedOrRead() {
        List<List<?>> rows = List.of(
                List.of("id", "role", "since", "points", "allowed"),
                List.of("a", "staff", LocalDate.of(2010, 1, 1), "=1+1", true),
                List.of(7, "pracownik", "01.01.2010", 87.5, "nie"));
        byte[] xls = Workbooks.XLS.of(rows);
        byte[] xlsx = Workbooks.XLSX.of(rows);

        tryAll(ROUNDS, () -> mutated(xls), MutatedFilesTest::readRoster);
        tryAll(ROUNDS, () -> mutated(xlsx), MutatedFilesTest::readRoster);
        tryAll(ROUNDS, () -> withMutatedParts(xlsx), MutatedFilesTest::readRoster);
    }

    @Test
    void mutatedQuotesAreRefusedOrGiveAPriceAboveZero() {
        List<String> files = List.of(
                Quotes.stooq("2020-07-03", "2020-07-08"),
                "Data;Nazwa;Kurs max;Kurs min;Zamknięcie;Wolumen;Obrót\n06.07.2020;WSL;3;2;2,5;1 000;2,4\n07.07.2020;WSL;3;2;2,5;0;0",
                "WSL,20200706,1,2,1,1.5,7\nWSL,20200707,1,2,1,1.5,7",
                "Date,VWAP,Volume\n2020-07-06,2.5,10\n2020-07-07,2.25,1.2K");
        byte[] exchange = Quotes.exchange("2020-07-06", 3000, 7);

        tryAll(
                4 * ROUNDS,
                () -> encoded(mutated(pick(files))),
                file -> readPrices(file, random.nextBoolean() ? "WSL" : null));
        tryAll(ROUNDS, () -> mutated(exchange), file -> readPrices(file, "WISLA"));
    }

    @Test
    void aMutatedCellIsRefusedOrRead() {
        List<String> numbers = List.of("1 250,50 zł", "-12.5%", "25.000.000", "1,5 mln", "1.2e3");
        List<String> days =
                List.of("30 września 2011 r.", "30/09/2011 12:00", "Sept 30th, 2011", "20110930", "30.IX.2011");

        tryAll(
                10 * ROUNDS,
                () -> mutated(pick(numbers)).getBytes(UTF_8),
                cell -> Numbers.read(new String(cell, UTF_8), Numbers.Mark.UNKNOWN));
        tryAll(10 * ROUNDS, () -> mutated(pick(days)).getBytes(UTF_8), cell -> Dates.read(new String(cell, UTF_8)));
    }

    @Test
    void anyNumberOrDayComesBackFromEitherLanguagesNotation() {
        for (int round = 0; round < 4 * ROUNDS; round++) {
            BigDecimal number =
                    BigDecimal.valueOf(random.nextLong() >> (24 + random.nextInt(40)), 4 + random.nextInt(3));
            LocalDate day = LocalDate.of(1950, 1, 1).plusDays(random.nextInt(50_000));
            for (Language language : Language.values()) {
                assertThat(Numbers.read(language.number(number), Numbers.Mark.UNKNOWN)
                                .value())
                        .isEqualByComparingTo(number);
                assertThat(Dates.read(language.day(day))).isEqualTo(day);
            }
            assertThat(Dates.read(day.format(DateTimeFormatter.ofPattern("d.MM.uuuu", Locale.ROOT))))
                    .isEqualTo(day);
        }
    }

    private static void readRoster(byte[] file) {
        Roster roster = Rosters.read(file);
        ObjectNode facts = KIND.example().deepCopy();
        facts.set(Roster.FACT, Json.read(Json.bytes(roster.toJson(Language.PL))).get(Roster.FACT));
        try {
            VALIDATOR.validated(facts);
        } catch (Refusal refusal) {
            throw new AssertionError("A decision would refuse what was imported", refusal);
        }
        assertThat(Spreadsheet.read(file).sheets().get(0).rows())
                .hasSize(1
                        + roster.participants().size()
                        + roster.notes().skippedRows().size());
    }

    private void readPrices(byte[] file, String instrument) {
        PriceImport prices = new PriceImport(
                PriceQuery.of("2020-07-06", "2020-07-07", random.nextBoolean() ? "close" : null, instrument));
        prices.add("quotes", file);
        MeanPrice mean = prices.mean();

        assertThat(mean.average()).isPositive().hasScaleOf(12);
        assertThat(mean.days()).isBetween(1, 2);
    }

    /** Both outcomes must occur, or the mutations are too weak or too strong to show anything. */
    private static void tryAll(int rounds, Supplier<byte[]> inputs, Consumer<byte[]> parser) {
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] input = inputs.get();
            try {
                parser.accept(input);
            } catch (Refusal refusal) {
                refused++;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(
                        e + " on (Base64) " + Base64.getEncoder().encodeToString(input), e);
            }
        }
        assertThat(refused).isStrictlyBetween(0, rounds);
    }

    private String mutated(String text) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(changed.length() + 1);
            int end = Math.min(changed.length(), start + random.nextInt(random.nextBoolean() ? 2 : 12));
            changed.replace(start, end, random.nextInt(6) == 0 ? changed.substring(start / 2, end) : pick(PIECES));
        }
        return changed.toString();
    }

    private byte[] mutated(byte[] file) {
        byte[] changed = Arrays.copyOf(file, random.nextInt(20) == 0 ? 1 + random.nextInt(file.length) : file.length);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            changed[random.nextInt(changed.length)] = (byte) (random.nextBoolean() ? random.nextInt() : 0x7f);
        }
        return changed;
    }

    private byte[] withMutatedParts(byte[] workbook) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), UTF_8);
                // Most edits of the markup only break it, so values are changed too.
                String values = VALUE.matcher(xml)
                        .replaceAll(value ->
                                Matcher.quoteReplacement(random.nextInt(60) == 0 ? pick(PIECES) : value.group()));
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((random.nextInt(20) == 0 ? mutated(xml) : values).getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private byte[] encoded(String text) {
        byte[] bytes = text.getBytes(Charset.forName(pick(List.of("UTF-8", "UTF-8", "UTF-16", "windows-1250"))));
        return random.nextInt(10) == 0 ? mutated(bytes) : bytes;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
