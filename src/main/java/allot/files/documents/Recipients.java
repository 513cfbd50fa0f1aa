package allot.files.documents;

import allot.base.Bilingual;
import allot.engine.analysis.People;
import allot.engine.decision.Award;
import allot.engine.decision.AwardOutcome;
import allot.engine.decision.Decision;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Whom a template is for. Somebody whose only units are suspended neither gets something nor gets nothing. */
public enum Recipients {
    EVERYONE,
    /** Those who get something, with only the awards that give it: an offer. */
    AWARDED,
    /** Those who get nothing: a notice to a leaver. */
    NOT_AWARDED;

    public static Optional<Recipients> withKey(String key) {
        return Stream.of(values()).filter(each -> each.key().equals(key)).findFirst();
    }

    @JsonValue
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Those of a decision's people who get the paper, each with the awards that it shows. */
    public Map<String, List<Award>> among(JsonNode facts, Decision decision) {
        Map<String, List<Award>> people = new LinkedHashMap<>();
        for (Award award : decision.result().awards()) {
            people.computeIfAbsent(award.participant(), none -> new ArrayList<>())
                    .add(award);
        }
        facts.path(People.LIST)
                .forEach(person -> people.putIfAbsent(person.path("id").asText(), List.of()));
        people.values().removeIf(awards -> !include(awards));
        people.replaceAll((person, awards) -> awards.stream().filter(this::show).toList());
        return people;
    }

    public Bilingual words() {
        return switch (this) {
            case EVERYONE -> new Bilingual("everyone", "wszyscy");
            case AWARDED -> new Bilingual("those who get something", "osoby, którym coś przyznano");
            case NOT_AWARDED -> new Bilingual("those who get nothing", "osoby, którym nic nie przyznano");
        };
    }

    private boolean include(List<Award> awards) {
        return switch (this) {
            case EVERYONE -> true;
            case AWARDED -> awards.stream().anyMatch(this::show);
            case NOT_AWARDED -> awards.stream().noneMatch(award -> award.units() > 0);
        };
    }

    /** Whether a recipient's paper has this award of theirs. */
    boolean show(Award award) {
        return this != AWARDED || (award.units() > 0 && award.outcome() != AwardOutcome.SUSPENDED);
    }
}
