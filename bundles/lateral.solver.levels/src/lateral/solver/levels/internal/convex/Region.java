package lateral.solver.levels.internal.convex;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The allowed points: a finite box and, for an allocation, a fixed total. */
public record Region(double[] lower, double[] upper, OptionalDouble total) {

    public int size() {
        return lower.length;
    }

    public boolean isEmpty() {
        if (IntStream.range(0, size()).anyMatch(i -> lower[i] > upper[i])) {
            return true;
        }
        double rounding = 1e-12 * total.orElse(0);
        return total.isPresent()
                && (Vectors.sum(lower) > total.getAsDouble() + rounding
                        || Vectors.sum(upper) < total.getAsDouble() - rounding);
    }

    public Region narrowed(int index, double least, double most) {
        Region narrowed = new Region(lower.clone(), upper.clone(), total);
        narrowed.lower[index] = least;
        narrowed.upper[index] = most;
        return narrowed;
    }

    public Region withTotal(double fixed) {
        return new Region(lower, upper, OptionalDouble.of(fixed));
    }

    public boolean isInside(int index, double value) {
        return value > lower[index] && value < upper[index];
    }

    /** A point of the region close to the given one. A difference in the total is shared in proportion to the shares. */
    public double[] admit(double[] point, double[] shares) {
        double[] admitted = new double[size()];
        Arrays.setAll(admitted, i -> clamp(i, point[i]));
        // Coordinates at a bound stay there unless the others run out of room.
        if (total.isPresent() && !spread(admitted, shares, false)) {
            spread(admitted, shares, true);
        }
        return admitted;
    }

    private boolean spread(double[] point, double[] shares, boolean leaveBounds) {
        for (int round = 0; round <= size(); round++) {
            double missing = total.getAsDouble() - Vectors.sum(point);
            if (Math.abs(missing) <= 1e-15 * total.getAsDouble()) {
                return true;
            }
            double[] open = new double[size()];
            for (int i = 0; i < open.length; i++) {
                boolean hasRoom = missing > 0 ? point[i] < upper[i] : point[i] > lower[i];
                open[i] = (leaveBounds ? hasRoom : isInside(i, point[i])) ? shares[i] : 0;
            }
            double sum = Vectors.sum(open);
            if (sum == 0) {
                return Math.abs(missing) <= 1e-13 * total.getAsDouble();
            }
            Arrays.setAll(point, i -> clamp(i, point[i] + missing * open[i] / sum));
        }
        return true;
    }

    public double clamp(int index, double value) {
        return Math.max(lower[index], Math.min(upper[index], value));
    }

    /** The lowest that a plane gets in this region. */
    public double leastHeight(Cut cut) {
        double[] slope = cut.slope();
        double[] lowest = lower.clone();
        if (total.isEmpty()) {
            Arrays.setAll(lowest, i -> slope[i] < 0 ? upper[i] : lower[i]);
            return cut.heightAt(lowest);
        }
        double unplaced = total.getAsDouble() - Vectors.sum(lower);
        for (int i : Vectors.risingOrder(slope)) {
            double placed = Math.max(0, Math.min(unplaced, upper[i] - lower[i]));
            lowest[i] += placed;
            unplaced -= placed;
        }
        return cut.heightAt(lowest);
    }

    /** The slope that all free coordinates share at a minimum: zero, or the multiplier of the total. */
    public double commonSlope(Cut cut, double[] weights) {
        if (total.isEmpty()) {
            return 0;
        }
        double sum = 0;
        double weight = 0;
        double cheapestToRaise = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size(); i++) {
            if (isInside(i, cut.point()[i])) {
                sum += weights[i] * cut.slope()[i];
                weight += weights[i];
            }
            if (cut.point()[i] < upper[i]) {
                cheapestToRaise = Math.min(cheapestToRaise, cut.slope()[i]);
            }
        }
        if (weight > 0) {
            return sum / weight;
        }
        return Math.min(cheapestToRaise, Arrays.stream(cut.slope()).max().orElse(0));
    }
}
