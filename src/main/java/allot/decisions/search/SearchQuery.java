package allot.decisions.search;

import allot.base.Bilingual;
import allot.base.Refusal;
import allot.log.projection.SearchTerms;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A search for the decisions that match all of its parts.
 *
 * @param terms exact values by field
 * @param from the first day of recording, in UTC
 * @param to the last
 * @param after only entries before this one, which is where the page before ended
 */
public record SearchQuery(
        Map<String, String> terms,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        long after,
        int limit) {

    private static final int USUAL_LIMIT = 50;
    private static final int HIGHEST_LIMIT = 500;

    /** From the parameters of a request. A blank one, as a form sends for an empty field, is no condition. */
    public static SearchQuery of(Map<String, String> parameters) {
        Map<String, String> given = new HashMap<>(parameters);
        given.values().removeIf(String::isBlank);
        LocalDate from = day(given, "from");
        LocalDate to = day(given, "to");
        if (from != null && to != null && from.isAfter(to)) {
            throw Refusal.invalidParameter("to", Bilingual.of("it is before from", "jest wcześniejszy niż from"));
        }
        day(given, "asOf");
        long after = number(given, "after", Long.MAX_VALUE, Long.MAX_VALUE);
        long limit = number(given, "limit", USUAL_LIMIT, HIGHEST_LIMIT);
        given.keySet().retainAll(SearchTerms.FIELDS);
        return new SearchQuery(Map.copyOf(given), from, to, after, (int) limit);
    }

    private static @Nullable LocalDate day(Map<String, String> given, String name) {
        String value = given.get(name);
        Bilingual why = Bilingual.of("it must be a day such as 2021-04-30", "musi być datą, na przykład 2021-04-30");
        if (value != null && !value.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}")) {
            throw Refusal.invalidParameter(name, why);
        }
        try {
            return value == null ? null : LocalDate.parse(value);
        } catch (DateTimeParseException e) {
            throw Refusal.invalidParameter(name, why);
        }
    }

    private static long number(Map<String, String> given, String name, long otherwise, long highest) {
        String value = given.get(name);
        if (value == null) {
            return otherwise;
        }
        if (!value.matches("[1-9][0-9]{0,17}") || Long.parseLong(value) > highest) {
            throw Refusal.invalidParameter(
                    name,
                    name.equals("after")
                            ? Bilingual.of(
                                    "it must be as the next link of a page gives it",
                                    "musi być taki jak w odnośniku next")
                            : Bilingual.of("it must be from 1 to %s", "musi być liczbą od 1 do %s", highest));
        }
        return Long.parseLong(value);
    }
}
