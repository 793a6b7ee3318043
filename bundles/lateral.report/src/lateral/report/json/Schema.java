package lateral.report.json;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A record as a JSON object. Its components are declared in their order, each with the name that it is stored under and
 * the accessor that gives it. Reading skips unknown fields, so that a later version may add some. Instances are
 * immutable.
 *
 * @param <T> the record
 */
public final class Schema<T> extends Codec<T> {
    /** In {@link #ordered}, stands for all fields that are not named. */
    static final String OTHERS = "*";

    /** Looking a constructor up takes longer than calling it, and a trace can have a million periods. */
    private static final Map<Class<?>, Constructor<?>> CONSTRUCTORS = new ConcurrentHashMap<>();

    private final List<StoredField<T, ?>> fields;
    private final Map<String, Codec<?>> codecs = new HashMap<>();
    private final List<ComponentReader> components;
    private final Function<List<Object>, T> constructor;

    /** A name, and the value that an object has under it, if any. */
    private record StoredField<T, V>(String name, Codec<V> codec, Function<T, Optional<V>> value) {

        /** Returns whether there was a value to write. */
        boolean write(T source, JsonSink out) throws IOException {
            Optional<V> present = value.apply(source);
            if (present.isPresent()) {
                out.json().name(name);
                codec.write(present.get(), out);
            }
            return present.isPresent();
        }

        <O> StoredField<O, V> within(Function<O, Optional<T>> part) {
            return new StoredField<>(name, codec, owner -> part.apply(owner).flatMap(value));
        }
    }

    /** Makes one argument of the constructor from the fields that were read. */
    private interface ComponentReader {
        Object from(Map<String, Object> values, JsonSource in) throws IOException;
    }

    private Schema(
            List<StoredField<T, ?>> fields, List<ComponentReader> components, Function<List<Object>, T> constructor) {
        this.fields = fields;
        fields.forEach(field -> codecs.putIfAbsent(field.name(), field.codec()));
        this.components = components;
        this.constructor = constructor;
    }

    public static <T extends Record> Schema<T> of(Class<T> type) {
        return madeBy(arguments -> construct(type, arguments));
    }

    /** For what is not a record. The function is given the declared components in their order. */
    static <T> Schema<T> madeBy(Function<List<Object>, T> constructor) {
        return new Schema<>(List.of(), List.of(), constructor);
    }

    /** A field that must be there. */
    public <V> Schema<T> field(String name, Codec<V> codec, Function<T, V> accessor) {
        return plus(
                List.of(new StoredField<>(name, codec, source -> Optional.of(accessor.apply(source)))),
                (values, in) -> {
                    Object value = values.get(name);
                    if (value == null) {
                        throw in.mismatch("lacks \"" + name + "\"");
                    }
                    return value;
                });
    }

    /** A field that is left out when it is empty. Every field that is added to a released object has to be one. */
    public <V> Schema<T> optional(String name, Codec<V> codec, Function<T, Optional<V>> accessor) {
        return plus(
                List.of(new StoredField<>(name, codec, accessor)),
                (values, in) -> Optional.ofNullable(values.get(name)));
    }

    /** A list that is left out when it is empty. */
    public <V> Schema<T> optionalList(String name, Codec<V> codec, Function<T, List<V>> accessor) {
        return plus(
                List.of(new StoredField<T, List<V>>(
                        name,
                        codec.list(),
                        source -> Optional.of(accessor.apply(source)).filter(list -> !list.isEmpty()))),
                (values, in) -> values.getOrDefault(name, List.of()));
    }

    public Schema<T> optionalNumber(String name, Function<T, OptionalDouble> accessor) {
        return plus(
                List.of(new StoredField<T, Double>(name, NUMBER, source -> {
                    OptionalDouble number = accessor.apply(source);
                    return number.isPresent() ? Optional.of(number.getAsDouble()) : Optional.empty();
                })),
                (values, in) ->
                        values.get(name) instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty());
    }

    /** A number that is left out when it is NaN. */
    public Schema<T> numberIfKnown(String name, ToDoubleFunction<T> accessor) {
        return plus(
                List.of(new StoredField<T, Double>(
                        name,
                        NUMBER,
                        source -> Optional.of(accessor.applyAsDouble(source)).filter(Double::isFinite))),
                (values, in) -> values.getOrDefault(name, Double.NaN));
    }

    /** A component whose own fields stand directly in this object. */
    public <V> Schema<T> inline(Schema<V> part, Function<T, V> accessor) {
        return plus(part.fieldsWithin(source -> Optional.of(accessor.apply(source))), part::assemble);
    }

    /** As {@link #inline}, for a component that is there only if one of its texts, the marker, is not empty. */
    <V> Schema<T> inlineIf(String marker, Schema<V> part, Function<T, Optional<V>> accessor) {
        return plus(
                part.fieldsWithin(accessor),
                (values, in) ->
                        "".equals(values.get(marker)) ? Optional.empty() : Optional.of(part.assemble(values, in)));
    }

    /** A field that is no component: it is written for other programs, and not needed to read the object. */
    public <V> Schema<T> derived(String name, Codec<V> codec, Function<T, Optional<V>> value) {
        return new Schema<>(
                joined(fields, List.of(new StoredField<T, V>(name, codec, value))), components, constructor);
    }

    /** Writes the fields in this order. Of several with one name, the first that has a value is written. */
    Schema<T> ordered(String... names) {
        List<String> order = List.of(names);
        Comparator<StoredField<T, ?>> byPlace =
                Comparator.comparingInt(field -> order.indexOf(order.contains(field.name()) ? field.name() : OTHERS));
        return new Schema<>(fields.stream().sorted(byPlace).toList(), components, constructor);
    }

    @Override
    void write(T source, JsonSink out) throws IOException {
        out.json().beginObject();
        String written = "";
        for (StoredField<T, ?> field : fields) {
            if (!field.name().equals(written) && field.write(source, out)) {
                written = field.name();
            }
        }
        out.json().endObject();
    }

    @Override
    T read(JsonSource in) throws IOException {
        Map<String, Object> values = new HashMap<>();
        in.expect(JsonToken.BEGIN_OBJECT, "an object").beginObject();
        while (in.json().hasNext()) {
            String name = in.json().nextName();
            Codec<?> codec = codecs.get(name);
            if (codec == null) {
                in.json().skipValue();
            } else if (!in.skipNull()) {
                values.put(name, Objects.requireNonNull(codec.read(in)));
            }
        }
        in.json().endObject();
        return assemble(values, in);
    }

    private T assemble(Map<String, Object> values, JsonSource in) throws IOException {
        List<Object> arguments = new ArrayList<>();
        for (ComponentReader component : components) {
            arguments.add(component.from(values, in));
        }
        try {
            return constructor.apply(arguments);
        } catch (IllegalArgumentException e) {
            throw in.mismatch("does not add up (" + e.getMessage() + ")");
        }
    }

    private <O> List<StoredField<O, ?>> fieldsWithin(Function<O, Optional<T>> part) {
        return fields.stream()
                .<StoredField<O, ?>>map(field -> field.within(part))
                .toList();
    }

    private Schema<T> plus(List<StoredField<T, ?>> stored, ComponentReader component) {
        return new Schema<>(joined(fields, stored), joined(components, List.of(component)), constructor);
    }

    private static <E> List<E> joined(List<E> first, List<E> second) {
        List<E> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** What the record's own constructor refuses is a fault of the file. Anything else is one of the schema. */
    private static <T> T construct(Class<T> type, List<Object> arguments) {
        try {
            return type.cast(CONSTRUCTORS
                    .computeIfAbsent(type, Schema::canonicalConstructor)
                    .newInstance(arguments.toArray()));
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException(e.getTargetException().getMessage(), e);
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw new IllegalStateException("The schema does not declare the components of " + type + " in order.", e);
        }
    }

    private static Constructor<?> canonicalConstructor(Class<?> type) {
        try {
            return type.getConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(type + " is not public.", e);
        }
    }
}
