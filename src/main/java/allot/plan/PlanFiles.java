package allot.plan;

import allot.base.Bilingual;
import allot.base.Json;
import allot.base.Refusal;
import allot.base.Refusal.Fault;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads and writes the YAML files of a revision. An unknown or missing key names its file and place. */
public final class PlanFiles {
    private static final ObjectMapper YAML = Json.exact(YAMLFactory.builder()
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
            .disable(YAMLGenerator.Feature.SPLIT_LINES)
            .build());

    private PlanFiles() {}

    public static Refusal broken(String path, Bilingual fault) {
        return Refusal.invalid("invalid-plan", List.of(new Fault(path, fault)));
    }

    public static JsonNode tree(Revision revision, String path) {
        try {
            return YAML.readTree(revision.file(path));
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            throw broken(path, Bilingual.of("Line %s: %s", "Wiersz %s: %s", line, e.getOriginalMessage()));
        }
    }

    public static String yaml(JsonNode tree) {
        try {
            return YAML.writeValueAsString(tree);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The file as records. Every component that is not marked {@link Nullable} must be given. */
    public static <T> T read(Revision revision, String path, TypeReference<T> type) {
        try {
            T value = YAML.treeToValue(tree(revision, path), type);
            requireComplete(path, "", value);
            return value;
        } catch (UnrecognizedPropertyException e) {
            throw broken(
                    path,
                    Bilingual.of(
                            "%s is not a known key. Text with a comma or a colon needs quotation marks.",
                            "%s nie jest znanym kluczem. Tekst z przecinkiem lub dwukropkiem wymaga cudzysłowu.",
                            place(e)));
        } catch (JsonProcessingException e) {
            String place = e instanceof JsonMappingException mapping ? place(mapping) : "/";
            throw broken(
                    path, Bilingual.of("%s has a value of the wrong kind.", "%s ma wartość złego rodzaju.", place));
        }
    }

    /** A file's name without its folder and ending. */
    public static String stem(String path) {
        return path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
    }

    private static String place(JsonMappingException e) {
        return e.getPath().stream()
                .map(step -> "/" + (step.getFieldName() == null ? step.getIndex() : step.getFieldName()))
                .collect(Collectors.joining());
    }

    private static void requireComplete(String path, String place, @Nullable Object value) {
        if (value == null) {
            throw broken(path, Bilingual.of("%s is missing.", "Brakuje %s.", place.isEmpty() ? "/" : place));
        }
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> requireComplete(path, place + "/" + key, item));
        } else if (value instanceof List<?> list) {
            IntStream.range(0, list.size()).forEach(i -> requireComplete(path, place + "/" + i, list.get(i)));
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Object part = part(value, component);
                if (part != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    requireComplete(path, place + "/" + component.getName(), part);
                }
            }
        }
    }

    private static @Nullable Object part(Object record, RecordComponent component) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
