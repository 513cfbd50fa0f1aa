package allot.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** A folder for the database or a key. */
public final class DataFolder {
    private DataFolder() {}

    /** One that Allot makes itself is closed to other users. */
    public static Path created(Path folder) {
        try {
            if (Files.isDirectory(folder)) {
                return folder;
            }
            return folder.getFileSystem().supportedFileAttributeViews().contains("posix")
                    ? Files.createDirectories(
                            folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                    : Files.createDirectories(folder);
        } catch (IOException e) {
            throw new CannotOpen("The folder " + folder + " cannot be made: " + e);
        }
    }
}
