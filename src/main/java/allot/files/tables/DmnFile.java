package allot.files.tables;

import allot.base.Bilingual;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.table.Coverage;
import allot.plan.table.DmnReader;
import allot.plan.table.DmnWriter;
import allot.plan.table.Table;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.XmlStreamReader;
import org.apache.commons.lang3.StringUtils;

/** A table that comes back as DMN, from a modeller or a text editor. */
public final class DmnFile {
    public static final int MOST_BYTES = 2 * 1024 * 1024;

    private static final Bilingual NO_SENTENCE = new Bilingual("", "");

    private static final Pattern START = Pattern.compile("[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+<");

    private static final Pattern DEFINITIONS_ID = Pattern.compile("(<definitions [^>]*?\\bid=\")_definitions\"");
    private static final Pattern STAMP = Pattern.compile("\\bid\\s*=\\s*[\"']_from_([a-p]{64})[\"']");
    private static final String DIGITS = "0123456789";
    private static final String LETTERS = "ghijklmnop";

    private DmnFile() {}

    /**
     * The table's file, which names its version in the id of its definitions, since modellers keep that. The version is
     * spelt in letters, so that replacing a number throughout the file leaves it whole.
     */
    public static byte[] write(Plan plan, Table table) {
        String version = StringUtils.replaceChars(SheetLayout.digest(plan, table), DIGITS, LETTERS);
        return DEFINITIONS_ID
                .matcher(DmnWriter.forModellers(plan.revision().file(plan.pathOf(table))))
                .replaceFirst("$1_from_" + version + "\"")
                .getBytes(StandardCharsets.UTF_8);
    }

    /** What a file was downloaded from, if it says. */
    public static Optional<DownloadStamp> stamp(String table, byte[] bytes) {
        return bytes.length > MOST_BYTES
                ? Optional.empty()
                : STAMP.matcher(text(table + ".dmn", bytes))
                        .results()
                        .findFirst()
                        .map(found -> new DownloadStamp(StringUtils.replaceChars(found.group(1), LETTERS, DIGITS), ""));
    }

    /** Whether the first character is a bracket, in any encoding that XML allows. */
    public static boolean isXml(byte[] bytes) {
        return START.matcher(new String(bytes, 0, Math.min(bytes.length, 1000), StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    /** Only what {@link DmnReader} understands is kept: nothing else of the file is ever stored or run. */
    public static Table read(Plan plan, Table before, byte[] bytes) {
        String name = before.id() + ".dmn";
        if (bytes.length > MOST_BYTES) {
            throw Limits.tooLarge(MOST_BYTES);
        }
        Table table;
        try {
            ModellerDmn saved = new ModellerDmn(
                    name, text(name, bytes), before, plan.clauses().keySet());
            table = plan.readTable(name, before.id(), saved.xml());
            if (saved.wasOrdered() && plan.own() == null) {
                refuseOverlaps(name, table, plan);
            }
        } catch (Refusal refusal) {
            throw Refusal.invalid(TypedTable.INVALID, refusal.faults());
        }
        return table.withRows(
                table.rows().stream().map(row -> annotated(row, before)).toList());
    }

    /** An overlap that is not found here still gives no wrong answer, since UNIQUE refuses a case that meets it. */
    private static void refuseOverlaps(String name, Table table, Plan plan) {
        for (Coverage.Flaw flaw : Coverage.of(table, plan).flaws()) {
            if (!flaw.isGap()) {
                throw PlanFiles.broken(
                        name,
                        Bilingual.of(
                                "The rows %s overlap, and the hit policy would choose between them. Here exactly one row must match: narrow their conditions.",
                                "Wiersze %s nakładają się, a zasada trafień wybierałaby między nimi. Tu musi pasować dokładnie jeden wiersz: zawęź ich warunki.",
                                String.join(", ", flaw.rows())));
            }
        }
    }

    /** Modellers that show no annotation columns may drop them. */
    private static Table.Row annotated(Table.Row row, Table before) {
        return before.rows().stream()
                .filter(old -> old.id().equals(row.id()) && row.sentence().equals(NO_SENTENCE))
                .map(old -> new Table.Row(
                        row.id(),
                        row.conditions(),
                        row.results(),
                        row.clause().isEmpty() ? old.clause() : row.clause(),
                        old.sentence()))
                .findFirst()
                .orElse(row);
    }

    /** The file as text, in the encoding that it declares. */
    public static String text(String name, byte[] bytes) {
        try (XmlStreamReader reader =
                XmlStreamReader.builder().setByteArray(bytes).get()) {
            String text = IOUtils.toString(reader);
            if (text.indexOf('\ufffd') >= 0) {
                throw undecodable(name);
            }
            return text.stripLeading();
        } catch (IOException | IllegalArgumentException e) {
            throw undecodable(name);
        }
    }

    private static Refusal undecodable(String name) {
        return Refusal.invalid(
                TypedTable.INVALID,
                List.of(new Fault(
                        name,
                        Bilingual.of(
                                "The file is not text in the encoding that it declares. Save it as UTF-8.",
                                "Plik nie jest tekstem w kodowaniu, które deklaruje. Zapisz go jako UTF-8."))));
    }
}
