package allot.engine.drl;

import java.time.LocalDate;
import java.util.List;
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

    /** Whether its caller gave this fact, which was then neither left out nor added by the register. */
    boolean tells(String pointer);

    /** The steps of its trace that one rule made, each with its {@code inputs} and {@code outputs}. It reads the log. */
    List<Document> steps(String rule);
}
