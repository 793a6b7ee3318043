package lateral.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * A value that is sent to each executor once. Lateral's objects always travel as bytes, since a cluster may choose a
 * serializer that cannot write records, such as Kryo.
 *
 * @param <T> the type of the value
 */
record Parcel<T>(Broadcast<byte[]> bytes) implements Serializable {
    /** For as long as Spark keeps the bytes. */
    private static final Map<byte[], Object> OPENED = Collections.synchronizedMap(new WeakHashMap<>());

    static <T> Parcel<T> send(T value, JavaSparkContext context) {
        return new Parcel<>(context.broadcast(pack(value)));
    }

    @SuppressWarnings("unchecked") // It is what was sent.
    T value() {
        return (T) OPENED.computeIfAbsent(bytes.value(), packed -> unpack(packed, Object.class));
    }

    static byte[] pack(Object value) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(packed)) {
            out.writeObject(value);
        } catch (NotSerializableException e) {
            throw JobFailure.wrongUsage("The model needs " + e.getMessage()
                    + ", which cannot travel between machines. Run it with the lateral command.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    static <V> V unpack(byte[] packed, Class<V> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(packed))) {
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
