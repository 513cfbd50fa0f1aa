package allot.plan;

import allot.base.Bilingual;
import allot.base.IsoDay;
import allot.base.Language;
import allot.base.Limits;
import allot.plan.formula.Keyword;
import allot.plan.own.Telling;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/** Puts values and each step's {@link Sentence} into a language. */
public record Wording(Plan plan, Language language) {

    /** More decimals than a fact can have mean a quotient, which is shown cut short. */
    private static final int QUOTIENT_DIGITS = Limits.SIGNIFICANT_DIGITS + 1;

    private static final int QUOTIENT_DECIMALS_SHOWN = 4;
    /** Where an own plan's result cuts a decimal that does not end. */
    private static final int CUT_DECIMALS = 12;

    private static final String CUT = "…";
    private static final int MOST_ITEMS_SHOWN = 12;
    private static final int USUAL_LENGTH = 256;

    /** For a kind's facts, under their JSON fields. */
    public Wording ofFacts(String kind) {
        return new Wording(plan.wordingFacts(kind), language);
    }

    /** The names that a sentence has places for. */
    public static Set<String> places(Bilingual sentence) {
        return Stream.of(sentence.en(), sentence.pl())
                .flatMap(text -> Sentence.of(text).places().stream())
                .map(Sentence.Place::name)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A rule's sentence, with a value in each of its places. */
    public String sentence(String rule, Function<String, JsonNode> values) {
        Bilingual text = plan.sentences().get(rule);
        Sentence sentence = Sentence.of(text == null ? rule : text.in(language));
        LetterNotation notation = new LetterNotation(plan.sentences(), language);
        if (notation.applies()) {
            return inLetter(sentence, values, notation);
        }
        StringBuilder worded = new StringBuilder(USUAL_LENGTH);
        for (Sentence.Place place : sentence.places()) {
            JsonNode value = values.apply(place.name());
            worded.append(place.lead())
                    .append(place.withNoun() ? counted(place.name(), value) : value(place.name(), value));
        }
        return worded.append(sentence.end()).toString();
    }

    private String inLetter(Sentence sentence, Function<String, JsonNode> values, LetterNotation notation) {
        List<Sentence.Place> places = sentence.places();
        StringBuilder worded = new StringBuilder(USUAL_LENGTH);
        for (int i = 0; i < places.size(); i++) {
            Sentence.Place place = places.get(i);
            String following = i + 1 < places.size() ? places.get(i + 1).lead() : sentence.end();
            LetterNotation.append(worded, place.lead());
            worded.append(inLetter(place, values.apply(place.name()), following, notation));
        }
        LetterNotation.append(worded, sentence.end());
        return worded.toString();
    }

    private String inLetter(Sentence.Place place, JsonNode value, String following, LetterNotation notation) {
        String written = place.withNoun() ? counted(place.name(), value) : value(place.name(), value);
        Format format = plan.vocabulary().format(place.name());
        if (format == Format.DAY && value.isTextual() && fits(format, value)) {
            return notation.day(written, following);
        }
        if (written.contains(CUT) && NumberUtils.isParsable(value.asText())) {
            BigDecimal rounded = LetterNotation.rounded(new BigDecimal(value.asText()));
            return notation.approximate(language.number(rounded) + written.substring(written.indexOf(CUT) + 1));
        }
        return written;
    }

    /** A value with its noun, where the vocabulary gives it one: "9,000 warrants". */
    public String counted(String name, JsonNode value) {
        Vocabulary.Name entry = plan.vocabulary().names().get(name);
        Vocabulary.Noun noun = entry == null || entry.noun() == null
                ? null
                : plan.vocabulary().nouns().get(entry.noun());
        return noun == null || !value.isIntegralNumber()
                ? value(name, value)
                : value(name, value) + " " + noun.after(value.longValue(), language);
    }

    /** A value as a decision or facts hold it, in this language's notation. */
    public String value(String name, JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return plan.own() == null ? "…" : Keyword.NOT_GIVEN.in(language);
        }
        if (value.isArray()) {
            List<String> items =
                    value.valueStream().map(item -> value(name, item)).toList();
            return plan.own() == null ? String.join(", ", items) : briefly(items);
        }
        if (value.isObject() && plan.own() != null) {
            return value.propertyStream()
                    .map(member -> plan.vocabulary().label(member.getKey()).in(language) + ": "
                            + value(member.getKey(), member.getValue()))
                    .collect(Collectors.joining(", ", "(", ")"));
        }
        if (plan.own() != null && !fits(plan.vocabulary().format(name), value)) {
            return value.asText();
        }
        return switch (plan.vocabulary().format(name)) {
            case MONEY -> decimal(value, 2) + "\u00a0" + plan.vocabulary().currencySign();
            case PERCENT -> decimal(value, 0) + "%";
            case NUMBER, COUNT -> decimal(value, 0);
            case DAY -> language.day(IsoDay.parse(value.asText()));
            case CHOICE -> plan.vocabulary().choice(value.asText()).in(language);
            case FLAG -> (value.asBoolean() ? new Bilingual("yes", "tak") : new Bilingual("no", "nie")).in(language);
            case YEAR -> value.asText();
            // The trace has a section sign before each clause, also before one whose id begins with its own.
            case TEXT -> name.equals(Telling.BY_CLAUSE) ? value.asText().replace("§ §", "§") : value.asText();
        };
    }

    /** Two kinds of an own plan may give one JSON field two types. */
    private static boolean fits(Format format, JsonNode value) {
        return switch (format) {
            case MONEY, PERCENT, NUMBER, COUNT -> value.isNumber() || NumberUtils.isParsable(value.asText());
            case DAY -> IsoDay.looksLikeOne(value.asText());
            case FLAG -> value.isBoolean();
            case YEAR, CHOICE, TEXT -> true;
        };
    }

    /** A value for each of forty months is told by its runs, and past a dozen of those by its ends. */
    private static String briefly(List<String> items) {
        List<String> runs = new ArrayList<>();
        for (int first = 0, last = 0; first < items.size(); first = ++last) {
            while (items.size() > MOST_ITEMS_SHOWN
                    && last + 1 < items.size()
                    && items.get(last + 1).equals(items.get(first))) {
                last++;
            }
            runs.add(last > first ? items.get(first) + " (× " + (last - first + 1) + ")" : items.get(first));
        }
        return runs.isEmpty()
                ? "–"
                : String.join(
                        "; ",
                        runs.size() <= MOST_ITEMS_SHOWN
                                ? runs
                                : List.of(runs.get(0), runs.get(1), runs.get(2), "…", runs.get(runs.size() - 1)));
    }

    private String decimal(JsonNode value, int fewestDecimals) {
        if (value.isInt()) {
            return language.number(value.intValue());
        }
        BigDecimal number = new BigDecimal(value.asText()).stripTrailingZeros();
        if (number.precision() >= QUOTIENT_DIGITS
                || (plan.own() != null && new BigDecimal(value.asText()).scale() >= CUT_DECIMALS)) {
            return language.number(number.setScale(QUOTIENT_DECIMALS_SHOWN, RoundingMode.DOWN)) + CUT;
        }
        return language.number(number.setScale(
                number.scale() > 0 ? Math.max(number.scale(), fewestDecimals) : 0, RoundingMode.UNNECESSARY));
    }
}
