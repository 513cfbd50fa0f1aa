package allot.engine;

import allot.base.Bilingual;
import allot.base.Spelling;
import allot.engine.decision.Award;
import allot.engine.decision.Effect;
import allot.engine.decision.Result;
import allot.engine.drools.FactClass;
import allot.engine.drools.RuleSet;
import allot.plan.Format;
import allot.plan.Vocabulary;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.kie.api.runtime.ClassObjectFilter;
import org.kie.api.runtime.KieSession;

/** Refuses a result that no regulation can mean: a negative count, or an award that ignores what was found of it. */
final class ResultGuards {
    private static final String FINDING = "Finding";

    private ResultGuards() {}

    static void noNegativeCount(JsonNode result, Vocabulary vocabulary) {
        if (result.isArray()) {
            result.forEach(row -> noNegativeCount(row, vocabulary));
        }
        result.forEachEntry((name, value) -> {
            if (value.isContainerNode()) {
                noNegativeCount(value, vocabulary);
            } else if (value.isIntegralNumber() && value.longValue() < 0 && vocabulary.format(name) == Format.COUNT) {
                throw Undecidable.in(
                        vocabulary.label(name),
                        Bilingual.of(
                                "it cannot be negative, and is %s.",
                                "nie może mieć wartości ujemnej, a wynosi %s.", value));
            }
        });
    }

    /** Each {@code Finding} of {@code common/allocation.drl} must show in the awards that it is about. */
    static void everyEffectTakenUp(Result result, RuleSet rules, KieSession session) {
        if (!result.hasAwards() || !rules.declares(FINDING)) {
            return;
        }
        FactClass type = rules.type(FINDING);
        Map<String, List<Award>> awards = result.awards().stream().collect(Collectors.groupingBy(Award::participant));
        for (Object finding : session.getObjects(new ClassObjectFilter(type.javaClass()))) {
            String effect = String.valueOf(type.get(finding, Effect.NAME));
            Object pool = type.get(finding, Award.POOL);
            for (Award award : awards.getOrDefault(String.valueOf(type.get(finding, Award.PARTICIPANT)), List.of())) {
                if ((pool == null || pool.equals(award.pool()))
                        && !Effect.of(effect).map(known -> shows(known, award)).orElse(false)) {
                    throw Undecidable.in(
                            award.participant(),
                            "no rule of the plan takes up the effect \"%s\".",
                            "żadna reguła planu nie uwzględnia skutku „%s”.",
                            Spelling.shortened(effect));
                }
            }
        }
    }

    /** A graver outcome covers a milder effect. */
    private static boolean shows(Effect effect, Award award) {
        String outcome = award.json().path(Award.OUTCOME).asText();
        boolean denied = outcome.equals(Effect.DENIED.key()) && award.units() == 0;
        boolean held = denied || outcome.equals(Effect.SUSPENDED.key());
        return switch (effect) {
            case KEEPS -> true;
            case DENIED, CANCELLED -> denied;
            case SUSPENDED -> held;
            case PRO_RATA -> held || outcome.equals(Effect.PRO_RATA.key());
        };
    }
}
