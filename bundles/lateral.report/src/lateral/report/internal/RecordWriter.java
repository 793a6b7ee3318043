package lateral.report.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Writes records as JSON objects with their components as fields. Gson's own mapping is passed over because its
 * counterpart, {@link RecordReader}, has to be strict and to name the place of a fault.
 */
final class RecordWriter {
    private final JsonWriter json;
    private final Function<Path, String> paths;
    private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

    RecordWriter(JsonWriter json, Function<Path, String> paths) {
        this.json = json;
        this.paths = paths;
    }

    /** Such as {@code invalid-model}. */
    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Writes into an object that is already open. An empty optional leaves its field out. */
    void fields(Record source) throws IOException {
        for (RecordComponent component : components.computeIfAbsent(source.getClass(), Class::getRecordComponents)) {
            Object content = unwrap(read(component, source));
            if (content != null) {
                json.name(component.getName());
                value(content);
            }
        }
    }

    private void value(@Nullable Object value) throws IOException {
        if (value == null) {
            json.nullValue();
        } else if (value instanceof Double number) {
            number(number);
        } else if (value instanceof Number whole) {
            json.value(whole.longValue());
        } else if (value instanceof Boolean flag) {
            json.value(flag);
        } else if (value instanceof Enum<?> constant) {
            json.value(nameOf(constant));
        } else if (value instanceof Path path) {
            json.value(paths.apply(path));
        } else if (value instanceof List<?> list) {
            array(list);
        } else if (value instanceof Map<?, ?> map) {
            object(map);
        } else if (value instanceof Record nested) {
            json.beginObject();
            fields(nested);
            json.endObject();
        } else {
            json.value((String) value);
        }
    }

    private void number(double value) throws IOException {
        if (!Double.isFinite(value)) {
            json.nullValue();
        } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            json.value((long) value);
        } else {
            json.value(value);
        }
    }

    private void array(List<?> list) throws IOException {
        json.beginArray();
        for (Object element : list) {
            value(unwrap(element));
        }
        json.endArray();
    }

    private void object(Map<?, ?> map) throws IOException {
        json.beginObject();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            json.name(String.valueOf(entry.getKey()));
            value(entry.getValue());
        }
        json.endObject();
    }

    private static @Nullable Object unwrap(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? optional.get() : null;
        }
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? Double.valueOf(number.getAsDouble()) : null;
        }
        if (value instanceof OptionalInt count) {
            return count.isPresent() ? Integer.valueOf(count.getAsInt()) : null;
        }
        return value;
    }

    private static Object read(RecordComponent component, Record source) {
        try {
            return component.getAccessor().invoke(source);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(component + " is not public.", e);
        }
    }
}
