package allot.web.decisions;

import allot.decisions.Decided;
import allot.decisions.Evaluator;
import allot.engine.analysis.Nearness;
import allot.engine.decision.Alternative;
import allot.plan.Plan;
import allot.web.AboutPlan;
import allot.web.PageTemplate;
import allot.web.Pages;
import allot.web.Submission;
import allot.web.form.FactsForm;
import allot.web.register.MovesViews;
import allot.web.register.ShareSplits;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The pages that a recorded decision and a trial have in common. */
@Singleton
public class Explanations {
    private static final Pattern SET = Pattern.compile("set:(/[\\w/-]+)=(-?[0-9]{1,20}(?:\\.[0-9]{1,20})?)");

    private final Evaluator evaluator;
    private final Pages pages;
    private final Precedents precedents;
    private final MovesViews moves;
    private final ShareSplits splits;

    /** What every page of a decision is given. */
    record Shown<T>(ShownDecision decided, Plan plan, ShareSplits.SplitsSince since, T body) implements AboutPlan {}

    /** The row of the participant, if there is one, is picked out in the form. */
    record WhatIfView(
            FactsForm form,
            @Nullable Comparison comparison,
            @Nullable Nearness nearness,
            String participant) {}

    Explanations(Pages pages, Evaluator evaluator, Precedents precedents, MovesViews moves, ShareSplits splits) {
        this.splits = splits;
        this.moves = moves;
        this.precedents = precedents;
        this.evaluator = evaluator;
        this.pages = pages;
    }

    public Response decision(ShownDecision decided) {
        return show(
                200,
                DecisionTemplates::decision,
                decided,
                DecisionView.of(
                        decided,
                        alternatives(decided),
                        precedents.of(decided).orElse(null),
                        moves.of(decided),
                        splits.facts(decided)));
    }

    public Response story(ShownDecision decided, String participant) {
        ShownDecision part = decided.partOf(participant);
        return pages.show(
                200,
                DecisionTemplates::story,
                new Shown<>(
                        part,
                        part.plan(),
                        splits.since(decided, participant),
                        StoryView.of(part, participant, alternatives(decided))));
    }

    /** The part that a recorded decision's page, or one person's, fetches once it is open. */
    Response readings(ShownDecision decided, String participant) {
        ShownDecision shown = participant.isEmpty() ? decided : decided.partOf(participant);
        return show(
                200,
                DecisionTemplates::compared,
                shown,
                ReadingsView.of(shown, participant, evaluator.alternatives(made(decided))));
    }

    /** The form for other facts. Unless it is about one person, the search for thresholds is worth its time. */
    public Response whatIf(ShownDecision decided, String participant) {
        FactsForm form = FactsForm.filled(decided.wording(), decided.kind(), decided.facts());
        Nearness nearness = participant.isEmpty() ? evaluator.nearness(made(decided)) : null;
        return show(200, DecisionTemplates::whatIf, decided, new WhatIfView(form, null, nearness, participant));
    }

    public Response whatIf(ShownDecision decided, String participant, Submission sent) {
        Matcher threshold = SET.matcher(sent.action());
        FactsForm form;
        if (threshold.matches()) {
            form = FactsForm.filled(decided.wording(), decided.kind(), decided.facts());
            form.fill(threshold.group(1), new TextNode(threshold.group(2)));
        } else {
            form = FactsForm.submitted(decided.wording(), decided.kind(), sent);
        }
        boolean compares = sent.action().equals("translate") || !form.edit(sent.action());
        Comparison comparison = compares
                ? form.use(facts -> Comparison.of(decided, evaluator.whatIf(made(decided), facts), participant))
                        .orElse(null)
                : null;
        return show(
                form.status(), DecisionTemplates::whatIf, decided, new WhatIfView(form, comparison, null, participant));
    }

    /** Opening a recorded decision runs no rules unless asked to. A trial has no address to fetch the rest from. */
    private @Nullable List<Alternative> alternatives(ShownDecision decided) {
        return decided.trial() != null || pages.parameter("alternatives").equals("true")
                ? evaluator.alternatives(made(decided))
                : null;
    }

    private static Decided made(ShownDecision shown) {
        return new Decided(
                shown.book(), shown.facts(), (ObjectNode) shown.decision().json());
    }

    private <T> Response show(int status, PageTemplate<Shown<T>> template, ShownDecision decided, T body) {
        return pages.show(status, template, new Shown<>(decided, decided.plan(), splits.since(decided, ""), body));
    }
}
