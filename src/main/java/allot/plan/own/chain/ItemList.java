package allot.plan.own.chain;

import allot.plan.own.Glossary;
import allot.plan.own.Term;

/**
 * A list of a kind of decision.
 *
 * @param key the number of the slot that names an item, and by which a list among the facts is sorted
 * @param ofFacts whether the caller gives it, rather than a step making it
 */
public record ItemList(int index, Term term, int key, boolean ofFacts) {
    public boolean isParticipants() {
        return term.key().equals(Glossary.PARTICIPANTS);
    }
}
