package allot.plan.own;

import allot.base.Bilingual;
import allot.base.IsoDay;
import allot.base.Spelling;
import allot.plan.Clause;
import allot.plan.Format;
import allot.plan.Manifest;
import allot.plan.PlanFiles;
import allot.plan.formula.Keyword;
import allot.plan.own.StepsFile.FactEntry;
import allot.plan.own.StepsFile.StepEntry;
import allot.plan.own.chain.PlanFaults;
import allot.plan.table.Table;
import java.time.DateTimeException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each fact, step and row must have by itself, before any formula is read. */
record EntryChecks(Glossary glossary, Set<String> clauses, PlanFaults faults) {

    private static final int MOST_CHOICES = 200;
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_WORDS = 2000;

    /** The settings are worded for a lawyer when a workbook is read, so only a file made by hand fails here. */
    static void settings(String path, StepsFile file, Manifest manifest) {
        boolean known = Keyword.LANGUAGES.stream().anyMatch(each -> each.en().equals(file.language()))
                && Keyword.UNITS.stream().anyMatch(each -> each.en().equals(file.unit()))
                && Keyword.CALENDARS.stream().anyMatch(each -> each.en().equals(file.calendar()))
                && (file.currency() == null
                        ? file.cameFromDmn()
                        : file.currency().matches("[A-Z]{3}"))
                && file.allHolidays().stream().allMatch(EntryChecks::isDay)
                && file.allReadings().size()
                        == Objects.requireNonNullElse(manifest.readings(), Map.of())
                                .size()
                && !manifest.texts().isEmpty()
                && file.steps().size() <= StepsFile.MOST_STEPS
                && file.allFacts().size() <= StepsFile.MOST_FACTS;
        if (!known || file.kinds().size() > StepsFile.MOST_KINDS) {
            throw PlanFiles.broken(
                    path,
                    new Bilingual(
                            "A setting is not one that Allot knows, or the number of steps, facts or kinds is past its limit. Upload the plan as a workbook to learn which.",
                            "Któreś ustawienie jest nieznane albo liczba kroków, faktów lub rodzajów decyzji przekracza limit. Prześlij plan jako skoroszyt, aby poznać szczegóły."));
        }
    }

    void check(Map<String, Table> tables) {
        StepsFile file = glossary.file();
        if (file.steps().isEmpty()) {
            faults.add(
                    Place.of(Place.STEPS, 0, Headings.NAME),
                    "A plan needs at least one step.",
                    "Plan wymaga co najmniej jednego kroku.");
        }
        for (int i = 0; i < file.allFacts().size(); i++) {
            fact(file.allFacts().get(i), Place.of(Place.FACTS, i, Headings.NAME));
        }
        for (int i = 0; i < file.steps().size(); i++) {
            step(file.steps().get(i), Place.of(Place.STEPS, i, Headings.NAME));
        }
        for (int i = 0; i < file.allMovements().size(); i++) {
            Place place = Place.of(Place.MOVEMENTS, i, Headings.CLAUSE);
            decisions(file.allMovements().get(i), place);
            clause(file.allMovements().get(i).clause(), place, true);
        }
        tables.values().forEach(this::table);
    }

    private void table(Table table) {
        if (!glossary.tableTitles().containsKey(table.id())) {
            faults.add(
                    Place.of(table.id(), Place.HEADER, Headings.CLAUSE),
                    "No step takes its value from this table.",
                    "Żaden krok nie bierze wartości z tej tabeli.");
        }
        for (int i = 0; i < table.rows().size(); i++) {
            clause(table.rows().get(i).clause(), Place.of(table.id(), i, Headings.CLAUSE), false);
        }
    }

    private void fact(FactEntry fact, Place place) {
        named(fact.name(), fact.field(), place);
        decisions(fact, place);
        type(fact.type(), Keyword.TYPES.subList(0, Keyword.TYPES.size() - 1), place);
        words(fact.meaning(), place.at(Headings.MEANING));
        List<String> choices = Objects.requireNonNullElse(fact.choices(), List.of());
        long distinct = choices.stream()
                .map(choice -> KindNames.fold(glossary.file(), choice))
                .distinct()
                .count();
        if (choices.isEmpty() == fact.type().equals(Format.CHOICE.key())) {
            faults.add(
                    place.at(Headings.CHOICES),
                    "A fact of type choice lists its choices here, with semicolons. No other type has any.",
                    "Fakt typu wybór ma tu swoje wybory, rozdzielone średnikami. Inne typy ich nie mają.");
        } else if (distinct < choices.size()
                || choices.size() > MOST_CHOICES
                || !choices.stream()
                        .allMatch(choice -> Spelling.isPrintable(choice) && choice.length() <= LONGEST_NAME)) {
            faults.add(
                    place.at(Headings.CHOICES),
                    "Each choice stands once and has at most %s characters, and there are at most %s.",
                    "Każdy wybór występuje raz i ma najwyżej %s znaków, a jest ich najwyżej %s.",
                    LONGEST_NAME,
                    MOST_CHOICES);
        }
    }

    private void step(StepEntry step, Place place) {
        named(step.name(), step.field(), place);
        decisions(step, place);
        type(step.type(), Keyword.TYPES, place);
        words(step.sentence(), place.at(Headings.SENTENCE));
        clause(
                Objects.requireNonNullElse(step.clause(), ""),
                place.at(Headings.CLAUSE),
                step.tableTitle().isEmpty());
    }

    private void named(String name, String field, Place place) {
        if (!Spelling.isPrintable(name)
                || name.length() > LONGEST_NAME
                || (!glossary.file().cameFromDmn() && name.matches(".*[\\[\\]{};].*"))) {
            faults.add(
                    place,
                    "A name has from 1 to %s characters, and no semicolon, square bracket or brace.",
                    "Nazwa ma od 1 do %s znaków, bez średnika, nawiasów kwadratowych i klamrowych.",
                    LONGEST_NAME);
        }
        if (!field.matches(glossary.file().cameFromDmn() ? "[^\\p{Cntrl}]{1,100}" : "[\\p{L}\\p{N}_-]{1,100}")) {
            faults.add(
                    place.at(Headings.FIELD),
                    "A field is one word of letters and digits, such as peerTsr.",
                    "Pole to jedno słowo z liter i cyfr, np. zyskNetto.");
        }
    }

    private void decisions(StepsFile.Entry entry, Place place) {

        if (entry.decisions().isEmpty()
                || !entry.decisions().stream().map(Identifiers::kind).allMatch(glossary.kinds()::containsKey)) {
            faults.add(
                    place.at(Headings.DECISION),
                    "No step belongs to this kind of decision. The steps have: %s.",
                    "Żaden krok nie należy do tego rodzaju decyzji. Kroki mają: %s.",
                    String.join(", ", glossary.file().kinds().values()));
        }
    }

    private void type(String type, List<Keyword> known, Place place) {
        if (known.stream().noneMatch(each -> each.en().equals(type))) {
            faults.add(
                    place.at(Headings.TYPE),
                    "The type must be one of: %s.",
                    "Typ musi być jednym z: %s.",
                    Keyword.listed(known));
        }
    }

    private void words(@Nullable String words, Place place) {
        if (words != null && words.length() > LONGEST_WORDS) {
            faults.add(place, "This has at most %s characters.", "To pole ma najwyżej %s znaków.", LONGEST_WORDS);
        }
    }

    private void clause(String clause, Place place, boolean required) {
        if (clause.isEmpty() && required) {
            faults.add(place, "Cite the clause that this comes from.", "Podaj postanowienie, z którego to wynika.");
        } else if (!clause.isEmpty() && clauses.isEmpty()) {
            faults.add(
                    place,
                    "The plan has no clause yet. Add \"%s\" under Clauses.",
                    "Plan nie ma jeszcze postanowień. Dodaj „%s” w zakładce Postanowienia.",
                    Spelling.shortened(clause));
        } else if (!clause.isEmpty() && !clauses.contains(clause)) {
            faults.add(place, "%s", "%s", Clause.unknown(clause, clauses));
        }
    }

    private static boolean isDay(String text) {
        try {
            return IsoDay.parse(text).toString().equals(text);
        } catch (DateTimeException e) {
            return false;
        }
    }
}
