package allot.web.register.entering;

import allot.base.Bilingual;
import allot.base.Language;
import allot.base.Refusal;
import allot.base.notation.Words;
import allot.decisions.register.TriedEntry;
import allot.engine.movements.HoldingState;
import allot.engine.movements.LotId;
import allot.engine.movements.Movement;
import allot.plan.own.Glossary;
import allot.register.Roll;
import allot.web.messages.Messages;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What can be wrong with a round's row although its decision, tried by itself, is sound. The rows are given in order. */
final class RoundChecks {
    private static final Pattern BETWEEN_NAMES = Pattern.compile("[\\s,]+");

    private final Roll roll;
    private final Map<Source, Long> taken = new HashMap<>();

    private record Source(LotId lot, HoldingState state) {}

    RoundChecks(Roll roll) {
        this.roll = roll;
    }

    /** A name beside another person's id means that one of the two is a mistake. The surname may come first. */
    void requireSamePerson(JsonNode row) {
        String id = row.path(Glossary.ID).asText();
        String typed = row.path(Roll.NAME).asText();
        roll.factOf(id, Roll.NAME)
                .filter(name -> !typed.isBlank() && !parts(name).containsAll(parts(typed)))
                .ifPresent(name -> {
                    throw refusal(language -> Messages.register(language).roundOtherName(typed, id, name));
                });
    }

    /** Otherwise the row would be shown as allowed, and recorded as not allowed. */
    void requireUnitsLeft(TriedEntry tried) {
        Map<Source, Long> own = new HashMap<>();
        for (Movement movement : tried.decided().view().moves().movements()) {
            if (!movement.isRest() && movement.from() != HoldingState.POOL) {
                Source source = new Source(movement.lot(), movement.from());
                long units = own.merge(source, movement.units(), Math::addExact);
                Long earlier = taken.get(source);
                if (earlier != null) {
                    long there = balance(tried, movement);
                    if (units > there - earlier) {
                        throw refusal(language -> Messages.register(language).roundTakenTwice(language.number(there)));
                    }
                }
            }
        }
        own.forEach((source, units) -> taken.merge(source, units, Math::addExact));
    }

    private static long balance(TriedEntry tried, Movement movement) {
        return tried.prospect().change().before().lotsOf(movement.lot().participant()).stream()
                .filter(lot -> lot.id().equals(movement.lot()))
                .mapToLong(lot -> lot.on(movement.on()).in(movement.from()))
                .sum();
    }

    private static Set<String> parts(String name) {
        return BETWEEN_NAMES.splitAsStream(name).map(Words::plain).collect(Collectors.toSet());
    }

    /** Of a round, or of one of its rows. */
    static Refusal refusal(Function<Language, String> why) {
        return new Refusal(Refusal.Reason.INVALID, "invalid-request", Bilingual.in(why));
    }
}
