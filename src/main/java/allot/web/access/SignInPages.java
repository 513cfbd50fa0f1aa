package allot.web.access;

import allot.access.BrowserSession;
import allot.base.Refusal;
import allot.web.Links;
import allot.web.Pages;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

@Path("/")
public class SignInPages {
    private final BrowserSession browser;
    private final Pages pages;

    /**
     * The sign-in page.
     *
     * @param failed the code of the last attempt's refusal, or empty
     * @param company the address of the company's sign-in, or empty
     */
    record SignIn(String next, String failed, String company) {}

    SignInPages(BrowserSession browser, Pages pages) {
        this.browser = browser;
        this.pages = pages;
    }

    /** With a token, this is the link that the first start prints. */
    @GET
    @Path("sign-in")
    @PermitAll
    public Response form(
            @QueryParam("token") @Nullable String token,
            @QueryParam("next") @Nullable String next,
            @QueryParam("failed") @DefaultValue("") String failed) {
        if (token != null) {
            return signIn(token, next);
        }
        String target = BrowserSession.localPath(next);
        String company = browser.oidcSignIn()
                .map(address -> Links.with(address, "next", target))
                .orElse("");
        return pages.show(AccessTemplates::signIn, new SignIn(target, failed, company));
    }

    /** A failure also redirects, so that no page has the token in its address. */
    @POST
    @Path("sign-in")
    @PermitAll
    public Response signIn(
            @FormParam("token") @DefaultValue("") String token, @FormParam("next") @Nullable String next) {
        try {
            browser.signIn(token);
            return Pages.goTo(BrowserSession.localPath(next));
        } catch (Refusal refusal) {
            if (refusal.reason() == Refusal.Reason.UNAVAILABLE) {
                throw refusal;
            }
            return Pages.goTo(Links.with(
                    BrowserSession.SIGN_IN + "?failed=" + refusal.code(), "next", BrowserSession.localPath(next)));
        }
    }

    @POST
    @Path("sign-out")
    @Authenticated
    public Response signOut() {
        browser.signOut();
        // The browser keeps what a form answered, so that Back loses nothing typed. The next person must not see it.
        return Response.fromResponse(Pages.goTo(BrowserSession.SIGN_IN))
                .header("Clear-Site-Data", "\"cache\", \"storage\"")
                .build();
    }
}
