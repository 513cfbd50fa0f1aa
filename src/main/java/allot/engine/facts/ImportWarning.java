package allot.engine.facts;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Spelling;
import allot.plan.Field;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A doubt about the file that some facts came from. It is sent with the facts of any kind, no rule sees it, and the
 * decision repeats it among its warnings.
 *
 * @param source which import raised it, such as {@code participants}
 */
public record ImportWarning(String code, String source, Bilingual message) {
    /** The member of the facts, and of an import's answer, that lists them. */
    public static final String FACT = "importWarnings";

    public static final int MOST = 500;
    public static final int LONGEST = 2000;

    private static final List<String> MEMBERS = List.of("code", "source", "en", "pl");
    private static final Pattern CODE = Pattern.compile("[a-z][a-z0-9-]{0,59}");

    /** Those that came with these facts. A plan that has a fact of the same name keeps it for itself. */
    public static List<ImportWarning> in(JsonNode facts, Field schema) {
        return schema.fields().containsKey(FACT)
                ? List.of()
                : all(facts.path(FACT).valueStream());
    }

    /** Those of the items that are well formed. */
    public static List<ImportWarning> all(Stream<JsonNode> items) {
        return items.filter(ImportWarning::isWellFormed)
                .map(item -> new ImportWarning(
                        item.path("code").asText(),
                        item.path("source").asText(),
                        new Bilingual(item.path("en").asText(), item.path("pl").asText())))
                .distinct()
                .toList();
    }

    /** The facts that the plan's schema is about. */
    static JsonNode takenOut(JsonNode facts, Field schema, BiConsumer<String, Bilingual> report) {
        JsonNode list = facts.path(FACT);
        if (list.isMissingNode() || schema.fields().containsKey(FACT)) {
            return facts;
        }
        if (!list.isArray() || list.size() > MOST) {
            report.accept(
                    "/" + FACT,
                    Bilingual.of(
                            "This must be a JSON array of at most %s items.",
                            "To musi być tablica JSON, najwyżej %s pozycji.", MOST));
        }
        for (int i = 0; list.isArray() && i < Math.min(list.size(), MOST); i++) {
            if (!isWellFormed(list.get(i))) {
                report.accept(
                        "/" + FACT + "/" + i,
                        Bilingual.of(
                                "Send this as the import gave it: code, source, en and pl, each a line of at most %s characters.",
                                "Wyślij to tak, jak podał import: code, source, en i pl, każde jako jeden wiersz do %s znaków.",
                                LONGEST));
            }
        }
        return Json.object().<ObjectNode>setAll((ObjectNode) facts).without(FACT);
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("code", code)
                .put("source", source)
                .put("en", message.en())
                .put("pl", message.pl());
    }

    private static boolean isWellFormed(JsonNode item) {
        return item.size() == MEMBERS.size()
                && MEMBERS.stream()
                        .map(item::path)
                        .allMatch(member -> member.isTextual()
                                && member.asText().length() <= LONGEST
                                && Spelling.isPrintable(member.asText()))
                && CODE.matcher(item.path("code").asText()).matches();
    }
}
