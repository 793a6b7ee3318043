package lateral.solver.engine;

import java.util.ArrayList;
import java.util.List;
import lateral.core.Shipment;

/** What happened in the period that an engine played last. The next one overwrites it. */
public final class PeriodOutcome {
    final double[] orders;

    /** The periods that they take. */
    final int[] leadTimes;
    /** After the orders. */
    final double[] positions;
    /** Net stock after the arrivals. */
    final double[] opening;

    final double[] demand;
    final List<Shipment> shipments = new ArrayList<>();

    /** Those of the shipments that were decided before demand. */
    final List<Shipment> transfers = new ArrayList<>();
    /** Net stock at the end, where a lost sale still counts as below zero. */
    final double[] closing;

    PeriodOutcome(int size) {
        orders = new double[size];
        leadTimes = new int[size];
        positions = new double[size];
        opening = new double[size];
        demand = new double[size];
        closing = new double[size];
    }

    /** On hand at the end, which pays the holding cost. */
    public double leftover(int warehouse) {
        return closing[warehouse] > 0 ? closing[warehouse] : 0;
    }

    /** What pays the shortage cost: the lost sales, or all backorders that still wait. */
    public double missing(int warehouse) {
        return closing[warehouse] < 0 ? -closing[warehouse] : 0;
    }

    /** The part of this period's demand that was not met in it. Older backorders are served first. */
    public double shortfall(int warehouse) {
        double missing = missing(warehouse);
        return missing < demand[warehouse] ? missing : demand[warehouse];
    }

    public List<Shipment> shipments() {
        return shipments;
    }

    public double order(int warehouse) {
        return orders[warehouse];
    }

    /** What a warehouse's level counts, after its order. */
    public double position(int warehouse) {
        return positions[warehouse];
    }

    void place(State state, int warehouse) {
        positions[warehouse] = state.position(warehouse) + orders[warehouse];
        leadTimes[warehouse] = state.place(warehouse, orders[warehouse]);
    }
}
