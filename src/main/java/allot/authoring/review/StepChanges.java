package allot.authoring.review;

import allot.authoring.review.EntryChanges.Entry;
import allot.base.Bilingual;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import allot.plan.own.Gives;
import allot.plan.own.Headings;
import allot.plan.own.OwnPlan;
import allot.plan.own.StepsFile;
import allot.plan.own.StepsFile.FactEntry;
import allot.plan.own.StepsFile.MovementEntry;
import allot.plan.own.StepsFile.ReadingEntry;
import allot.plan.own.StepsFile.StepEntry;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of an own plan's steps file in words, so that two revisions can be compared part by part. */
public final class StepChanges {
    private StepChanges() {}

    /** Each setting's value by its name; none for a plan with DRL. */
    public static Map<Bilingual, Bilingual> settings(Plan plan) {
        Map<Bilingual, Bilingual> parts = new LinkedHashMap<>();
        file(plan).ifPresent(file -> {
            parts.put(
                    new Bilingual("Language", "Język"),
                    same(file.language().toUpperCase(Locale.ROOT) + (file.cameFromDmn() ? " (DMN)" : "")));
            parts.put(new Bilingual("Unit", "Jednostka"), said(Keyword.UNITS, file.unit()));
            parts.put(new Bilingual("Currency", "Waluta"), same(file.currency()));
            parts.put(new Bilingual("Calendar", "Kalendarz"), said(Keyword.CALENDARS, file.calendar()));
            parts.put(Headings.HOLIDAYS.words(), same(String.join("; ", file.allHolidays())));
            Optional.ofNullable(file.limit())
                    .ifPresent(limit -> parts.put(same("Limit"), Bilingual.in(language -> language.number(limit))));
            parts.put(
                    Headings.READINGS.words(),
                    same(file.allReadings().stream().map(ReadingEntry::name).collect(Collectors.joining("; "))));
        });
        parts.values().removeIf(value -> value.en().isEmpty());
        return parts;
    }

    static Map<Bilingual, Bilingual> translations(Plan plan) {
        Map<Bilingual, Bilingual> parts = new LinkedHashMap<>();
        file(plan)
                .ifPresent(file -> file.allTranslations().forEach((text, other) -> parts.put(same(text), same(other))));
        return parts;
    }

    /** Of the facts, the steps and the movements. */
    static List<Change> between(@Nullable Plan before, Plan after) {
        EntryChanges facts = compared(
                Headings.FACTS, before, after, file -> file.allFacts().stream().map(StepChanges::entry));
        EntryChanges steps = compared(
                Headings.STEPS, before, after, file -> file.steps().stream().map(StepChanges::entry));
        EntryChanges movements = compared(
                Headings.MOVEMENTS,
                before,
                after,
                file -> file.allMovements().stream().map(StepChanges::entry));
        Map<String, String> renames = new HashMap<>(facts.renames());
        renames.putAll(steps.renames());
        return Stream.of(facts, steps, movements)
                .flatMap(each -> each.changes(renames).stream())
                .toList();
    }

    private static EntryChanges compared(
            Keyword sheet, @Nullable Plan before, Plan after, Function<StepsFile, Stream<Entry>> entries) {
        return new EntryChanges(
                sheet.words(),
                file(before).stream().flatMap(entries).toList(),
                file(after).stream().flatMap(entries).toList());
    }

    private static Entry entry(FactEntry fact) {
        String field = Stream.concat(Stream.ofNullable(fact.within()).flatMap(List::stream), Stream.of(fact.field()))
                .collect(Collectors.joining("/"));
        return entry(fact, same(fact.name()), field, cells -> {
            cells.put(Headings.TYPE, said(Keyword.TYPES, fact.type()));
            cells.put(Headings.CHOICES, same(String.join("; ", Objects.requireNonNullElse(fact.choices(), List.of()))));
            cells.put(Headings.OPTIONAL, (Boolean.TRUE.equals(fact.optional()) ? Keyword.YES : Keyword.NO).words());
            cells.put(Headings.MEANING, same(fact.meaning()));
            cells.put(Headings.FIELD, same(field));
        });
    }

    private static Entry entry(StepEntry step) {
        return entry(step, same(step.name()), step.field(), cells -> {
            cells.put(Headings.TYPE, said(Keyword.TYPES, step.type()));
            cells.put(Headings.FORMULA, same(step.formula()));
            cells.put(Headings.GIVES, said(Gives.KEYWORDS, step.gives()));
            cells.put(Headings.CLAUSE, same(step.clause()));
            cells.put(Headings.SENTENCE, same(step.sentence()));
            cells.put(Headings.FIELD, same(step.field()));
        });
    }

    private static Entry entry(MovementEntry move) {
        Bilingual from = said(Keyword.STATES, move.from());
        Bilingual to = said(Keyword.TARGETS, move.to());
        Bilingual name = Bilingual.in(language -> (from.in(language) + " → " + to.in(language)).strip());
        return entry(move, name, name.en(), cells -> {
            cells.put(
                    Headings.UNITS,
                    move.units().equals(Keyword.THE_REST.en()) ? Keyword.THE_REST.words() : same(move.units()));
            cells.put(Headings.ON, same(move.on()));
            cells.put(Headings.PRICE, same(move.price()));
            cells.put(Headings.CLAUSE, same(move.clause()));
        });
    }

    private static Entry entry(
            StepsFile.Entry stored, Bilingual name, String field, Consumer<Map<Keyword, Bilingual>> fill) {
        Map<Keyword, Bilingual> cells = new LinkedHashMap<>();
        cells.put(Headings.FOR_EACH, said(List.of(Keyword.PARTICIPANTS), stored.forEach()));
        fill.accept(cells);
        cells.values().removeIf(cell -> cell.en().isEmpty());
        return new Entry(name, Objects.toString(stored.decision(), ""), field, cells);
    }

    private static Optional<StepsFile> file(@Nullable Plan plan) {
        return Optional.ofNullable(plan).map(Plan::own).map(OwnPlan::file);
    }

    /** Keywords are stored in English, and several are separated by semicolons. */
    private static Bilingual said(List<Keyword> keywords, @Nullable String stored) {
        return Bilingual.joined(
                "; ",
                StepsFile.items(stored).stream()
                        .map(item -> keywords.stream()
                                .filter(keyword -> keyword.en().equals(item))
                                .findFirst()
                                .map(Keyword::words)
                                .orElse(same(item))));
    }

    private static Bilingual same(@Nullable String words) {
        return Bilingual.in(language -> Objects.toString(words, ""));
    }
}
