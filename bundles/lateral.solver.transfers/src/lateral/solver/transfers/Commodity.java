package lateral.solver.transfers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import lateral.core.Routes;
import lateral.core.Shipment;

/**
 * One product as the algorithms see it: on the joint numbering of warehouses and routes, and in ticks. Stock, limits and
 * breaks are all rounded to whole lots, so the flows of a basic solution are whole lots too.
 */
final class Commodity {
    /** Prices are sums of terms up to the prohibitive cost, and carry about this share of it as rounding error. */
    private static final double ROUNDING = 1e-14;

    /** The ticks in the smallest transfer. */
    final long lot;
    /** What each warehouse can send. */
    final long[] own;
    /** By route; {@link Routes#CLOSED} where this product cannot go. */
    final double[] unitCost;

    final CostCurve[] curves;
    /** No unit is worth more at one warehouse than at another by more than this. */
    final double valueRange;
    /** A cost per unit that no plan pays if it can be avoided. */
    final double prohibitive;

    private final ProductStock stock;
    private final JointRoutes routes;
    private final Ticks ticks;
    /** The joint number of each of its warehouses. */
    private final int[] sites;

    private final Tangents[] tangents;

    /** @param likelyCosts are used in place of an equal array, since most products have the same and the cache holds only a few */
    Commodity(ProductStock stock, JointRoutes routes, Ticks ticks, double[] likelyCosts) {
        this.stock = stock;
        this.routes = routes;
        this.ticks = ticks;
        sites = routes.numbers(stock.network());
        lot = stock.lot(ticks);
        own = new long[routes.warehouses];
        valueRange = stock.points().stream()
                        .mapToDouble(Stockpoint::holdingCost)
                        .max()
                        .orElseThrow()
                + stock.points().stream()
                        .mapToDouble(Stockpoint::shortageCost)
                        .max()
                        .orElseThrow();
        double[] costs = unitCosts();
        unitCost = Arrays.equals(costs, likelyCosts) ? likelyCosts : costs;
        for (int i = 0; i < sites.length; i++) {
            own[sites[i]] = wholeLots(ticks.within(point(i).stock()));
        }
        double steepest = stock.points().stream()
                .mapToDouble(point -> Math.max(Math.abs(point.holdingCost()), point.shortageCost()))
                .max()
                .orElseThrow();
        // A price is a slope plus the costs and tolls along a path, which has one route for each warehouse at most.
        prohibitive = Math.max(Double.MIN_NORMAL, 4 * (steepest + 2 * sites.length * valueRange));
        tangents = new Tangents[sites.length];
        curves = new CostCurve[routes.warehouses];
        Arrays.fill(curves, CostCurve.ABSENT);
        long total = Arrays.stream(own).sum();
        for (int i = 0; i < sites.length; i++) {
            long room = wholeLots(ticks.within(point(i).ceiling() - point(i).stock()));
            tangents[i] = new Tangents(point(i), ticks, lot, own[sites[i]], Math.min(total, own[sites[i]] + room));
            curves[sites[i]] = tangents[i].curve();
        }
    }

    private double[] unitCosts() {
        double[] costs = new double[routes.size()];
        Arrays.fill(costs, Routes.CLOSED);
        Routes open = stock.network().routes();
        for (int i = 0; i < sites.length; i++) {
            for (int j = 0; j < sites.length; j++) {
                // Stock that is passed along a chain gains no more than the range, and pays for every link.
                if (open.isOpen(i, j)
                        && open.cost(i, j) < valueRange
                        && routes.limit[routes.route(sites[i], sites[j])] >= lot) {
                    costs[routes.route(sites[i], sites[j])] = open.cost(i, j);
                }
            }
        }
        return costs;
    }

    private Stockpoint point(int index) {
        return stock.points().get(index);
    }

    /** A smaller gain per unit could be rounding error, and is passed over. */
    double leastGain() {
        return ROUNDING * prohibitive;
    }

    /** How far above the least cost a flow may stay for that reason. */
    double slack() {
        return 2 * leastGain() * ticks.units(Arrays.stream(own).sum());
    }

    /** Whether no part of its cost can be negative. */
    boolean hasNoCredits() {
        return stock.points().stream().allMatch(point -> point.holdingCost() >= 0);
    }

    long wholeLots(long count) {
        return lot == 1 ? count : count - count % lot;
    }

    boolean canTake(int route) {
        return unitCost[route] != Routes.CLOSED && most(route) > 0;
    }

    /** The most that it can send on a route. */
    long most(int route) {
        return Math.min(own[routes.from[route]], wholeLots(routes.limit[route]));
    }

    /** The ticks at each warehouse after the transfers. */
    private long[] levels(Cargo cargo) {
        long[] levels = own.clone();
        for (int k = 0; k < cargo.size(); k++) {
            levels[routes.from[cargo.routes()[k]]] -= cargo.quantities()[k];
            levels[routes.to[cargo.routes()[k]]] += cargo.quantities()[k];
        }
        return levels;
    }

    /** The true cost, without charges. */
    double cost(Cargo cargo) {
        long[] levels = levels(cargo);
        double cost = 0;
        for (int i = 0; i < sites.length; i++) {
            cost += point(i).cost(tangents[i].level(levels[sites[i]]));
        }
        for (int k = 0; k < cargo.size(); k++) {
            cost += unitCost[cargo.routes()[k]] * ticks.units(cargo.quantities()[k]);
        }
        return cost;
    }

    /**
     * Brings the curves closer to the true cost at the levels after these transfers.
     *
     * @param allowed how far below it each may stay
     * @return whether any has changed
     */
    boolean refine(Cargo cargo, double allowed) {
        long[] levels = levels(cargo);
        boolean changed = false;
        for (int i = 0; i < sites.length; i++) {
            long level = levels[sites[i]];
            if (point(i).cost(tangents[i].level(level)) - curves[sites[i]].cost(level, ticks) > allowed) {
                tangents[i].refineAt(level);
                curves[sites[i]] = tangents[i].curve();
                changed = true;
            }
        }
        return changed;
    }

    /** By how much the cost of any plan can be overstated. */
    double error() {
        return stock.points().stream()
                .mapToDouble(point -> (point.holdingCost() + point.shortageCost())
                        * point.demand().error())
                .sum();
    }

    List<Shipment> shipments(Cargo cargo) {
        int[] local = new int[routes.warehouses];
        for (int i = 0; i < sites.length; i++) {
            local[sites[i]] = i;
        }
        List<Shipment> shipments = new ArrayList<>();
        for (int k = 0; k < cargo.size(); k++) {
            long count = cargo.quantities()[k];
            // A pack of a third has no exact number of ticks.
            double quantity =
                    ticks.units(lot) == stock.lot() || lot == 1 ? ticks.units(count) : count / lot * stock.lot();
            shipments.add(
                    new Shipment(local[routes.from[cargo.routes()[k]]], local[routes.to[cargo.routes()[k]]], quantity));
        }
        shipments.sort(Comparator.comparingInt(Shipment::from).thenComparingInt(Shipment::to));
        return shipments;
    }
}
