package allot.web.builder.cards;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fact, a step or a movement as the pages show it.
 *
 * @param forEach empty where it is for the whole case
 * @param marks that it is optional, or what it gives
 * @param formula a step's formula, a movement's parts, or a fact's choices
 * @param words a step's sentence, or a fact's meaning
 * @param table the table that it consults, where no step above it does
 * @param remedies links that add a name which it uses and nothing has
 */
public record EntryCard(
        String id,
        String name,
        String type,
        String forEach,
        List<String> marks,
        List<Link> clauses,
        List<Piece> formula,
        String words,
        @Nullable StepTable table,
        List<Note> notes,
        List<Link> remedies,
        @Nullable LiveValue value,
        List<Link> uses,
        List<Link> users,
        Tools tools) {

    /** {@code title} says more to whoever points at it. */
    public record Link(String words, String address, String title) {}

    /** A stretch of a formula. A name has the address of what it stands for. */
    public record Piece(String words, String address) {}

    /**
     * What can be done with it; each is empty where it cannot.
     *
     * @param above the id of the entry that it can be moved above, and {@code below} of that which it can be moved below
     * @param moved which way it has just been moved, so that the same button has the focus
     */
    public record Tools(String edit, String editTable, String addBelow, String above, String below, String moved) {}

    public boolean faulty() {
        return notes.stream().anyMatch(Note::fault);
    }
}
