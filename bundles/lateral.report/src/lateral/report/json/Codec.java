package lateral.report.json;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import lateral.report.document.Cell;
import lateral.run.review.NumberRow;

/**
 * How one type of value is written as JSON and read back. Gson's own mapping is passed over because reading has to be
 * strict and to name the place of a fault, and because no name in a file may depend on a name in Java.
 *
 * @param <V> the type of value
 */
public abstract class Codec<V> {
    /** Far above any real figure, and low enough that sums and products of figures stay finite. */
    private static final double LARGEST = 1e150;

    /** Up to here a whole number is written without a fraction or an exponent. */
    private static final double LARGEST_WHOLE = 1e15;

    public static final Codec<Double> NUMBER = of(Codec::writeNumber, Codec::readNumber);
    public static final Codec<Integer> COUNT =
            of((count, out) -> out.json().value(count.longValue()), in -> parse(in, Integer::valueOf));
    public static final Codec<Long> LONG =
            of((count, out) -> out.json().value(count.longValue()), in -> parse(in, Long::valueOf));
    public static final Codec<String> TEXT = of(
            (text, out) -> out.json().value(text),
            in -> in.expect(JsonToken.STRING, "text").nextString());
    public static final Codec<Boolean> FLAG = of(
            (flag, out) -> out.json().value(flag),
            in -> in.expect(JsonToken.BOOLEAN, "true or false").nextBoolean());
    public static final Codec<Path> PATH =
            of((path, out) -> out.json().value(out.paths().apply(path)), Codec::readPath);

    /** For the elements of a list. A field that has no value is left out instead. */
    public static final Codec<OptionalDouble> NUMBER_OR_NULL = of(
            (number, out) -> writeNumber(number.orElse(Double.NaN), out),
            in -> in.skipNull() ? OptionalDouble.empty() : OptionalDouble.of(readNumber(in)));

    /** On one line, since a catalogue has very many. */
    static final Codec<NumberRow> ROW = of(
            (row, out) -> out.json().jsonValue(row.toString()),
            in -> NumberRow.of(NUMBER_OR_NULL.list().read(in).stream()
                    .mapToDouble(number -> number.orElse(Double.NaN))
                    .toArray()));

    /** A report's cell as an unrounded number or as text. */
    static final Codec<Cell> CELL = of(
            (cell, out) -> {
                if (cell instanceof Cell.Numeric number) {
                    writeNumber(number.value(), out);
                } else {
                    out.json().value(cell.text());
                }
            },
            in -> in.json().peek() == JsonToken.NUMBER
                    ? Cell.quantity(readNumber(in))
                    : new Cell.Textual(TEXT.read(in)));

    private interface ValueWriter<V> {
        void write(V value, JsonSink out) throws IOException;
    }

    private interface ValueReader<V> {
        V read(JsonSource in) throws IOException;
    }

    Codec() {}

    abstract void write(V value, JsonSink out) throws IOException;

    abstract V read(JsonSource in) throws IOException;

    /** One of a few values, each stored as its word. */
    public static <V> Codec<V> oneOf(List<V> values, Function<V, String> word) {
        return of((value, out) -> out.json().value(word.apply(value)), in -> {
            String text = TEXT.read(in);
            return values.stream()
                    .filter(value -> word.apply(value).equals(text))
                    .findFirst()
                    .orElseThrow(() -> in.mismatch("has a value that this version of Lateral does not know"));
        });
    }

    /** An array of such values. */
    public final Codec<List<V>> list() {
        return of(
                (values, out) -> {
                    out.json().beginArray();
                    for (V value : values) {
                        write(value, out);
                    }
                    out.json().endArray();
                },
                in -> {
                    List<V> values = new ArrayList<>();
                    in.expect(JsonToken.BEGIN_ARRAY, "a list").beginArray();
                    while (in.json().hasNext()) {
                        values.add(read(in));
                    }
                    in.json().endArray();
                    return values;
                });
    }

    /** An object with such values under any names. */
    public final Codec<Map<String, V>> byName() {
        return of(
                (values, out) -> {
                    out.json().beginObject();
                    for (Map.Entry<String, V> entry : values.entrySet()) {
                        out.json().name(entry.getKey());
                        write(entry.getValue(), out);
                    }
                    out.json().endObject();
                },
                in -> {
                    Map<String, V> values = new LinkedHashMap<>();
                    in.expect(JsonToken.BEGIN_OBJECT, "an object").beginObject();
                    while (in.json().hasNext()) {
                        values.put(in.json().nextName(), read(in));
                    }
                    in.json().endObject();
                    return values;
                });
    }

    private static <V> Codec<V> of(ValueWriter<V> writer, ValueReader<V> reader) {
        return new Codec<>() {
            @Override
            void write(V value, JsonSink out) throws IOException {
                writer.write(value, out);
            }

            @Override
            V read(JsonSource in) throws IOException {
                return reader.read(in);
            }
        };
    }

    private static void writeNumber(double value, JsonSink out) throws IOException {
        if (!Double.isFinite(value)) {
            out.json().nullValue();
        } else if (value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE) {
            out.json().value((long) value);
        } else {
            out.json().value(value);
        }
    }

    private static double readNumber(JsonSource in) throws IOException {
        double number = parse(in, Double::valueOf);
        if (Math.abs(number) > LARGEST) {
            throw in.mismatch("is too large");
        }
        return number;
    }

    private static <N> N parse(JsonSource in, Function<String, N> parser) throws IOException {
        try {
            return parser.apply(in.expect(JsonToken.NUMBER, "a number").nextString());
        } catch (NumberFormatException e) {
            throw in.mismatch("is not a number that fits there");
        }
    }

    private static Path readPath(JsonSource in) throws IOException {
        try {
            return in.paths().apply(TEXT.read(in));
        } catch (InvalidPathException e) {
            throw in.mismatch("is not a path on this machine");
        }
    }
}
