package allot.cli;

import allot.base.Bilingual;
import allot.base.Limits;
import allot.base.Refusal;
import allot.base.Refusal.Reason;
import allot.engine.Engine;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.plan.RulesFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** What commands read: a file, and the plans. */
final class Inputs {
    static final String DATA = "${env:ALLOT_DATA:-data}";
    static final String PLAN = "The id of a plan in this package, or in ALLOT_RULES.";

    private Inputs() {}

    interface Reader<T> {
        T read(InputStream in) throws IOException;
    }

    static byte[] file(Path file, int mostBytes) {
        return read(file, in -> Limits.read(in, mostBytes));
    }

    /** A file, or standard input for {@code -}. */
    static <T> T read(Path file, Reader<T> reader) {
        try (InputStream in = file.toString().equals("-") ? System.in : Files.newInputStream(file)) {
            return reader.read(in);
        } catch (IOException e) {
            throw new Refusal(
                    Reason.UNKNOWN,
                    "unreadable-file",
                    Bilingual.of("%s cannot be read: %s.", "Nie można odczytać %s: %s.", file, cause(file, e)));
        }
    }

    private static Bilingual cause(Path file, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return new Bilingual("there is no such file", "nie ma takiego pliku");
        }
        if (failure instanceof AccessDeniedException) {
            return new Bilingual("permission is denied", "brak uprawnień");
        }
        return Files.isDirectory(file)
                ? new Bilingual("it is a folder", "to folder")
                : Bilingual.in(language -> String.valueOf(failure.getMessage()));
    }

    /** A plan of the folder that {@code ALLOT_RULES} names, or else of the package. */
    static Rulebook plan(String id) {
        return new Plans(new Engine(), RulesFolder.configured(System.getenv("ALLOT_RULES"))).current(id);
    }
}
