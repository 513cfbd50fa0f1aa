package allot.files.tables;

import allot.files.sheet.Spreadsheet;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.MatchResult;

/**
 * What a downloaded file says of where it came from.
 *
 * @param version of the table, or the revision of a whole plan
 * @param download tells it from other downloads of the same version; empty in a DMN file, and in older workbooks
 */
public record DownloadStamp(String version, String download) {
    /** Two groups: the version, and the download if there is one. */
    public static final String PATTERN = "([0-9a-f]{64})(?::([0-9a-f]{16}))?";

    private static final SecureRandom RANDOM = new SecureRandom();

    public static String newDownload() {
        return HexFormat.of().toHexDigits(RANDOM.nextLong());
    }

    /** Whether a DMN file or a workbook has one. */
    public static boolean isIn(byte[] file) {
        return DmnFile.isXml(file)
                ? DmnFile.stamp("", file).isPresent()
                : Spreadsheet.read(file).sheets().stream()
                        .flatMap(sheet -> sheet.rows().stream())
                        .anyMatch(row -> row.cell(0).text().matches("allot:.*:" + PATTERN));
    }

    /** From a match that ends with {@link #PATTERN}. */
    public static DownloadStamp of(MatchResult match) {
        return new DownloadStamp(
                match.group(match.groupCount() - 1), Objects.toString(match.group(match.groupCount()), ""));
    }

    @Override
    public String toString() {
        return download.isEmpty() ? version : version + ":" + download;
    }
}
