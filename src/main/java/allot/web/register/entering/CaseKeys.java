package allot.web.register.entering;

import allot.engine.Rulebook;
import allot.engine.decision.Award;
import allot.engine.decision.Decision;
import allot.engine.movements.LotId;
import allot.engine.recall.RegisterRules;
import allot.plan.Field;
import allot.plan.Kind;
import allot.plan.Manifest;
import allot.web.Links;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The facts that tell the register which case a decision is about, beside its day.
 *
 * @param facts the participant first, where there is one
 */
public record CaseKeys(String plan, Kind kind, List<Field> facts) {

    public static CaseKeys of(Rulebook book, Kind kind) {
        RegisterRules rules = book.register();
        Stream<String> period = Stream.of(periodFact(kind))
                .filter(name -> Optional.ofNullable(kind.facts().fields().get(name))
                        .filter(Field::required)
                        .isPresent());
        return new CaseKeys(
                book.plan().id(),
                kind,
                Stream.of(rules.needs(kind.id()).stream(), period, rules.onePer(kind.id()).stream())
                        .flatMap(names -> names)
                        .distinct()
                        .sorted(Comparator.comparing(
                                name -> name.equals(Award.PARTICIPANT) ? 0 : name.equals(periodFact(kind)) ? 1 : 2))
                        .map(kind.facts().fields()::get)
                        .filter(Objects::nonNull)
                        .toList());
    }

    public boolean isPersonal() {
        return !facts.isEmpty() && facts.get(0).name().equals(Award.PARTICIPANT);
    }

    public boolean isOfALot() {
        return facts.size() > 1;
    }

    /** Empty where the lot is not one that this kind can name. A fact that is not the period names the pool. */
    Optional<Map<String, String>> values(String participant, @Nullable LotId lot) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Field fact : facts) {
            String value = fact.name().equals(Award.PARTICIPANT)
                    ? participant
                    : lot == null ? "" : fact.name().equals(Decision.PERIOD) ? lot.period() : lot.pool();
            if (!fact.choices().isEmpty() && !fact.choices().contains(value)) {
                return Optional.empty();
            }
            values.put(fact.name(), value);
        }
        return Optional.of(values);
    }

    /** Of the form for this case. */
    public Optional<String> address(String participant, @Nullable LotId lot) {
        return values(participant, lot).map(values -> {
            String address = Links.decide(plan, kind.id());
            for (Map.Entry<String, String> value : values.entrySet()) {
                address = Links.with(address, value.getKey(), value.getValue());
            }
            return address;
        });
    }

    private static String periodFact(Kind kind) {
        Manifest.PeriodFrom implied = kind.periodFrom();
        return implied == null ? Decision.PERIOD : implied.fact();
    }
}
