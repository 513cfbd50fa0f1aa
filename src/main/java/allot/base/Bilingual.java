package allot.base;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The same words in English and in Polish. */
public record Bilingual(String en, String pl) {

    /** Fills the {@code %s} places of both patterns. An argument that is itself bilingual goes in in the same language. */
    public static Bilingual of(String en, String pl, Object... arguments) {
        return new Bilingual(fill(en, Language.EN, arguments), fill(pl, Language.PL, arguments));
    }

    public static Bilingual in(Function<Language, String> words) {
        return new Bilingual(words.apply(Language.EN), words.apply(Language.PL));
    }

    public static Bilingual day(LocalDate day) {
        return in(language -> language.day(day));
    }

    public static Bilingual joined(String between, Stream<Bilingual> parts) {
        List<Bilingual> all = parts.toList();
        return in(language -> all.stream().map(part -> part.in(language)).collect(Collectors.joining(between)));
    }

    public String in(Language language) {
        return language == Language.PL ? pl : en;
    }

    private static String fill(String pattern, Language language, Object[] arguments) {
        Object[] worded = Arrays.stream(arguments)
                .map(argument -> argument instanceof Bilingual text ? text.in(language) : argument)
                .toArray();
        return String.format(Locale.ROOT, pattern, worded);
    }
}
