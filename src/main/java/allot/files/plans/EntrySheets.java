package allot.files.plans;

import allot.base.Language;
import allot.plan.formula.Keyword;
import allot.plan.own.Gives;
import allot.plan.own.Headings;
import allot.plan.own.Identifiers;
import allot.plan.own.Place;
import allot.plan.own.StepsFile;
import allot.plan.own.StepsFile.FactEntry;
import allot.plan.own.StepsFile.MovementEntry;
import allot.plan.own.StepsFile.StepEntry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the Facts, Steps and Movements sheets into their entries, and knows the cell that each part came from. */
final class EntrySheets {
    final List<FactEntry> facts;
    final List<StepEntry> steps;
    final List<MovementEntry> movements;

    private final Map<String, List<SheetLine>> lines = new HashMap<>();
    private final WorkbookFaults faults;
    private final Language language;

    /** A sheet that a step takes its value from is a table, whatever its name. */
    EntrySheets(PlanSheets sheets, Language language, WorkbookFaults faults) {
        this.faults = faults;
        this.language = language;
        facts = read(sheets, SheetColumns.FACTS, false, StepsFile.MOST_FACTS)
                .map(this::fact)
                .toList();
        steps = read(sheets, SheetColumns.STEPS, true, StepsFile.MOST_STEPS)
                .map(this::step)
                .toList();
        steps.forEach(step -> step.tableTitle().ifPresent(sheets::table));
        movements = read(sheets, SheetColumns.MOVEMENTS, false, StepsFile.MOST_STEPS)
                .map(this::movement)
                .toList();
        if (steps.stream()
                        .flatMap(step -> step.decisions().stream())
                        .map(Identifiers::kind)
                        .distinct()
                        .count()
                > StepsFile.MOST_KINDS) {
            faults.add(
                    address(Place.of(Place.STEPS, 0, Headings.DECISION)).orElse(Place.STEPS),
                    "A plan has at most %s kinds of decision.",
                    "Plan ma najwyżej %s rodzajów decyzji.",
                    StepsFile.MOST_KINDS);
            faults.refuseIfAny();
        }
    }

    /** Empty for a place in a table. */
    Optional<String> address(Place place) {
        return Optional.ofNullable(lines.get(place.sheet()))
                .map(rows -> rows.get(place.row()))
                .map(line -> line.columns().keySet().stream()
                        .filter(column -> column.en().equals(place.column()))
                        .findFirst()
                        .map(line::address)
                        .orElseGet(() -> line.address(0)));
    }

    private Stream<SheetLine> read(PlanSheets sheets, SheetColumns columns, boolean required, int most) {
        List<SheetLine> found = sheets.lines(columns, required);
        if (found.size() > most) {
            faults.add(
                    found.get(most).address(0),
                    "This sheet has at most %s rows.",
                    "Ten arkusz ma najwyżej %s wierszy.",
                    most);
            faults.refuseIfAny();
        }
        lines.put(columns.sheet().en(), found);
        return found.stream();
    }

    private FactEntry fact(SheetLine line) {
        String optional = line.text(Headings.OPTIONAL);
        if (!optional.isEmpty() && !Keyword.YES.matches(optional) && !Keyword.NO.matches(optional)) {
            faults.add(
                    line.address(Headings.OPTIONAL),
                    "Write yes or no, or leave this empty.",
                    "Wpisz tak albo nie, albo zostaw to pole puste.");
        }
        List<String> choices = StepsFile.items(line.text(Headings.CHOICES));
        return new FactEntry(
                line.text(Headings.NAME),
                decision(line),
                forEach(line),
                stored(Keyword.TYPES, line.text(Headings.TYPE)),
                choices.isEmpty() ? null : choices,
                Keyword.YES.matches(optional) ? Boolean.TRUE : null,
                line.optional(Headings.MEANING),
                field(line),
                null);
    }

    private StepEntry step(SheetLine line) {
        return new StepEntry(
                line.text(Headings.NAME),
                decision(line),
                forEach(line),
                stored(Keyword.TYPES, line.text(Headings.TYPE)),
                line.formula(Headings.FORMULA, language),
                listed(Gives.KEYWORDS, line.text(Headings.GIVES)),
                line.optional(Headings.CLAUSE),
                line.optional(Headings.SENTENCE),
                field(line));
    }

    private MovementEntry movement(SheetLine line) {
        return new MovementEntry(
                decision(line),
                forEach(line),
                stored(List.of(Keyword.THE_REST), line.formula(Headings.UNITS, language)),
                stored(Keyword.STATES, line.text(Headings.FROM)),
                stored(Keyword.TARGETS, line.text(Headings.TO)),
                line.text(Headings.ON),
                line.text(Headings.PRICE).isEmpty() ? null : line.formula(Headings.PRICE, language),
                line.text(Headings.CLAUSE));
    }

    private static String field(SheetLine line) {
        return Objects.requireNonNullElseGet(
                line.optional(Headings.FIELD), () -> Identifiers.field(line.text(Headings.NAME)));
    }

    private static @Nullable String decision(SheetLine line) {
        String kinds = listed(List.of(Keyword.ALLOCATION), line.text(Headings.DECISION));
        return Keyword.ALLOCATION.en().equals(kinds) ? null : kinds;
    }

    private static @Nullable String forEach(SheetLine line) {
        return listed(List.of(Keyword.PARTICIPANTS), line.text(Headings.FOR_EACH));
    }

    private static @Nullable String listed(List<Keyword> keywords, String typed) {
        List<String> items = StepsFile.items(typed).stream()
                .map(item -> stored(keywords, item))
                .toList();
        return items.isEmpty() ? null : String.join("; ", items);
    }

    /** A keyword is stored in English. Anything else stays as it was typed, for the plan's checks to judge. */
    private static String stored(List<Keyword> keywords, String typed) {
        return typed.startsWith("[")
                ? typed
                : Keyword.find(keywords, typed).map(Keyword::en).orElse(typed);
    }
}
