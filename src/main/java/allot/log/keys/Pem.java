package allot.log.keys;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text form of a key. An Ed25519 key fits on one line. */
public final class Pem {
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN [A-Z ]+-----([^-]*)-----END");

    private Pem() {}

    public static String of(String label, String base64) {
        return "-----BEGIN " + label + "-----\n" + base64 + "\n-----END " + label + "-----\n";
    }

    /** Text may stand around the block, as {@code openssl -text} writes it. */
    static String body(String pem) {
        Matcher block = BLOCK.matcher(pem);
        return (block.find() ? block.group(1) : pem).replaceAll("-----[A-Z ]+-----|[\\s\\uFEFF]", "");
    }
}
