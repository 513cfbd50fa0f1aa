package allot.authoring.review;

import allot.authoring.steps.EntryList;
import allot.authoring.steps.EntryPart;
import allot.authoring.steps.EntryText;
import allot.authoring.steps.FormulaInsight;
import allot.authoring.steps.Outline;
import allot.authoring.steps.StepEdits;
import allot.authoring.steps.TableText;
import allot.base.Bilingual;
import allot.engine.check.PlanFinding;
import allot.plan.Clause;
import allot.plan.Plan;
import allot.plan.formula.NumberReader;
import allot.plan.own.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns of an own plan's figures: a percentage without its sign, and an old figure that decisions would go on quoting. */
final class FigureChecks {
    private FigureChecks() {}

    static List<PlanFinding> of(@Nullable Plan before, Plan after) {
        if (!StepEdits.canBuild(after)) {
            return List.of();
        }
        Outline now = new Outline(after);
        List<PlanFinding> findings = new ArrayList<>(barePercentages(now));
        if (before != null && StepEdits.canBuild(before)) {
            Outline was = new Outline(before);
            findings.addAll(outdatedClauses(was, now));
            findings.addAll(outdatedSentences(was, now));
        }
        return findings;
    }

    private static List<PlanFinding> barePercentages(Outline outline) {
        return outline.own().chains().values().stream()
                .flatMap(chain -> new FormulaInsight(chain).barePercentages().stream())
                .distinct()
                .map(remark -> new PlanFinding(
                        remark.code(),
                        remark.place().sheet(),
                        Bilingual.of(
                                "%s: %s",
                                "%s: %s",
                                remark.place()
                                        .name(outline.own().file())
                                        .map(outline.own().file()::translated)
                                        .orElseGet(() -> remark.place()
                                                .words(outline.plan().vocabulary())),
                                remark.message()),
                        false))
                .toList();
    }

    private static List<PlanFinding> outdatedClauses(Outline was, Outline now) {
        Map<String, Set<BigDecimal>> kept = figuresByClause(now);
        List<PlanFinding> findings = new ArrayList<>();
        figuresByClause(was).forEach((id, figures) -> {
            Clause clause = now.plan().clauses().get(id);
            Clause old = was.plan().clauses().get(id);
            if (clause != null && old != null && kept.containsKey(id)) {
                // Words that were rewritten may name the old figure on purpose.
                Stream<String> untouched = words(clause).filter(words(old).toList()::contains);
                stillStated(figures, kept.get(id), untouched)
                        .ifPresent(figure -> findings.add(new PlanFinding(
                                "clause-unchanged",
                                "",
                                Bilingual.of(
                                        "Clause %s still says %s, which its steps no longer use. Decisions quote the clause, so check its summary and wording under Clauses.",
                                        "Postanowienie %s nadal podaje %s, choć jego kroki już tej liczby nie używają. Decyzje je przytaczają, więc sprawdź jego streszczenie i brzmienie w zakładce Postanowienia.",
                                        id,
                                        figure),
                                false)));
            }
        });
        return findings;
    }

    private static List<PlanFinding> outdatedSentences(Outline was, Outline now) {
        List<PlanFinding> findings = new ArrayList<>();
        for (EntryText step : now.entries(EntryList.STEPS)) {
            Bilingual sentence = now.own().file().translated(step.get(EntryPart.SENTENCE));
            was.entry(now.id(step))
                    .flatMap(old -> stillStated(
                            NumberReader.statedIn(old.formulas()),
                            NumberReader.statedIn(step.formulas()),
                            Stream.of(sentence.en(), sentence.pl())))
                    .ifPresent(figure -> findings.add(new PlanFinding(
                            "sentence-unchanged",
                            Place.STEPS,
                            Bilingual.of(
                                    "The formula of \"%s\" no longer has %s, but decisions will still say: “%s” Check that this is still true.",
                                    "W formule „%s” nie ma już liczby %s, ale decyzje nadal podadzą: „%s” Sprawdź, czy to pozostaje prawdziwe.",
                                    now.own().file().translated(step.name()),
                                    figure,
                                    sentence),
                            false)));
        }
        return findings;
    }

    /** The figures in the formulas and the rows that cite each clause. */
    private static Map<String, Set<BigDecimal>> figuresByClause(Outline outline) {
        Map<String, Set<BigDecimal>> figures = new LinkedHashMap<>();
        BiConsumer<String, String> note = (clause, typed) ->
                figures.computeIfAbsent(clause, key -> new HashSet<>()).addAll(NumberReader.statedIn(typed));
        for (EntryList list : List.of(EntryList.STEPS, EntryList.MOVEMENTS)) {
            for (EntryText entry : outline.entries(list)) {
                String clause = entry.get(EntryPart.CLAUSE);
                note.accept(clause, entry.formulas());
                entry.table().flatMap(outline::table).ifPresent(table -> {
                    for (TableText.TypedLine row : table.rows()) {
                        table.columns()
                                .forEach(column ->
                                        note.accept(row.clause().isEmpty() ? clause : row.clause(), row.cell(column)));
                    }
                });
            }
        }
        return figures;
    }

    private static Stream<String> words(Clause clause) {
        return Stream.of(clause.en(), clause.pl(), Objects.requireNonNullElse(clause.wording(), ""));
    }

    /** The largest, since 20,000 is also read as 20. */
    private static Optional<Bilingual> stillStated(Set<BigDecimal> was, Set<BigDecimal> now, Stream<String> words) {
        return words.flatMap(text -> NumberReader.statedIn(text).stream())
                .filter(figure -> was.contains(figure) && !now.contains(figure))
                .max(Comparator.naturalOrder())
                .map(figure -> Bilingual.in(language -> language.number(figure)));
    }
}
