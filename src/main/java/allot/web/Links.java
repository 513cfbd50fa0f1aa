package allot.web;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Addresses of pages. Whatever a user typed goes into a query, encoded, and never into a path. */
public final class Links {
    public static final String SEARCH = "/decisions";

    private Links() {}

    public static String plan(String plan) {
        return "/plans/" + plan;
    }

    public static String decision(String id) {
        return "/decisions/" + encoded(id);
    }

    /** The form for a case's facts. */
    public static String decide(String plan, String kind) {
        return plan(plan) + "/decide/" + kind;
    }

    /** A decision that is not recorded. */
    public static String trial(String plan, String kind) {
        return plan(plan) + "/trial/" + kind;
    }

    /** The address with one more parameter; an empty value adds none. */
    public static String with(String address, String name, String value) {
        return value.isEmpty()
                ? address
                : address + (address.contains("?") ? "&" : "?") + encoded(name) + "=" + encoded(value);
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
