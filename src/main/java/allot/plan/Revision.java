package allot.plan;

import allot.base.Bilingual;
import allot.base.Sha256;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One plan's folder together with the common rules, immutable and named by its content. Paths are relative to the
 * rules folder: {@code common/periods.drl}, {@code <plan>/plan.yaml}.
 */
public final class Revision {
    public static final String COMMON = "common";

    /** What the id of a plan that is uploaded must match. */
    public static final String PLAN_ID = "[a-z0-9][a-z0-9-]{0,59}";

    private final String plan;
    private final SortedMap<String, String> files;
    private final String id;

    public Revision(String plan, Map<String, String> files) {
        this.plan = plan;
        this.files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
        StringBuilder manifest = new StringBuilder();
        this.files.forEach((path, content) ->
                manifest.append(Sha256.of(content)).append("  ").append(path).append('\n'));
        this.id = Sha256.of(manifest.toString());
    }

    /** Every file of a revision is UTF-8 text. */
    public static String decode(String path, byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            throw PlanFiles.broken(path, Bilingual.of("The file is not UTF-8 text.", "Plik nie jest tekstem w UTF-8."));
        }
    }

    /** The SHA-256 of what {@code sha256sum} prints for the files in the order of their paths. */
    public String id() {
        return id;
    }

    public String plan() {
        return plan;
    }

    public SortedMap<String, String> files() {
        return files;
    }

    public String file(String path) {
        String content = files.get(path);
        if (content == null) {
            throw PlanFiles.broken(path, Bilingual.of("The file is missing.", "Brak tego pliku."));
        }
        return content;
    }

    /** The paths directly in a folder that end so. */
    public List<String> paths(String folder, String ending) {
        return files.keySet().stream()
                .filter(path -> path.startsWith(folder + "/") && path.endsWith(ending))
                .filter(path -> path.indexOf('/', folder.length() + 1) < 0)
                .toList();
    }

    public Revision with(String path, String content) {
        Map<String, String> changed = new HashMap<>(files);
        changed.put(path, content);
        return new Revision(plan, changed);
    }

    /** The same files in another plan's folder. */
    public Revision ofPlan(String other) {
        Map<String, String> moved = new HashMap<>();
        files.forEach((path, content) ->
                moved.put(path.startsWith(plan + "/") ? other + path.substring(plan.length()) : path, content));
        return new Revision(other, moved);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Revision revision && id.equals(revision.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return plan + "@" + id;
    }
}
