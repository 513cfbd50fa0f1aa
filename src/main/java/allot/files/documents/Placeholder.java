package allot.files.documents;

import allot.base.Bilingual;
import allot.base.IsoDay;
import allot.base.Language;
import allot.base.Limits;
import allot.base.notation.Money;
import allot.plan.Format;
import allot.plan.Plan;
import allot.plan.Vocabulary;
import allot.plan.Wording;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * A value that a template may name.
 *
 * @param words the plan whose vocabulary knows the term
 * @param term its name there, which says how it is written
 * @param aliases other names, such as a JSON field's
 * @param clauses those that its value rests on, where it can say
 */
record Placeholder(
        Bilingual label,
        Level level,
        Plan words,
        String term,
        Function<PaperScope, Stream<JsonNode>> values,
        List<String> aliases,
        @Nullable Function<PaperScope, Stream<String>> clauses) {

    Placeholder(Bilingual label, Level level, Plan words, String term, Function<PaperScope, Stream<JsonNode>> values) {
        this(label, level, words, term, values, List.of(), null);
    }

    /** What it varies by, and so what a row that holds it repeats for. */
    enum Level {
        CASE,
        PERSON,
        AWARD
    }

    /** The ways to write it, by what follows its name. */
    enum Form {
        PLAIN("", ""),
        WORDS(" in words", " słownie"),
        UNIT(" with unit", " z jednostką"),
        WORDS_AND_UNIT(" in words with unit", " słownie z jednostką"),
        CLAUSE(" clause", " postanowienie");

        private final String en;
        private final String pl;

        Form(String en, String pl) {
            this.en = en;
            this.pl = pl;
        }

        String ending(Language language) {
            return language == Language.PL ? pl : en;
        }
    }

    Placeholder withLabel(Bilingual other) {
        return new Placeholder(other, level, words, term, values, aliases, clauses);
    }

    Placeholder withAliases(String... others) {
        return new Placeholder(label, level, words, term, values, List.of(others), clauses);
    }

    Placeholder withClauses(Function<PaperScope, Stream<String>> cited) {
        return new Placeholder(label, level, words, term, values, aliases, cited);
    }

    List<Form> forms() {
        List<Form> forms = new ArrayList<>(List.of(Form.PLAIN));
        if (isNumber()) {
            forms.add(Form.WORDS);
            noun().ifPresent(noun -> forms.addAll(List.of(Form.UNIT, Form.WORDS_AND_UNIT)));
        }
        if (clauses != null) {
            forms.add(Form.CLAUSE);
        }
        return forms;
    }

    /** Each of its values. What the decision lacks is said so, where it would have stood. */
    List<String> written(PaperScope scope, Form form, NumberWords speller) {
        if (form == Form.CLAUSE && clauses != null) {
            List<String> cited =
                    clauses.apply(scope).filter(clause -> !clause.isEmpty()).toList();
            return scope.byRow() ? cited : cited.stream().distinct().toList();
        }
        return values.apply(scope)
                .map(value -> value.isMissingNode()
                                || value.isNull()
                                || (value.isTextual() && value.asText().isBlank())
                        ? lacking(label.in(scope.language()), scope.language())
                        : written(value, form, new Wording(words, scope.language()), speller))
                .toList();
    }

    static String lacking(String name, Language language) {
        return Bilingual.of("[not given: %s]", "[brak: %s]", name).in(language);
    }

    private String written(JsonNode value, Form form, Wording wording, NumberWords speller) {
        if (!isNumber()) {
            return format() == Format.DAY && !IsoDay.looksLikeOne(value.asText())
                    ? value.asText()
                    : wording.value(term, value);
        }
        if (!value.isNumber() && !NumberUtils.isParsable(value.asText())) {
            return value.asText();
        }
        String digits = form == Form.UNIT ? wording.counted(term, value) : wording.value(term, value);
        BigDecimal number = new BigDecimal(value.asText());
        // Words would make a quotient that is cut short look exact.
        if (form == Form.PLAIN || form == Form.UNIT || digits.contains("…") || !Limits.allow(number)) {
            return digits;
        }
        return switch (format()) {
            case MONEY ->
                speller.money(
                        number, Objects.requireNonNullElse(words.vocabulary().currency(), Money.ZLOTY));
            case PERCENT -> speller.percent(number);
            default ->
                noun().filter(noun -> form == Form.WORDS_AND_UNIT
                                && number.stripTrailingZeros().scale() <= 0)
                        .map(noun -> speller.counted(number.longValueExact(), noun))
                        .orElseGet(() -> speller.number(number));
        };
    }

    private Format format() {
        return words.vocabulary().format(term);
    }

    private boolean isNumber() {
        return format().fits(BigDecimal.ONE);
    }

    private Optional<Vocabulary.Noun> noun() {
        return Optional.ofNullable(words.vocabulary().names().get(term))
                .map(Vocabulary.Name::noun)
                .map(words.vocabulary().nouns()::get);
    }
}
