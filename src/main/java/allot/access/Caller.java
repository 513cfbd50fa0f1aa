package allot.access;

import allot.base.Bilingual;
import allot.base.Refusal;
import io.quarkus.security.identity.SecurityIdentity;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** A named person or system. Two tokens with the same name are the same caller. */
public record Caller(String name, Set<String> roles) {

    public static Caller of(SecurityIdentity identity) {
        return new Caller(identity.getPrincipal().getName(), Set.copyOf(identity.getRoles()));
    }

    public boolean isAnyOf(String... wanted) {
        return Arrays.stream(wanted).anyMatch(roles::contains);
    }

    /** The decisions that this caller may read. */
    public ReadScope scope() {
        return isAnyOf(Roles.OPERATOR, Roles.COMPLIANCE, Roles.LEGAL, Roles.ADMIN)
                ? ReadScope.ALL
                : new ReadScope(
                        name,
                        roles.stream()
                                .filter(role -> role.startsWith(Roles.READS))
                                .map(role -> role.substring(Roles.READS.length()))
                                .collect(Collectors.toSet()));
    }

    public boolean mayRecord() {
        return isAnyOf(Roles.SYSTEM, Roles.OPERATOR, Roles.ADMIN);
    }

    public void checkMayRecord() {
        if (!mayRecord()) {
            throw new Refusal(
                    Refusal.Reason.FORBIDDEN,
                    "forbidden",
                    Bilingual.of(
                            "Your role may try a case (record=false), but not record a decision.",
                            "Twoja rola pozwala na próbę (record=false), ale nie na zapisanie decyzji."));
        }
    }
}
