package lateral.run.transfer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.core.TransferTerms;
import lateral.run.Accuracy;
import lateral.run.Cost;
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
    private final ChargeShares shares;
    private final double[] sent;
    private final double[] received;

    /** @param shares the same for all products; this adds its loads to them */
    TransferAccount(TransferPart part, Accuracy accuracy, List<Shipment> shipments, ChargeShares shares) {
        this.part = part;
        this.accuracy = accuracy;
        this.shipments = shipments;
        this.shares = shares;
        network = part.decided().network();
        sent = new double[network.size()];
        received = new double[network.size()];
        for (Shipment shipment : shipments) {
            sent[shipment.from()] += shipment.quantity();
            received[shipment.to()] += shipment.quantity();
        }
        shipments.forEach(shipment -> shares.add(flow(shipment), saving(shipment)));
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
        double[] paid = new double[network.size()];
        shipments.forEach(shipment -> paid[shipment.from()] += load(shipment).cost());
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
                        service(k, levelAfter ? level(k) : point(k).stock(), paid[k]),
                        point(k).demand().standardDeviation()))
                .toList();
        return new Performance(
                Cost.of(moved, 0), Optional.of(Cost.of(unmoved, 0)), warehouses, Flow.of(network, shipments));
    }

    private Service service(int k, double shownLevel, double paid) {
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
                cost(k, level, paid));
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
        return shipments.stream().map(this::load).toList();
    }

    private Load load(Shipment shipment) {
        TransferTerms terms = network.transferTerms();
        Flow flow = flow(shipment);
        double saving = saving(shipment);
        return new Load(
                flow,
                terms.pack() > 0
                        ? OptionalDouble.of(Math.rint(shipment.quantity() / terms.pack()))
                        : OptionalDouble.empty(),
                terms.charge(shipment.from(), shipment.to()) * shares.share(flow, saving),
                OptionalDouble.of(saving));
    }

    private double saving(Shipment shipment) {
        return rise(shipment.from(), shipment.quantity()) + rise(shipment.to(), -shipment.quantity());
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
