package lateral.core;

/** A period's cost, by what it is paid for. */
public record CostSplit(double ordering, double holding, double shortage, double transshipment) {
    public static final CostSplit ZERO = new CostSplit(0, 0, 0, 0);

    public double total() {
        return ordering + holding + shortage + transshipment;
    }

    public CostSplit plus(CostSplit other) {
        return new CostSplit(
                ordering + other.ordering,
                holding + other.holding,
                shortage + other.shortage,
                transshipment + other.transshipment);
    }
}
