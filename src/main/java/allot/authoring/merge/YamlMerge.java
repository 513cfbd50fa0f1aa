package allot.authoring.merge;

import allot.authoring.merge.Conflict.Spot;
import allot.authoring.review.ScenarioText;
import allot.base.Bilingual;
import allot.base.Json;
import allot.plan.Plan;
import allot.plan.PlanFiles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Merges a YAML file entry by entry, and an entry member by member. */
record YamlMerge(ThreeWayMerge merge, Sides<Plan> plans, String path) {
    private static final String SCENARIOS = "scenarios";

    /** Null where the file is removed. */
    @Nullable
    JsonNode merged() {
        Sides<JsonNode> files = plans.map(
                plan -> plan.revision().files().containsKey(path) ? PlanFiles.tree(plan.revision(), path) : null);
        return path.contains("/" + SCENARIOS + "/")
                ? scenarios(files)
                : tree(new Spot(path, EntryWords.section(path)), files);
    }

    /** A file comes with its first scenario and goes with its last. A scenario's facts and answer belong together, so it is not divided. */
    private @Nullable JsonNode scenarios(Sides<JsonNode> files) {
        Spot spot = new Spot(path, EntryWords.SCENARIOS);
        Sides<JsonNode> heads = files.map(file -> file.<ObjectNode>deepCopy().without(SCENARIOS));
        JsonNode any = heads.present().get(0);
        ObjectNode file = (ObjectNode) members(
                spot,
                new Sides<>(
                        any,
                        Objects.requireNonNullElse(heads.mine(), any),
                        Objects.requireNonNullElse(heads.theirs(), any)));
        String kind = file.path("kind").asText();
        Sides<JsonNode> lists = files.map(each -> each.path(SCENARIOS));
        EntryAlignment alignment = aligned(lists);
        Map<Integer, JsonNode> kept = new LinkedHashMap<>();
        alignment.entries().forEach((key, sides) -> {
            JsonNode scenario = !sides.collide()
                    ? sides.changed()
                    : merge.keepsMine(
                                    spot.at(name(sides)),
                                    sides,
                                    plans.with(sides, (plan, each) -> ScenarioText.of(plan, kind, each)))
                            ? sides.mine()
                            : sides.theirs();
            if (scenario != null) {
                kept.put(key, scenario);
            }
        });
        ListMerge.ordered(alignment.orders(), kept.keySet())
                .forEach(key -> file.withArrayProperty(SCENARIOS).add(kept.get(key)));
        return kept.isEmpty() ? null : file;
    }

    private @Nullable JsonNode tree(Spot spot, Sides<JsonNode> sides) {
        if (!sides.collide()) {
            return sides.changed();
        }
        List<JsonNode> present = sides.present();
        if (present.stream().allMatch(JsonNode::isArray)) {
            boolean ofEntries = present.stream().flatMap(JsonNode::valueStream).anyMatch(JsonNode::isObject);
            return ofEntries
                    ? entries(spot, sides)
                    : Json.array()
                            .addAll(ListMerge.members(
                                    sides.map(list -> list.valueStream().toList())));
        }
        return sides.isEverywhere() && present.stream().allMatch(JsonNode::isObject)
                ? members(spot, sides)
                : merge.pick(spot, sides, EntryWords::value);
    }

    private JsonNode members(Spot spot, Sides<JsonNode> objects) {
        Sides<List<String>> names = objects.map(
                object -> object.propertyStream().map(Map.Entry::getKey).toList());
        ObjectNode merged = Json.object();
        for (String name : ListMerge.ordered(names, ListMerge.all(names))) {
            Sides<JsonNode> values = objects.map(object -> object.get(name));
            boolean ofFile = spot.place().en().isEmpty() && spot.section().equals(EntryWords.section(path));
            boolean isPart = ofFile && values.present().get(0).isContainerNode();
            // A part such as the translations is left out of its file while it is empty.
            JsonNode value = isPart
                            && values.collide()
                            && values.present().get(0).isObject()
                    ? members(new Spot(path, EntryWords.label(name)), values)
                    : tree(isPart ? new Spot(path, EntryWords.label(name)) : spot.at(EntryWords.label(name)), values);
            if (value != null) {
                merged.set(name, value);
            }
        }
        return merged;
    }

    private JsonNode entries(Spot spot, Sides<JsonNode> lists) {
        EntryAlignment alignment = aligned(lists);
        Map<Integer, JsonNode> kept = new LinkedHashMap<>();
        alignment
                .entries()
                .forEach((key, sides) -> Optional.ofNullable(tree(spot.at(name(sides)), sides))
                        .ifPresent(entry -> kept.put(key, entry)));
        return Json.array()
                .addAll(merge
                        .order(
                                spot,
                                alignment.orders(),
                                kept.keySet(),
                                key -> EntryWords.name(Objects.requireNonNull(kept.get(key))))
                        .stream()
                        .map(kept::get)
                        .toList());
    }

    private static EntryAlignment aligned(Sides<JsonNode> lists) {
        return new EntryAlignment(items(lists.was()), items(lists.mine()), items(lists.theirs()));
    }

    private static List<JsonNode> items(@Nullable JsonNode list) {
        return list == null ? List.of() : list.valueStream().toList();
    }

    private static Bilingual name(Sides<JsonNode> entry) {
        return EntryWords.name(entry.mine() == null ? entry.present().get(0) : entry.mine());
    }
}
