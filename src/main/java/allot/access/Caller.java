package allot.access;

import io.quarkus.security.identity.SecurityIdentity;
import java.util.Arrays;
import java.util.Set;

/** A named person or system. Two tokens with the same name are the same caller. */
public record Caller(String name, Set<String> roles) {

    public static Caller of(SecurityIdentity identity) {
        return new Caller(identity.getPrincipal().getName(), Set.copyOf(identity.getRoles()));
    }

    public boolean isAnyOf(String... wanted) {
        return Arrays.stream(wanted).anyMatch(roles::contains);
    }
}
