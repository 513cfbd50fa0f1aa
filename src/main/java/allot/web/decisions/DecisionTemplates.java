package allot.web.decisions;

import allot.engine.analysis.Nearness;
import allot.web.Page;
import allot.web.decisions.Explanations.Shown;
import allot.web.register.MovesView;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The templates of a decision. */
@CheckedTemplate(basePath = "decision", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class DecisionTemplates {

    private DecisionTemplates() {}

    static native TemplateInstance decision(Page page, Shown<DecisionView> view);

    static native TemplateInstance story(Page page, Shown<StoryView> view);

    static native TemplateInstance whatIf(Page page, Shown<Explanations.WhatIfView> view);

    static native TemplateInstance compared(Page page, Shown<ReadingsView> view);

    // Parts that other templates include. Nothing calls these: they give the build the types to check.

    static native TemplateInstance awards(Shown<DecisionView> view);

    static native TemplateInstance carried(Shown<?> view);

    static native TemplateInstance changes(List<ChangedValue> changes);

    static native TemplateInstance comparison(Comparison comparison);

    static native TemplateInstance crumbs(Page page, Shown<?> view);

    static native TemplateInstance downloads(Page page, Shown<DecisionView> view);

    static native TemplateInstance go(
            Shown<?> view, String to, String label, @Nullable String style, @Nullable String named);

    static native TemplateInstance how(Shown<DecisionView> view);

    static native TemplateInstance listing(ValuesView.Listing listing);

    static native TemplateInstance nearness(Page page, Shown<?> view, Nearness nearness);

    static native TemplateInstance precedent(Page page, Precedent precedent);

    static native TemplateInstance readingList(Page page, ReadingsView readings);

    static native TemplateInstance readings(Page page, Shown<?> view, ReadingsView readings);

    static native TemplateInstance record(Page page, Shown<?> view, Origin.Logged record, boolean outside);

    static native TemplateInstance result(ResultView result);

    static native TemplateInstance standing(Page page, Shown<?> view);

    static native TemplateInstance steps(List<StepView> steps);

    static native TemplateInstance trial(Page page, Shown<DecisionView> view, Origin.Trial trial);

    static native TemplateInstance unfold();

    static native TemplateInstance moves(Page page, Shown<?> view, MovesView moves);

    static native TemplateInstance warnings(List<WarningView> warnings, @Nullable String id, @Nullable String heading);
}
