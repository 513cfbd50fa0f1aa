package allot.log;

import static allot.testing.Cases.record;
import static allot.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allot.log.keys.Pem;
import allot.log.keys.SigningKey;
import allot.log.keys.VerifyingKey;
import allot.storage.CannotOpen;
import allot.testing.Cases;
import allot.testing.Logs;
import allot.testing.Store;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KeyRotationTest {
    @TempDir
    Path data;

    @ParameterizedTest
    @EnumSource(Store.class)
    void whoeverTrustedTheOldKeyCanCheckWhatTheNewOneSigns(Store store) throws IOException {
        KeyRotation rotation = new KeyRotation(data.resolve("new.pem"), data.resolve("signing-key.pem"), null);
        try (Logs old = store.open(data);
                Logs rotated = Logs.open(old.database(), rotation)) {
            record(rotated);
            rotation.open(old.database());

            assertThat(rotated.chain().key()).isNotEqualTo(old.chain().key());
            assertThat(rotated.chain().entries(Entry.KEY_ROTATED)).hasSize(1);
            assertThat(rotated.audit().verify().intact()).isTrue();
            assertThat(isTrustedBy(old.chain().key(), rotated)).isTrue();
            assertThat(isTrustedBy(rotated.chain().key(), rotated)).isTrue();
            assertRefused("head-not-trusted", () -> record(old));
        }
    }

    @Test
    void aKeyMayHaveTheTextThatOpensslWritesBesideIt() throws IOException {
        Path file = data.resolve("described.pem");
        VerifyingKey key = SigningKey.at(file).verifying();

        Files.writeString(file, Files.readString(file) + "ED25519 Private-Key:\npriv:\n    9d:61:b1\n");

        assertThat(SigningKey.at(file).verifying()).isEqualTo(key);
    }

    @Test
    void aLostKeyCanBeReplacedButVouchesForNothingAfter() throws IOException {
        try (Logs old = Logs.open(data);
                Logs replaced = Logs.open(
                        old.database(),
                        new KeyRotation(
                                data.resolve("new.pem"), null, old.chain().key().fingerprint()))) {
            record(replaced);

            assertThat(replaced.audit().verify().intact()).isTrue();
            assertThat(isTrustedBy(old.chain().key(), replaced)).isFalse();
        }
    }

    @Test
    void doesNotStartWithAnotherKeyOrNone() {
        try (Logs log = Logs.open(data)) {
            Path other = data.resolve("other.pem");
            SigningKey.at(other);
            for (Path key : new Path[] {other, data.resolve("absent.pem")}) {
                assertThatThrownBy(() -> new KeyRotation(key, null, null).open(log.database()))
                        .isInstanceOf(CannotOpen.class)
                        .hasMessageContaining(log.chain().key().fingerprint());
            }
            assertThat(data.resolve("absent.pem")).doesNotExist();
        }
    }

    /** The first test vector of RFC 8032. */
    @Test
    void derivesThePublicKeyFromAPlainPrivateKeyFile() throws IOException {
        Path file = Files.writeString(
                data.resolve("key.pem"),
                Pem.of(
                        "PRIVATE KEY",
                        base64("302e020100300506032b657004220420"
                                + "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60")));

        assertThat(SigningKey.read(file).verifying().base64())
                .isEqualTo(base64(
                        "302a300506032b6570032100d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a"));
    }

    private static String base64(String hex) {
        return Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex));
    }

    private static boolean isTrustedBy(VerifyingKey key, Logs log) throws IOException {
        byte[] export = String.join("\n", Cases.export(log)).getBytes(StandardCharsets.UTF_8);
        return Export.verify(new ByteArrayInputStream(export), key.fingerprint(), null)
                .intact();
    }
}
