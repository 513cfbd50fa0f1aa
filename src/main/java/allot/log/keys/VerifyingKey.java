package allot.log.keys;

import allot.base.Sha256;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.Optional;

/** An Ed25519 public key, as the Base64 line of its PEM file. */
public record VerifyingKey(String base64) {
    static final String ALGORITHM = "Ed25519";

    /** Empty where the text is no such key, with or without its PEM lines. */
    public static Optional<VerifyingKey> parse(String text) {
        VerifyingKey key = new VerifyingKey(Pem.body(text));
        try {
            key.decoded();
            return Optional.of(key);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The SHA-256 of the Base64 line. */
    public String fingerprint() {
        return Sha256.of(base64);
    }

    public String pem() {
        return Pem.of("PUBLIC KEY", base64);
    }

    public boolean signed(String statement, String signature) {
        try {
            byte[] bytes = Base64.getDecoder().decode(signature);
            Signature verifier = Signature.getInstance(ALGORITHM);
            verifier.initVerify(decoded());
            verifier.update(statement.getBytes(StandardCharsets.UTF_8));
            // Base64 has spare bits, which would let a changed signature pass.
            return Base64.getEncoder().encodeToString(bytes).equals(signature) && verifier.verify(bytes);
        } catch (GeneralSecurityException | IllegalArgumentException unreadable) {
            return false;
        }
    }

    private PublicKey decoded() throws GeneralSecurityException {
        return KeyFactory.getInstance(ALGORITHM)
                .generatePublic(new X509EncodedKeySpec(Base64.getDecoder().decode(base64)));
    }
}
