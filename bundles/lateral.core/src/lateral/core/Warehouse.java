package lateral.core;

import java.util.List;
import java.util.Optional;

/**
 * One stocking point. Costs are per unit and period.
 *
 * @param orderingCost K, paid on what is ordered
 * @param holdingCost h, paid on what is left after redistribution
 * @param shortageCost p, paid on what is still missing after redistribution
 * @param stock x̄, on hand before ordering; below zero, so many customers are waiting
 * @param capacity the highest level allowed, infinite if there is none
 * @param leadTime L: an order placed in period t arrives at the start of period t + L, unless its terms delay it
 * @param arrivals what is already on order, by period; the first entry comes at the start of the period to plan
 * @param fillRate the least share of its demand that must be met at once; 0 if it has no target
 * @param source the name of the warehouse whose stock its orders leave; empty if it buys from outside
 */
public record Warehouse(
        String name,
        double orderingCost,
        double holdingCost,
        double shortageCost,
        double stock,
        double capacity,
        Optional<Location> location,
        int leadTime,
        List<Double> arrivals,
        double fillRate,
        OrderTerms terms,
        Optional<String> source) {

    public Warehouse {
        for (double value : new double[] {orderingCost, holdingCost, shortageCost}) {
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new IllegalArgumentException("The costs of " + name + " must be finite and not negative.");
            }
        }
        if (!Double.isFinite(stock)) {
            throw new IllegalArgumentException("The stock of " + name + " must be finite.");
        }
        if (!(capacity >= stock)) {
            throw new IllegalArgumentException("The stock of " + name + " is above its capacity.");
        }
        if (leadTime < 0) {
            throw new IllegalArgumentException("The lead time of " + name + " must not be negative.");
        }
        arrivals = List.copyOf(arrivals);
        if (!arrivals.stream().allMatch(quantity -> quantity >= 0 && Double.isFinite(quantity))) {
            throw new IllegalArgumentException("The arrivals at " + name + " must be finite and not negative.");
        }
        if (!(fillRate >= 0 && fillRate <= 1)) {
            throw new IllegalArgumentException("The fill rate of " + name + " must lie between 0 and 1.");
        }
    }

    /** A warehouse that buys from outside, without terms. */
    public Warehouse(
            String name,
            double orderingCost,
            double holdingCost,
            double shortageCost,
            double stock,
            double capacity,
            Optional<Location> location,
            int leadTime,
            List<Double> arrivals,
            double fillRate) {
        this(
                name,
                orderingCost,
                holdingCost,
                shortageCost,
                stock,
                capacity,
                location,
                leadTime,
                arrivals,
                fillRate,
                OrderTerms.NONE,
                Optional.empty());
    }

    /** A warehouse whose orders arrive at once, and that has no target. */
    public Warehouse(
            String name,
            double orderingCost,
            double holdingCost,
            double shortageCost,
            double stock,
            double capacity,
            Optional<Location> location) {
        this(name, orderingCost, holdingCost, shortageCost, stock, capacity, location, 0, List.of(), 0);
    }

    /** An empty warehouse of unlimited capacity. */
    public static Warehouse of(String name, double orderingCost, double holdingCost, double shortageCost) {
        return new Warehouse(
                name, orderingCost, holdingCost, shortageCost, 0, Double.POSITIVE_INFINITY, Optional.empty());
    }

    /** With the longest delay that its terms allow. */
    public int longestLeadTime() {
        return leadTime + terms.longestDelay();
    }

    public boolean hasTerms() {
        return !terms.equals(OrderTerms.NONE);
    }

    /** All that is on order. */
    public double onOrder() {
        return arrivals.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** What is on order for the start of a period, counted from 0 for the one to plan. */
    public double due(int period) {
        return period < arrivals.size() ? arrivals.get(period) : 0;
    }

    /** The stock and the open orders that come no later than today's may: what a level counts. */
    public double position() {
        double position = stock;
        for (int period = 0; period <= longestLeadTime() && period < arrivals.size(); period++) {
            position += arrivals.get(period);
        }
        return position;
    }

    public Warehouse withShortageCost(double newShortageCost) {
        return new Warehouse(
                name,
                orderingCost,
                holdingCost,
                newShortageCost,
                stock,
                capacity,
                location,
                leadTime,
                arrivals,
                fillRate,
                terms,
                source);
    }

    public Warehouse withStock(double newStock) {
        return new Warehouse(
                name,
                orderingCost,
                holdingCost,
                shortageCost,
                newStock,
                capacity,
                location,
                leadTime,
                arrivals,
                fillRate,
                terms,
                source);
    }

    public Warehouse withCapacity(double newCapacity) {
        return new Warehouse(
                name,
                orderingCost,
                holdingCost,
                shortageCost,
                stock,
                newCapacity,
                location,
                leadTime,
                arrivals,
                fillRate,
                terms,
                source);
    }

    public Warehouse withLeadTime(int newLeadTime) {
        return new Warehouse(
                name,
                orderingCost,
                holdingCost,
                shortageCost,
                stock,
                capacity,
                location,
                newLeadTime,
                arrivals,
                fillRate,
                terms,
                source);
    }

    public Warehouse withArrivals(List<Double> newArrivals) {
        return new Warehouse(
                name,
                orderingCost,
                holdingCost,
                shortageCost,
                stock,
                capacity,
                location,
                leadTime,
                newArrivals,
                fillRate,
                terms,
                source);
    }

    public Warehouse withFillRate(double newFillRate) {
        return new Warehouse(
                name,
                orderingCost,
                holdingCost,
                shortageCost,
                stock,
                capacity,
                location,
                leadTime,
                arrivals,
                newFillRate,
                terms,
                source);
    }

    public Warehouse withTerms(OrderTerms newTerms) {
        return new Warehouse(
                name,
                orderingCost,
                holdingCost,
                shortageCost,
                stock,
                capacity,
                location,
                leadTime,
                arrivals,
                fillRate,
                newTerms,
                source);
    }

    public Warehouse withSource(Optional<String> newSource) {
        return new Warehouse(
                name,
                orderingCost,
                holdingCost,
                shortageCost,
                stock,
                capacity,
                location,
                leadTime,
                arrivals,
                fillRate,
                terms,
                newSource);
    }

    public Warehouse withUnitCosts(double newOrderingCost, double newHoldingCost) {
        return new Warehouse(
                name,
                newOrderingCost,
                newHoldingCost,
                shortageCost,
                stock,
                capacity,
                location,
                leadTime,
                arrivals,
                fillRate,
                terms,
                source);
    }
}
