package allot.engine.recall;

import allot.base.IsoDay;
import allot.base.Json;
import allot.base.Limits;
import allot.engine.drl.Document;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** JSON as rules read it. */
public record JsonDocument(JsonNode json, String at) implements Document {
    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,100}(\\.[0-9]{1,100})?");

    /** As a fact; a missing node for null. */
    static JsonNode toJson(@Nullable Object value) {
        if (value instanceof JsonDocument document) {
            return document.json.deepCopy();
        }
        if (value instanceof Map<?, ?> map) {
            ObjectNode object = Json.object();
            map.forEach((name, member) -> {
                if (member != null) {
                    object.set(name.toString(), toJson(member));
                }
            });
            return object;
        }
        if (value instanceof List<?> list) {
            return Json.array().addAll(list.stream().map(JsonDocument::toJson).toList());
        }
        return value == null ? MissingNode.getInstance() : Json.value(value);
    }

    /** Null for anything that is not a decimal within the limits on facts. */
    static @Nullable BigDecimal decimal(JsonNode json) {
        BigDecimal number = json.isNumber()
                ? json.decimalValue()
                : DECIMAL.matcher(json.asText()).matches() ? new BigDecimal(json.asText()) : null;
        return number != null && Limits.allow(number) ? number.stripTrailingZeros() : null;
    }

    @Override
    public String getAt() {
        return at;
    }

    @Override
    public boolean has(String name) {
        return json.hasNonNull(name);
    }

    @Override
    public @Nullable String text(String name) {
        return json.path(name).textValue();
    }

    @Override
    public @Nullable Long count(String name) {
        BigDecimal number = json.path(name).isNumber() ? number(name) : null;
        return number == null || number.scale() > 0 ? null : Long.valueOf(number.longValueExact());
    }

    @Override
    public @Nullable BigDecimal number(String name) {
        return decimal(json.path(name));
    }

    @Override
    public @Nullable LocalDate day(String name) {
        String text = json.path(name).asText();
        try {
            return IsoDay.looksLikeOne(text) ? IsoDay.parse(text) : null;
        } catch (DateTimeParseException reportedByValidation) {
            return null;
        }
    }

    @Override
    public boolean is(String name) {
        return json.path(name).booleanValue();
    }

    @Override
    public @Nullable Document object(String name) {
        return json.path(name).isObject() ? new JsonDocument(json.path(name), at + "/" + name) : null;
    }

    @Override
    public List<Document> list(String name) {
        JsonNode list = json.path(name);
        return IntStream.range(0, list.size())
                .filter(i -> list.path(i).isObject())
                .<Document>mapToObj(i -> new JsonDocument(list.path(i), at + "/" + name + "/" + i))
                .toList();
    }

    @Override
    public List<String> texts(String name) {
        return json.path(name)
                .valueStream()
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .toList();
    }

    @Override
    public @Nullable Document find(String name, String key, String text) {
        JsonNode list = json.path(name);
        for (int i = 0; i < list.size(); i++) {
            if (list.path(i).has(key) && list.path(i).path(key).asText().equals(text)) {
                return new JsonDocument(list.path(i), at + "/" + name + "/" + i);
            }
        }
        return null;
    }
}
