package lateral.run.transfer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.run.Accuracy;
import lateral.run.answer.Cost;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.WarehouseResult;
import lateral.solver.levels.Service;
import lateral.solver.transfers.Stockpoint;

/** What one product's transfers cost and bring, warehouse by warehouse and load by load. */
public final class TransferAccount {
    private final TransferPart part;
    private final Network network;
    private final Accuracy accuracy;
    private final List<Shipment> shipments;
    private final ToDoubleFunction<Shipment> charge;
    private final double[] sent;
    private final double[] received;
    private final double[] paid;

    /** @param charge a shipment's share of its route's */
    TransferAccount(TransferPart part, Accuracy accuracy, List<Shipment> shipments, ToDoubleFunction<Shipment> charge) {
        this.part = part;
        this.accuracy = accuracy;
        this.shipments = shipments;
        this.charge = charge;
        network = part.decided().network();
        sent = new double[network.size()];
        received = new double[network.size()];
        paid = new double[network.size()];
        for (Shipment shipment : shipments) {
            sent[shipment.from()] += shipment.quantity();
            received[shipment.to()] += shipment.quantity();
            paid[shipment.from()] += flow(shipment).cost() + charge.applyAsDouble(shipment);
        }
    }

    public TransferPart part() {
        return part;
    }

    public Accuracy accuracy() {
        return accuracy;
    }

    public List<Shipment> shipments() {
        return shipments;
    }

    /** With each warehouse's level after the transfers. */
    public Performance performanceAfter() {
        return performance(true);
    }

    /** The same, but with the stock before them in place of the level. */
    public Performance performanceAsObserved() {
        return performance(false);
    }

    private Performance performance(boolean levelAfter) {
        CostSplit moved = CostSplit.ZERO;
        CostSplit unmoved = CostSplit.ZERO;
        for (int k = 0; k < network.size(); k++) {
            moved = moved.plus(cost(k, level(k), paid[k]));
            unmoved = unmoved.plus(cost(k, point(k).stock(), 0));
        }
        List<WarehouseResult> warehouses = IntStream.range(0, network.size())
                .mapToObj(k -> WarehouseResult.of(
                        part.problem(),
                        k,
                        service(k, levelAfter ? level(k) : point(k).stock()),
                        point(k).demand().standardDeviation()))
                .toList();
        return new Performance(
                Cost.of(moved, 0), Optional.of(Cost.of(unmoved, 0)), warehouses, Flow.of(network, shipments));
    }

    private Service service(int k, double shownLevel) {
        Stockpoint point = point(k);
        double level = level(k);
        return new Service(
                shownLevel,
                0,
                point.demand().mean(),
                sent[k],
                received[k],
                point.leftover(level),
                point.shortfall(level),
                point.stockoutProbability(level),
                cost(k, level, paid[k]));
    }

    private CostSplit cost(int k, double level, double transfers) {
        Stockpoint point = point(k);
        return new CostSplit(
                0,
                point.holdingCost() * point.leftover(level),
                point.shortageCost() * point.shortfall(level),
                transfers);
    }

    public List<Load> loads() {
        double pack = network.transferTerms().pack();
        return shipments.stream()
                .map(shipment -> new Load(
                        flow(shipment),
                        pack > 0 ? OptionalDouble.of(Math.rint(shipment.quantity() / pack)) : OptionalDouble.empty(),
                        charge.applyAsDouble(shipment),
                        OptionalDouble.of(rise(shipment.from(), shipment.quantity())
                                + rise(shipment.to(), -shipment.quantity()))))
                .toList();
    }

    private double rise(int k, double change) {
        return point(k).cost(Math.max(0, level(k) + change)) - point(k).cost(level(k));
    }

    private Flow flow(Shipment shipment) {
        return Flow.of(network, List.of(shipment)).get(0);
    }

    private double level(int k) {
        return Math.max(0, point(k).stock() - sent[k]) + received[k];
    }

    private Stockpoint point(int k) {
        return part.reported().get(k);
    }
}
