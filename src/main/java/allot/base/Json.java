package allot.base;

import allot.base.Refusal.Fault;
import allot.base.Refusal.Reason;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON that is read exactly: no number passes through binary floating point, and no key may repeat. */
public final class Json {
    private static final int NUMBER_LENGTH = 1000;
    private static final ObjectMapper MAPPER = exact(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNumberLength(NUMBER_LENGTH)
                    .build())
            .build());

    private Json() {}

    /** A mapper for the format that keeps decimals as they were written. */
    public static ObjectMapper exact(JsonFactory format) {
        return new ObjectMapper(format)
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
                .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);
    }

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    public static ArrayNode array() {
        return MAPPER.createArrayNode();
    }

    /** Records, lists and maps as a tree. */
    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** The other way round, for a tree that is known to have that shape. */
    public static <T> T as(JsonNode tree, Class<T> type) {
        return MAPPER.convertValue(tree, type);
    }

    public static JsonNode read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads one JSON value, with or without a byte-order mark, or refuses it with the place and the cause. */
    public static JsonNode read(byte[] bytes) {
        try (JsonParser parser = MAPPER.createParser(bytes)) {
            return read(parser);
        } catch (StreamConstraintsException e) {
            throw new Refusal(
                    Reason.TOO_LARGE,
                    "too-large",
                    Bilingual.of(
                            "The JSON nests more than %s levels deep, or has a number of more than %s digits or a key as absurd.",
                            "JSON ma ponad %s poziomy zagnieżdżenia, liczbę dłuższą niż %s cyfr albo zbyt długi klucz.",
                            Limits.NESTING,
                            NUMBER_LENGTH));
        } catch (JsonProcessingException e) {
            throw notJson(e.getLocation());
        } catch (IOException wrongEncoding) {
            throw notJson(null);
        }
    }

    private static JsonNode read(JsonParser parser) throws IOException {
        try {
            JsonNode tree = MAPPER.readTree(parser);
            if (tree == null || parser.nextToken() != null) {
                throw notJson(parser.currentLocation());
            }
            return tree;
        } catch (MismatchedInputException e) {
            throw invalidAt(parser, Bilingual.of("This key is given twice.", "Ten klucz podano dwa razy."));
        } catch (NumberFormatException e) {
            throw invalidAt(parser, Bilingual.of("The exponent is far too large.", "Wykładnik jest o wiele za duży."));
        }
    }

    public static byte[] bytes(JsonNode json) {
        try {
            return MAPPER.writeValueAsBytes(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A value of a fact, table or rule as it goes out: counts as integers, decimals and days as strings. */
    public static JsonNode value(Object value) {
        if (value instanceof Long || value instanceof Integer) {
            long count = ((Number) value).longValue();
            // The node that parsing would give, so that a tree equals its own stored copy.
            return count == (int) count
                    ? MAPPER.getNodeFactory().numberNode((int) count)
                    : MAPPER.getNodeFactory().numberNode(count);
        }
        if (value instanceof BigDecimal decimal) {
            return MAPPER.getNodeFactory().textNode(decimal.toPlainString());
        }
        if (value instanceof Boolean flag) {
            return MAPPER.getNodeFactory().booleanNode(flag);
        }
        if (value instanceof String || value instanceof LocalDate) {
            return MAPPER.getNodeFactory().textNode(value.toString());
        }
        if (value instanceof List<?> list) {
            ArrayNode array = array();
            list.forEach(item -> array.add(value(item)));
            return array;
        }
        throw new IllegalArgumentException(
                "A decision cannot hold a " + value.getClass().getSimpleName());
    }

    private static Refusal invalidAt(JsonParser parser, Bilingual message) {
        String pointer = parser.getParsingContext().pathAsPointer().toString();
        return Refusal.invalid("invalid-facts", List.of(new Fault(pointer, message)));
    }

    private static Refusal notJson(@Nullable JsonLocation at) {
        return new Refusal(
                Reason.MALFORMED,
                "not-json",
                at == null
                        ? Bilingual.of("This is not JSON in UTF-8.", "To nie jest JSON w kodowaniu UTF-8.")
                        : Bilingual.of(
                                "This is not one JSON value in UTF-8: see line %s, column %s.",
                                "To nie jest jedna wartość JSON w kodowaniu UTF-8: zob. wiersz %s, kolumna %s.",
                                at.getLineNr(),
                                at.getColumnNr()));
    }
}
