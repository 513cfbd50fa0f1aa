package allot.register;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.notation.Words;
import allot.plan.Field;
import allot.plan.Plan;
import allot.plan.formula.Keyword;
import allot.plan.own.Glossary;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The choices by which a plan's people can be grouped. A remuneration report goes by role. Any other choice, such as a rating,
 * may not be meant for its readers, and so is used only when asked for.
 */
public record Groupings(Plan plan) {
    public static final String NONE = "none";

    private static final Set<String> ROLE = Set.of("role", "function", "position", "rola", "funkcja", "stanowisko");
    private static final Pattern ON_THE_BOARD =
            Pattern.compile("(management |executive )?(board( members?)?|directors?)|zarzad|czlon(ek|kowie) zarzadu");

    /** Those that everybody has, and the role even where some lack it. */
    public List<Field> all() {
        return Stream.ofNullable(plan.kinds().get(Keyword.ALLOCATION.en()))
                .flatMap(kind -> Stream.ofNullable(kind.facts().fields().get(Glossary.PARTICIPANTS)))
                .flatMap(list -> list.element().fields().values().stream())
                .filter(field -> !field.choices().isEmpty() && (field.required() || isRole(field)))
                .toList();
    }

    /** By a fact's name, or {@link #NONE}. With nothing asked for it is the role, where the plan has one. */
    public Optional<Field> chosen(@Nullable String asked) {
        if (asked == null || asked.isEmpty()) {
            return all().stream()
                    .filter(this::namesTheBoard)
                    .findFirst()
                    .or(() -> all().stream().filter(this::isRole).findFirst());
        }
        Optional<Field> named =
                all().stream().filter(field -> field.name().equals(asked)).findFirst();
        if (named.isEmpty() && !asked.equals(NONE)) {
            String known = Stream.concat(all().stream().map(Field::name), Stream.of(NONE))
                    .collect(Collectors.joining(", "));
            throw Refusal.invalidParameter("by", Bilingual.of("it must be one of: %s", "musi być jedną z: %s", known));
        }
        return named;
    }

    public Bilingual label(Field field) {
        return plan.vocabulary().label(field.term());
    }

    private boolean isRole(Field field) {
        return namesTheBoard(field) || plain(label(field)).anyMatch(ROLE::contains);
    }

    private boolean namesTheBoard(Field field) {
        return field.choices().stream()
                .flatMap(choice -> plain(plan.vocabulary().choice(choice)))
                .anyMatch(ON_THE_BOARD.asMatchPredicate());
    }

    private static Stream<String> plain(Bilingual words) {
        return Stream.of(words.en(), words.pl()).map(Words::plain);
    }
}
