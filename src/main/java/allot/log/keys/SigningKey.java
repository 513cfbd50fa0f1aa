package allot.log.keys;

import allot.storage.CannotOpen;
import allot.storage.DataFolder;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;

/** An Ed25519 private key, kept in a PEM file such as {@code openssl genpkey -algorithm ed25519} writes. */
public final class SigningKey {
    private final KeyPair pair;
    private final VerifyingKey verifying;

    private SigningKey(SecureRandom seed) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(VerifyingKey.ALGORITHM);
            generator.initialize(NamedParameterSpec.ED25519, seed);
            pair = generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has Ed25519", e);
        }
        verifying = new VerifyingKey(
                Base64.getEncoder().encodeToString(pair.getPublic().getEncoded()));
    }

    /** Reads the file, and first makes it if there is none. */
    public static SigningKey at(Path file) {
        if (!Files.exists(file)) {
            create(file);
        }
        return read(file);
    }

    public static SigningKey read(Path file) {
        try {
            byte[] encoded = Base64.getDecoder().decode(Pem.body(Files.readString(file)));
            EdECPrivateKey key = (EdECPrivateKey)
                    KeyFactory.getInstance(VerifyingKey.ALGORITHM).generatePrivate(new PKCS8EncodedKeySpec(encoded));
            return new SigningKey(new Seed(key.getBytes().orElseThrow()));
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new CannotOpen(file + " is not a readable Ed25519 private key in PEM form ("
                    + e.getClass().getSimpleName() + ").");
        }
    }

    public VerifyingKey verifying() {
        return verifying;
    }

    public String sign(String statement) {
        try {
            Signature signature = Signature.getInstance(VerifyingKey.ALGORITHM);
            signature.initSign(pair.getPrivate());
            signature.update(statement.getBytes(StandardCharsets.UTF_8));
            return Base64.getEncoder().encodeToString(signature.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("An Ed25519 key signs anything", e);
        }
    }

    /** The file appears whole or not at all, and of two replicas that start together only one makes it. */
    private static void create(Path file) {
        byte[] encoded = new SigningKey(new SecureRandom()).pair.getPrivate().getEncoded();
        Path folder = DataFolder.created(file.toAbsolutePath().resolve("..").normalize());
        try {
            Path draft = Files.createTempFile(folder, "key", ".tmp");
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                Files.writeString(
                        draft, Pem.of("PRIVATE KEY", Base64.getEncoder().encodeToString(encoded)));
                channel.force(true);
                publish(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new CannotOpen("The signing key " + file + " cannot be written: " + e);
        }
    }

    private static void publish(Path draft, Path file) throws IOException {
        try {
            Files.createLink(file, draft);
        } catch (FileAlreadyExistsException anotherReplicaWasFirst) {
            return;
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            Files.move(draft, file);
        }
    }

    /** Java derives a public key only while it generates a pair, so it is given the stored key as its randomness. */
    private static final class Seed extends SecureRandom {
        private static final long serialVersionUID = 1;
        private final byte[] key;

        Seed(byte[] key) {
            this.key = key;
        }

        @Override
        public void nextBytes(byte[] bytes) {
            System.arraycopy(key, 0, bytes, 0, bytes.length);
        }
    }
}
