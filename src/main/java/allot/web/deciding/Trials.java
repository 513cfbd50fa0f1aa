package allot.web.deciding;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.decisions.Decided;
import allot.decisions.Decisions;
import allot.decisions.Evaluator;
import allot.decisions.register.TriedEntry;
import allot.engine.Rulebook;
import allot.engine.decision.Warning;
import allot.web.Links;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.decisions.Explanations;
import allot.web.decisions.Intent;
import allot.web.decisions.Origin;
import allot.web.decisions.Precedents;
import allot.web.decisions.ShownDecision;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The pages of a decision that is not recorded, under any rules. All of them post their facts to one address. */
@Singleton
public class Trials {

    private final Evaluator evaluator;
    private final Decisions decisions;
    private final Pages pages;
    private final Explanations explanations;
    private final Precedents precedents;

    Trials(Pages pages, Explanations explanations, Evaluator evaluator, Decisions decisions, Precedents precedents) {
        this.precedents = precedents;
        this.evaluator = evaluator;
        this.decisions = decisions;
        this.pages = pages;
        this.explanations = explanations;
    }

    /**
     * Decides, and shows the decision. It can be recorded only if the address is {@link Links#trial}.
     *
     * @param address takes a multipart POST and hands it to {@link #answer}
     */
    public Response show(Rulebook book, String kind, JsonNode facts, String address, Intent intent) {
        return explanations.decision(decide(book, kind, facts, address, intent, UnaryOperator.identity()));
    }

    /** The page that one of a trial's own buttons asks for. */
    public Response answer(Rulebook book, String kind, String address, Submission sent) {
        Intent intent =
                sent.action().equals("correct") ? Intent.of(sent).correcting(sent.value("standing")) : Intent.of(sent);
        JsonNode facts = sent.action().equals("keep")
                ? precedents.withEverybodyOf(intent.supersedes(), facts(sent))
                : facts(sent);
        ShownDecision decided = decide(book, kind, facts, address, intent, UnaryOperator.identity());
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
        ShownDecision again = decide(
                book,
                kind,
                facts(sent),
                Links.trial(book.plan().id(), kind),
                Intent.of(sent),
                trial -> trial.refused(why, sent.value("reference"), anotherCase));
        return Response.fromResponse(explanations.decision(again))
                .status(Response.Status.CONFLICT)
                .build();
    }

    public static JsonNode facts(Submission sent) {
        return Json.read(sent.value("facts"));
    }

    /** A correction of an entered decision is entered too, whatever the form said. */
    Intent settled(Intent intent) {
        String corrected = intent.corrected();
        return corrected != null
                        && decisions.summary(corrected, pages.caller().scope()).entered()
                ? intent.entering(true)
                : intent;
    }

    private ShownDecision decide(
            Rulebook book,
            String kind,
            JsonNode facts,
            String address,
            Intent asked,
            UnaryOperator<Origin.Trial> amend) {
        Intent intent = Origin.Trial.isRecordable(address, book.plan()) ? settled(asked) : asked.entering(false);
        TriedEntry tried = null;
        try {
            if (intent.register()) {
                tried = decisions.tryEntry(
                        intent.question(
                                book.plan().id(),
                                kind,
                                facts,
                                book.plan().revision().id()),
                        intent.corrected(),
                        pages.caller().scope());
            }
        } catch (Refusal refusal) {
            return decide(book, kind, facts, address, instead(intent, refusal).orElseThrow(() -> refusal), amend);
        }
        Decided decided = tried == null ? evaluator.trial(book, kind, facts) : tried.decided();
        Origin.Trial origin =
                Origin.Trial.of(address, book.plan(), facts, intent, precedents.reference(intent.supersedes()), tried);
        return ShownDecision.of(book, pages.language(), decided.facts(), decided.decision(), amend.apply(origin));
    }

    /** What can be shown in place of an entry that cannot be: a correction of the one that stands, or a forecast outside the register. */
    private static Optional<Intent> instead(Intent intent, Refusal refusal) {
        return Optional.ofNullable(
                intent.corrected() != null
                        ? null
                        : switch (refusal.code()) {
                            case "already-in-register" ->
                                intent.correcting(refusal.members()
                                        .path("decisions")
                                        .path(0)
                                        .asText());
                            case Warning.FORECAST -> intent.entering(false);
                            default -> null;
                        });
    }
}
