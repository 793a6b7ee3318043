package lateral.core.demand;

/** The values of a discrete demand in rising order, with their probabilities. */
public final class Outcomes {
    private final double[] values;
    private final double[] probabilities;

    Outcomes(double[] values, double[] probabilities) {
        this.values = values;
        this.probabilities = probabilities;
    }

    public int size() {
        return values.length;
    }

    public double value(int index) {
        return values[index];
    }

    public double probability(int index) {
        return probabilities[index];
    }

    Distribution toDistribution() {
        return new Finite(values, probabilities);
    }
}
