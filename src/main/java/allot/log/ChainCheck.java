package allot.log;

import allot.base.Bilingual;
import allot.log.keys.VerifyingKey;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows a chain from its first entry to its head, from a database or a file alike, and stops at the first damage. */
final class ChainCheck {
    private final @Nullable String trusted;
    private final Head kept;
    private final Set<String> revisions = new HashSet<>();

    /** The fingerprints of the key that signs now, and of those from which it was handed down without a break. */
    private final Set<String> lineage = new HashSet<>();

    private VerifyingKey signer = Head.NONE.key();
    private long seq;
    private String hash = "";
    private boolean passedKept;

    /** @param kept a head from earlier, which the chain must pass through; or {@link Head#NONE} */
    ChainCheck(@Nullable String trusted, Head kept) {
        this.passedKept = kept.equals(Head.NONE);
        this.trusted = trusted;
        this.kept = kept;
    }

    /** Takes the chain up to a head as sound, with the revisions that were stored by then, and goes on from there. */
    void resumeAfter(Head verified, Collection<String> stored) {
        seq = verified.seq();
        hash = verified.hash();
        signer = verified.key();
        lineage.add(verified.fingerprint());
        revisions.addAll(stored);
        passedKept |= kept.seq() < seq || kept.hash().equals(hash);
    }

    long expected() {
        return seq + 1;
    }

    /** Only a revision's content is read. */
    void add(Entry entry, JsonNode content) {
        if (!entry.previous().equals(hash)) {
            throw new Damage(
                    Math.max(seq, 1),
                    Bilingual.of(
                            "It is not the one that the next entry follows: one of the two has been rewritten.",
                            "To nie po nim następuje kolejny wpis: jeden z nich napisano od nowa."));
        }
        seq = entry.seq();
        if (seq == 1 || entry.type().equals(Entry.KEY_ROTATED)) {
            handOver(entry);
        } else if (entry.type().equals(Entry.REVISION_STORED)) {
            revisions.add(RevisionStore.in(entry, content).id());
        } else if (entry.type().equals(Entry.DECISION) && !revisions.contains(entry.detail("revision"))) {
            throw new Damage(
                    seq, Bilingual.of("Its revision is not in the log.", "W dzienniku brak jego wersji reguł."));
        }
        hash = entry.hash();
        passedKept |= hash.equals(kept.hash());
        if (seq == kept.seq() && !(kept.hash().equals(hash) && kept.key().equals(signer))) {
            throw new Damage(
                    seq,
                    Bilingual.of(
                            "It is not the one that the earlier head names: it, or an entry before it, has been rewritten.",
                            "To nie ten wpis wskazuje wcześniej zachowany stan dziennika: jego albo któryś z poprzednich napisano od nowa."));
        }
    }

    Verification end(Head head) {
        long promised = Math.max(Math.max(head.seq(), kept.seq()), 1);
        if (seq < promised) {
            throw new Damage(
                    seq + 1,
                    Bilingual.of(
                            "It is missing: the log has been cut short of entry %s.",
                            "Brakuje go: dziennik ucięto przed wpisem %s.", promised));
        }
        if (head.seq() != seq || !head.hash().equals(hash) || !head.key().equals(signer) || !head.isSigned()) {
            throw new Damage(
                    Math.max(1, Math.min(seq, head.seq() + 1)),
                    Bilingual.of(
                            "No signed head vouches for it: it, an entry before it or the head has been rewritten.",
                            "Nie poświadcza go podpisany stan dziennika: jego, któryś z poprzednich albo sam stan napisano od nowa."));
        }
        if (!passedKept) {
            throw new Damage(
                    seq + 1,
                    Bilingual.of(
                            "No entry before it has the hash that was kept: the log has been cut short or rewritten.",
                            "Żaden wcześniejszy wpis nie ma zachowanego skrótu: dziennik ucięto albo napisano od nowa."));
        }
        if (trusted != null && !lineage.contains(trusted)) {
            throw new Damage(
                    1,
                    Bilingual.of(
                            "The log is signed by key %s, which is not the trusted key and was not handed down from it.",
                            "Dziennik podpisano kluczem %s, który nie jest zaufanym kluczem ani jego następcą.",
                            head.fingerprint()));
        }
        return Verification.of(head);
    }

    private void handOver(Entry entry) {
        VerifyingKey next = new VerifyingKey(entry.detail("publicKey"));
        if (!signer.signed(KeyRotation.statement(hash, next), entry.detail("signature"))) {
            lineage.clear();
        }
        lineage.add(next.fingerprint());
        signer = next;
    }
}
