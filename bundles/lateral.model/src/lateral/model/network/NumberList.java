package lateral.model.network;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** An immutable list of numbers as the value of one attribute, which saves boxing millions. In XMI they are separated by spaces. */
@NonNullByDefault
public final class NumberList {
    private final double[] values;

    private NumberList(double[] values) {
        this.values = values;
    }

    public static NumberList of(double... values) {
        return new NumberList(values.clone());
    }

    /** The inverse of {@link #toString}, which EMF calls when it loads XMI. */
    public static NumberList valueOf(String text) {
        return new NumberList(Arrays.stream(text.split("\\s+"))
                .filter(number -> !number.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray());
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberList that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }
}
