package allot.api.drafts;

import allot.authoring.Draft;
import allot.authoring.review.Change;
import allot.authoring.review.Impact;
import allot.authoring.review.Review;
import allot.authoring.review.ScenarioChange;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Language;
import allot.base.Refusal;
import allot.engine.check.PlanFinding;
import allot.register.ledger.HoldingChange;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Drafts and their reviews as callers read them. */
record DraftJson(Language language) {

    static ObjectNode of(Draft draft) {
        return Json.object()
                .put("id", draft.id())
                .put("plan", draft.plan())
                .put("reason", draft.reason())
                .put("origin", key(draft.origin()))
                .put("status", key(draft.status()))
                .put("base", draft.base())
                .put("author", draft.author())
                .put("createdAt", draft.createdAt().toString())
                .put("updatedAt", draft.updatedAt().toString())
                .put("closedBy", draft.closedBy())
                .set("editors", Json.tree(draft.editors()));
    }

    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    ObjectNode of(Review review, Impact impact) {
        ObjectNode json = Json.object()
                .put("revision", review.revision())
                .put("publishable", review.publishable())
                .put("publishableIfAccepted", review.publishableIfAccepted())
                .put("outOfDate", review.outOfDate());
        json.putArray("changes").addAll(review.changes().stream().map(this::of).toList());
        json.putArray("findings")
                .addAll(review.findings().stream().map(this::of).toList());
        json.put("scenariosRun", review.scenariosRun());
        json.putArray("scenarios")
                .addAll(review.scenarios().stream().map(this::of).toList());
        return json.set("impact", of(impact));
    }

    private ObjectNode of(Change change) {
        return Json.object()
                .put("section", words(change.section()))
                .put("place", words(change.place()))
                .put("type", key(change.type()))
                .put("before", words(change.before()))
                .put("after", words(change.after()));
    }

    private ObjectNode of(PlanFinding finding) {
        return Json.object()
                .put("code", finding.code())
                .put("where", finding.where())
                .put("message", words(finding.message()))
                .put("blocks", finding.blocks());
    }

    private ObjectNode of(ScenarioChange scenario) {
        return Json.object()
                .put("path", scenario.path())
                .put("index", scenario.index())
                .put("name", words(scenario.name()))
                .put("acceptable", scenario.acceptable())
                .set(
                        "differences",
                        Json.tree(scenario.differences().stream()
                                .map(each -> each.in(language))
                                .toList()));
    }

    private ObjectNode of(Impact impact) {
        ObjectNode json = Json.object()
                .put("complete", impact.complete())
                .put("total", impact.total())
                .put("replayed", impact.replayed())
                .put("changed", impact.changed())
                .put("refused", impact.refused())
                .put("alreadyDifferent", impact.alreadyDifferent())
                .put("unitsGained", impact.unitsGained())
                .put("unitsLost", impact.unitsLost())
                .put("holdingsChanged", impact.holdingsChanged());
        json.putArray("holdings")
                .addAll(impact.holdings().stream().map(HoldingChange::toJson).toList());
        ArrayNode decisions = json.putArray("decisions");
        for (Impact.Case each : impact.cases()) {
            ObjectNode decision = decisions
                    .addObject()
                    .put("id", each.decision())
                    .put("kind", each.kind())
                    .put("period", each.period())
                    .put("awardsChanged", each.awardsChanged());
            decision.setAll(each.difference().toJson().<ObjectNode>without("differs"));
            Refusal refusal = each.difference().refusal();
            if (refusal != null) {
                decision.set("refused", refusal.toJson(language));
            }
        }
        return json;
    }

    private @Nullable String words(@Nullable Bilingual text) {
        return text == null ? null : text.in(language);
    }
}
