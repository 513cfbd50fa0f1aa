package allot.decisions;

import allot.base.Bilingual;
import allot.base.Json;
import allot.engine.analysis.People;
import allot.plan.Field;
import allot.plan.Plan;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A correction judges all its people again as of its own day, so too early a day can silently undo or ignore an exit. */
public record CorrectionDays(Plan plan, String kind, JsonNode facts, LocalDate asOf) {

    /** A decision about one event is left alone, since its day is what a correction of it often puts right. */
    public Optional<Bilingual> before(DecisionSummary corrected) {
        LocalDate standing = LocalDate.parse(corrected.asOf());
        return facts.has(People.LIST) && asOf.isBefore(standing)
                ? Optional.of(Bilingual.of(
                        "This correction is as of %s, but the decision that it corrects is as of %s. What happened in between, such as an exit, may no longer count.",
                        "Ta korekta uwzględnia stan na %s r., a korygowana decyzja – na %s r. To, co zaszło między tymi dniami, np. odejście, może przestać się liczyć.",
                        Bilingual.day(asOf),
                        Bilingual.day(standing)))
                : Optional.empty();
    }

    /** One for each day of a person that the correction adds or changes, and that has not come by its own day. */
    public Stream<Bilingual> stillToCome(JsonNode correctedFacts) {
        Field people = plan.kind(kind).facts().fields().get(People.LIST);
        if (people == null) {
            return Stream.empty();
        }
        Map<JsonNode, JsonNode> earlier = correctedFacts
                .path(People.LIST)
                .valueStream()
                .collect(Collectors.toMap(person -> person.path("id"), Function.identity(), (first, again) -> first));
        return facts.path(People.LIST)
                .valueStream()
                .flatMap(person -> people.element().fields().values().stream()
                        .filter(fact -> fact.type() == Field.Type.DAY && person.hasNonNull(fact.name()))
                        .filter(fact -> LocalDate.parse(person.path(fact.name()).asText())
                                .isAfter(asOf))
                        .filter(fact -> !person.path(fact.name())
                                .equals(earlier.getOrDefault(person.path("id"), Json.object())
                                        .path(fact.name())))
                        .map(fact -> toCome(person, fact)));
    }

    private Bilingual toCome(JsonNode person, Field fact) {
        return Bilingual.of(
                "%s: \"%s\" is %s, after the day of this correction (%s), so it may not count yet.",
                "%s: „%s” to %s r., czyli po dniu tej korekty (%s r.), więc może się jeszcze nie liczyć.",
                person.path("name").asText(person.path("id").asText()),
                plan.wordingFacts(kind).vocabulary().label(fact.name()),
                Bilingual.day(LocalDate.parse(person.path(fact.name()).asText())),
                Bilingual.day(asOf));
    }
}
