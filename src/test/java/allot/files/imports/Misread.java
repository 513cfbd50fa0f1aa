package allot.files.imports;

import allot.plan.Revision;
import allot.testing.Rules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Files, of invented people and prices, that are easy to misread. Those in ODS were saved by LibreOffice. */
public final class Misread {
    private Misread() {}

    public static byte[] file(String name) {
        try {
            return Files.readAllBytes(Path.of("src/test/resources/misread", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What an own plan is read with. */
    public static Map<String, String> commonFiles() {
        Map<String, String> files =
                new TreeMap<>(Rules.plan("aplisens-2011").plan().revision().files());
        files.keySet().removeIf(path -> !path.startsWith(Revision.COMMON + "/"));
        return files;
    }
}
