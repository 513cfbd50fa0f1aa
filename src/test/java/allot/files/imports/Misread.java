package allot.files.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
}
