package allot.files.plans;

import allot.base.Bilingual;
import allot.base.Language;
import allot.plan.formula.Keyword;
import allot.plan.own.Glossary;
import allot.plan.own.Headings;
import allot.plan.own.StepsFile;
import allot.plan.own.Term;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The Translation sheet: each of the lawyer's texts in the plan's other language. */
public final class Translations {
    private final Language language;
    private final Map<String, SheetLine> lines = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    Translations(PlanSheets sheets, Language language, WorkbookFaults faults) {
        this.language = language;
        for (SheetLine line : sheets.lines(SheetColumns.TRANSLATION, false)) {
            if (!line.text(Headings.TRANSLATION).isEmpty()
                    && lines.putIfAbsent(line.text(SheetColumns.TEXT), line) != null) {
                faults.add(
                        line.address(SheetColumns.TEXT),
                        "This text is translated twice.",
                        "Ten tekst przetłumaczono dwa razy.");
            }
        }
    }

    /** The texts of a steps file that can be translated, once its choices are known. */
    public static Stream<String> textsOf(Glossary glossary) {
        StepsFile file = glossary.file();
        return Stream.of(
                        glossary.terms().values().stream()
                                .filter(term -> term.origin() != Term.Origin.BUILT_IN)
                                .map(term -> term.label().in(file.ownLanguage())),
                        glossary.kinds().values().stream()
                                .flatMap(kind -> glossary.terms().values().stream()
                                        .filter(term -> term.origin() != Term.Origin.BUILT_IN)
                                        .flatMap(term -> kind.choices(term.key()).stream()))
                                .filter(choice ->
                                        Keyword.find(Keyword.OUTCOMES, choice).isEmpty()),
                        file.kinds().values().stream().filter(kind -> !Keyword.ALLOCATION.matches(kind)),
                        glossary.tableTitles().values().stream(),
                        file.allFacts().stream().flatMap(fact -> Stream.ofNullable(fact.meaning())),
                        file.steps().stream().flatMap(step -> Stream.ofNullable(step.sentence())))
                .flatMap(each -> each)
                .distinct();
    }

    Map<String, String> all() {
        Map<String, String> all = new LinkedHashMap<>();
        lines.forEach((text, line) -> all.put(text, line.text(Headings.TRANSLATION)));
        return all;
    }

    /** Those of these texts that are translated. */
    Map<String, String> of(Stream<String> texts) {
        Map<String, String> found = new LinkedHashMap<>();
        texts.forEach(text -> other(text).ifPresent(other -> found.put(text, other)));
        return found;
    }

    /** Until it is translated, a text stands in both languages. */
    Bilingual both(String text) {
        return pair(text, other(text).orElse(text));
    }

    /** Until it is translated, a text is empty in the other language. */
    Bilingual orEmpty(String text) {
        return pair(text, other(text).orElse(""));
    }

    void requireAllUsed(WorkbookFaults faults) {
        lines.forEach((text, line) -> {
            if (!used.contains(text)) {
                faults.add(
                        line.address(SheetColumns.TEXT),
                        "The plan has no such name or text. Copy it exactly as it now stands, or remove this row.",
                        "W planie nie ma takiej nazwy ani tekstu. Skopiuj je dokładnie w obecnym brzmieniu albo usuń ten wiersz.");
            }
        });
    }

    private Optional<String> other(String text) {
        used.add(text);
        return Optional.ofNullable(lines.get(text)).map(line -> line.text(Headings.TRANSLATION));
    }

    private Bilingual pair(String own, String other) {
        return language == Language.EN ? new Bilingual(own, other) : new Bilingual(other, own);
    }
}
