package allot.access;

/** The roles, as constants for {@code @RolesAllowed}. */
public final class Roles {
    public static final String SYSTEM = "system";
    public static final String OPERATOR = "operator";
    public static final String COMPLIANCE = "compliance";
    public static final String LEGAL = "legal";
    public static final String ADMIN = "admin";

    private Roles() {}
}
