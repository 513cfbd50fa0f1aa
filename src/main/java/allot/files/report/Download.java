package allot.files.report;

import org.apache.commons.lang3.StringUtils;

/** A file to hand out. */
public final class Download {
    public static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final String name;
    private final String mediaType;
    private final byte[] bytes;

    private Download(String name, String mediaType, byte[] bytes) {
        this.name = name;
        this.mediaType = mediaType;
        this.bytes = bytes;
    }

    /** Only the letters and digits of the words reach the name, so it is safe in a header and on any disk. */
    public static Download named(String words, String ending, String mediaType, byte[] bytes) {
        return new Download(stem(words) + "." + ending, mediaType, bytes);
    }

    public static String stem(String words) {
        return StringUtils.strip(StringUtils.stripAccents(words).replaceAll("[^A-Za-z0-9]+", "-"), "-");
    }

    public String mediaType() {
        return mediaType;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** The value of {@code Content-Disposition}. */
    public String disposition() {
        return "attachment; filename=\"" + name + "\"";
    }
}
