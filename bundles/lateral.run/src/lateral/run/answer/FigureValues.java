package lateral.run.answer;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;

/** A value for each warehouse figure. They are kept unboxed, since a catalogue can have a million warehouses' worth. */
public final class FigureValues {
    private final double[] values;

    /** @param value NaN for a figure that is unknown */
    public FigureValues(ToDoubleFunction<WarehouseFigure> value) {
        values = Arrays.stream(WarehouseFigure.values()).mapToDouble(value).toArray();
    }

    public double get(WarehouseFigure figure) {
        return values[figure.ordinal()];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FigureValues figures && Arrays.equals(values, figures.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
