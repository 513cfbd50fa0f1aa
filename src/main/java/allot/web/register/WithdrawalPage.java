package allot.web.register;

import allot.access.ReadScope;
import allot.access.Roles;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Sha256;
import allot.decisions.DecisionSummary;
import allot.decisions.Decisions;
import allot.decisions.register.Prospect;
import allot.http.Problems;
import allot.plan.Wording;
import allot.register.Register;
import allot.web.Links;
import allot.web.Pages;
import allot.web.decisions.ShownDecision;
import allot.web.messages.Messages;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Objects;

/** Shows what a withdrawal would change, and makes it. */
@Path("/decisions/{id}/withdrawal")
@RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
public class WithdrawalPage {
    private final Decisions decisions;
    private final Register register;
    private final Pages pages;

    /** @param shown a digest of the effect on the page, so that no other is brought about */
    record WithdrawalView(
            DecisionSummary decision, String title, ProspectView prospect, String shown, String reason, String error) {}

    WithdrawalPage(Decisions decisions, Register register, Pages pages) {
        this.decisions = decisions;
        this.register = register;
        this.pages = pages;
    }

    @GET
    public Response ask(@PathParam("id") String id) {
        DecisionSummary decision = decisions.summary(id, ReadScope.ALL);
        return decision.stands() ? show(200, decision, "", "") : Pages.goTo(Links.decision(id));
    }

    @POST
    public Response withdraw(
            @PathParam("id") String id,
            @FormParam("reason") @DefaultValue("") String reason,
            @FormParam("shown") @DefaultValue("") String shown) {
        DecisionSummary decision = decisions.summary(id, ReadScope.ALL);
        if (!decision.stands()) {
            return Pages.goTo(Links.decision(id));
        }
        if (!digest(decisions.tryWithdrawal(id)).equals(shown)) {
            return show(
                    409, decision, reason, Messages.register(pages.language()).withdrawalChanged());
        }
        try {
            decisions.withdraw(id, pages.caller().name(), reason);
            return Pages.goTo(Links.decision(id));
        } catch (Refusal refusal) {
            if (refusal.faults().isEmpty()) {
                throw refusal;
            }
            return show(
                    Problems.status(refusal.reason()),
                    decision,
                    reason,
                    refusal.faults().get(0).message().in(pages.language()));
        }
    }

    private Response show(int status, DecisionSummary decision, String reason, String error) {
        Wording wording = pages.wording(register.rulebook(decision.revision()).plan());
        Prospect prospect = decisions.tryWithdrawal(decision.id());
        return pages.show(
                status,
                RegisterTemplates::withdrawal,
                new WithdrawalView(
                        decision,
                        ShownDecision.title(wording, decision.kind(), Objects.toString(decision.period(), "")),
                        ProspectView.of(prospect, wording, register.roll(decision.plan())::nameOf),
                        digest(prospect),
                        reason,
                        error));
    }

    private static String digest(Prospect prospect) {
        return Sha256.of(Json.bytes(prospect.toJson()));
    }
}
