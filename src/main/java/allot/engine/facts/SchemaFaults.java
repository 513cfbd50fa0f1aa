package allot.engine.facts;

import allot.base.Bilingual;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Words the schema validator's findings for the caller. */
final class SchemaFaults {
    private SchemaFaults() {}

    static void report(com.networknt.schema.Error error, BiConsumer<String, Bilingual> report) {
        StringBuilder at = new StringBuilder();
        for (int i = 0; i < error.getInstanceLocation().getNameCount(); i++) {
            at.append('/').append(error.getInstanceLocation().getName(i));
        }
        if (error.getKeyword().equals("required")) {
            at.append('/').append(error.getProperty());
        }
        report.accept(at.toString(), message(error));
    }

    private static Bilingual message(com.networknt.schema.Error error) {
        JsonNode rule = error.getSchemaNode();
        return switch (error.getKeyword()) {
            case "required" -> Bilingual.of("This field is required.", "To pole jest wymagane.");
            case "enum" ->
                Bilingual.of(
                        "This must be one of: %s.",
                        "Dozwolone wartości: %s.",
                        rule.valueStream().map(JsonNode::asText).collect(Collectors.joining(", ")));
            case "minimum" -> Bilingual.of("This must be at least %s.", "Wartość musi wynosić co najmniej %s.", rule);
            case "exclusiveMinimum" -> Bilingual.of("This must be above %s.", "Wartość musi być większa niż %s.", rule);
            case "maximum" -> Bilingual.of("This must be at most %s.", "Wartość może wynosić najwyżej %s.", rule);
            case "multipleOf" ->
                Bilingual.of("This must be a multiple of %s.", "Wartość musi być wielokrotnością %s.", rule);
            case "minItems" ->
                Bilingual.of("The list needs at least %s.", "Najmniejsza liczba pozycji na tej liście to %s.", rule);
            case "maxLength" ->
                Bilingual.of("This has at most %s characters.", "Największa liczba znaków to %s.", rule);
            case "uniqueItems" ->
                Bilingual.of("The list holds the same item twice.", "Lista zawiera tę samą pozycję dwa razy.");
            default ->
                Bilingual.of(
                        "This breaks the schema's rule %s: %s.",
                        "Wartość narusza regułę schematu %s: %s.", error.getKeyword(), rule);
        };
    }
}
