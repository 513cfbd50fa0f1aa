package allot.authoring.review;

import allot.base.Bilingual;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import allot.plan.own.Gives;
import allot.plan.own.Headings;
import allot.plan.own.StepsFile;
import allot.plan.own.StepsFile.ReadingEntry;
import allot.plan.own.StepsFile.StepEntry;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of an own plan's steps file in words, each under its name, so that two revisions can be compared part by part. */
final class StepChanges {
    private StepChanges() {}

    /** Each section, with what it holds in a plan. */
    static Map<Bilingual, Function<Plan, Map<Bilingual, Bilingual>>> sections(Set<String> stepsInBoth) {
        Map<Bilingual, Function<Plan, Map<Bilingual, Bilingual>>> sections = new LinkedHashMap<>();
        sections.put(Headings.PLAN.words(), of(StepChanges::settings));
        sections.put(
                Headings.FACTS.words(),
                of((file, parts) -> file.allFacts()
                        .forEach(fact -> put(
                                parts,
                                fact.name(),
                                fact,
                                part(Headings.TYPE, Keyword.TYPES, fact.type()),
                                part(
                                        Headings.CHOICES,
                                        List.of(),
                                        fact.choices() == null ? null : String.join("; ", fact.choices())),
                                part(
                                        Headings.OPTIONAL,
                                        List.of(Keyword.YES),
                                        fact.optional() == null
                                                ? null
                                                : fact.optional().toString()),
                                part(Headings.MEANING, List.of(), fact.meaning()),
                                part(
                                        Headings.FIELD,
                                        List.of(),
                                        String.join(
                                                "/",
                                                Stream.concat(
                                                                Stream.ofNullable(fact.within())
                                                                        .flatMap(List::stream),
                                                                Stream.of(fact.field()))
                                                        .toList()))))));
        sections.put(Headings.STEPS.words(), of((file, parts) -> {
            file.steps()
                    .forEach(step -> put(
                            parts,
                            step.name(),
                            step,
                            part(Headings.TYPE, Keyword.TYPES, step.type()),
                            part(Headings.FORMULA, List.of(), step.formula()),
                            part(Headings.GIVES, Gives.KEYWORDS, step.gives()),
                            part(Headings.CLAUSE, List.of(), step.clause()),
                            part(Headings.SENTENCE, List.of(), step.sentence()),
                            part(Headings.FIELD, List.of(), step.field())));
            String order = file.steps().stream()
                    .map(StepEntry::name)
                    .filter(stepsInBoth::contains)
                    .collect(Collectors.joining("; "));
            parts.putAll(
                    order.isEmpty()
                            ? Map.of()
                            : Map.of(new Bilingual("Their order", "Ich kolejność"), new Bilingual(order, order)));
        }));
        sections.put(
                Headings.MOVEMENTS.words(),
                of((file, parts) -> file.allMovements()
                        .forEach(move -> put(
                                parts,
                                move.from() + " → " + move.to(),
                                move,
                                part(Headings.UNITS, List.of(Keyword.THE_REST), move.units()),
                                part(Headings.ON, List.of(), move.on()),
                                part(Headings.PRICE, List.of(), move.price()),
                                part(Headings.CLAUSE, List.of(), move.clause())))));
        sections.put(
                Headings.TRANSLATION.words(),
                of((file, parts) -> file.allTranslations()
                        .forEach((text, other) -> parts.put(new Bilingual(text, text), new Bilingual(other, other)))));
        return sections;
    }

    static Set<String> steps(@Nullable Plan plan) {
        return Stream.ofNullable(plan)
                .flatMap(each -> Stream.ofNullable(each.own()))
                .flatMap(own -> own.file().steps().stream())
                .map(StepEntry::name)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Function<Plan, Map<Bilingual, Bilingual>> of(
            BiConsumer<StepsFile, Map<Bilingual, Bilingual>> reader) {
        return plan -> {
            Map<Bilingual, Bilingual> parts = new LinkedHashMap<>();
            Optional.ofNullable(plan.own()).ifPresent(own -> reader.accept(own.file(), parts));
            return parts;
        };
    }

    private static void settings(StepsFile file, Map<Bilingual, Bilingual> parts) {
        BiConsumer<Bilingual, String> setting = (name, value) -> parts.putAll(
                value.isEmpty()
                        ? Map.of()
                        : Map.of(
                                name,
                                said(
                                        Stream.of(Keyword.UNITS, Keyword.CALENDARS)
                                                .flatMap(List::stream)
                                                .toList(),
                                        value)));
        setting.accept(
                new Bilingual("Language", "Język"),
                file.language().toUpperCase(Locale.ROOT) + (file.cameFromDmn() ? " (DMN)" : ""));
        setting.accept(new Bilingual("Unit", "Jednostka"), file.unit());
        setting.accept(new Bilingual("Currency", "Waluta"), Objects.toString(file.currency(), ""));
        setting.accept(new Bilingual("Calendar", "Kalendarz"), file.calendar());
        setting.accept(Headings.HOLIDAYS.words(), String.join("; ", file.allHolidays()));
        setting.accept(new Bilingual("Limit", "Limit"), Objects.toString(file.limit(), ""));
        setting.accept(
                Headings.READINGS.words(),
                file.allReadings().stream().map(ReadingEntry::name).collect(Collectors.joining("; ")));
    }

    private static void put(Map<Bilingual, Bilingual> parts, String name, StepsFile.Entry entry, Bilingual... cells) {
        String place = entry.decision() == null ? name : name + " (" + entry.decision() + ")";
        while (parts.containsKey(new Bilingual(place, place))) {
            place += "′";
        }
        List<Bilingual> all = Stream.concat(
                        Stream.of(part(Headings.FOR_EACH, List.of(Keyword.PARTICIPANTS), entry.forEach())),
                        Stream.of(cells))
                .toList();
        parts.put(
                new Bilingual(place, place),
                Bilingual.in(language -> all.stream()
                        .map(cell -> cell.in(language))
                        .filter(cell -> !cell.isEmpty())
                        .collect(Collectors.joining("\n"))));
    }

    private static Bilingual part(Keyword heading, List<Keyword> keywords, @Nullable String value) {
        return value == null
                ? new Bilingual("", "")
                : Bilingual.of("%s: %s", "%s: %s", heading.words(), said(keywords, value));
    }

    private static Bilingual said(List<Keyword> keywords, String stored) {
        return keywords.stream()
                .filter(keyword -> keyword.en().equals(stored) || stored.equals("true"))
                .findFirst()
                .map(Keyword::words)
                .orElse(new Bilingual(stored, stored));
    }
}
