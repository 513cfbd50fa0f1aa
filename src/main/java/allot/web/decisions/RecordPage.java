package allot.web.decisions;

import allot.access.Caller;
import allot.access.Roles;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.decisions.Decisions;
import allot.decisions.Filing;
import allot.decisions.Question;
import allot.decisions.Recorded;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.messages.Messages;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Records a trial. */
@Path("/plans/{plan}/trial/{kind}/record")
@RolesAllowed({Roles.SYSTEM, Roles.OPERATOR, Roles.ADMIN})
public class RecordPage {

    private final Decisions decisions;
    private final Pages pages;
    private final Trials trials;

    RecordPage(Decisions decisions, Pages pages, Trials trials) {
        this.decisions = decisions;
        this.pages = pages;
        this.trials = trials;
    }

    /** Only what the person saw is recorded: if the rules have changed since, they see the new result first. */
    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response record(
            @PathParam("plan") String plan, @PathParam("kind") String kind, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Caller caller = pages.caller();
        Question question = new Question(plan, kind, Trials.facts(sent), sent.value("revision"));
        try {
            Filing filing =
                    new Filing(caller.name(), given(sent, "reference"), given(sent, "supersedes"), given(sent, "key"));
            Recorded recorded = decisions.record(question, filing, caller.scope());
            return Pages.goTo(Links.decision(recorded.summary().id()));
        } catch (Refusal refusal) {
            if (refusal.reason() == Refusal.Reason.UNAVAILABLE) {
                throw refusal;
            }
            return trials.notRecorded(decisions.rulebook(plan, kind), kind, sent, words(refusal));
        }
    }

    private static Bilingual words(Refusal refusal) {
        return switch (refusal.code()) {
            case "revision-not-current" ->
                Bilingual.in(language -> Messages.decision(language).trialRulesChanged());
            case "idempotency-key-reused" ->
                Bilingual.in(language -> Messages.decision(language).trialAlreadyRecorded());
            default -> refusal.detail();
        };
    }

    private static @Nullable String given(Submission sent, String name) {
        return sent.value(name).isBlank() ? null : sent.value(name).strip();
    }
}
