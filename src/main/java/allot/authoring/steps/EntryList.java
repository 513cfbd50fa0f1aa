package allot.authoring.steps;

import static allot.authoring.steps.EntryPart.CHOICES;
import static allot.authoring.steps.EntryPart.CLAUSE;
import static allot.authoring.steps.EntryPart.DECISION;
import static allot.authoring.steps.EntryPart.FIELD;
import static allot.authoring.steps.EntryPart.FORMULA;
import static allot.authoring.steps.EntryPart.FOR_EACH;
import static allot.authoring.steps.EntryPart.FROM;
import static allot.authoring.steps.EntryPart.GIVES;
import static allot.authoring.steps.EntryPart.MEANING;
import static allot.authoring.steps.EntryPart.NAME;
import static allot.authoring.steps.EntryPart.ON;
import static allot.authoring.steps.EntryPart.OPTIONAL;
import static allot.authoring.steps.EntryPart.PRICE;
import static allot.authoring.steps.EntryPart.SENTENCE;
import static allot.authoring.steps.EntryPart.TO;
import static allot.authoring.steps.EntryPart.TYPE;
import static allot.authoring.steps.EntryPart.UNITS;

import allot.plan.own.Place;
import allot.plan.own.StepsFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The three lists of a steps file. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum EntryList {
    FACTS(
            "fact",
            Place.FACTS,
            StepsFile.MOST_FACTS,
            List.of(NAME, DECISION, FOR_EACH, TYPE, CHOICES, OPTIONAL, MEANING, FIELD)),
    STEPS(
            "step",
            Place.STEPS,
            StepsFile.MOST_STEPS,
            List.of(NAME, DECISION, FOR_EACH, TYPE, FORMULA, GIVES, CLAUSE, SENTENCE, FIELD)),
    MOVEMENTS(
            "movement",
            Place.MOVEMENTS,
            StepsFile.MOST_STEPS,
            List.of(DECISION, FOR_EACH, UNITS, FROM, TO, ON, PRICE, CLAUSE));

    private final String singular;
    private final String sheet;
    private final int most;
    private final List<EntryPart> parts;

    EntryList(String singular, String sheet, int most, List<EntryPart> parts) {
        this.singular = singular;
        this.sheet = sheet;
        this.most = most;
        this.parts = parts;
    }

    /** The list that an entry's id is of, or that "fact", "step" or "movement" names. */
    public static Optional<EntryList> of(String id) {
        return Stream.of(values())
                .filter(list -> id.equals(list.singular) || id.startsWith(list.singular + "-"))
                .findFirst();
    }

    public String singular() {
        return singular;
    }

    /** As a {@link Place} names it. */
    public String sheet() {
        return sheet;
    }

    public List<EntryPart> parts() {
        return parts;
    }

    int most() {
        return most;
    }

    String member() {
        return singular + "s";
    }

    /** A part that the file must have, even while it is empty. */
    boolean needs(EntryPart part) {
        return Set.of(NAME, TYPE, FIELD, FORMULA, UNITS, FROM, TO, ON).contains(part)
                || (this == MOVEMENTS && part == CLAUSE);
    }
}
