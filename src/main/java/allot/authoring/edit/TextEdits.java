package allot.authoring.edit;

import allot.authoring.DraftFaults;
import allot.authoring.review.AmendmentCheck;
import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Spelling;
import allot.base.notation.Dates;
import allot.base.notation.Words;
import allot.engine.Rulebook;
import allot.plan.Manifest.RegulationText;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import allot.plan.Revision;
import allot.plan.table.Table;
import allot.plan.table.TextColumn;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits of the texts of a regulation, each from a plan to its next revision. */
final class TextEdits {
    private TextEdits() {}

    /** The text as it would be stored. */
    static RegulationText checked(Plan plan, RegulationText typed) {
        String id = typed.id().strip();
        if (plan.manifest().findText(id).isEmpty() && !id.matches(RegulationText.ID)) {
            throw DraftFaults.at(
                    "/id",
                    "A text's name has up to 40 letters, digits, spaces, points, slashes and hyphens, such as Annex 1.",
                    "Nazwa tekstu ma do 40 liter, cyfr, spacji, kropek, ukośników i łączników, na przykład Aneks nr 1.");
        }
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

    /** An id that the plan has corrects that text. A new text starts with the rows of the one that it follows. */
    static Revision saved(Rulebook book, RegulationText merged) {
        Plan plan = book.plan();
        RegulationText text = checked(plan, merged);
        RegulationText before = plan.manifest().findText(text.id()).orElse(null);
        if (text.equals(before)) {
            return plan.revision();
        }
        List<RegulationText> others = plan.manifest().texts().stream()
                .filter(each -> !each.id().equals(text.id()))
                .toList();
        others.forEach(other -> requireApart(text, other, before == null));
        if (before == null || !before.periods().containsAll(text.periods())) {
            requireOnePredecessor(plan, others, text, before);
        }
        if (before != null) {
            return withTexts(
                    plan.revision(), texts -> texts.set(plan.manifest().texts().indexOf(before), Json.tree(text)));
        }
        String followed = TextColumn.followed(others, text).orElse(text.id());
        String latest = TextColumn.latestBefore(others, text).orElse(text.id());
        Set<String> ofNoPeriod = latest.equals(followed) ? Set.of() : tablesOfNoPeriod(book);
        return withTexts(
                TableEdits.replaced(
                        plan,
                        plan.tables().values().stream()
                                .map(table -> TextColumn.extended(
                                        table, ofNoPeriod.contains(table.id()) ? latest : followed, text.id()))
                                .toList()),
                texts -> texts.add(Json.tree(text)));
    }

    /** A table that tells no texts apart any more loses the column, unless the {@code published} plan has it. */
    static Revision removed(Plan plan, String id, Plan published) {
        RegulationText text = plan.manifest().findText(id).orElse(null);
        if (text == null) {
            return plan.revision();
        }
        List<RegulationText> others = plan.manifest().texts().stream()
                .filter(each -> !each.equals(text))
                .toList();
        for (String period : text.periods()) {
            if (others.stream().noneMatch(other -> other.periods().contains(period))) {
                throw DraftFaults.at(
                        "",
                        "No other text governs %s, so this one cannot be removed.",
                        "Żaden inny tekst nie reguluje okresu %s, więc tego nie można usunąć.",
                        period);
            }
        }
        List<String> left = others.stream().map(RegulationText::id).toList();
        List<Table> tables = new ArrayList<>();
        for (Table before : plan.tables().values()) {
            Table table = TextColumn.without(before, id);
            if (table.rows().isEmpty()) {
                throw DraftFaults.at(
                        "",
                        "All rows of \"%s\" are for this text. Give another text rows there first.",
                        "Wszystkie wiersze tabeli „%s” dotyczą tego tekstu. Najpierw dodaj tam wiersze innego tekstu.",
                        plan.vocabulary().title(table.id()));
            }
            boolean needless = !table.equals(before)
                    && published.tables().getOrDefault(table.id(), table).inputAt(TextColumn.NAME) < 0
                    && table.rows().stream()
                            .allMatch(
                                    row -> TextColumn.covered(table, row, left).equals(left));
            tables.add(needless ? TextColumn.dropped(table) : table);
        }
        return withTexts(
                TableEdits.replaced(plan, tables),
                texts -> texts.remove(plan.manifest().texts().indexOf(text)));
    }

    /** Those that only the kinds without a period consult. Such a case follows the latest text, whichever periods that governs. */
    private static Set<String> tablesOfNoPeriod(Rulebook book) {
        Set<String> without = new HashSet<>(AmendmentCheck.consulted(book, false));
        without.removeAll(AmendmentCheck.consulted(book, true));
        return without;
    }

    private static void requireApart(RegulationText text, RegulationText other, boolean isNew) {
        if (isNew && Words.plain(other.id()).equals(Words.plain(text.id()))) {
            throw DraftFaults.at("/id", "The plan has the text %s already.", "Plan ma już tekst %s.", other.id());
        }
        if (other.from().equals(text.from()) && !Collections.disjoint(other.periods(), text.periods())) {
            throw DraftFaults.at(
                    "/from",
                    "The text %s takes effect on the same day for the same period.",
                    "Tekst %s wchodzi w życie tego samego dnia dla tego samego okresu.",
                    other.id());
        }
    }

    /** A text has one set of rows. For periods whose terms differ, it would cancel an amendment in one or spread it to the other. */
    private static void requireOnePredecessor(
            Plan plan, List<RegulationText> others, RegulationText text, @Nullable RegulationText before) {
        Map<String, List<String>> periodsByText = new LinkedHashMap<>();
        for (String period : text.periods()) {
            others.stream()
                    .filter(other -> other.periods().contains(period)
                            && other.takesEffect().isBefore(text.takesEffect()))
                    .max(Comparator.comparing(RegulationText::takesEffect))
                    .ifPresent(other -> periodsByText
                            .computeIfAbsent(other.id(), id -> new ArrayList<>())
                            .add(period));
        }
        Stream<String> copied = Stream.ofNullable(before).flatMap(old -> TextColumn.followed(others, old).stream());
        List<String> followed = Stream.concat(periodsByText.keySet().stream(), copied)
                .distinct()
                .toList();
        List<Bilingual> differing = plan.tables().values().stream()
                .filter(table -> followed.stream().anyMatch(id -> !TextColumn.saysAlike(table, id, followed.get(0))))
                .map(table -> plan.vocabulary().title(table.id()))
                .toList();
        if (!differing.isEmpty()) {
            throw DraftFaults.at(
                    "/periods",
                    "These periods are under different terms now (%s), which differ in: %s. One text would cancel or spread an amendment. Add a text for each group of periods; they may take effect on the same day.",
                    "Te okresy podlegają teraz różnym tekstom (%s), które różnią się w tabelach: %s. Jeden tekst uchyliłby albo rozszerzył zmianę. Dodaj osobny tekst dla każdej grupy okresów; mogą wejść w życie tego samego dnia.",
                    periodsByText.entrySet().stream()
                            .map(group -> String.join(", ", group.getValue()) + " → " + group.getKey())
                            .collect(Collectors.joining("; ")),
                    Bilingual.in(language ->
                            differing.stream().map(title -> title.in(language)).collect(Collectors.joining("; "))));
        }
    }

    private static Revision withTexts(Revision revision, Consumer<ArrayNode> change) {
        String path = revision.plan() + "/plan.yaml";
        JsonNode manifest = PlanFiles.tree(revision, path);
        change.accept((ArrayNode) manifest.path("texts"));
        return revision.with(path, YamlEdits.of(revision, path, manifest));
    }
}
