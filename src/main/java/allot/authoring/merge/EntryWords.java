package allot.authoring.merge;

import allot.authoring.edit.YamlEdits;
import allot.base.Bilingual;
import allot.plan.PlanFiles;
import allot.plan.formula.Keyword;
import allot.plan.own.Gives;
import allot.plan.own.Headings;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The members of a plan's YAML files, and their values, as the workbook and the pages call them. */
final class EntryWords {
    static final Bilingual ENGLISH = new Bilingual("In English", "Po angielsku");
    static final Bilingual POLISH = new Bilingual("In Polish", "Po polsku");
    static final Bilingual WORDING = new Bilingual("Official wording", "Brzmienie urzędowe");
    static final Bilingual TAKES_EFFECT = new Bilingual("Takes effect", "Wchodzi w życie");
    static final Bilingual PERIODS = new Bilingual("Periods", "Okresy");
    static final Bilingual TEXTS = new Bilingual("Texts of the regulation", "Teksty regulaminu");
    static final Bilingual SCENARIOS = new Bilingual("Examples", "Przykłady");

    private static final Map<String, Bilingual> LABELS = Map.ofEntries(
            Map.entry("en", ENGLISH),
            Map.entry("pl", POLISH),
            Map.entry("wording", WORDING),
            Map.entry("periods", PERIODS),
            Map.entry("inForce", new Bilingual("In force from", "Obowiązuje od")),
            Map.entry("reading", new Bilingual("Reading", "Wykładnia")),
            Map.entry("texts", TEXTS),
            Map.entry("id", Headings.NAME.words()),
            Map.entry("translations", Headings.TRANSLATION.words()),
            Map.entry("forEach", Headings.FOR_EACH.words()),
            Map.entry("kinds", new Bilingual("What it decides", "Co rozstrzyga")),
            Map.entry("note", new Bilingual("Note", "Uwaga")),
            Map.entry("title", new Bilingual("Title", "Tytuł")),
            Map.entry("company", new Bilingual("Company", "Spółka")),
            Map.entry("question", new Bilingual("Question", "Pytanie")),
            Map.entry("language", new Bilingual("Language", "Język")),
            Map.entry("unit", new Bilingual("Unit", "Jednostka")),
            Map.entry("currency", new Bilingual("Currency", "Waluta")),
            Map.entry("calendar", new Bilingual("Calendar", "Kalendarz")),
            Map.entry("limit", new Bilingual("Limit", "Limit")));
    private static final List<Keyword> HEADINGS =
            Stream.concat(Headings.SHEETS.stream(), Headings.COLUMNS.stream()).toList();
    private static final List<Keyword> VALUES = Stream.of(
                    Keyword.TYPES,
                    Gives.KEYWORDS,
                    Keyword.STATES,
                    Keyword.UNITS,
                    Keyword.CALENDARS,
                    List.of(Keyword.PARTICIPANTS, Keyword.THE_REST))
            .flatMap(List::stream)
            .toList();

    private EntryWords() {}

    static Bilingual section(String path) {
        return switch (PlanFiles.stem(path)) {
            case "clauses" -> Headings.CLAUSES.words();
            case "plan", "steps" -> Headings.PLAN.words();
            default -> ThreeWayMerge.asTyped(path);
        };
    }

    static Bilingual label(String member) {
        return Optional.ofNullable(LABELS.get(member))
                .or(() -> HEADINGS.stream()
                        .filter(heading -> heading.en().equalsIgnoreCase(member))
                        .findFirst()
                        .map(Keyword::words))
                .orElse(ThreeWayMerge.asTyped(member));
    }

    static Bilingual name(JsonNode entry) {
        JsonNode name = YamlEdits.name(entry);
        if (name.isObject()) {
            return new Bilingual(name.path("en").asText(), name.path("pl").asText());
        }
        return name.isMissingNode()
                ? Bilingual.of("%s → %s", "%s → %s", value(entry.path("from")), value(entry.path("to")))
                : ThreeWayMerge.asTyped(name.asText());
    }

    static Bilingual value(JsonNode value) {
        if (value.isObject()) {
            return Bilingual.joined(
                    "\n",
                    value.propertyStream()
                            .map(member -> Bilingual.of(
                                    "%s: %s", "%s: %s", label(member.getKey()), value(member.getValue()))));
        }
        if (value.isArray()) {
            return Bilingual.joined(
                    value.path(0).isObject() ? "\n\n" : "; ",
                    value.valueStream().map(EntryWords::value));
        }
        if (value.isBoolean()) {
            return (value.booleanValue() ? Keyword.YES : Keyword.NO).words();
        }
        return VALUES.stream()
                .filter(keyword -> keyword.en().equals(value.asText()))
                .findFirst()
                .map(Keyword::words)
                .orElse(ThreeWayMerge.asTyped(value.asText()));
    }
}
