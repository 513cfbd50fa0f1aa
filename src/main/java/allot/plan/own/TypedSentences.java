package allot.plan.own;

import allot.base.Bilingual;
import allot.base.Language;
import allot.plan.Wording;
import allot.plan.formula.Keyword;
import allot.plan.formula.steps.FormulaCompiler;
import allot.plan.formula.steps.PlanNames;
import allot.plan.formula.steps.StepFormulaReader;
import allot.plan.own.chain.PlanFaults;
import allot.plan.own.chain.Slot;
import allot.plan.own.chain.Step;
import allot.plan.own.chain.StepChain;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The sentences that a lawyer wrote for a kind's steps and rows: finds and checks the names in their places. */
public record TypedSentences(StepsFile file, StepChain chain, PlanFaults faults) {
    private static final Pattern PLACE = Pattern.compile("\\{#?([^{}]*)}");
    private static final String PARTICIPANT = "participant";

    /** A typed sentence with the key of each name in its place. Refuses a name that there is not. */
    public static String keyed(String typed, PlanNames names) {
        return PLACE.matcher(typed)
                .replaceAll(place -> "{"
                        + names.value(place.group(1).replaceAll("^\\[|]$", ""))
                                .or(() -> Optional.of(PARTICIPANT)
                                        .filter(key -> Keyword.PARTICIPANTS.matches(place.group(1))
                                                || Headings.NAME.matches(place.group(1))))
                                .orElseThrow(() -> FormulaCompiler.fault(
                                        "In the sentence, %s.",
                                        "W zdaniu: %s.", StepFormulaReader.unknownName(place.group(1), names)))
                        + "}");
    }

    /** The other way round. */
    public static String named(String keyed, PlanNames names, Language language) {
        return PLACE.matcher(keyed)
                .replaceAll(place -> Matcher.quoteReplacement("{" + names.label(place.group(1), language) + "}"));
    }

    @Nullable
    Bilingual written(Step step) {
        String typed = step.entry().sentence();
        Place place = step.place().at(Headings.SENTENCE);
        return typed == null
                ? null
                : faults.at(
                                place,
                                () -> Bilingual.in(
                                        language -> keyed(file.translated(typed).in(language), chain.names())))
                        .map(words -> checked(words, step.slot().lists(), place))
                        .orElse(null);
    }

    Bilingual checked(Bilingual sentence, List<Integer> lists, Place place) {
        for (String key : Wording.places(sentence)) {
            boolean known = key.equals(PARTICIPANT)
                    ? lists.stream().anyMatch(list -> chain.lists().get(list).isParticipants())
                    : chain.slot(key)
                            .filter(slot -> lists.containsAll(slot.lists()) || isRow(slot, lists))
                            .isPresent();
            if (!known) {
                faults.add(
                        place,
                        "The sentence names \"%s\", which has no single value here. Name only values of the case, or of the same For each.",
                        "Zdanie wymienia „%s”, co nie ma tu jednej wartości. Podawaj tylko wartości całej sprawy albo tej samej listy.",
                        chain.names().label(key, file.ownLanguage()));
            }
        }
        return sentence;
    }

    /** Whether it has a value for each item of one more list, which a sentence can tell. Other people's values it may not. */
    private boolean isRow(Slot slot, List<Integer> lists) {
        int last = slot.lists().size() - 1;
        return lists.containsAll(slot.lists().subList(0, last))
                && !chain.lists().get(slot.lists().get(last)).isParticipants();
    }
}
