package allot.rules.pairs;

import allot.base.Json;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * An optional fact, or a few that are given together, and the days between which it can happen.
 *
 * @param members JSON members with single quotation marks, in which {@code @3} is three days after the fact's own day
 */
record Fact(String name, About about, String members, LocalDate from, LocalDate to) {
    private static final Pattern DAY = Pattern.compile("@(\\d+)");

    /** Where in a request the members go. */
    enum About {
        CASE,
        /** The first participant. */
        PERSON,
        /** The last row of results. */
        YEAR
    }

    static Fact ofCase(String name, String members) {
        return new Fact(name, About.CASE, members, LocalDate.MIN, LocalDate.MAX);
    }

    static Fact ofPerson(String name, String members) {
        return new Fact(name, About.PERSON, members, LocalDate.MIN, LocalDate.MAX);
    }

    static Fact ofYear(String name, String members) {
        return new Fact(name, About.YEAR, members, LocalDate.MIN, LocalDate.MAX);
    }

    /** JSON that has single quotation marks, to be readable in Java. */
    static ObjectNode json(String text) {
        return (ObjectNode) Json.read(text.replace('\'', '"'));
    }

    Fact from(String day) {
        return new Fact(name, about, members, LocalDate.parse(day), to);
    }

    Fact until(String day) {
        return new Fact(name, about, members, from, LocalDate.parse(day));
    }

    boolean isDated() {
        return members.contains("@");
    }

    boolean isExit() {
        return members.contains("exitGround");
    }

    boolean canHappenOn(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    Set<String> names() {
        Set<String> names = new TreeSet<>();
        on(LocalDate.EPOCH).fieldNames().forEachRemaining(names::add);
        return names;
    }

    boolean overwrites(ObjectNode facts) {
        return names().stream().anyMatch(placeIn(facts)::has);
    }

    ObjectNode addedTo(ObjectNode facts, LocalDate day) {
        ObjectNode more = facts.deepCopy();
        placeIn(more).setAll(on(day));
        return more;
    }

    private ObjectNode on(LocalDate day) {
        return json("{" + DAY.matcher(members).replaceAll(at -> "'" + day.plusDays(Long.parseLong(at.group(1))) + "'")
                + "}");
    }

    private ObjectNode placeIn(ObjectNode facts) {
        return (ObjectNode)
                switch (about) {
                    case CASE -> facts;
                    case PERSON -> facts.path("participants").path(0);
                    case YEAR ->
                        facts.path("results").path(facts.path("results").size() - 1);
                };
    }
}
