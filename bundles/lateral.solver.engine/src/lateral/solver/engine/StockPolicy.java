package lateral.solver.engine;

/** Decides a period's orders before its demand is known. */
@FunctionalInterface
public interface StockPolicy {
    /** Fills in every warehouse's order, and leaves the state as it is. */
    void order(State state, double[] orders);

    /** How much of what its own customers leave a warehouse guards, as if they wanted that too. */
    default double holdBack(int warehouse) {
        return 0;
    }

    /** The stock above which a leftover saves no order. */
    default double level(int warehouse) {
        return Double.POSITIVE_INFINITY;
    }
}
