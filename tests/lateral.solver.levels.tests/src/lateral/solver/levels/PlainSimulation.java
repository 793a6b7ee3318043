package lateral.solver.levels;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.Warehouse;

/**
 * One or two warehouses with lead times, written out the long way and sharing no code with the solver. A warehouse with
 * stock to spare beyond its hold-back sends it to one that is short, if a route leads there.
 */
final class PlainSimulation {
    double cost;
    final double[] demanded;
    final double[] notAtOnce;
    final double[] stockouts;

    private final Network network;
    private final double[] onHand;
    private final double[] backlog;
    private final List<Deque<Double>> transit = new ArrayList<>();

    private PlainSimulation(Network network) {
        this.network = network;
        int size = network.size();
        demanded = new double[size];
        notAtOnce = new double[size];
        stockouts = new double[size];
        onHand = new double[size];
        backlog = new double[size];
        for (int i = 0; i < size; i++) {
            Warehouse warehouse = network.warehouse(i);
            onHand[i] = warehouse.stock();
            transit.add(new ArrayDeque<>(warehouse.arrivals()));
            while (transit.get(i).size() < warehouse.leadTime()) {
                transit.get(i).addLast(0.0);
            }
        }
    }

    /** Means per period, for independent demand. */
    static PlainSimulation drawn(Network network, double[] levels, double[] holdBack, int periods) {
        Random random = new Random(7);
        return of(network, levels, holdBack, periods, period -> {
            double[] demand = new double[network.size()];
            for (int i = 0; i < demand.length; i++) {
                demand[i] = network.demand().distribution(i).atNormalScore(random.nextGaussian());
            }
            return demand;
        });
    }

    static PlainSimulation of(
            Network network, double[] levels, double[] holdBack, int periods, IntFunction<double[]> demand) {
        PlainSimulation run = new PlainSimulation(network);
        for (int period = 0; period < periods; period++) {
            run.play(levels, holdBack, demand.apply(period), 1.0 / periods);
        }
        return run;
    }

    double fillRate(int warehouse) {
        return 1 - notAtOnce[warehouse] / demanded[warehouse];
    }

    private void play(double[] levels, double[] holdBack, double[] demand, double weight) {
        int size = demand.length;
        for (int i = 0; i < size; i++) {
            double position = onHand[i] - backlog[i];
            for (double coming : transit.get(i)) {
                position += coming;
            }
            double order = Math.max(0, levels[i] - position);
            cost += weight * order * network.warehouse(i).orderingCost();
            transit.get(i).addLast(order);
            onHand[i] += transit.get(i).removeFirst();
            backlog[i] += demand[i];
            double served = Math.min(onHand[i], backlog[i]);
            onHand[i] -= served;
            backlog[i] -= served;
        }
        for (int from = 0; from < size; from++) {
            int to = size - 1 - from;
            if (network.routes().isOpen(from, to)) {
                double sent = Math.max(0, Math.min(onHand[from] - holdBack[from], backlog[to]));
                onHand[from] -= sent;
                backlog[to] -= sent;
                cost += weight * sent * network.routes().cost(from, to);
            }
        }
        for (int i = 0; i < size; i++) {
            Warehouse warehouse = network.warehouse(i);
            cost += weight * (warehouse.holdingCost() * onHand[i] + warehouse.shortageCost() * backlog[i]);
            double unmet = Math.min(backlog[i], demand[i]);
            demanded[i] += weight * demand[i];
            notAtOnce[i] += weight * unmet;
            stockouts[i] += unmet > 1e-9 ? weight : 0;
            if (network.shortages() == Shortages.LOST) {
                backlog[i] = 0;
            }
        }
    }
}
