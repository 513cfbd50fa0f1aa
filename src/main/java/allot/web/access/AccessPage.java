package allot.web.access;

import allot.access.AdminToken;
import allot.access.BrowserSession;
import allot.access.Roles;
import allot.access.Token;
import allot.access.Tokens;
import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.engine.Plans;
import allot.engine.Rulebook;
import allot.plan.Plan;
import allot.web.Links;
import allot.web.Pages;
import allot.web.messages.Messages;
import allot.web.messages.SiteMessages;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who may come in: the admin issues tokens here, and revokes them. */
@Path("/access")
@RolesAllowed(Roles.ADMIN)
public class AccessPage {

    private final Tokens tokens;
    private final AdminToken admin;
    private final Plans plans;
    private final Pages pages;
    private final RoutingContext context;

    record Role(String id, String name, String may) {}

    /** A token that has just been issued, and the link that signs its holder in. */
    record Fresh(Token token, String secret, String link) {}

    /** What was typed in the form, and what is wrong with it. */
    record Typed(String name, String role, String reads, List<Refusal.Fault> faults) {
        static final Typed NOTHING = new Typed("", Roles.COMPLIANCE, "", List.of());

        public @Nullable Bilingual fault(String pointer) {
            return faults.stream()
                    .filter(fault -> fault.pointer().equals(pointer))
                    .map(Refusal.Fault::message)
                    .findFirst()
                    .orElse(null);
        }
    }

    record AccessView(
            List<Token> active,
            List<Token> revoked,
            List<Role> roles,
            Typed typed,
            @Nullable Fresh fresh,
            boolean adminTokenSet,
            List<Plan> plans) {

        /** Whether no token would be left with which to issue another. */
        public boolean isLastAdmin(Token token) {
            return !adminTokenSet
                    && active.stream()
                            .filter(each -> each.role().equals(Roles.ADMIN))
                            .toList()
                            .equals(List.of(token));
        }

        public String roleName(String id) {
            return roles.stream()
                    .filter(role -> role.id().equals(id))
                    .map(Role::name)
                    .findFirst()
                    .orElse(id);
        }
    }

    AccessPage(Tokens tokens, AdminToken admin, Plans plans, Pages pages, RoutingContext context) {
        this.plans = plans;
        this.admin = admin;
        this.tokens = tokens;
        this.pages = pages;
        this.context = context;
    }

    @GET
    public Response list() {
        return show(Typed.NOTHING, null);
    }

    @POST
    public Response issue(
            @FormParam("name") @DefaultValue("") String name,
            @FormParam("role") @DefaultValue("") String role,
            @FormParam("reads") @DefaultValue("") String reads) {
        try {
            Tokens.Issued issued = tokens.issue(name, role, reads.isEmpty() ? null : reads, pages.caller());
            return show(Typed.NOTHING, new Fresh(issued.token(), issued.secret(), link(issued.secret())));
        } catch (Refusal refusal) {
            if (refusal.faults().isEmpty()) {
                throw refusal;
            }
            return show(new Typed(name, role, reads, refusal.faults()), null);
        }
    }

    @POST
    @Path("{id}/revocation")
    public Response revoke(@PathParam("id") String id) {
        tokens.revoke(id, pages.caller());
        return Pages.goTo("/access");
    }

    private String link(String secret) {
        HttpServerRequest request = context.request();
        String site = (BrowserSession.isHttps(request) ? "https://" : "http://") + request.authority();
        return Links.with(site + BrowserSession.SIGN_IN, "token", secret);
    }

    private Response show(Typed typed, @Nullable Fresh fresh) {
        List<Token> all = tokens.list();
        AccessView view = new AccessView(
                all.stream().filter(token -> token.revokedAt() == null).toList(),
                all.stream().filter(token -> token.revokedAt() != null).toList(),
                roles(pages.language()),
                typed,
                fresh,
                admin.isSet(),
                plans.all().stream().map(Rulebook::plan).toList());
        Response page = pages.show(typed.faults().isEmpty() ? 200 : 422, AccessTemplates::access, view);
        // Unlike the answer to any other form, this one holds a secret.
        page.getHeaders().putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
        return page;
    }

    private static List<Role> roles(Language language) {
        SiteMessages words = Messages.site(language);
        return List.of(
                new Role(Roles.COMPLIANCE, words.accessCompliance(), words.accessComplianceMay()),
                new Role(Roles.OPERATOR, words.accessOperator(), words.accessOperatorMay()),
                new Role(Roles.LEGAL, words.accessLegal(), words.accessLegalMay()),
                new Role(Roles.SYSTEM, words.accessSystem(), words.accessSystemMay()),
                new Role(Roles.ADMIN, words.accessAdmin(), words.accessAdminMay()));
    }
}
