package allot.rules.pairs;

import allot.engine.Rulebook;
import allot.testing.Rules;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every ordered pair of a story's facts, in every two phases that they can fall in, on seeded days. */
final class Pairs {
    /** Another is tried with {@code -Dpairs.seed}. */
    static final long SEED = Long.getLong("pairs.seed", 1);

    /** The days kept free after each fact's own, since a notice or a suit takes a few. */
    private static final int ROOM = 4;

    /** Ways of leaving that work much as another does, and so meet each fact in one seeded placement, not in all. */
    private static final Set<String> SAMPLED = Set.of(
            "long-absence", "employer-breach", "agreement", "expiry", "removed-from-function", "removed-for-harm");

    private final Story story;
    private final Rulebook book;
    private final Random random = new Random(SEED);
    private final Map<ObjectNode, Answer> answers = new HashMap<>();
    private final List<Pair> pairs = new ArrayList<>();

    private Pairs(Story story) {
        this.story = story;
        this.book = Rules.plan(story.plan());
    }

    static List<Pair> of(Story story) {
        Pairs all = new Pairs(story);
        story.openings().forEach(opening -> all.addThoseOf(Fact.json(opening)));
        return all.pairs;
    }

    private void addThoseOf(ObjectNode opening) {
        List<LocalDate> firstDays = new ArrayList<>();
        List<LocalDate> secondDays = new ArrayList<>();
        List<LocalDate> milestones =
                story.milestones().stream().map(LocalDate::parse).toList();
        for (int phase = 1; phase < milestones.size(); phase++) {
            LocalDate start = milestones.get(phase - 1);
            int half = (int) ChronoUnit.DAYS.between(start, milestones.get(phase)) / 2;
            firstDays.add(start.plusDays(1L + random.nextInt(half - ROOM)));
            secondDays.add(start.plusDays(1L + half + random.nextInt(half - ROOM)));
        }
        for (Fact first : story.facts()) {
            for (Fact second : story.facts()) {
                if (story.isWorthTrying(opening, first, second)) {
                    addPlacements(opening, first, second, placements(first, firstDays, second, secondDays));
                }
            }
        }
    }

    private record Placement(LocalDate firstOn, LocalDate secondOn) {}

    private List<Placement> placements(Fact first, List<LocalDate> firstDays, Fact second, List<LocalDate> secondDays) {
        List<Placement> placements = new ArrayList<>();
        for (LocalDate firstOn : days(first, firstDays)) {
            days(second, secondDays).stream()
                    .filter(day -> day.isAfter(firstOn) || !(first.isDated() || second.isDated()))
                    .forEach(day -> placements.add(new Placement(firstOn, day)));
        }
        Collections.shuffle(placements, random);
        return placements;
    }

    private void addPlacements(ObjectNode opening, Fact first, Fact second, List<Placement> placements) {
        boolean once = SAMPLED.contains(first.name()) || SAMPLED.contains(second.name());
        int before = pairs.size();
        for (Placement on : placements) {
            Answer alone = answer(first.addedTo(opening, on.firstOn()));
            if (alone.isDecided() && !second.overwrites(alone.facts()) && !(once && pairs.size() > before)) {
                add(opening, first, on.firstOn(), second, on.secondOn());
            }
        }
    }

    /** A fact without a day holds from the start. */
    private static List<LocalDate> days(Fact fact, List<LocalDate> days) {
        return fact.isDated() ? days.stream().filter(fact::canHappenOn).toList() : List.of(LocalDate.EPOCH);
    }

    private void add(ObjectNode opening, Fact first, LocalDate firstOn, Fact second, LocalDate secondOn) {
        Answer firstAlone = answer(first.addedTo(opening, firstOn));
        Answer both = answer(second.addedTo(firstAlone.facts(), secondOn));
        if (!both.impossible()) {
            Answer reallocated = reallocated(answer(opening), firstAlone);
            pairs.add(new Pair(
                    story,
                    first,
                    firstOn,
                    second,
                    secondOn,
                    firstAlone,
                    answer(second.addedTo(opening, secondOn)),
                    both,
                    reallocated == null ? null : answer(second.addedTo(reallocated.facts(), secondOn))));
        }
    }

    /** The answer once the colleague is given all that the first fact lost, where it lost some and that is allowed. */
    private @Nullable Answer reallocated(Answer opening, Answer firstAlone) {
        ObjectNode facts = firstAlone.facts().deepCopy();
        story.reallocations().forEach((pool, name) -> {
            long lost = firstAlone.unallocated(pool, "lost") - opening.unallocated(pool, "lost");
            if (lost > 0) {
                ((ObjectNode) facts.path("participants").path(1)).put(name, lost);
            }
        });
        Answer given = answer(facts);
        return facts.equals(firstAlone.facts()) || !given.isDecided() ? null : given;
    }

    private Answer answer(ObjectNode facts) {
        return answers.computeIfAbsent(facts, key -> Answer.of(book, "allocation", key));
    }
}
