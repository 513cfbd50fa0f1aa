package allot.log;

import allot.base.Json;
import allot.log.keys.SigningKey;
import allot.log.keys.VerifyingKey;
import allot.storage.CannotOpen;
import allot.storage.Database;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Opens the chain with the configured key, and hands it over to that key if it was signed by another.
 *
 * @param previous the file of the key that has signed so far, which then vouches for the new one
 * @param lost the fingerprint of the key that has signed so far, where that key is gone and cannot vouch
 */
public record KeyRotation(
        Path current, @Nullable Path previous, @Nullable String lost) {

    public Chain open(Database database) {
        Head found = database.read(Head::stored);
        if (found.seq() > 0 && !Files.exists(current) && previous == null && lost == null) {
            throw wrongKey(found, "there is no key at " + current);
        }
        Chain chain = new Chain(database, SigningKey.at(current));
        database.write(handle -> {
            Head head = Head.stored(handle);
            if (head.seq() == 0 || head.key().equals(chain.key())) {
                return List.of();
            }
            Chain.NewEntry handover =
                    new Chain.NewEntry(Entry.KEY_ROTATED, Chain.SERVICE, details(head, chain.key()), null);
            return chain.append(handle, head.key(), List.of(handover));
        });
        return chain;
    }

    /** What the outgoing key signs: its successor, and the place in the chain. */
    static String statement(String previousHash, VerifyingKey successor) {
        return "allot-key " + previousHash + " " + successor.base64();
    }

    private ObjectNode details(Head head, VerifyingKey successor) {
        ObjectNode details = Json.object().put("publicKey", successor.base64());
        if (head.fingerprint().equals(lost)) {
            return details;
        }
        SigningKey outgoing = previous == null ? null : SigningKey.read(previous);
        if (outgoing == null || !outgoing.verifying().equals(head.key())) {
            throw wrongKey(head, (previous == null ? current : previous) + " holds another");
        }
        return details.put("signature", outgoing.sign(statement(head.hash(), successor)));
    }

    private static CannotOpen wrongKey(Head head, String why) {
        return new CannotOpen("The log is signed by the key with fingerprint " + head.fingerprint() + ", and " + why
                + ". Name that key's file in ALLOT_SIGNING_KEY (replicas share one), or in ALLOT_PREVIOUS_SIGNING_KEY to"
                + " rotate it. If it is lost, set ALLOT_LOST_SIGNING_KEY to its fingerprint.");
    }

    /** Where the key is, unless a setting names its file. */
    public static Path defaultFile(Path data) {
        return data.resolve("signing-key.pem");
    }
}
