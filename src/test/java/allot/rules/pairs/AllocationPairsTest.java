package allot.rules.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import allot.plan.Field;
import allot.testing.Rules;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Where two facts meet in an allocation. A failure gives one case for each pair of facts at fault. */
class AllocationPairsTest {
    private static final List<Story> STORIES = List.of(new AplisensStory(), new ArtifexStory(), new SfinksStory());

    @TestFactory
    Stream<DynamicTest> everyPairHasEveryProperty() {
        return STORIES.stream().flatMap(story -> {
            List<Pair> pairs = Pairs.of(story);
            return Stream.of(Property.values())
                    .map(property -> dynamicTest(story.plan() + " " + property, () -> check(story, property, pairs)));
        });
    }

    private static void check(Story story, Property property, List<Pair> pairs) {
        List<Exemption> exemptions = story.exemptions().stream()
                .filter(exemption -> exemption.property() == property)
                .toList();
        Set<Exemption> unused = new HashSet<>(exemptions);
        Map<String, String> faults = new TreeMap<>();
        int made = 0;
        for (Pair pair : pairs) {
            Property.Checks checks = new Property.Checks();
            property.check(pair, checks);
            made += checks.made;
            if (!checks.failed.isEmpty()) {
                List<Exemption> covering = exemptions.stream()
                        .filter(exemption -> exemption.covers().test(pair))
                        .toList();
                covering.forEach(unused::remove);
                if (covering.isEmpty()) {
                    faults.putIfAbsent(
                            pair.names(),
                            checks.failed.get(0) + " in " + pair.both().facts() + "\n");
                }
            }
        }
        assertThat(faults)
                .as("%s %s, seed %d", story.plan(), property, Pairs.SEED)
                .isEmpty();
        assertThat(unused).as("exceptions that no pair needs").isEmpty();
        // Aplisens has neither a waiver nor a cancellation.
        if (!(story instanceof AplisensStory && property == Property.FORGONE_REACHES_NOBODY)) {
            assertThat(made).as("comparisons made").isGreaterThan(100);
        }
    }

    @TestFactory
    Stream<DynamicTest> everyOptionalFactIsInAStory() {
        return STORIES.stream()
                .map(story -> dynamicTest(story.plan(), () -> {
                    Set<String> told = new HashSet<>(story.otherForms());
                    story.facts().forEach(fact -> told.addAll(fact.names()));
                    Field request =
                            Rules.plan(story.plan()).plan().kind("allocation").facts();
                    assertThat(Stream.of("participants", "results")
                                    .map(list -> request.fields().get(list).element())
                                    .flatMap(item -> Stream.of(request, item))
                                    .flatMap(object -> object.fields().values().stream())
                                    .filter(field -> !field.required() && !field.personal())
                                    .filter(field -> !field.isOnlyFromRegister())
                                    .map(Field::name)
                                    .filter(name -> !told.contains(name))
                                    .filter(name -> story.openings().stream()
                                            .noneMatch(opening -> opening.contains("'" + name + "'"))))
                            .as("optional facts that no pair has")
                            .isEmpty();
                }));
    }
}
