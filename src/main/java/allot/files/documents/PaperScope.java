package allot.files.documents;

import allot.base.Language;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.decision.TraceStep;
import allot.engine.personal.BriefReasons;
import allot.plan.Plan;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one place of a paper is about: the whole decision, one person, or one row.
 *
 * @param own the facts of the person, where it is about one
 * @param row its number in a table, from 1; 0 outside a repeated row
 * @param byRow whether each item of a list gets a row, so that equal items must all be given
 */
record PaperScope(
        Paperwork.Source source,
        Language language,
        @Nullable String person,
        JsonNode own,
        List<Award> awards,
        TraceIndex trace,
        int row,
        boolean byRow) {

    PaperScope inRow(int number) {
        return new PaperScope(source, language, person, own, awards, trace, number, byRow);
    }

    PaperScope itemByItem() {
        return new PaperScope(source, language, person, own, awards, trace, row, true);
    }

    Plan plan() {
        return source.book().plan();
    }

    Decision decision() {
        return source.decision();
    }

    String reason(Award award) {
        return sentences(award, award.reasonSteps().stream().map(decision()::step))
                .collect(Collectors.joining(" "));
    }

    String shortReason(Award award) {
        List<TraceStep> deciding = BriefReasons.stepsOf(plan(), decision(), award);
        return deciding.isEmpty()
                ? reason(award)
                : sentences(award, deciding.stream()).distinct().collect(Collectors.joining(" "));
    }

    /** With no name but the person's own. */
    private Stream<String> sentences(Award award, Stream<TraceStep> steps) {
        Map<String, String> names = own.path("name").isTextual()
                ? Map.of(award.participant(), own.path("name").asText())
                : Map.of();
        Wording wording = new Wording(plan(), language);
        return steps.map(step -> step.sentence(wording, names));
    }

    /** The values at a path, through those items of any list on the way that are to be shown. */
    static Stream<JsonNode> at(JsonNode node, List<String> path, Predicate<JsonNode> shown) {
        if (node.isArray()) {
            return node.valueStream().filter(shown).flatMap(each -> at(each, path, shown));
        }
        return path.isEmpty() ? Stream.of(node) : at(node.path(path.get(0)), path.subList(1, path.size()), shown);
    }

    /** Where the place is one person's, an item of the decision's lists must be theirs or nobody's. */
    boolean shows(JsonNode listed, boolean mayBeIds) {
        if (person == null
                || person.equals(source.facts().path(Award.PARTICIPANT).textValue())) {
            return true;
        }
        return listed.isObject()
                ? listed.path(Award.PARTICIPANT)
                        .asText(listed.path("id").asText(person))
                        .equals(person)
                : !mayBeIds || listed.asText().equals(person);
    }
}
