package allot.web.decisions;

import allot.base.Bilingual;
import allot.base.Json;
import allot.decisions.Evaluator;
import allot.engine.Rulebook;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;

/** The pages of a decision that is not recorded, under any rules. All of them post their facts to one address. */
@Singleton
public class Trials {

    private final Evaluator evaluator;
    private final Pages pages;
    private final Explanations explanations;
    private final Precedents precedents;

    Trials(Pages pages, Explanations explanations, Evaluator evaluator, Precedents precedents) {
        this.precedents = precedents;
        this.evaluator = evaluator;
        this.pages = pages;
        this.explanations = explanations;
    }

    /**
     * Decides, and shows the decision. It can be recorded only if the address is {@link Links#trial}.
     *
     * @param address takes a multipart POST and hands it to {@link #answer}
     * @param supersedes the id of the decision that this one would correct, or empty
     */
    public Response show(Rulebook book, String kind, JsonNode facts, String address, String supersedes) {
        return explanations.decision(decide(book, kind, facts, address, supersedes));
    }

    /** The page that one of a trial's own buttons asks for. */
    public Response answer(Rulebook book, String kind, String address, Submission sent) {
        String supersedes = sent.value(sent.action().equals("correct") ? "standing" : "supersedes");
        ShownDecision decided = decide(book, kind, facts(sent), address, supersedes);
        String participant = pages.parameter("participant");
        return switch (pages.parameter("page")) {
            case Origin.STORY -> explanations.story(decided, participant);
            case Origin.WHAT_IF ->
                sent.value("compare").isEmpty()
                        ? explanations.whatIf(decided, participant)
                        : explanations.whatIf(decided, participant, sent);
            default -> explanations.decision(decided);
        };
    }

    /**
     * The trial again, with why it could not be recorded.
     *
     * @param anotherCase whether recording it now is to give a decision beside one with the same facts
     */
    Response notRecorded(Rulebook book, String kind, Submission sent, Bilingual why, boolean anotherCase) {
        JsonNode facts = facts(sent);
        Origin.Trial origin = Origin.Trial.of(
                        Links.trial(book.plan().id(), kind),
                        book.plan(),
                        facts,
                        sent.value("supersedes"),
                        sent.value("reference"))
                .refused(why);
        Response page = explanations.decision(decide(book, kind, facts, anotherCase ? origin.withNewKey() : origin));
        return Response.fromResponse(page).status(Response.Status.CONFLICT).build();
    }

    static JsonNode facts(Submission sent) {
        return Json.read(sent.value("facts"));
    }

    private ShownDecision decide(Rulebook book, String kind, JsonNode facts, String address, String supersedes) {
        return decide(
                book,
                kind,
                facts,
                Origin.Trial.of(address, book.plan(), facts, supersedes, precedents.reference(supersedes)));
    }

    private ShownDecision decide(Rulebook book, String kind, JsonNode facts, Origin.Trial origin) {
        return ShownDecision.of(
                book,
                pages.language(),
                facts,
                evaluator.trial(book, kind, facts).decision(),
                origin);
    }
}
