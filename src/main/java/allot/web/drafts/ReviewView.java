package allot.web.drafts;

import allot.authoring.Draft;
import allot.authoring.review.Change;
import allot.authoring.review.Changes;
import allot.authoring.review.Review;
import allot.authoring.review.TableChanges;
import allot.base.Bilingual;
import allot.base.Language;
import allot.engine.check.PlanFinding;
import allot.plan.Plan;
import allot.plan.table.Table;
import allot.web.examples.ProofView;
import allot.web.messages.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The one page that an approver reads.
 *
 * @param sections the changes, by table or other part of the plan
 * @param undecided the scenarios that fail for good; one gap can cause many, so they stand apart from it
 * @param impact null once the draft is closed
 */
record ReviewView(
        Review review,
        Map<String, List<Difference>> sections,
        List<Remark> blocking,
        List<Remark> undecided,
        List<Remark> warnings,
        List<Remark> unanalysed,
        @Nullable ImpactView impact,
        boolean mayApprove,
        ProofView proof) {
    private static final int LONGEST_UNFOLDED = 12;

    record Difference(String place, Change.Type type, String before, String after, boolean document) {
        /** Of a template: its title, kind and recipients. */
        public String heading() {
            return after.lines().findFirst().orElse("");
        }

        public List<String> wording() {
            return after.lines().skip(1).toList();
        }

        public boolean lengthy() {
            return Math.max(before.lines().count(), after.lines().count()) > LONGEST_UNFOLDED;
        }
    }

    /** {@code table} is the one to open to put it right, or empty. */
    record Remark(String where, String table, String message) {}

    static ReviewView of(
            Draft draft, Review review, Plan plan, @Nullable ImpactView impact, boolean mayApprove, Language language) {
        List<PlanFinding> findings = review.findings().stream()
                .filter(finding -> !List.of("draft-out-of-date", "no-change").contains(finding.code()))
                .toList();
        Map<String, List<Remark>> remarks = findings.stream()
                .collect(Collectors.groupingBy(
                        ReviewView::group,
                        Collectors.mapping(finding -> remark(finding, plan, language), Collectors.toList())));
        return new ReviewView(
                review,
                review.changes().stream()
                        .collect(Collectors.groupingBy(
                                change -> change.section().equals(Changes.SCENARIOS)
                                        ? Messages.common(language).scenarios()
                                        : change.section().in(language),
                                LinkedHashMap::new,
                                Collectors.mapping(change -> difference(change, plan, language), Collectors.toList()))),
                remarks.getOrDefault("blocks", List.of()),
                remarks.getOrDefault("scenario-fails", List.of()),
                remarks.getOrDefault("warns", List.of()),
                remarks.getOrDefault("not-analysed", List.of()),
                impact,
                mayApprove,
                ProofView.of(plan, draft.base() == null, review, language));
    }

    /** A section that only adds, as all of a new plan's do, needs no column for what was there before. */
    public boolean replaces(String section) {
        return sections.getOrDefault(section, List.of()).stream()
                .anyMatch(change -> change.type() != Change.Type.ADDED);
    }

    /** The Word templates that approval would put into use. */
    public List<Difference> templates() {
        return sections.values().stream()
                .flatMap(List::stream)
                .filter(change -> change.document() && change.type() != Change.Type.REMOVED)
                .toList();
    }

    private static String group(PlanFinding finding) {
        return switch (finding.code()) {
            case "scenario-fails", "example-refused" -> finding.blocks() ? "scenario-fails" : "warns";
            case "not-analysed" -> finding.code();
            default -> finding.blocks() ? "blocks" : "warns";
        };
    }

    private static Difference difference(Change change, Plan plan, Language language) {
        boolean ofTable = plan.tables().keySet().stream()
                .anyMatch(id -> plan.vocabulary().title(id).equals(change.section()));
        return new Difference(
                change.place().in(language),
                change.type(),
                words(change.before(), ofTable, plan, language),
                words(change.after(), ofTable, plan, language),
                !ofTable && change.section().equals(Changes.DOCUMENTS));
    }

    private static String words(@Nullable Bilingual text, boolean ofTable, Plan plan, Language language) {
        if (text == null) {
            return "";
        }
        return ofTable ? TableChanges.readable(plan, text).in(language) : text.in(language);
    }

    private static Remark remark(PlanFinding finding, Plan plan, Language language) {
        String message = finding.message().in(language);
        if (List.of("breaks-caller", "kind-not-tried").contains(finding.code())) {
            return new Remark("", "", message);
        }
        Table table = plan.tables().get(finding.where().replaceFirst("/.*", ""));
        if (table == null) {
            boolean namesItself =
                    List.of("scenario-fails", "example-refused", "payout-jump").contains(finding.code());
            return new Remark(namesItself ? "" : finding.where(), "", message);
        }
        String title = plan.vocabulary().title(table.id()).in(language);
        int row = table.rows().stream().map(table::ruleId).toList().indexOf(finding.where());
        String where = row < 0 ? title : Messages.common(language).placeAndRow(title, row + 1);
        return new Remark(where, table.id(), message);
    }
}
