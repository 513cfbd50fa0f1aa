package allot.authoring;

import allot.base.Bilingual;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import allot.base.Spelling;
import allot.files.documents.DocumentTemplate;
import allot.plan.Revision;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A revision as a ZIP file of a {@code rules/} folder, and a plan made only of tables from such a file. */
public final class RulesArchive {
    public static final String MEDIA_TYPE = "application/zip";
    public static final int MOST_BYTES = 4 * 1024 * 1024;
    public static final int MOST_UNPACKED_BYTES = 8 * 1024 * 1024;
    public static final int MOST_FILES = 300;

    private static final String NAME = Revision.PLAN_ID;
    private static final Pattern MANIFEST = Pattern.compile("(.*/)?([^/]+)/plan\\.yaml");
    private static final Pattern ALLOWED =
            Pattern.compile("(plan|clauses|vocabulary|meanings|steps|retired)\\.yaml|readings\\.dmn|tables/" + NAME
                    + "\\.dmn|facts/" + NAME + "\\.json|scenarios/" + NAME + "\\.yaml|documents/" + NAME
                    + Pattern.quote(DocumentTemplate.ENDING));

    /** What file managers add to an archive by themselves. */
    private static final Pattern LITTER =
            Pattern.compile("(.*/)?(__MACOSX/.*|\\.[^./][^/]*|Thumbs\\.db|desktop\\.ini)");

    /** One fixed time, so that a revision always gives the same bytes. */
    private static final LocalDateTime UNDATED = LocalDateTime.of(2000, 1, 1, 0, 0);

    private RulesArchive() {}

    public static byte[] write(Revision revision) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : revision.files().entrySet()) {
                ZipEntry entry = new ZipEntry("rules/" + file.getKey());
                entry.setTimeLocal(UNDATED);
                zip.putNextEntry(entry);
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The common rules are always the deployment's: the archive may carry them only unchanged. */
    static Revision read(byte[] archive, Map<String, String> common) {
        if (archive.length > MOST_BYTES) {
            throw Limits.tooLarge(MOST_BYTES);
        }
        Map<String, byte[]> entries = unpack(archive);
        List<Matcher> manifests = entries.keySet().stream()
                .map(MANIFEST::matcher)
                .filter(Matcher::matches)
                .toList();
        if (manifests.size() != 1) {
            throw invalid(
                    "",
                    new Bilingual(
                            "The file must be a plan's workbook, a DMN file, or a ZIP archive with the folder of one plan, which holds its plan.yaml.",
                            "Plik musi być skoroszytem planu, plikiem DMN albo archiwum ZIP z folderem jednego planu, w którym jest jego plan.yaml."));
        }
        String plan = manifests.get(0).group(2);
        String root = manifests.get(0).group(1) == null ? "" : manifests.get(0).group(1);
        if (!plan.matches(NAME) || plan.equals(Revision.COMMON)) {
            throw invalid(
                    Spelling.shortened(plan),
                    new Bilingual(
                            "The folder's name is the plan's id: use small letters, digits and hyphens, and not \"common\".",
                            "Nazwa folderu jest identyfikatorem planu: użyj małych liter, cyfr i łączników, byle nie „common”."));
        }
        Map<String, String> files = new TreeMap<>(common);
        List<Fault> faults = new ArrayList<>();
        entries.forEach((name, bytes) -> {
            String path = name.startsWith(root) ? name.substring(root.length()) : name;
            if (path.startsWith(plan + "/")
                    && ALLOWED.matcher(path.substring(plan.length() + 1)).matches()) {
                files.put(path, Revision.decode(path, bytes).replaceFirst("^\uFEFF", ""));
            } else if (!new String(bytes, StandardCharsets.UTF_8).equals(common.get(path))) {
                faults.add(new Fault(Spelling.shortened(path), unwanted(path)));
            }
        });
        if (!faults.isEmpty()) {
            throw Refusal.invalid("invalid-archive", faults);
        }
        return new Revision(plan, files);
    }

    private static Bilingual unwanted(String path) {
        if (path.startsWith(Revision.COMMON + "/")) {
            return new Bilingual(
                    "An upload cannot change the common rules. Leave this folder out.",
                    "Przesłany plik nie może zmienić reguł wspólnych. Pomiń ten folder.");
        }
        return path.endsWith(".drl")
                ? new Bilingual(
                        "DRL is code, and arrives only with a deployment.",
                        "DRL to kod i trafia tu tylko z wdrożeniem.")
                : new Bilingual(
                        "A plan made of tables has no such file.", "Plan złożony z tabel nie ma takiego pliku.");
    }

    private static Map<String, byte[]> unpack(byte[] archive) {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
            int left = MOST_UNPACKED_BYTES;
            List<String> names = new ArrayList<>();
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] bytes = zip.readNBytes(left + 1);
                left -= bytes.length;
                names.add(entry.getName());
                if (left < 0 || names.size() > MOST_FILES) {
                    throw new Refusal(
                            Refusal.Reason.TOO_LARGE,
                            "too-large",
                            Bilingual.of(
                                    "An archive holds at most %s files, of %s bytes in all when unpacked.",
                                    "Archiwum zawiera najwyżej %s plików, a po rozpakowaniu łącznie %s bajtów.",
                                    MOST_FILES,
                                    MOST_UNPACKED_BYTES));
                }
                String name = entry.getName().replace('\\', '/').replaceFirst("^\\./", "");
                if (!name.endsWith("/") && !LITTER.matcher(name).matches() && entries.put(name, bytes) != null) {
                    throw invalid(
                            Spelling.shortened(name),
                            new Bilingual("The file is there twice.", "Ten plik występuje dwa razy."));
                }
            }
            requireWhole(archive, names);
        } catch (IOException | IllegalArgumentException damage) {
            throw invalid(
                    "",
                    new Bilingual(
                            "This is not a workbook, a DMN file or a ZIP archive, or it is damaged or has a password.",
                            "To nie jest skoroszyt, plik DMN ani archiwum ZIP albo plik jest uszkodzony lub ma hasło."));
        }
        return entries;
    }

    /** The stream checks each file, but takes a damaged header for the end: the archive's own list shows what is missing. */
    private static void requireWhole(byte[] archive, List<String> names) throws IOException {
        try (ZipFile listed = ZipFile.builder()
                .setByteArray(archive)
                .setCharset(StandardCharsets.ISO_8859_1)
                .setUseUnicodeExtraFields(false)
                .get()) {
            if (!Collections.list(listed.getEntries()).stream()
                    .map(ZipEntry::getName)
                    .map(name -> name.replace('\\', '/'))
                    .sorted()
                    .toList()
                    .equals(names.stream()
                            .map(name -> name.replace('\\', '/'))
                            .sorted()
                            .toList())) {
                throw new ZipException();
            }
        }
    }

    public static Refusal invalid(String where, Bilingual fault) {
        return Refusal.invalid("invalid-archive", List.of(new Fault(where, fault)));
    }
}
