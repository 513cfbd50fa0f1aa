package allot.web.register;

import allot.plan.Field;
import allot.plan.Wording;
import allot.register.Groupings;
import allot.register.Roll;
import allot.register.reports.Flows;
import allot.register.reports.MovementTable;
import allot.web.messages.Messages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * Each person's movements, grouped by one of the choices that an allocation is told of them, such as their role, or by none.
 *
 * @param by the name of that fact, or {@link Groupings#NONE}
 * @param shown how many people the groups list, of {@code all}
 */
record PeopleGroups(String by, List<Grouping> groupings, List<PeopleGroup> groups, int shown, int all) {

    record Grouping(String fact, String label) {}

    record PersonFlows(String participant, Flows flows) {}

    record PeopleGroup(String title, List<PersonFlows> people, Flows total) {}

    static PeopleGroups of(Wording wording, Roll roll, MovementTable table, String wanted) {
        Groupings groupings = new Groupings(wording.plan());
        Optional<Field> by = groupings.chosen(wanted);
        Map<String, List<PersonFlows>> byChoice = new LinkedHashMap<>();
        by.ifPresent(field -> field.choices().forEach(choice -> byChoice.put(choice, new ArrayList<>())));
        table.byPerson().keySet().stream()
                .sorted(roll.order(wording.language()))
                .forEach(id -> byChoice.computeIfAbsent(
                                by.flatMap(field -> roll.factOf(id, field.name()))
                                        .orElse(""),
                                key -> new ArrayList<>())
                        .add(new PersonFlows(
                                id, Objects.requireNonNull(table.byPerson().get(id)))));
        byChoice.values().removeIf(List::isEmpty);
        List<PeopleGroup> groups = new ArrayList<>();
        int room = RegisterScreens.MOST_ROWS / Math.max(1, byChoice.size());
        byChoice.forEach((choice, people) -> groups.add(new PeopleGroup(
                !choice.isEmpty()
                        ? StringUtils.capitalize(
                                wording.plan().vocabulary().choice(choice).in(wording.language()))
                        : by.isPresent() ? Messages.register(wording.language()).yearOthers() : "",
                people.stream().limit(room).toList(),
                Flows.sum(people.stream().map(PersonFlows::flows)))));
        return new PeopleGroups(
                by.map(Field::name).orElse(Groupings.NONE),
                groupings.all().stream()
                        .map(field -> new Grouping(
                                field.name(), groupings.label(field).in(wording.language())))
                        .toList(),
                groups,
                groups.stream().mapToInt(group -> group.people().size()).sum(),
                table.byPerson().size());
    }
}
