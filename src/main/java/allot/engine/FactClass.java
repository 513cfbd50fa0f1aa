package allot.engine;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.FactField;
import org.kie.api.definition.type.FactType;

/** A type that DRL declares, with access to its fields by name. */
final class FactClass {
    private final Class<?> type;
    private final Map<String, Object> annotations;
    private final Map<String, Field> fields = new HashMap<>();
    private final List<String> shown = new ArrayList<>();

    FactClass(FactType declared) {
        type = declared.getFactClass();
        annotations = Objects.requireNonNullElse(declared.getMetaData(), Map.of());
        for (Field field : type.getDeclaredFields()) {
            field.setAccessible(true);
            fields.put(field.getName(), field);
        }
        for (FactField field : declared.getFields()) {
            if (field.getMetaData() == null || !field.getMetaData().containsKey("hidden")) {
                shown.add(field.getName());
            }
        }
    }

    String name() {
        return type.getSimpleName();
    }

    boolean isInstance(Object fact) {
        return type == fact.getClass();
    }

    boolean has(String annotation) {
        return annotations.containsKey(annotation);
    }

    /** The annotation's value without its quotation marks; empty where it has none. */
    String valueOf(String annotation) {
        return Objects.toString(annotations.get(annotation), "").replace("\"", "");
    }

    /** The fields that are not {@code @hidden}, as declared. */
    List<String> shown() {
        return shown;
    }

    Class<?> typeOf(String field) {
        return Objects.requireNonNull(fields.get(field), field).getType();
    }

    Object create(Map<String, Object> values) {
        try {
            Object fact = type.getConstructor().newInstance();
            // The constructor that Drools writes makes a Long 0 and a Boolean false, but a fact not given is null.
            for (Field field : fields.values()) {
                if (!field.getType().isPrimitive()) {
                    field.set(fact, null);
                }
            }
            for (Map.Entry<String, Object> value : values.entrySet()) {
                Objects.requireNonNull(fields.get(value.getKey())).set(fact, value.getValue());
            }
            return fact;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Nullable
    Object get(Object fact, String name) {
        Field field = fields.get(name);
        try {
            return field == null ? null : field.get(fact);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
