package allot.engine.drools;

import java.lang.reflect.Constructor;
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
public final class FactClass {
    /** Ends the field of a fact whose own name DRL cannot declare. */
    static final String ESCAPE = "_";

    private final Class<?> type;
    private final Constructor<?> constructor;
    private final Map<String, Object> annotations;
    private final Map<String, Slot> slots = new HashMap<>();
    private final List<Slot> shown = new ArrayList<>();

    /** Drools' constructor makes a Long 0 and a Boolean false, but a fact not given is null. */
    private final List<Slot> presets = new ArrayList<>();

    /** One field of the type. */
    public record Slot(String name, Field field) {
        Class<?> type() {
            return field.getType();
        }

        @Nullable
        public Object get(Object fact) {
            try {
                return field.get(fact);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }

        public void set(Object fact, @Nullable Object value) {
            try {
                field.set(fact, value);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    public FactClass(FactType declared) {
        type = declared.getFactClass();
        annotations = Objects.requireNonNullElse(declared.getMetaData(), Map.of());
        try {
            constructor = type.getConstructor();
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        Object blank = instance();
        for (Field field : type.getDeclaredFields()) {
            field.setAccessible(true);
            Slot slot = new Slot(field.getName(), field);
            slots.put(slot.name(), slot);
            if (slot.name().endsWith(ESCAPE)) {
                slots.putIfAbsent(slot.name().substring(0, slot.name().length() - 1), slot);
            }
            if (!slot.type().isPrimitive() && slot.get(blank) != null) {
                presets.add(slot);
            }
        }
        for (FactField field : declared.getFields()) {
            Slot slot = slots.get(field.getName());
            if (slot != null
                    && (field.getMetaData() == null || !field.getMetaData().containsKey("hidden"))) {
                shown.add(slot);
            }
        }
    }

    public String name() {
        return type.getSimpleName();
    }

    public Class<?> javaClass() {
        return type;
    }

    public boolean has(String annotation) {
        return annotations.containsKey(annotation);
    }

    /** The annotation's value without its quotation marks; empty where it has none. */
    public String valueOf(String annotation) {
        return Objects.toString(annotations.get(annotation), "").replace("\"", "");
    }

    /** The fields that are not {@code @hidden}, as declared. */
    public List<Slot> shown() {
        return shown;
    }

    @Nullable
    public Slot slot(String name) {
        return slots.get(name);
    }

    /** A fact with nothing given. */
    public Object create() {
        Object fact = instance();
        for (Slot slot : presets) {
            slot.set(fact, null);
        }
        return fact;
    }

    public Object create(Map<String, Object> values) {
        Object fact = create();
        values.forEach((name, value) -> set(fact, name, value));
        return fact;
    }

    void set(Object fact, String name, Object value) {
        Objects.requireNonNull(slots.get(name), name).set(fact, value);
    }

    @Nullable
    public Object get(Object fact, String name) {
        Slot slot = slots.get(name);
        return slot == null ? null : slot.get(fact);
    }

    private Object instance() {
        try {
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
