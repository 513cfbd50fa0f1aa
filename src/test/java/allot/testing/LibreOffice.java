package allot.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Opens files in LibreOffice and saves them again. The test skips where it is not installed. */
public final class LibreOffice {
    private LibreOffice() {}

    public static List<byte[]> savedAgain(List<byte[]> workbooks, Path folder)
            throws IOException, InterruptedException {
        return converted(workbooks, "xlsx", "xlsx", folder);
    }

    /** {@code from} and {@code to} are the endings of two formats. */
    public static List<byte[]> converted(List<byte[]> files, String from, String to, Path folder)
            throws IOException, InterruptedException {
        Programs.require("soffice");
        List<String> command = new ArrayList<>(List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                to,
                "--outdir",
                folder.resolve("saved").toString()));
        for (int i = 0; i < files.size(); i++) {
            command.add(
                    Files.write(folder.resolve(i + "." + from), files.get(i)).toString());
        }
        Process office = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
        try {
            assertThat(office.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            office.descendants().forEach(ProcessHandle::destroy);
            office.destroy();
        }
        List<byte[]> saved = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            saved.add(Files.readAllBytes(folder.resolve("saved").resolve(i + "." + to)));
        }
        return saved;
    }
}
