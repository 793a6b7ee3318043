package lateral.solver.levels.internal.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.solver.engine.FillRateTarget;
import lateral.solver.engine.Shipping;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Service;
import lateral.solver.levels.TargetOutcome;
import lateral.solver.levels.internal.Blend;
import lateral.solver.levels.internal.convex.Vectors;

/** A network's targets, each as a limit on the units that may be missing per period. The network's own comes first. */
public final class Targets {
    /** A fill rate that is missed by less than this is met, within the rounding error of a linear programme. */
    private static final double ROUNDING = 1e-9;

    private final Network network;
    private final List<FillRateTarget> rows;
    private final double[] demands;

    Targets(Network network) {
        this.network = network;
        rows = FillRateTarget.allOf(network);
        demands = sums(i -> network.demand().distribution(i).mean());
    }

    /** The same network with no target, and only the shortage costs that were stated. */
    public static Network without(Network network) {
        Targets targets = new Targets(network);
        return targets.priced(new double[targets.count()]);
    }

    Network network() {
        return network;
    }

    int count() {
        return rows.size();
    }

    /** The warehouses whose demand counts towards a target. */
    IntStream members(int target) {
        return rows.get(target).members(network);
    }

    /** For each target, the units that may be missing if each warehouse has this mean demand. */
    private double[] allowed(IntToDoubleFunction meanDemand) {
        double[] allowed = sums(meanDemand);
        Arrays.setAll(allowed, target -> (1 - fillRate(target)) * allowed[target]);
        return allowed;
    }

    /** The mean demand that a target is a share of. */
    double demand(int target) {
        return demands[target];
    }

    double fillRate(int target) {
        return rows.get(target).fillRate();
    }

    String owner(int target) {
        OptionalInt own = rows.get(target).warehouse();
        return own.isPresent() ? network.warehouse(own.getAsInt()).name() : "the network";
    }

    /** The same network with another fill rate for each target. */
    Network withFillRates(double[] fillRates) {
        List<Warehouse> warehouses = new ArrayList<>(network.warehouses());
        for (int target = 0; target < fillRates.length; target++) {
            double fillRate = fillRates[target];
            rows.get(target)
                    .warehouse()
                    .ifPresent(i -> warehouses.set(i, warehouses.get(i).withFillRate(fillRate)));
        }
        return network.withWarehouses(warehouses).withFillRate(network.fillRate() > 0 ? fillRates[0] : 0);
    }

    /** The same network without targets, in which each target's price is added to the shortage costs. */
    Network priced(double[] prices) {
        List<Warehouse> warehouses = new ArrayList<>(network.warehouses());
        for (int target = 0; target < prices.length; target++) {
            for (int i : members(target).toArray()) {
                Warehouse plain = warehouses.get(i).withFillRate(0);
                warehouses.set(i, plain.withShortageCost(plain.shortageCost() + prices[target]));
            }
        }
        return network.withWarehouses(warehouses).withFillRate(0);
    }

    /** @param priced evaluated on {@link #priced} */
    Trial trial(double[] prices, Evaluation priced) {
        Network charged = priced(prices);
        Evaluation real = new Blend(network, Shipping.by(charged)).evaluation(List.of(priced));
        return new Trial(
                real.levels(),
                prices,
                real.cost().total(),
                excess(real),
                sums(i -> stillWaiting(priced.warehouses().get(i), charged.warehouse(i))));
    }

    private double stillWaiting(Service service, Warehouse charged) {
        return network.shortages() == Shortages.BACKORDERED && charged.shortageCost() > 0
                ? service.cost().shortage() / charged.shortageCost() - service.shortfall()
                : 0;
    }

    /** For each target, the units that are missing beyond those that it allows. */
    double[] excess(Evaluation evaluation) {
        List<Service> services = evaluation.warehouses();
        return Vectors.difference(
                sums(i -> services.get(i).shortfall()),
                allowed(i -> services.get(i).meanDemand()));
    }

    /** Leaves most of the allowance for rounding to what is done with the fill rate afterwards. */
    static boolean reaches(double fillRate, double target) {
        return fillRate >= target - ROUNDING / 1000;
    }

    boolean isMet(int target, double excess) {
        return excess <= ROUNDING * demands[target];
    }

    boolean areMet(double[] excess) {
        return IntStream.range(0, count()).allMatch(target -> isMet(target, excess[target]));
    }

    /** What the prices charge for the shortages that the targets allow. */
    double allowance(double[] prices) {
        return Vectors.dot(prices, allowed(i -> network.demand().distribution(i).mean()));
    }

    List<TargetOutcome> outcomes(List<Service> services, double[] prices) {
        double[] missing = sums(i -> services.get(i).shortfall());
        double[] wanted = sums(i -> services.get(i).meanDemand());
        return IntStream.range(0, count())
                .mapToObj(target -> new TargetOutcome(
                        rows.get(target).warehouse(),
                        fillRate(target),
                        Service.fillRate(wanted[target], missing[target]),
                        prices[target],
                        prices[target] * demands[target] / 100))
                .toList();
    }

    private double[] sums(IntToDoubleFunction perWarehouse) {
        return IntStream.range(0, count())
                .mapToDouble(target -> members(target).mapToDouble(perWarehouse).sum())
                .toArray();
    }
}
