package lateral.solver.levels.internal.cost;

import java.util.List;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Ledger.Entry;
import lateral.solver.engine.PeriodOutcome;
import lateral.solver.flow.internal.FlowSink;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Service;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.ledger.Services;

/** A ledger of single periods that all start at the same levels, each weighted by its probability. */
public final class Tally implements FlowSink {
    private final Network network;
    private final Ledger ledger;
    private final double[] shortfallSeen;
    private double weight = 1;

    public Tally(Network network) {
        this.network = network;
        ledger = new Ledger(network);
        shortfallSeen = new double[network.size()];
    }

    /** Sets the weight of the period that is described next. */
    public Tally weighing(double newWeight) {
        weight = newWeight;
        return this;
    }

    @Override
    public void shipped(int from, int to, double quantity) {
        ledger.ship(from, to, quantity, weight);
    }

    @Override
    public void leftOver(int warehouse, double quantity) {
        ledger.enter(Entry.LEFTOVER, warehouse, weight * quantity);
    }

    @Override
    public void missing(int warehouse, double quantity) {
        ledger.enter(Entry.SHORTFALL, warehouse, weight * quantity);
        ledger.enter(Entry.STOCKOUTS, warehouse, weight);
        shortfallSeen[warehouse] += quantity;
    }

    void enter(PeriodOutcome period) {
        period.shipments().forEach(load -> shipped(load.from(), load.to(), load.quantity()));
        for (int i = 0; i < network.size(); i++) {
            leftOver(i, period.leftover(i));
            if (period.missing(i) > 0) {
                missing(i, period.missing(i));
            }
        }
    }

    /** All the units that a warehouse was short, whatever their weights. It tells how much a sample has seen. */
    public double shortfallSeen(int warehouse) {
        return shortfallSeen[warehouse];
    }

    /** Takes back part of a shortage that was entered, for which {@link #addShortfall} knows better. */
    public void withdrawShortfall(int warehouse, double quantity) {
        addShortfall(warehouse, -weight * quantity);
        shortfallSeen[warehouse] -= quantity;
    }

    public void addShortfall(int warehouse, double expected) {
        ledger.enter(Entry.SHORTFALL, warehouse, expected);
    }

    /** For closed forms, which know expectations instead of single outcomes. */
    void expect(int warehouse, double meanLeftover, double meanShortfall, double stockoutProbability) {
        ledger.enter(Entry.LEFTOVER, warehouse, Math.max(0, meanLeftover));
        ledger.enter(Entry.SHORTFALL, warehouse, Math.max(0, meanShortfall));
        ledger.enter(Entry.STOCKOUTS, warehouse, stockoutProbability);
    }

    public void add(Tally other, double factor) {
        ledger.add(other.ledger, factor);
        Vectors.addScaled(shortfallSeen, 1, other.shortfallSeen);
    }

    public Tally scaled(double factor) {
        Tally scaled = new Tally(network);
        scaled.add(this, factor);
        return scaled;
    }

    /** The cost per period of the levels that this was tallied at. */
    public CostSplit cost(double[] levels) {
        return ledger.cost(i -> paidFor(i, levels[i]));
    }

    /** If the period repeats, only what was used is ordered again. */
    private double paidFor(int i, double level) {
        return level
                - (network.horizon() == Horizon.REPEATING
                        ? ledger.get(Entry.LEFTOVER, i)
                        : network.warehouse(i).position());
    }

    public Evaluation evaluation(double[] levels, double halfWidth, Method method, long scenarios, Status status) {
        List<Service> services = IntStream.range(0, levels.length)
                .mapToObj(i -> Services.of(
                        ledger,
                        i,
                        levels[i],
                        Services.order(network.warehouse(i), levels[i]),
                        network.demand().distribution(i).mean(),
                        paidFor(i, levels[i])))
                .toList();
        return new Evaluation(cost(levels), halfWidth, services, ledger.flows(), method, scenarios, status);
    }
}
