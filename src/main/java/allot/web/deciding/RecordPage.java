package allot.web.deciding;

import allot.access.Caller;
import allot.access.Roles;
import allot.base.Bilingual;
import allot.base.Refusal;
import allot.decisions.Decisions;
import allot.decisions.Filing;
import allot.decisions.Question;
import allot.decisions.Recorded;
import allot.engine.Rulebook;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.decisions.Intent;
import allot.web.decisions.Precedents;
import allot.web.messages.Messages;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Records a trial. */
@Path("/plans/{plan}/trial/{kind}/record")
@RolesAllowed({Roles.SYSTEM, Roles.OPERATOR, Roles.ADMIN})
public class RecordPage {
    private static final String KEY_REUSED = "idempotency-key-reused";

    private final Decisions decisions;
    private final Precedents precedents;
    private final Pages pages;
    private final Trials trials;

    RecordPage(Decisions decisions, Pages pages, Trials trials, Precedents precedents) {
        this.precedents = precedents;
        this.decisions = decisions;
        this.pages = pages;
        this.trials = trials;
    }

    /** Only what the person saw is recorded: if the rules or the register have changed since, they see the new result first. */
    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response record(
            @PathParam("plan") String plan, @PathParam("kind") String kind, MultipartFormDataInput input) {
        Submission sent = new Submission(input);
        Caller caller = pages.caller();
        Intent intent = Intent.of(sent);
        Question bare = intent.question(plan, kind, Trials.facts(sent), sent.value("revision"));
        Question question = intent.register() ? bare.havingSeen(sent.value("seen")) : bare;
        Rulebook book = decisions.rulebook(plan, kind);
        if (isOvertaken(book, question, sent)) {
            Bilingual why = Bilingual.in(language -> Messages.decision(language).trialPeriodDecidedMeanwhile());
            return trials.notRecorded(book, kind, sent, why, false);
        }
        Instant asked = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        try {
            Filing filing = new Filing(caller.name(), given(sent, "reference"), intent.corrected(), given(sent, "key"));
            Recorded recorded = decisions.record(question, filing, caller.scope());
            boolean repeated =
                    isOfAPage(sent) && recorded.summary().recordedAt().isBefore(asked);
            return Pages.goTo(
                    Links.with(Links.decision(recorded.summary().id()), Pages.REPEATED, repeated ? "true" : ""));
        } catch (Refusal refusal) {
            if (refusal.reason() == Refusal.Reason.UNAVAILABLE) {
                throw refusal;
            }
            return trials.notRecorded(
                    book, kind, sent, words(refusal), refusal.code().equals(KEY_REUSED));
        }
    }

    /** Whether the period has got a decision that the person has not been shown. */
    private boolean isOvertaken(Rulebook book, Question question, Submission sent) {
        return isOfAPage(sent)
                && sent.value("supersedes").isEmpty()
                && precedents
                        .standing(question.plan(), book.plan().kind(question.kind()), question.facts())
                        .filter(standing -> !standing.id().equals(sent.value("standing")))
                        .isPresent();
    }

    private static boolean isOfAPage(Submission sent) {
        return !sent.values("standing").isEmpty();
    }

    private static Bilingual words(Refusal refusal) {
        return switch (refusal.code()) {
            case "revision-not-current" ->
                Bilingual.in(language -> Messages.decision(language).trialRulesChanged());
            case KEY_REUSED ->
                Bilingual.in(language -> Messages.decision(language).trialAlreadyRecorded());
            default -> refusal.detail();
        };
    }

    private static @Nullable String given(Submission sent, String name) {
        return sent.value(name).isBlank() ? null : sent.value(name).strip();
    }
}
