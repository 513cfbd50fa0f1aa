package allot.plan.formula;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.notation.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fixed word of own plans. It is stored in English, and read in either language and in its other spellings. */
public record Keyword(String en, String pl, List<String> others) {
    public static final List<Keyword> OUTCOMES = List.of(
            of("granted", "przyznano"), of("pro-rata", "proporcjonalnie", "pro rata"),
            of("denied", "odmowa"), of("suspended", "zawieszenie"));

    /** The states of the register. */
    public static final List<Keyword> STATES = List.of(
            of("pool", "pula"),
            of("awarded", "przyznane"),
            of("suspended", "zawieszone", "wstrzymane"),
            of("held", "posiadane"),
            of("exercised", "wykonane"),
            of("forfeited", "utracone"),
            of("expired", "wygasłe"));

    public static final List<Keyword> TYPES = List.of(
            of("count", "liczba całkowita", "liczba sztuk", "sztuki", "ilość", "whole number"),
            of("number", "liczba"),
            of("money", "kwota", "amount"),
            of("percent", "procent", "percentage", "%"),
            of("year", "rok"),
            of("day", "data", "dzień", "date"),
            of("flag", "tak/nie", "flaga", "yes/no"),
            of("choice", "wybór"),
            of("text", "tekst"),
            of("list", "lista"));

    public static final List<Keyword> UNITS = List.of(
            of("share", "akcja", "shares", "akcje"), of("option", "opcja", "options", "opcje"),
            of("warrant", "warrant", "warrants", "warranty"), of("unit", "jednostka", "units", "jednostki"));

    public static final Keyword POLAND = of("Poland", "Polska", "Poland's", "polski", "PL");
    public static final Keyword NO_DAYS_OF_REST = of("none", "brak");
    public static final List<Keyword> CALENDARS = List.of(POLAND, of("weekends", "weekendy"), NO_DAYS_OF_REST);
    public static final List<Keyword> LANGUAGES =
            List.of(of("en", "en", "English", "angielski"), of("pl", "pl", "Polish", "polski"));
    public static final Keyword YES = of("yes", "tak", "true", "prawda");
    public static final Keyword NO = of("no", "nie", "false", "fałsz");
    public static final Keyword NOT_GIVEN = of("not given", "nie podano");
    public static final Keyword ALLOCATION = of("allocation", "przydział");
    public static final Keyword PARTICIPANTS =
            of("participants", "uczestnicy", "participant", "uczestnik", "uczestnikach", "uczestników");
    public static final Keyword THE_REST = of("the rest", "reszta");
    public static final Keyword SPLIT = of("split", "podział");

    /** What a movement may have under To. */
    public static final List<Keyword> TARGETS =
            Stream.concat(STATES.stream().skip(1), Stream.of(SPLIT)).toList();

    public static final Keyword ALL_PERIODS = of("all periods", "wszystkie okresy");

    public static Keyword of(String en, String pl, String... others) {
        return new Keyword(en, pl, List.of(others));
    }

    public static Optional<Keyword> find(List<Keyword> among, String typed) {
        String key = Words.key(typed);
        return among.stream()
                .filter(keyword -> keyword.spellings().map(Words::key).anyMatch(key::equals))
                .findFirst();
    }

    /** All of them, for a message that says what would be right. */
    public static Bilingual listed(List<Keyword> keywords) {
        return Bilingual.in(
                language -> keywords.stream().map(each -> each.in(language)).collect(Collectors.joining(", ")));
    }

    public boolean matches(String typed) {
        return typed.equals(en) || find(List.of(this), typed).isPresent();
    }

    public String in(Language language) {
        return language == Language.PL ? pl : en;
    }

    public Bilingual words() {
        return new Bilingual(en, pl);
    }

    public Stream<String> spellings() {
        return Stream.concat(Stream.of(en, pl), others.stream());
    }
}
