package lateral.run.review;

import java.util.Arrays;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;

/** Numbers that illustrate a plan, to a few digits. They are kept small, since a catalogue has millions. NaN is unknown. */
public final class NumberRow {
    public static final NumberRow EMPTY = new NumberRow(new float[0]);

    /** As many as a float is sure to keep. */
    private static final int DIGITS = 6;

    private final float[] values;

    private NumberRow(float[] values) {
        this.values = values;
    }

    public static NumberRow of(double... values) {
        return rounded(DIGITS, values);
    }

    static NumberRow rounded(int digits, double... values) {
        float[] kept = new float[values.length];
        for (int k = 0; k < kept.length; k++) {
            double scale = values[k] == 0 ? 1 : Math.pow(10, digits - 1 - Math.floor(Math.log10(Math.abs(values[k]))));
            float value = (float) (Math.rint(values[k] * scale) / scale) + 0f;
            kept[k] = Float.isFinite(value) ? value : Float.NaN;
        }
        return new NumberRow(kept);
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberRow row && Arrays.equals(values, row.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    /** As a JSON array on one line. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",", "[", "]");
        for (float value : values) {
            text.add(
                    Float.isNaN(value)
                            ? "null"
                            : value == (int) value ? Integer.toString((int) value) : Float.toString(value));
        }
        return text.toString();
    }
}
