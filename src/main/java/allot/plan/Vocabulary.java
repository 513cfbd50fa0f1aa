package allot.plan;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.notation.Money;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.type.TypeReference;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The words for everything that a person sees: names of facts and values of tables and rules, their fixed choices, the
 * nouns that counts take, and the titles of tables. A plan's own entry replaces the common one.
 *
 * @param currency the ISO code of its amounts
 */
public record Vocabulary(
        Map<String, Name> names,
        Map<String, Choice> choices,
        Map<String, Noun> nouns,
        Map<String, Bilingual> tables,
        @Nullable String currency) {

    /** What follows an amount. The plans that name no currency are in złoty. */
    public String currencySign() {
        return Money.sign(currency == null ? Money.ZLOTY : currency);
    }

    /** {@code aliases} are other headers under which a spreadsheet may hold it. */
    public record Name(
            String en,
            String pl,
            Format as,
            @Nullable String noun,
            @Nullable List<String> aliases) {
        public Bilingual label() {
            return new Bilingual(en, pl);
        }
    }

    /** {@code maybe} are words that fit it and other choices alike, so that an import asks which is meant. */
    public record Choice(
            String en,
            String pl,
            @Nullable List<String> aliases,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> maybe) {
        public Choice(String en, String pl, @Nullable List<String> aliases) {
            this(en, pl, aliases, null);
        }

        public Bilingual label() {
            return new Bilingual(en, pl);
        }
    }

    /** English has forms for one and many; Polish for one, a few and many. */
    public record Noun(String one, String many, String jeden, String kilka, String wiele) {
        public String after(long count, Language language) {
            long size = Math.abs(count);
            if (language == Language.EN) {
                return size == 1 ? one : many;
            }
            boolean few = size % 10 >= 2 && size % 10 <= 4 && size % 100 / 10 != 1;
            return size == 1 ? jeden : few ? kilka : wiele;
        }
    }

    /** An open point is a name too, so that a table can have a column for it. */
    static Vocabulary of(Revision revision, Map<String, Manifest.OpenPoint> openPoints) {
        Vocabulary common = read(revision, Revision.COMMON + "/vocabulary.yaml");
        Vocabulary own = read(revision, revision.plan() + "/vocabulary.yaml");
        openPoints.forEach((name, point) -> {
            Bilingual question = point.question();
            own.names.put(name, new Name(question.en(), question.pl(), Format.CHOICE, null, null));
        });
        return new Vocabulary(
                merged(common.names, own.names),
                merged(common.choices, own.choices),
                merged(common.nouns, own.nouns),
                merged(common.tables, own.tables),
                own.currency);
    }

    public Format format(String name) {
        Name entry = names.get(name);
        return entry == null ? Format.TEXT : entry.as();
    }

    /** A key that is data, such as a pool's id, is worded as the choice that it is. */
    public Bilingual label(String name) {
        Name entry = names.get(name);
        Choice key = choices.get(name);
        return entry != null ? entry.label() : key != null ? key.label() : new Bilingual(name, name);
    }

    /** A choice may also be the name of a fact, such as the day from which a deadline runs. */
    public Bilingual choice(String value) {
        Choice entry = choices.get(value);
        return entry == null ? label(value) : entry.label();
    }

    public Bilingual title(String table) {
        return tables.getOrDefault(table, new Bilingual(table, table));
    }

    public static Vocabulary read(Revision revision, String path) {
        return PlanFiles.read(revision, path, new TypeReference<Vocabulary>() {});
    }

    private static <T> Map<String, T> merged(Map<String, T> common, Map<String, T> own) {
        Map<String, T> all = new LinkedHashMap<>(common);
        all.putAll(own);
        return Collections.unmodifiableMap(all);
    }
}
