package lateral.solver.engine;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.Warehouse;

/**
 * Cuts the orders that one depot is asked for to the stock that it has. A price on that stock rises until the units that are still
 * worth it fit, so that the last unit helps everyone alike. The depot's own customers bid too. An instance is scratch space for one thread.
 */
final class Rationing {

    /** The prices that are tried fall from the highest margin in so many even ratios, down to a share of it. */
    private static final int PRICES = 48;

    private static final double LOWEST = 1e-3;

    private final Outlook outlook;
    private final int depot;

    /** Those whom it supplies, and last the depot itself. */
    private final int[] bidders;

    private final Link[] lots;
    private final double[] margins;
    private final double[] holding;

    /** For each price, from low to high, and each bidder: the reserve at which a unit is just worth it, in units of the scale. */
    private final double[][] reserves;

    /** A stock up to this makes no lot for anybody. A depot that is short has no more on most days. */
    private final double tooLittle;

    /** What each lacks to meet its mean demand. */
    private final double[] lack;

    private final double[] scales;
    private final double[] wanted;
    private final double[] granted;
    private final double[] worth;
    /** The next case of each, or 0 if it has all that it wants, or −1 if any quantity will do. */
    private final double[] cases;

    Rationing(Outlook outlook, int depot) {
        this.outlook = outlook;
        this.depot = depot;
        Network network = outlook.network;
        bidders = IntStream.concat(
                        Arrays.stream(outlook.tree.supplied(depot)),
                        IntStream.of(depot).filter(any -> outlook.usual(outlook.own(depot)) > 0))
                .toArray();
        lots = Arrays.stream(bidders)
                .mapToObj(i -> (i == depot
                                ? new Link(0, 0, 0, Double.POSITIVE_INFINITY, 0, 0)
                                : Link.supply(network.warehouse(i)))
                        .in(network.units()))
                .toArray(Link[]::new);
        double price = network.shortages() == Shortages.LOST ? outlook.tree.price(depot) : 0;
        margins = Arrays.stream(bidders)
                .mapToDouble(
                        i -> i == depot ? Math.max(0, network.warehouse(i).shortageCost() - price) : outlook.margin(i))
                .toArray();
        holding = Arrays.stream(bidders)
                .mapToDouble(i -> network.warehouse(i).holdingCost())
                .toArray();
        double highest = Arrays.stream(margins).max().orElseThrow();
        // A price just below each margin keeps bidders with certain demand apart.
        reserves = DoubleStream.concat(
                        IntStream.rangeClosed(0, PRICES)
                                .mapToDouble(k -> highest * Math.pow(LOWEST, (double) k / PRICES)),
                        Arrays.stream(margins)
                                .distinct()
                                .limit(PRICES)
                                .flatMap(margin -> DoubleStream.of(margin, (1 - LOWEST) * margin)))
                .sorted()
                .distinct()
                .mapToObj(this::reservesAt)
                .toArray(double[][]::new);
        tooLittle = Arrays.stream(lots).mapToDouble(Link::smallest).min().orElseThrow() * (1 - 2 * Link.ROUNDING);
        lack = new double[bidders.length];
        scales = new double[bidders.length];
        wanted = new double[bidders.length];
        granted = new double[bidders.length];
        worth = new double[bidders.length];
        cases = new double[bidders.length];
    }

    private double[] reservesAt(double price) {
        return IntStream.range(0, bidders.length)
                .mapToDouble(b -> price < margins[b]
                        ? Math.log((margins[b] - price) / (price + holding[b] + Double.MIN_NORMAL))
                        : Double.NEGATIVE_INFINITY)
                .toArray();
    }

    /** Changes the orders of those whom the depot supplies. Orders that were fixed by hand come first. */
    void fit(State state, double[] orders) {
        double stock = state.sendable(depot);
        double asked = 0;
        for (int i : outlook.tree.supplied(depot)) {
            asked += orders[i];
        }
        if (asked == 0 || asked <= stock * (1 + Link.ROUNDING) && bidders[bidders.length - 1] != depot) {
            return;
        }
        if (stock <= tooLittle && !anyIsFixed(state)) {
            for (int i : outlook.tree.supplied(depot)) {
                orders[i] = 0;
            }
            return;
        }
        for (int b = 0; b < bidders.length; b++) {
            int i = bidders[b];
            look(state, b);
            wanted[b] = i == depot ? Math.max(0, lack[b] + scales[b] * Math.max(0, reserves[0][b])) : orders[i];
            if (i != depot && state.isFixed(i)) {
                orders[i] = Math.min(orders[i], stock);
                stock -= orders[i];
                wanted[b] = 0;
            }
        }
        if (total(-1) > stock * (1 + Link.ROUNDING)) {
            share(stock);
            for (int b = 0; b < bidders.length; b++) {
                if (bidders[b] != depot && wanted[b] > 0) {
                    orders[bidders[b]] = granted[b];
                }
            }
        }
    }

    private boolean anyIsFixed(State state) {
        for (int i : bidders) {
            if (state.isFixed(i)) {
                return true;
            }
        }
        return false;
    }

    /** An order must last until the next one has come. */
    private void look(State state, int b) {
        int i = bidders[b];
        Warehouse warehouse = outlook.network.warehouse(i);
        int now = state.period();
        int series = i == depot ? outlook.own(i) : i;
        int periods = i == depot
                ? 1
                : warehouse.leadTime()
                        + outlook.leadTimeBelow(i)
                        + warehouse.terms().days().next(now + 1)
                        - now;
        lack[b] = outlook.mean(series, now, periods) - (i == depot ? 0 : state.position(i));
        scales[b] = outlook.scale(series, now, periods);
    }

    private void share(double stock) {
        int low = -1;
        int high = reserves.length - 1;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (total(middle) > stock) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double fitting = total(high);
        double part = (stock - fitting) / (total(low) - fitting);
        double rest = stock;
        for (int b = 0; b < bidders.length; b++) {
            granted[b] = lots[b].roundDown(bid(b, high) + part * (bid(b, low) - bid(b, high)));
            rest -= granted[b];
        }
        if (rest > Link.ROUNDING * stock) {
            handOut(rest, Link.ROUNDING * stock / 2);
        }
    }

    /** What whole cases leave goes, a case at a time, to whom it helps most. */
    private void handOut(double stock, double slack) {
        double rest = stock;
        for (int b = 0; b < bidders.length; b++) {
            weighNext(b, stock);
        }
        while (true) {
            int best = -1;
            double most = Double.NEGATIVE_INFINITY;
            for (int b = 0; b < bidders.length; b++) {
                if (worth[b] > most) {
                    double next = next(b, rest);
                    boolean fits = next > slack && next <= rest + slack;
                    best = fits ? b : best;
                    most = fits ? worth[b] : most;
                }
            }
            if (best < 0) {
                return;
            }
            double next = next(best, rest);
            granted[best] += next;
            rest -= next;
            weighNext(best, rest);
        }
    }

    /** The least that a bidder could get on top, or all that is left where any quantity will do. Nothing if it has all that it wants. */
    private double next(int b, double rest) {
        return cases[b] >= 0 ? cases[b] : Math.min(rest, wanted[b] - granted[b]);
    }

    private void weighNext(int b, double rest) {
        double more = granted[b] == 0 ? lots[b].smallest() : lots[b].multiple();
        cases[b] = more == 0 ? -1 : granted[b] + more <= wanted[b] * (1 + Link.ROUNDING) ? more : 0;
        double next = next(b, rest);
        worth[b] = next > 0
                ? (margins[b] + holding[b]) * Outlook.risk(granted[b] + next / 2 - lack[b], scales[b]) - holding[b]
                : Double.NEGATIVE_INFINITY;
    }

    /** @param price its place among the prices, or −1 for none at all */
    private double bid(int b, int price) {
        if (price < 0) {
            return wanted[b];
        }
        double reserve = reserves[price][b];
        return reserve == Double.NEGATIVE_INFINITY
                ? 0
                : Math.max(0, Math.min(wanted[b], lack[b] + scales[b] * reserve));
    }

    private double total(int price) {
        double total = 0;
        for (int b = 0; b < bidders.length; b++) {
            total += bid(b, price);
        }
        return total;
    }
}
