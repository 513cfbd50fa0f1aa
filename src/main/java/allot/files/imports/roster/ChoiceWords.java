package allot.files.imports.roster;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.base.notation.Words;
import allot.files.imports.Lexicon;
import allot.files.imports.Remarks;
import allot.files.sheet.Cell;
import allot.plan.Field;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a choice as a personnel file words it: with a lead-in, with the name of a code after a citation, or twice over. */
final class ChoiceWords {
    private static final int LONGEST = 300;
    private static final Pattern LEAD_IN = Pattern.compile(
            "^(rozwiazanie( umowy( o prace)?| stosunku pracy)? )?(na mocy|na podstawie|na podst\\.|w trybie|w drodze|zgodnie z|z powodu|by|under|due to) ");
    private static final Pattern CODE =
            Pattern.compile("(?:(?<=[0-9¹)]) ?| )(k\\.? ?p\\.?|kodeksu? pracy|(of the )?labou?r code)$");
    private static final Pattern PARTS = Pattern.compile("[():,]| - ");

    private final RosterSchema schema;
    private final Field field;
    private final Lexicon choices;

    ChoiceWords(RosterSchema schema, Field field) {
        this.schema = schema;
        this.field = field;
        choices = schema.choices(field);
    }

    boolean isOne(String typed) {
        return choices.exactly(typed).isPresent();
    }

    String read(Cell cell) {
        List<String> meant = meanings(cell.text());
        if (meant.size() == 1) {
            return meant.get(0);
        }
        throw new Refusal(
                Refusal.Reason.INVALID,
                "invalid-cells",
                meant.isEmpty()
                        ? Bilingual.of(
                                "\"%s\" is not one of this plan's values: %s.",
                                "„%s” nie jest żadną z wartości tego planu: %s.",
                                Remarks.quoted(cell),
                                worded(field.element().choices()))
                        : Bilingual.of(
                                "\"%s\" does not say enough. Write whichever of these was the case: %s.",
                                "„%s” nie wystarcza. Wpisz to, co miało miejsce: %s.",
                                Remarks.quoted(cell),
                                worded(meant)));
    }

    /** Of words with a citation beside them, every part must be known, and what they have in common is meant. */
    private List<String> meanings(String typed) {
        if (typed.length() > LONGEST) {
            return List.of();
        }
        return whole(typed)
                .orElseGet(() -> Stream.of(PARTS.split(Words.plain(typed), -1))
                        .filter(part -> !Words.key(part).isEmpty()
                                && !CODE.matcher("0" + part.strip())
                                        .replaceFirst("")
                                        .equals("0"))
                        .map(part -> whole(part).orElse(List.of()))
                        .reduce((one, other) ->
                                one.stream().filter(other::contains).toList())
                        .orElse(List.of()));
    }

    private Optional<List<String>> whole(String typed) {
        String bare = CODE.matcher(LEAD_IN.matcher(Words.plain(typed)).replaceFirst(""))
                .replaceFirst("");
        return Stream.of(typed, bare, bare.replaceAll("\\b(par|paragraf|ust)\\b", ""))
                .map(this::candidates)
                .filter(found -> !found.isEmpty())
                .findFirst();
    }

    private List<String> candidates(String typed) {
        return choices.exactly(typed)
                .map(meaning -> List.of(meaning.name()))
                .orElseGet(() -> field.element().choices().stream()
                        .filter(choice -> Stream.ofNullable(
                                        schema.vocabulary().choices().get(choice))
                                .flatMap(entry -> Stream.ofNullable(entry.maybe()))
                                .flatMap(List::stream)
                                .anyMatch(words -> Words.key(words).equals(Words.key(typed))))
                        .toList());
    }

    private Bilingual worded(List<String> some) {
        return Bilingual.in(language -> some.stream()
                .map(choice -> schema.vocabulary().choice(choice).in(language))
                .collect(Collectors.joining("; ")));
    }
}
