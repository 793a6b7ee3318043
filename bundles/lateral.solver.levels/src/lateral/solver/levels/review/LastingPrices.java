package lateral.solver.levels.review;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.solver.engine.Link;
import lateral.solver.levels.internal.orders.ComingDemand;

/**
 * The shortage costs at which each warehouse would meet its fill-rate target in the long run, standing alone. Those of today's plan
 * will not do for later days: they move with the stock, and are 0 where that meets the target anyway.
 */
record LastingPrices(Network network, SupplyTree tree, ComingDemand demand) {
    /** The positions at which a lot is looked at, as it is used up. */
    private static final int PLACES = 8;

    private static final int HALVINGS = 30;

    /** The network's own counts as that of each warehouse. */
    double target(int i) {
        return Math.max(network.fillRate(), network.warehouse(i).fillRate());
    }

    /** A best rule has stock at the end of p / (p + h) of its periods, so that share tells the price of a rule that just meets the target. */
    double shortageCost(int i) {
        Warehouse site = network.warehouse(i);
        int end = ComingDemand.coverEnd(site);
        int first = site.longestLeadTime() + site.terms().nextChoice(0);
        double[][] before = IntStream.rangeClosed(Math.min(first, end - 1), end)
                .mapToObj(periods -> demand.sums(i, periods))
                .toArray(double[][]::new);
        double[] all = before[before.length - 1];
        double covered = missing(all, 0) - missing(before[0], 0);
        if (target(i) == 0 || covered == 0) {
            return site.shortageCost();
        }
        double lot =
                Math.min(site.capacity(), Link.supply(site).lot(covered / (before.length - 1), site.holdingCost()));
        double low = -lot;
        double high = Arrays.stream(all).max().orElseThrow();
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            double unmet = overLot(middle, lot, position -> missing(all, position) - missing(before[0], position));
            low = unmet > (1 - target(i)) * covered ? middle : low;
            high = low == middle ? high : middle;
        }
        double inStock = overLot(
                high,
                lot,
                position -> Arrays.stream(before, 1, before.length)
                        .flatMapToDouble(Arrays::stream)
                        .map(sold -> sold <= position ? 1 : 0)
                        .average()
                        .orElseThrow());
        // Half a path more settles a tie in favour of the target.
        double share = Math.min(inStock + 0.5 / all.length, 1 - 0.25 / all.length);
        double bought = network.shortages() == Shortages.LOST ? tree.price(i) : 0;
        return Math.max(
                site.shortageCost(), bought + (site.holdingCost() > 0 ? site.holdingCost() * share / (1 - share) : 1));
    }

    private static double overLot(double lowest, double lot, DoubleUnaryOperator figure) {
        int places = lot > 0 ? PLACES : 1;
        return IntStream.range(0, places)
                .mapToDouble(place -> figure.applyAsDouble(lowest + lot * (place + 0.5) / places))
                .average()
                .orElseThrow();
    }

    private static double missing(double[] demands, double position) {
        double sum = 0;
        for (double sold : demands) {
            sum += Math.max(0, sold - position);
        }
        return sum / demands.length;
    }
}
