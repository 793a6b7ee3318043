package lateral.solver.levels.internal.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lateral.core.CostSplit;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.core.Warehouse;
import lateral.solver.flow.internal.FlowSink;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Service;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.convex.Vectors;
import org.hipparchus.util.OpenIntToDoubleHashMap;

/** Weighted sums of what happens in redistributions, and the costs that follow from them. */
public final class Tally implements FlowSink {
    /** In a large network nearly every route carries a trace of flow. Costs count them all, but the list is cut. */
    private static final int MOST_FLOWS = 20_000;

    private final Network network;
    private final double[] sent;
    private final double[] received;
    private final double[] leftover;
    private final double[] shortfall;
    private final double[] stockout;
    private final double[] freight;
    private final double[] shortfallSeen;
    private final OpenIntToDoubleHashMap flows = new OpenIntToDoubleHashMap(0.0);
    private double weight = 1;

    public Tally(Network network) {
        this.network = network;
        sent = new double[network.size()];
        received = new double[network.size()];
        leftover = new double[network.size()];
        shortfall = new double[network.size()];
        stockout = new double[network.size()];
        freight = new double[network.size()];
        shortfallSeen = new double[network.size()];
    }

    /** Sets the weight of the redistribution that is described next. */
    public Tally weighing(double newWeight) {
        weight = newWeight;
        return this;
    }

    @Override
    public void shipped(int from, int to, double quantity) {
        addFlow(from * network.size() + to, weight * quantity);
        sent[from] += weight * quantity;
        received[to] += weight * quantity;
        freight[from] += weight * quantity * network.routes().cost(from, to);
    }

    @Override
    public void leftOver(int warehouse, double quantity) {
        leftover[warehouse] += weight * quantity;
    }

    @Override
    public void missing(int warehouse, double quantity) {
        shortfall[warehouse] += weight * quantity;
        stockout[warehouse] += weight;
        shortfallSeen[warehouse] += quantity;
    }

    /** All the units that a warehouse was short, whatever their weights. It tells how much a sample has seen. */
    public double shortfallSeen(int warehouse) {
        return shortfallSeen[warehouse];
    }

    /** Takes back part of a shortage that was entered, for which {@link #addShortfall} knows better. */
    public void withdrawShortfall(int warehouse, double quantity) {
        shortfall[warehouse] -= weight * quantity;
        shortfallSeen[warehouse] -= quantity;
    }

    public void addShortfall(int warehouse, double expected) {
        shortfall[warehouse] += expected;
    }

    /** For closed forms, which know expectations instead of single outcomes. */
    void expect(int warehouse, double meanLeftover, double meanShortfall, double stockoutProbability) {
        leftover[warehouse] = Math.max(0, meanLeftover);
        shortfall[warehouse] = Math.max(0, meanShortfall);
        stockout[warehouse] = Math.max(0, stockoutProbability);
    }

    private void addFlow(int route, double quantity) {
        flows.put(route, flows.get(route) + quantity);
    }

    public void add(Tally other, double factor) {
        Vectors.addScaled(sent, factor, other.sent);
        Vectors.addScaled(received, factor, other.received);
        Vectors.addScaled(leftover, factor, other.leftover);
        Vectors.addScaled(shortfall, factor, other.shortfall);
        Vectors.addScaled(stockout, factor, other.stockout);
        Vectors.addScaled(freight, factor, other.freight);
        Vectors.addScaled(shortfallSeen, 1, other.shortfallSeen);
        for (OpenIntToDoubleHashMap.Iterator flow = other.flows.iterator(); flow.hasNext(); ) {
            flow.advance();
            addFlow(flow.key(), factor * flow.value());
        }
    }

    public Tally scaled(double factor) {
        Tally scaled = new Tally(network);
        scaled.add(this, factor);
        return scaled;
    }

    /** The cost per period of the levels that this was tallied at. */
    public CostSplit cost(double[] levels) {
        CostSplit cost = CostSplit.ZERO;
        for (int i = 0; i < levels.length; i++) {
            cost = cost.plus(costAt(i, paidFor(i, levels[i])));
        }
        return cost;
    }

    /** If the period repeats, only what was used is ordered again. */
    private double paidFor(int i, double level) {
        return level
                - (network.horizon() == Horizon.REPEATING
                        ? leftover[i]
                        : network.warehouse(i).stock());
    }

    private CostSplit costAt(int i, double ordered) {
        Warehouse warehouse = network.warehouse(i);
        return new CostSplit(
                warehouse.orderingCost() * ordered,
                warehouse.holdingCost() * leftover[i],
                warehouse.shortageCost() * shortfall[i],
                freight[i]);
    }

    public Service service(int i, double level, double order, double paidFor, double meanDemand) {
        return new Service(
                level,
                order,
                meanDemand,
                sent[i],
                received[i],
                leftover[i],
                shortfall[i],
                Math.max(0, Math.min(1, stockout[i])),
                costAt(i, paidFor));
    }

    /** What to order now, to reach a level. */
    public static double order(Warehouse warehouse, double level) {
        return Math.max(0, level - warehouse.stock() - warehouse.onOrder());
    }

    public Evaluation evaluation(double[] levels, double halfWidth, Method method, long scenarios, Status status) {
        List<Service> services = new ArrayList<>();
        for (int i = 0; i < levels.length; i++) {
            double order = order(network.warehouse(i), levels[i]);
            double meanDemand = network.demand().distribution(i).mean();
            services.add(service(i, levels[i], order, paidFor(i, levels[i]), meanDemand));
        }
        return new Evaluation(cost(levels), halfWidth, services, busiestFlows(), method, scenarios, status);
    }

    public List<Shipment> busiestFlows() {
        List<Shipment> shipments = new ArrayList<>();
        for (OpenIntToDoubleHashMap.Iterator flow = flows.iterator(); flow.hasNext(); ) {
            flow.advance();
            if (flow.value() > 0) {
                shipments.add(new Shipment(flow.key() / network.size(), flow.key() % network.size(), flow.value()));
            }
        }
        return busiest(shipments);
    }

    /** As many of the flows as an evaluation lists, in its order. */
    public static List<Shipment> busiest(List<Shipment> flows) {
        List<Shipment> shipments = new ArrayList<>(flows);
        shipments.sort(Comparator.comparingDouble((Shipment shipment) -> -shipment.quantity())
                .thenComparingInt(Shipment::from)
                .thenComparingInt(Shipment::to));
        return shipments.subList(0, Math.min(MOST_FLOWS, shipments.size()));
    }
}
