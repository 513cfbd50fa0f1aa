package allot.plan;

import allot.base.Bilingual;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;

/**
 * The number that says how a revision's files are to be read: {@code format} in {@code plan.yaml}. A build reads every
 * format up to its newest, and never reads an older one more strictly than it once did.
 */
public final class RevisionFormat {
    /** The format of a revision that states none. */
    public static final int FIRST = 1;

    /** The newest format that this build reads. */
    public static final int NEWEST = 2;

    private RevisionFormat() {}

    /** Looks at that key alone, since the rest of a newer revision may mean nothing to this build. */
    public static int of(Revision revision) {
        String path = revision.plan() + "/plan.yaml";
        JsonNode stated = PlanFiles.tree(revision, path).path("format");
        if (stated.isMissingNode()) {
            return FIRST;
        }
        if (!stated.isIntegralNumber() || stated.bigIntegerValue().signum() <= 0) {
            throw PlanFiles.broken(
                    path,
                    Bilingual.of(
                            "/format must be a whole number, %s or more.",
                            "/format musi być liczbą całkowitą, co najmniej %s.", FIRST));
        }
        if (stated.bigIntegerValue().compareTo(BigInteger.valueOf(NEWEST)) > 0) {
            throw PlanFiles.broken(
                    path,
                    Bilingual.of(
                            "The plan is in format %s, and this version of Allot reads none newer than %s. Upgrade Allot.",
                            "Plan ma format %s, a ta wersja programu Allot czyta najwyżej format %s. Zaktualizuj program.",
                            stated.asText(),
                            NEWEST));
        }
        return stated.intValue();
    }
}
