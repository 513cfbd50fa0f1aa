package allot.authoring.edit;

import allot.authoring.DraftFaults;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Dates;
import allot.base.notation.Words;
import allot.plan.Clause;
import allot.plan.Manifest.RegulationText;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Edits of a plan's clauses and texts, each from a plan to its next revision. */
final class RegulationEdits {
    private static final int LONGEST_SUMMARY = 2000;
    private static final int LONGEST_WORDING = 20_000;
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,39}");

    private RegulationEdits() {}

    /** An id that the plan lacks adds a clause. */
    static Revision clause(Plan plan, String id, Bilingual typedSummary, @Nullable String typedWording) {
        Clause before = plan.clauses().get(id);
        Bilingual summary = DraftFaults.line("/summary", typedSummary, LONGEST_SUMMARY);
        String wording = DraftFaults.limited("/wording", typedWording == null ? "" : typedWording, LONGEST_WORDING)
                .lines()
                .map(Words::line)
                .collect(Collectors.joining("\n"))
                .strip();
        if (before == null) {
            requireId("/id", id);
        } else if (summary.equals(before.summary())
                && wording.equals(before.wording() == null ? "" : before.wording())) {
            return plan.revision();
        }
        String common = Revision.COMMON + "/clauses.yaml";
        String path =
                PlanFiles.tree(plan.revision(), common).findValuesAsText("id").contains(id)
                        ? common
                        : plan.id() + "/clauses.yaml";
        ArrayNode clauses = (ArrayNode) PlanFiles.tree(plan.revision(), path);
        ObjectNode entry = (ObjectNode) clauses.valueStream()
                .filter(each -> each.path("id").asText().equals(id))
                .findFirst()
                .orElseGet(() -> clauses.addObject()
                        .put("id", id)
                        .set("kinds", Json.array().add("compute")));
        entry.put("en", summary.en()).put("pl", summary.pl()).put("wording", wording);
        if (wording.isEmpty()) {
            entry.remove("wording");
        }
        return plan.revision().with(path, YamlEdits.of(plan.revision(), path, clauses));
    }

    /** An id that the plan has corrects that text. A new text starts with the rows of the one that it follows. */
    static Revision text(Plan plan, RegulationText typed) {
        RegulationText text = checked(plan, typed);
        List<RegulationText> others = plan.manifest().texts().stream()
                .filter(each -> !each.id().equals(text.id()))
                .toList();
        if (plan.manifest().texts().contains(text)) {
            return plan.revision();
        }
        for (RegulationText other : others) {
            if (other.from().equals(text.from()) && !Collections.disjoint(other.periods(), text.periods())) {
                throw DraftFaults.at(
                        "/from",
                        "The text %s takes effect on the same day for the same period.",
                        "Tekst %s wchodzi w życie tego samego dnia dla tego samego okresu.",
                        other.id());
            }
        }
        String path = plan.id() + "/plan.yaml";
        JsonNode manifest = PlanFiles.tree(plan.revision(), path);
        ArrayNode texts = (ArrayNode) manifest.path("texts");
        int place = plan.manifest().texts().stream()
                .map(RegulationText::id)
                .toList()
                .indexOf(text.id());
        if (place >= 0) {
            texts.set(place, Json.tree(text));
            return plan.revision().with(path, YamlEdits.of(plan.revision(), path, manifest));
        }
        texts.add(Json.tree(text));
        String followed = others.stream()
                .max(Comparator.<RegulationText, Boolean>comparing(
                                other -> other.takesEffect().isBefore(text.takesEffect()))
                        .thenComparing(other -> !Collections.disjoint(other.periods(), text.periods()))
                        .thenComparing(RegulationText::takesEffect))
                .map(RegulationText::id)
                .orElse(text.id());
        return TableEdits.replaced(
                        plan,
                        plan.tables().values().stream()
                                .map(table -> TableEdits.extended(table, followed, text.id()))
                                .toList())
                .with(path, YamlEdits.of(plan.revision(), path, manifest));
    }

    private static RegulationText checked(Plan plan, RegulationText typed) {
        String id = requireId("/id", typed.id().strip());
        String from;
        try {
            from = Dates.read(typed.from()).toString();
        } catch (Refusal notADay) {
            throw DraftFaults.at("/from", "%s", "%s", notADay.detail());
        }
        String clause = typed.clause().strip();
        if (!plan.clauses().containsKey(clause)) {
            throw DraftFaults.at(
                    "/clause",
                    "The plan has no clause \"%s\". Add the clause first.",
                    "Plan nie ma postanowienia „%s”. Najpierw je dodaj.",
                    Spelling.shortened(clause));
        }
        List<String> known = plan.manifest().periods();
        if (typed.periods().isEmpty() || !known.containsAll(typed.periods())) {
            throw DraftFaults.at(
                    "/periods",
                    "Choose one or more of: %s.",
                    "Wybierz co najmniej jeden z okresów: %s.",
                    String.join(", ", known));
        }
        return new RegulationText(
                id,
                from,
                clause,
                known.stream().filter(typed.periods()::contains).toList());
    }

    private static String requireId(String pointer, String id) {
        if (!ID.matcher(id).matches()) {
            throw DraftFaults.at(
                    pointer,
                    "An id has up to 40 letters, digits, points and hyphens.",
                    "Identyfikator ma do 40 liter, cyfr, kropek i łączników.");
        }
        return id;
    }
}
