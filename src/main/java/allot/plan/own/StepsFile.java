package allot.plan.own;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.notation.Words;
import allot.plan.formula.Keyword;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code steps.yaml} says: an own plan, but for its tables, clauses and texts. Names and formulas are as the lawyer
 * types them, and keywords are in English.
 *
 * @param currency an ISO code; none in a plan that came from a DMN file
 * @param fromDmn whether it did, so that its texts are compared exactly and its period and day are optional
 * @param translations each name, choice, meaning and sentence in the other language
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record StepsFile(
        String language,
        String unit,
        @Nullable String currency,
        String calendar,
        @Nullable List<String> holidays,
        @Nullable Long limit,
        @Nullable Boolean fromDmn,
        @Nullable List<ReadingEntry> readings,
        @Nullable List<FactEntry> facts,
        @JsonInclude List<StepEntry> steps,
        @Nullable List<MovementEntry> movements,
        @Nullable Map<String, String> translations) {
    public static final String NAME = "steps.yaml";
    public static final int MOST_STEPS = 500;
    public static final int MOST_FACTS = 300;
    public static final int MOST_KINDS = 20;

    /** What facts, steps and movements have in common. Each of the two lists its names with semicolons. */
    public interface Entry {
        @Nullable
        String decision();

        @Nullable
        String forEach();

        /** The names of its kinds of decision. */
        default List<String> decisions() {
            return decision() == null ? List.of(Keyword.ALLOCATION.en()) : items(decision());
        }

        default boolean isOf(String kind) {
            return decisions().stream().map(Identifiers::kind).anyMatch(kind::equals);
        }

        default List<String> lists() {
            return items(forEach());
        }
    }

    /** {@code within} names the JSON objects that hold it, outermost first. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record FactEntry(
            String name,
            @Nullable String decision,
            @Nullable String forEach,
            String type,
            @Nullable List<String> choices,
            @Nullable Boolean optional,
            @Nullable String meaning,
            String field,
            @Nullable List<String> within)
            implements Entry {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record StepEntry(
            String name,
            @Nullable String decision,
            @Nullable String forEach,
            String type,
            String formula,
            @Nullable String gives,
            @Nullable String clause,
            @Nullable String sentence,
            String field)
            implements Entry {
        private static final Pattern TABLE = Pattern.compile("(?i)=?\\s*(?:table|tabela)\\s*:\\s*(.*)", Pattern.DOTALL);

        /** The title of the table that it takes its value from. */
        public Optional<String> tableTitle() {
            return tableTitle(formula);
        }

        public static Optional<String> tableTitle(String formula) {
            Matcher table = TABLE.matcher(formula);
            return table.matches() ? Optional.of(Words.line(table.group(1))) : Optional.empty();
        }

        public boolean makesList() {
            return type.equals("list");
        }

        public StepEntry withFormula(String other) {
            return new StepEntry(name, decision, forEach, type, other, gives, clause, sentence, field);
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record MovementEntry(
            @Nullable String decision,
            @Nullable String forEach,
            String units,
            String from,
            String to,
            String on,
            @Nullable String price,
            String clause)
            implements Entry {
        /** Its units then say how many each unit becomes, and it comes from no state. */
        @JsonIgnore
        public boolean isSplit() {
            return to.equals(Keyword.SPLIT.en());
        }
    }

    /** The name by which formulas and tables know an open point. */
    public record ReadingEntry(String name, String field) {
        private static final int MOST_CHOICES = 100;

        /** Why these cannot be an open point's readings. */
        public static Optional<Bilingual> faultIn(List<String> choices) {
            boolean sound = choices.size() >= 2
                    && choices.size() <= MOST_CHOICES
                    && Set.copyOf(choices).size() == choices.size()
                    && choices.stream().allMatch(choice -> choice.matches("[^\"\\\\,\\p{Cntrl}]{1,100}"));
            return sound
                    ? Optional.empty()
                    : Optional.of(
                            new Bilingual(
                                    "List two or more readings with semicolons, each in a few words with no comma or quotation mark.",
                                    "Wymień co najmniej dwie wykładnie, rozdzielone średnikami, każdą w kilku słowach bez przecinka i cudzysłowu."));
        }
    }

    public static List<String> items(@Nullable String listed) {
        return listed == null
                ? List.of()
                : Stream.of(listed.split(";", -1))
                        .map(Words::line)
                        .filter(item -> !item.isEmpty())
                        .toList();
    }

    public List<FactEntry> allFacts() {
        return Objects.requireNonNullElse(facts, List.of());
    }

    public List<ReadingEntry> allReadings() {
        return Objects.requireNonNullElse(readings, List.of());
    }

    public List<MovementEntry> allMovements() {
        return Objects.requireNonNullElse(movements, List.of());
    }

    public List<String> allHolidays() {
        return Objects.requireNonNullElse(holidays, List.of());
    }

    public Map<String, String> allTranslations() {
        return Objects.requireNonNullElse(translations, Map.of());
    }

    public Language ownLanguage() {
        return language.equals(Language.PL.tag()) ? Language.PL : Language.EN;
    }

    public boolean cameFromDmn() {
        return Boolean.TRUE.equals(fromDmn);
    }

    /** The lawyer's words, which stand in the other language too until they are translated. */
    public Bilingual translated(String words) {
        return Bilingual.in(
                wanted -> wanted == ownLanguage() ? words : allTranslations().getOrDefault(words, words));
    }

    /** The name of each kind of decision by its id, the allocation first. A plan with no step yet has that alone. */
    public Map<String, String> kinds() {
        Map<String, String> kinds = new LinkedHashMap<>();
        steps.stream()
                .flatMap(step -> step.decisions().stream())
                .sorted(Comparator.comparing(name -> !Keyword.ALLOCATION.matches(name)))
                .forEach(name -> kinds.putIfAbsent(Identifiers.kind(name), name));
        return steps.isEmpty() ? Map.of(Keyword.ALLOCATION.en(), Keyword.ALLOCATION.en()) : kinds;
    }
}
