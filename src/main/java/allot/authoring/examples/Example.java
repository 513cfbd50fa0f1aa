package allot.authoring.examples;

import allot.authoring.edit.Versions;
import allot.base.Bilingual;
import allot.base.Sha256;
import allot.plan.Plan;
import allot.plan.Scenario;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A scenario of an own plan, with its place among the plan's files. */
public record Example(String path, Scenario.Suite suite, int index) {

    /** In the order of their files. One whose kind the plan has lost is among them. */
    public static List<Example> in(Plan plan) {
        return plan.scenarios().entrySet().stream()
                .flatMap(file -> IntStream.range(0, file.getValue().scenarios().size())
                        .mapToObj(index -> new Example(file.getKey(), file.getValue(), index)))
                .toList();
    }

    public static Optional<Example> find(Plan plan, String key) {
        return in(plan).stream().filter(example -> example.key().equals(key)).findFirst();
    }

    /** It names the example in an address for as long as the example keeps its name. */
    public static String keyOf(String kind, Bilingual name) {
        return Sha256.of(kind + name).substring(0, 16);
    }

    public String key() {
        return keyOf(kind(), name());
    }

    public String version() {
        return Versions.of(path, scenario());
    }

    public String kind() {
        return suite.kind();
    }

    public Scenario scenario() {
        return suite.scenarios().get(index);
    }

    public Bilingual name() {
        return scenario().name();
    }

    public JsonNode facts() {
        return suite.factsOf(scenario());
    }
}
