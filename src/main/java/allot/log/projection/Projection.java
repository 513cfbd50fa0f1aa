package allot.log.projection;

import allot.log.OpenedEntry;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** A table that holds nothing but what follows from the entries. {@link Projections} lists them all. */
public interface Projection {
    /** Its table, and its name in the log. */
    String name();

    /** Raise it with any change to what an entry adds. The next start then rebuilds the table. */
    int version();

    /** Whether no log from before it existed has an entry that adds to it, so that its first version needs no building. */
    default boolean startsEmpty() {
        return false;
    }

    void clear(Handle handle);

    /** Takes entries of any type, in the order of the log, within a write. */
    void add(Handle handle, List<OpenedEntry> entries);

    TableCheck check();

    /** One comparison of the table with the whole log. */
    interface TableCheck {
        /**
         * Reads an entry, on any thread and in any order. What it gives is then run in the order of the log, and notes
         * what the table must hold.
         */
        Runnable expect(OpenedEntry entry);

        /** Throws {@link allot.log.Damage} unless the table holds exactly what the entries up to the last gave. */
        void compare(Handle handle, long last);
    }
}
