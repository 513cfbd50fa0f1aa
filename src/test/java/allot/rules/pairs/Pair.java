package allot.rules.pairs;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two facts, the first before the second, and the answers with each and with both. The first alone is always decided.
 *
 * @param bothAfterReallocation where the first lost units: the answer once the colleague has been given them
 */
record Pair(
        Story story,
        Fact first,
        LocalDate firstOn,
        Fact second,
        LocalDate secondOn,
        Answer firstAlone,
        Answer secondAlone,
        Answer both,
        @Nullable Answer bothAfterReallocation) {

    /** Those in which the person has an award. */
    List<String> pools() {
        return firstAlone.awardsOf(Story.PERSON).stream()
                .map(award -> award.path("pool").asText())
                .toList();
    }

    boolean secondIs(String... names) {
        return List.of(names).contains(second.name());
    }

    String names() {
        return first.name() + ", then " + second.name();
    }
}
