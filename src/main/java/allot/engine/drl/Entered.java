package allot.engine.drl;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A decision that was entered in the register. */
public interface Entered {
    String getId();

    /** Its place in the log. */
    long getSeq();

    String getKind();

    @Nullable
    String getPeriod();

    /** Where it is about one person. */
    @Nullable
    String getParticipant();

    LocalDate getAsOf();

    /** False where the answer was no. */
    boolean isAllowed();

    /** With what the register added, and without names. */
    Document getFacts();

    Document getResult();
}
