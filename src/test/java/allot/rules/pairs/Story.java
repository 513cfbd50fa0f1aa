package allot.rules.pairs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One period of a plan, and all that can happen in it to the person {@code a}, beside a colleague {@code b}. */
interface Story {
    String PERSON = "a";
    String COLLEAGUE = "b";

    String plan();

    /** Cases before anything has happened, as JSON with single quotation marks. */
    List<String> openings();

    /** False where this opening would add nothing to what another tries with these two facts. */
    default boolean isWorthTrying(ObjectNode opening, Fact first, Fact second) {
        return true;
    }

    /** The days that part the period's phases, in order. Facts are placed between each two. */
    List<String> milestones();

    List<Fact> facts();

    /** Optional facts that take the place of a required one, and so are not added to a case. */
    List<String> otherForms();

    /** Where to find the day on which the person's right in a pool is finally gained. */
    String gainedOn(String pool);

    /** The fact by which a resolution gives a participant lost units, for each pool that allows it. */
    Map<String, String> reallocations();

    List<Exemption> exemptions();

    default boolean gainedBefore(ObjectNode facts, String pool, LocalDate day) {
        String gainedOn = facts.at(gainedOn(pool)).asText();
        return !gainedOn.isEmpty() && LocalDate.parse(gainedOn).isBefore(day);
    }

    static Stream<Fact> exits() {
        return Stream.of(
                        Stream.of(
                                        "disciplinary",
                                        "long-absence",
                                        "death",
                                        "employer-breach",
                                        "agreement",
                                        "expiry",
                                        "removed-from-function",
                                        "removed-for-harm")
                                .map(ground -> Fact.ofPerson(ground, "'exitGround': '" + ground + "', 'exitOn': @0")),
                        Stream.of("own-notice", "company-notice")
                                .map(ground -> Fact.ofPerson(
                                        ground, "'exitGround': '" + ground + "', 'noticeOn': @0, 'exitOn': @2")),
                        Stream.of(Fact.ofPerson(
                                "long own notice", "'exitGround': 'own-notice', 'noticeOn': @0, 'exitOn': @92")))
                .flatMap(facts -> facts);
    }
}
