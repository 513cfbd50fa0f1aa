package allot.web.resending;

import allot.access.BrowserSession;
import allot.base.Refusal;
import allot.web.Pages;
import allot.web.resending.HeldForm.Value;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Takes a form whose session has ended, lets its sender sign in, and hands it back to be sent again. */
@Path(BrowserSession.RESUME)
@PermitAll
public class ResumePage {
    private static final String TOKEN = "resume-token";
    private static final String FILE = "resume-file:";

    private final BrowserSession browser;
    private final Pages pages;

    ResumePage(BrowserSession browser, Pages pages) {
        this.browser = browser;
        this.pages = pages;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response multipart(MultipartFormDataInput input) {
        List<Value> sent = new ArrayList<>();
        input.getValues()
                .forEach((name, parts) -> parts.forEach(part -> sent.add(
                        part.isFileItem()
                                ? new Value(FILE + name, Objects.requireNonNullElse(part.getFileName(), ""))
                                : new Value(name, part.getValue()))));
        return hold(MediaType.MULTIPART_FORM_DATA, sent);
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response urlEncoded(MultivaluedMap<String, String> fields) {
        List<Value> sent = new ArrayList<>();
        fields.forEach((name, values) -> values.forEach(value -> sent.add(new Value(name, value))));
        return hold(MediaType.APPLICATION_FORM_URLENCODED, sent);
    }

    private Response hold(String type, List<Value> sent) {
        // The page lends the session's token to whatever it holds, so it must never hold another site's form.
        if (!browser.sentFromOurPage()) {
            return Pages.goTo(BrowserSession.SIGN_IN);
        }
        if (!pages.parameter("lang").isEmpty()) {
            // The language switch is no part of the held form.
            sent.remove(new Value("do", "translate"));
        }
        boolean failed = sent.stream()
                .filter(each -> each.name().equals(TOKEN) && !each.value().isBlank())
                .findFirst()
                .filter(token -> !signIn(token.value()))
                .isPresent();
        List<Value> values = sent.stream()
                .filter(each -> !Set.of("csrf", TOKEN).contains(each.name())
                        && !each.name().startsWith(FILE))
                .toList();
        List<Value> files = sent.stream()
                .filter(each -> each.name().startsWith(FILE) && !each.value().isEmpty())
                .map(each -> new Value(each.name().substring(FILE.length()), each.value()))
                .toList();
        HeldForm held = new HeldForm(
                BrowserSession.localPath(pages.parameter("to")),
                type,
                values,
                files,
                browser.isSignedIn(),
                failed,
                browser.oidcSignIn().orElse(""));
        return pages.show(Response.Status.FORBIDDEN.getStatusCode(), ResendingTemplates::heldForm, held);
    }

    private boolean signIn(String token) {
        try {
            browser.signIn(token);
            return true;
        } catch (Refusal refusal) {
            if (refusal.reason() == Refusal.Reason.UNAVAILABLE) {
                throw refusal;
            }
            return false;
        }
    }
}
