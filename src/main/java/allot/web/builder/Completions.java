package allot.web.builder;

import allot.base.Language;
import allot.plan.formula.FormulaFunction;
import allot.plan.formula.Keyword;
import allot.plan.own.KindNames;
import allot.plan.own.StepsFile;
import allot.plan.own.Term;
import allot.web.builder.cards.Cards;
import allot.web.messages.CompletionMessages;
import allot.web.messages.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the script offers while a formula is typed, in the plan's own language. */
final class Completions {
    /**
     * One thing that can be typed.
     *
     * @param sort name, list, choice, function, total (a function over a list), condition or word
     * @param about what it is, in the reader's language
     */
    record Completion(String sort, String text, String about) {}

    private Completions() {}

    static List<Completion> of(Cards cards) {
        Language own = cards.outline().language();
        CompletionMessages words = Messages.completion(cards.language());
        CompletionMessages typed = Messages.completion(own);
        KindNames names = names(cards);
        List<Completion> all = new ArrayList<>();
        terms(cards)
                .forEach(term -> all.add(new Completion(
                        "name",
                        term.label().in(own),
                        cards.said(Keyword.TYPES, term.format().key()))));
        lists(cards).forEach(list -> all.add(new Completion("list", list, cards.said(Keyword.TYPES, "list"))));
        terms(cards)
                .forEach(term -> names.choices(term.key())
                        .forEach(choice -> all.add(
                                new Completion("choice", choice, term.label().in(cards.language())))));
        Stream.of(FormulaFunction.values())
                .filter(function -> function != FormulaFunction.TOGETHER)
                .forEach(function -> all.add(new Completion(
                        function.isOverList() ? "total" : "function",
                        function.words().in(own),
                        about(function, words))));
        StepsFile.items(typed.words()).forEach(word -> all.add(new Completion("word", word, "")));
        StepsFile.items(typed.conditions()).forEach(word -> all.add(new Completion("condition", word, "")));
        return all;
    }

    /** The values that the kind may use. */
    static Stream<Term> terms(Cards cards) {
        KindNames names = names(cards);
        return names.valueNames().stream().flatMap(name -> names.value(name).flatMap(names::term).stream());
    }

    static Stream<String> lists(Cards cards) {
        return names(cards).listNames().stream();
    }

    /** A kind that has no step yet sees the names of the first. */
    private static KindNames names(Cards cards) {
        Map<String, KindNames> kinds = cards.outline().own().glossary().kinds();
        return kinds.getOrDefault(
                cards.address().kindId(), kinds.values().iterator().next());
    }

    private static String about(FormulaFunction function, CompletionMessages words) {
        return switch (function) {
            case ROUND, ROUND_DOWN, ROUND_UP, ROUND_TOWARDS_ZERO, ROUND_AWAY_FROM_ZERO -> words.functionRound();
            case LEAST, GREATEST -> words.functionSeveral();
            case ROOT -> words.functionRoot();
            case POWER -> words.functionPower();
            case DAYS_BETWEEN, FULL_MONTHS, FULL_YEARS -> words.functionBetween();
            case DATE -> words.functionDate();
            case YEAR_OF, MONTH_OF, DAY_OF, WORKING_DAY -> words.functionOfDay();
            case COUNT -> words.functionCount();
            case IF -> words.functionIf();
            case FIRST_GIVEN -> words.functionFirstGiven();
            case OWN -> words.functionOwn();
            case PREVIOUS -> words.functionPrevious();
            case BALANCE -> words.functionBalance();
            default -> function.isOverList() ? words.functionTotal() : "";
        };
    }
}
