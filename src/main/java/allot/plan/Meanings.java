package allot.plan;

import allot.base.Bilingual;
import allot.base.Json;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the facts of a plan mean, from its {@code meanings.yaml} and the common one. No decision depends on them, and a
 * revision need not have them.
 *
 * @param files the plan's own first; each by kind, and then by a fact's name
 */
record Meanings(List<Map<String, Map<String, Meanings.Meaning>>> files) {
    private static final String EVERY_KIND = "every";

    /**
     * A sentence about one fact.
     *
     * @param label replaces the vocabulary's, where one name stands for different things in different kinds
     * @param sometimesNeeded the rules ask for it in some cases, though the schema does not
     */
    public record Meaning(
            String en,
            String pl,
            @Nullable Bilingual label,
            @Nullable Boolean sometimesNeeded) {}

    static Meanings of(Revision revision) {
        return new Meanings(Stream.of(revision.plan(), Revision.COMMON)
                .map(folder -> folder + "/meanings.yaml")
                .filter(path -> revision.files().containsKey(path))
                .map(path -> PlanFiles.read(revision, path, new TypeReference<Map<String, Map<String, Meaning>>>() {}))
                .toList());
    }

    /** Writes them into a kind's schema, where the form and the API's description find them. */
    void addTo(JsonNode schema, String kind) {
        schema.path("properties").forEachEntry((name, member) -> {
            if (member instanceof ObjectNode fact) {
                find(kind, name).ifPresent(meaning -> write(meaning, fact));
                addTo(fact.has("items") ? fact.path("items") : fact, kind);
            }
        });
    }

    /** The vocabulary, with the labels that this kind gives its facts. */
    static Vocabulary labelling(Vocabulary vocabulary, Field facts) {
        Map<String, Vocabulary.Name> names = new LinkedHashMap<>(vocabulary.names());
        relabel(facts, names);
        return new Vocabulary(
                names, vocabulary.choices(), vocabulary.nouns(), vocabulary.tables(), vocabulary.currency());
    }

    private Optional<Meaning> find(String kind, String name) {
        return files.stream()
                .flatMap(file -> Stream.of(kind, EVERY_KIND).flatMap(section -> Stream.ofNullable(file.get(section))))
                .flatMap(section -> Stream.ofNullable(section.get(name)))
                .findFirst();
    }

    private static void write(Meaning meaning, ObjectNode fact) {
        fact.set("x-meaning", Json.tree(new Bilingual(meaning.en(), meaning.pl())));
        if (meaning.label() != null) {
            fact.set("x-label", Json.tree(meaning.label()));
        }
        if (Boolean.TRUE.equals(meaning.sometimesNeeded())) {
            fact.put("x-sometimesNeeded", true);
        }
    }

    private static void relabel(Field group, Map<String, Vocabulary.Name> names) {
        for (Field fact : group.element().fields().values()) {
            JsonNode label = fact.schema().path("x-label");
            if (label.isObject()) {
                names.computeIfPresent(
                        fact.name(),
                        (key, name) -> new Vocabulary.Name(
                                label.path("en").asText(),
                                label.path("pl").asText(),
                                name.as(),
                                name.noun(),
                                name.aliases()));
            }
            relabel(fact, names);
        }
    }
}
