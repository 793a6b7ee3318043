package lateral.solver.levels.buying;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Purchasing;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Service;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Tolerances;

/**
 * The best plans for a single period as money gets dearer. Routes tie a product's warehouses together, so under a budget it offers whole
 * plans. The next surcharge is the slope between two neighbours, where their bounds leave most room (the sandwich method).
 */
final class PricePath {
    /** The solves of one product of many, in warehouses squared times scenarios. */
    private static final double EFFORT = 1e6;

    private static final int FEWEST = 8;
    private static final int MOST = 64;

    /** @param bound no plan's cost and surcharge add up to less */
    private record Point(double[] levels, double[] orders, double value, double cost, double surcharge, double bound) {
        double floor(double otherValue) {
            return bound - surcharge * otherValue;
        }
    }

    private final Job job;
    private final Network network;
    private final List<Point> points = new ArrayList<>();

    /** All that were solved, since one that finds no new plan still raises the bound. */
    private final List<Point> supports = new ArrayList<>();

    /** @param own the best plan without a budget, at the job's costs */
    PricePath(Job job, Plan own, boolean alone) {
        this.job = job;
        network = job.network();
        Point free = point(own, 0);
        points.add(free);
        double budget = network.purchasing().budget();
        if (free.value > 0 && !(alone && free.value <= budget)) {
            double dearest = network.warehouses().stream()
                    .mapToDouble(Warehouse::shortageCost)
                    .max()
                    .orElseThrow();
            double cheapest = network.warehouses().stream()
                    .mapToDouble(Warehouse::orderingCost)
                    .filter(price -> price > 0)
                    .min()
                    .orElseThrow();
            Point none = solve(dearest / cheapest, free);
            if (none.value < free.value) {
                points.add(0, none);
            }
            double size = (double) job.size()
                    * job.size()
                    * Math.max(1, own.evaluation().scenarios());
            refine(alone ? MOST : (int) Math.max(FEWEST, Math.min(MOST, EFFORT / size)), alone ? budget : 0, budget);
        }
    }

    /** Only between neighbours that have a value from {@code low} to {@code high} between them. */
    private void refine(int solves, double low, double high) {
        Set<Point> settled = new HashSet<>();
        double tolerance = job.settings().tolerance().orElse(Tolerances.EXACT) / 2;
        for (int solve = 0; solve < solves && !job.progress().isCancelled(); solve++) {
            Quote.Floor floor = floor();
            Optional<Integer> widest = IntStream.range(1, points.size())
                    .filter(k -> points.get(k).value >= low
                            && points.get(k - 1).value <= high
                            && !settled.contains(points.get(k)))
                    .filter(k -> sag(k, floor)
                            > tolerance * points.get(k).cost
                                    + 2 * (points.get(k).cost - points.get(k).floor(points.get(k).value)))
                    .boxed()
                    .max(Comparator.comparingDouble(k -> sag(k, floor)));
            if (widest.isEmpty()) {
                return;
            }
            Point less = points.get(widest.get() - 1);
            Point more = points.get(widest.get());
            Point found = solve(Math.max(0, (less.cost - more.cost) / (more.value - less.value)), more);

            if (found.value > less.value && found.value < more.value) {
                points.add(widest.get(), found);
            } else {
                settled.add(more);
            }
        }
    }

    /** How far the true cost may lie below the straight line from one point back to the one before. */
    private double sag(int k, Quote.Floor floor) {
        Point less = points.get(k - 1);
        Point more = points.get(k);
        double slope = (more.cost - less.cost) / (more.value - less.value);
        return IntStream.range(0, floor.costs().length)
                .filter(kink -> floor.quantities()[kink] > less.value && floor.quantities()[kink] < more.value)
                .mapToDouble(kink -> less.cost + slope * (floor.quantities()[kink] - less.value) - floor.costs()[kink])
                .max()
                .orElse(0);
    }

    /** The highest of all bounds at each value, from the least value to the most. */
    private Quote.Floor floor() {
        double last = points.get(points.size() - 1).value;
        List<Double> kinks = new ArrayList<>(List.of(points.get(0).value));
        Point current = highest(kinks.get(0));
        while (kinks.get(kinks.size() - 1) < last) {
            Point steeper = current;
            double next = last;
            for (Point other : supports) {
                double crossing = (steeper.bound - other.bound) / (steeper.surcharge - other.surcharge);
                if (other.surcharge < steeper.surcharge && crossing < next) {
                    next = crossing;
                    current = other;
                }
            }
            kinks.add(Math.max(next, kinks.get(kinks.size() - 1)));
        }
        double[] values =
                kinks.stream().distinct().mapToDouble(Double::doubleValue).toArray();
        return new Quote.Floor(
                values,
                Arrays.stream(values).map(value -> highest(value).floor(value)).toArray());
    }

    private Point highest(double value) {
        return Collections.max(supports, Comparator.comparingDouble(point -> point.floor(value)));
    }

    private Point solve(double surcharge, Point start) {
        Network dearer = network.withPurchasing(Purchasing.NONE)
                .withWarehouses(network.warehouses().stream()
                        .map(site -> site.withUnitCosts((1 + surcharge) * site.orderingCost(), site.holdingCost()))
                        .toList());
        return point(
                new Planner(dearer, job.settings(), job.progress()::isCancelled).optimize(start.levels), surcharge);
    }

    private Point point(Plan plan, double surcharge) {
        double[] orders = plan.evaluation().warehouses().stream()
                .mapToDouble(Service::order)
                .toArray();
        double value = IntStream.range(0, orders.length)
                .mapToDouble(i -> network.warehouse(i).orderingCost() * orders[i])
                .sum();
        Point point = new Point(
                plan.levels(),
                orders,
                value,
                plan.evaluation().cost().total() - surcharge * value,
                surcharge,
                plan.lowerBound());
        supports.add(point);
        return point;
    }

    /** The orders of each plan on its line. */
    double[][] plans() {
        return points.stream().map(Point::orders).toArray(double[][]::new);
    }

    /** @param owed whether a target asks for the whole of the best plan */
    Line line(boolean owed) {
        double[] values = points.stream().mapToDouble(Point::value).toArray();
        double[] costs = points.stream().mapToDouble(Point::cost).toArray();
        boolean lumpy = network.units() == Units.WHOLE
                || network.warehouses().stream().anyMatch(site -> site.terms().makeLots());
        double wanted = values[values.length - 1];
        return new Line(
                Line.ALL,
                new Line.Terms("", "", 0, 0),
                1,
                0,
                lumpy ? Double.POSITIVE_INFINITY : 0,
                wanted,
                new Line.Sales(0, 0, new BitSet()),
                List.of(new Quote(1, values, costs, new double[costs.length], floor(), owed ? wanted : 0)));
    }
}
