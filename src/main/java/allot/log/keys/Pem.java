package allot.log.keys;

/** The text form of a key. An Ed25519 key fits on one line. */
public final class Pem {
    private Pem() {}

    public static String of(String label, String base64) {
        return "-----BEGIN " + label + "-----\n" + base64 + "\n-----END " + label + "-----\n";
    }

    static String body(String pem) {
        return pem.replaceAll("-----[A-Z ]+-----|[\\s\\uFEFF]", "");
    }
}
