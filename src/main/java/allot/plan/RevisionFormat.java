package allot.plan;

import allot.base.Bilingual;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;

/**
 * The number that says how a revision's files are to be read: {@code format} in {@code plan.yaml}, or in {@code
 * common/format.yaml} if that is higher. A build reads every format up to its newest, and never reads an older one more strictly than it once did.
 */
public final class RevisionFormat {
    /** The format of a revision that states none. */
    public static final int FIRST = 1;

    /** The newest format that this build reads. */
    public static final int NEWEST = 2;

    /** From this one on, tables compute exactly, and a negative count or an effect that nothing takes up is refused. */
    public static final int STRICT = 2;

    /** So that an uploaded plan, which may state no format, is read as the deployment's own are. */
    private static final String OF_COMMON = Revision.COMMON + "/format.yaml";

    private RevisionFormat() {}

    /** Looks at that key alone, since the rest of a newer revision may mean nothing to this build. */
    public static int of(Revision revision) {
        int own = statedIn(revision, revision.plan() + "/plan.yaml");
        return revision.files().containsKey(OF_COMMON) ? Math.max(own, statedIn(revision, OF_COMMON)) : own;
    }

    private static int statedIn(Revision revision, String path) {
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
