package allot.access;

import java.util.List;

/** The roles, as constants for {@code @RolesAllowed}. */
public final class Roles {
    public static final String SYSTEM = "system";
    public static final String OPERATOR = "operator";
    public static final String COMPLIANCE = "compliance";
    public static final String LEGAL = "legal";
    public static final String ADMIN = "admin";

    public static final List<String> ALL = List.of(SYSTEM, OPERATOR, COMPLIANCE, LEGAL, ADMIN);

    /** Before the id of a plan, the right to read its decisions and its register. */
    static final String READS = "reads:";

    private Roles() {}
}
