package allot.access;

import allot.base.Json;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.UserInfo;
import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;

/**
 * The roles that the company's provider gives someone: from the configured claim alone, each value matched whole.
 * Quarkus' own reading splits "Office admin" at its space, and falls back to Keycloak's roles where the claim is absent.
 */
@Singleton
class ClaimedRoles {
    private static final Pattern SEGMENT = Pattern.compile("\"([^\"]+)\"|[^/]+");

    private final List<String> paths;
    private final Optional<String> separator;
    private final String source;
    private final Map<String, List<String>> groupsByRole = new HashMap<>();

    ClaimedRoles(Config config) {
        paths = config.getOptionalValues("quarkus.oidc.roles.role-claim-path", String.class)
                .orElse(List.of("groups"));
        separator = config.getOptionalValue("quarkus.oidc.roles.role-claim-separator", String.class);
        source = config.getOptionalValue("quarkus.oidc.roles.source", String.class)
                .orElse("idtoken");
        for (String role : Roles.ALL) {
            config.getOptionalValues("allot.groups." + role, String.class)
                    .ifPresent(groups -> groupsByRole.put(
                            role, groups.stream().map(String::strip).toList()));
        }
        if (groupsByRole.isEmpty()) {
            Roles.ALL.forEach(role -> groupsByRole.put(role, List.of(role)));
        }
    }

    /** Of someone whose token Quarkus has verified. */
    Set<String> of(SecurityIdentity identity) {
        Set<String> groups = groups(identity);
        return groupsByRole.entrySet().stream()
                .filter(role -> role.getValue().stream().anyMatch(groups::contains))
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** For the application log, so it names settings and no group. */
    String whyNone(SecurityIdentity identity) {
        return groups(identity).isEmpty()
                ? "it has nothing in the claim " + String.join(" or ", paths) + " (QUARKUS_OIDC_ROLES_ROLE_CLAIM_PATH)"
                : "no value of the claim " + String.join(" or ", paths)
                        + " gives a role (ALLOT_GROUPS_ADMIN and the like)";
    }

    private Set<String> groups(SecurityIdentity identity) {
        JsonNode claims = claims(identity);
        return paths.stream().flatMap(path -> values(at(claims, path.strip()))).collect(Collectors.toSet());
    }

    private JsonNode claims(SecurityIdentity identity) {
        if (source.equalsIgnoreCase("userinfo")) {
            UserInfo info = identity.getAttribute("userinfo");
            return info == null ? Json.object() : Json.read(info.getUserInfoString());
        }
        TokenCredential ofBrowser = identity.getCredential(IdTokenCredential.class);
        // Quarkus verifies a browser's access token only where that is the source.
        TokenCredential verified = ofBrowser == null || source.equals("accesstoken")
                ? identity.getCredential(AccessTokenCredential.class)
                : ofBrowser;
        String[] parts = verified.getToken().split("\\.", -1);
        return parts.length == 3 ? Json.read(Base64.getUrlDecoder().decode(parts[1])) : Json.object();
    }

    /** A segment in quotation marks may hold slashes, as a claim that is named by an address does. */
    private static JsonNode at(JsonNode claims, String path) {
        JsonNode claim = claims;
        for (Matcher segment = SEGMENT.matcher(path); segment.find(); ) {
            claim = claim.path(Objects.requireNonNullElse(segment.group(1), segment.group()));
        }
        return claim;
    }

    private Stream<String> values(JsonNode claim) {
        if (claim.isTextual()) {
            return separator
                    .map(between -> Pattern.compile(between).splitAsStream(claim.asText()))
                    .orElseGet(() -> Stream.of(claim.asText()));
        }
        return claim.isArray() ? claim.valueStream().filter(JsonNode::isTextual).map(JsonNode::asText) : Stream.empty();
    }
}
