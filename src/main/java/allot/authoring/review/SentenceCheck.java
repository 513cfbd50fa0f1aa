package allot.authoring.review;

import allot.base.Bilingual;
import allot.base.Language;
import allot.engine.check.PlanFinding;
import allot.plan.Plan;
import allot.plan.Wording;
import allot.plan.formula.Formula;
import allot.plan.formula.NumberReader;
import allot.plan.formula.TypedCells;
import allot.plan.table.Table;
import allot.plan.table.TextColumn;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the rows that decide otherwise than before and still give the old reason. A decision quotes that reason. */
final class SentenceCheck {
    private SentenceCheck() {}

    static List<PlanFinding> of(@Nullable Plan before, Plan after) {
        List<PlanFinding> findings = new ArrayList<>();
        for (Table table : after.tables().values()) {
            Table old = before == null ? null : before.tables().get(table.id());
            if (before != null && old != null && !old.equals(table)) {
                TypedCells was = new TypedCells(before, old);
                TypedCells now = new TypedCells(after, table);
                table.rows().forEach(row -> check(was, now, row).ifPresent(findings::add));
            }
        }
        return findings;
    }

    /** A new row is held against the rows whose sentence it has, since it is a copy of one of them. */
    private static Optional<PlanFinding> check(TypedCells before, TypedCells after, Table.Row row) {
        List<Table.Row> rows = before.table().rows();
        List<Table.Row> originals = rows.stream()
                .filter(old -> old.id().equals(row.id()))
                .findFirst()
                .map(List::of)
                .orElse(rows);
        List<List<Bilingual>> outdated = originals.stream()
                .filter(old -> !kept(old, row).isEmpty())
                .map(old -> outdated(before, old, after, row))
                .toList();
        if (outdated.isEmpty() || outdated.stream().anyMatch(List::isEmpty)) {
            return Optional.empty();
        }
        List<Language> kept = originals.stream()
                .map(old -> kept(old, row))
                .filter(languages -> !languages.isEmpty())
                .findFirst()
                .orElseThrow();
        Bilingual sentence = TableChanges.readable(after.plan(), row.sentence());
        return Optional.of(new PlanFinding(
                "sentence-unchanged",
                after.table().ruleId(row),
                Bilingual.of(
                        "The row has changed (%s), but decisions will still give its old reason: “%s” Check that this is still true.",
                        "Wiersz się zmienił (%s), ale decyzje nadal podadzą dawne uzasadnienie: „%s” Sprawdź, czy pozostaje prawdziwe.",
                        Bilingual.joined("; ", outdated.get(0).stream()),
                        Bilingual.in(language -> sentence.in(kept.contains(language) ? language : kept.get(0)))),
                false));
    }

    private static List<Language> kept(Table.Row old, Table.Row row) {
        return Stream.of(Language.values())
                .filter(language -> !row.sentence().in(language).isEmpty()
                        && row.sentence().in(language).equals(old.sentence().in(language)))
                .toList();
    }

    /** The changed cells that the sentence does not follow: a result that it does not name in braces, or a number that it spells out. */
    private static List<Bilingual> outdated(TypedCells before, Table.Row old, TypedCells after, Table.Row row) {
        Set<String> named = Wording.places(row.sentence());
        Set<BigDecimal> spelt = new HashSet<>();
        kept(old, row)
                .forEach(language ->
                        spelt.addAll(NumberReader.statedIn(row.sentence().in(language))));
        List<Bilingual> cells = new ArrayList<>();
        for (int column = 0; column < after.columns().size(); column++) {
            String name = after.columns().get(column).name();
            boolean isCondition = after.isCondition(column);
            int place =
                    isCondition ? before.table().inputAt(name) : before.table().outputAt(name);
            if (place < 0 || name.equals(TextColumn.NAME)) {
                continue;
            }
            Bilingual was =
                    before.words(old, isCondition ? place : old.conditions().size() + place);
            Bilingual now = after.words(row, column);
            Set<BigDecimal> gone = NumberReader.statedIn(was.pl());
            gone.removeAll(NumberReader.statedIn(now.pl()));
            boolean resultChanged = !isCondition && !old.results().get(place).equals(after.resultIn(row, column));
            if (!Collections.disjoint(gone, spelt)
                    || (resultChanged
                            && (!named.contains(name)
                                    || isNothing(old.results().get(place))
                                            != isNothing(after.resultIn(row, column))))) {
                cells.add(Bilingual.of("%s: %s → %s", "%s: %s → %s", after.label(column), was, now));
            }
        }
        return cells;
    }

    /** A sentence that explains why there is nothing does not fit something, even if it names the number. */
    private static boolean isNothing(Formula result) {
        return result instanceof Formula.Literal literal
                && literal.value() instanceof BigDecimal number
                && number.signum() == 0;
    }
}
