package lateral.core;

import java.util.Optional;

/** Named stock levels x, one for each warehouse of a {@link Network}, or a min and a max for each. */
public final class Policy {
    private final String name;
    private final double[] levels;
    private final Optional<double[]> reorderPoints;

    public Policy(String name, double[] levels) {
        this(name, levels, Optional.empty());
    }

    private Policy(String name, double[] levels, Optional<double[]> reorderPoints) {
        this.name = name;
        this.levels = Quantities.checkedCopy(levels, "The levels of " + name);
        this.reorderPoints = reorderPoints;
    }

    /** An ERP system's rule: at or below its min, counting open orders, a warehouse orders up to its max. */
    public static Policy minMax(String name, double[] min, double[] max) {
        if (min.length != max.length) {
            throw new IllegalArgumentException(name + " needs a min for each max.");
        }
        for (int i = 0; i < min.length; i++) {
            if (!(Double.isFinite(min[i]) && min[i] <= max[i])) {
                throw new IllegalArgumentException("No min of " + name + " may be above its max.");
            }
        }
        return new Policy(name, max, Optional.of(min.clone()));
    }

    public String name() {
        return name;
    }

    /** What it orders up to: the levels, or each max. */
    public double[] levels() {
        return levels.clone();
    }

    /** Each min; empty if any position below its level leads to an order. */
    public Optional<double[]> reorderPoints() {
        return reorderPoints.map(double[]::clone);
    }
}
