package lateral.report.internal;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * Reads what {@link RecordWriter} wrote. Unknown fields are skipped, so that a later version may add some; every field
 * that is not optional must be there and have the right type.
 */
final class RecordReader {
    /** Far above any real figure, and low enough that sums and products of figures stay finite. */
    private static final double LARGEST = 1e150;

    private static final Map<Class<?>, Object> ABSENT = Map.of(
            Optional.class, Optional.empty(),
            OptionalDouble.class, OptionalDouble.empty(),
            OptionalInt.class, OptionalInt.empty());

    /** Valid JSON that is not a valid record. The message names the field. */
    static final class Mismatch extends IOException {
        private static final long serialVersionUID = 1L;

        Mismatch(String message) {
            super(message);
        }
    }

    private final JsonReader json;
    private final Function<String, Path> paths;
    private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

    RecordReader(JsonReader json, Function<String, Path> paths) {
        this.json = json;
        this.paths = paths;
    }

    <T extends Record> T read(Class<T> type) throws IOException {
        return type.cast(record(type));
    }

    private Object value(Type type) throws IOException {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        Object absent = ABSENT.get(raw);
        if (absent != null && json.peek() == JsonToken.NULL) {
            json.nextNull();
            return absent;
        }
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Type element = arguments[arguments.length - 1];
            if (raw == Optional.class) {
                return Optional.of(value(element));
            }
            return raw == List.class ? list(element) : map(element);
        }
        return raw.isRecord() ? record(raw) : simple(raw);
    }

    private Object simple(Class<?> type) throws IOException {
        if (type == boolean.class) {
            expect(JsonToken.BOOLEAN, "true or false");
            return json.nextBoolean();
        }
        if (type == String.class || type == Path.class || type.isEnum()) {
            expect(JsonToken.STRING, "text");
            return fromText(type, json.nextString());
        }
        expect(JsonToken.NUMBER, "a number");
        try {
            return fromNumber(type, json.nextString());
        } catch (NumberFormatException e) {
            throw mismatch("is not a number that fits there");
        }
    }

    private Object fromText(Class<?> type, String text) throws Mismatch {
        if (type == String.class) {
            return text;
        }
        if (type == Path.class) {
            try {
                return paths.apply(text);
            } catch (InvalidPathException e) {
                throw mismatch("is not a path on this machine");
            }
        }
        return Arrays.stream((Enum<?>[]) type.getEnumConstants())
                .filter(constant -> RecordWriter.nameOf(constant).equals(text))
                .findFirst()
                .orElseThrow(() -> mismatch("has a value that this version of Lateral does not know"));
    }

    private Object fromNumber(Class<?> type, String digits) throws Mismatch {
        if (type == long.class) {
            return Long.valueOf(digits);
        }
        if (type == int.class) {
            return Integer.valueOf(digits);
        }
        if (type == OptionalInt.class) {
            return OptionalInt.of(Integer.parseInt(digits));
        }
        double number = Double.parseDouble(digits);
        if (Math.abs(number) > LARGEST) {
            throw mismatch("is too large");
        }
        return type == OptionalDouble.class ? OptionalDouble.of(number) : Double.valueOf(number);
    }

    private List<Object> list(Type element) throws IOException {
        expect(JsonToken.BEGIN_ARRAY, "a list");
        List<Object> list = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
            list.add(value(element));
        }
        json.endArray();
        return list;
    }

    private Map<String, Object> map(Type element) throws IOException {
        return object(name -> Optional.of(element));
    }

    private Map<String, Object> object(Function<String, Optional<Type>> typeOfField) throws IOException {
        expect(JsonToken.BEGIN_OBJECT, "an object");
        Map<String, Object> fields = new HashMap<>();
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            Optional<Type> type = typeOfField.apply(name);
            if (type.isPresent()) {
                fields.put(name, value(type.get()));
            } else {
                json.skipValue();
            }
        }
        json.endObject();
        return fields;
    }

    private Object record(Class<?> type) throws IOException {
        RecordComponent[] parts = components.computeIfAbsent(type, Class::getRecordComponents);
        Map<String, Object> fields = object(name -> Arrays.stream(parts)
                .filter(part -> part.getName().equals(name))
                .findFirst()
                .map(RecordComponent::getGenericType));
        ABSENT.forEach((optional, empty) -> Arrays.stream(parts)
                .filter(part -> part.getType() == optional)
                .forEach(part -> fields.putIfAbsent(part.getName(), empty)));
        for (RecordComponent part : parts) {
            if (!fields.containsKey(part.getName())) {
                throw mismatch("lacks \"" + part.getName() + "\"");
            }
        }
        try {
            return type.getConstructor(
                            Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(Arrays.stream(parts)
                            .map(part -> fields.get(part.getName()))
                            .toArray());
        } catch (InvocationTargetException e) {
            throw mismatch("does not add up (" + e.getTargetException().getMessage() + ")");
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type + " is not public.", e);
        }
    }

    private void expect(JsonToken token, String description) throws IOException {
        if (json.peek() != token) {
            throw new Mismatch(place(json.getPath()) + " should be " + description);
        }
    }

    private Mismatch mismatch(String fault) {
        return new Mismatch(place(json.getPreviousPath()) + " " + fault);
    }

    private static String place(String path) {
        return path.length() > 2 ? path.substring(2) : "the result";
    }
}
