package lateral.solver.flow.internal;

import java.util.Arrays;
import lateral.solver.flow.Redistribution.Formulation;

/**
 * Solves a redistribution without the simplex where it does not matter who is paired with whom: if each sender pays one fee
 * for all its routes, or in (7) if only one warehouse is short. The cheapest offer then serves the dearest need until that no longer
 * pays. Ties go as {@link NetworkSimplex#breakTiesBy} says. An instance is scratch space for one thread.
 */
public final class MeritOrder {
    private final CostTable costs;
    private final int size;
    private final boolean transportation;

    // Offer i is a warehouse's surplus, and offer size + i the stock that its own customers want. Needs follow those.
    private final double[] quantities;
    private final double[] merits;
    private final int[] offers;
    private final int[] needs;
    private final boolean[] isShort;

    /** For each shipment, what it has used up, and then its other end. */
    private final int[] steps;

    /** For each shipment, its quantity. */
    private final double[] loads;

    private int stepCount;
    private final double[] byQuantity;

    public MeritOrder(CostTable costs, Formulation formulation) {
        this.costs = costs;
        size = costs.size();
        transportation = formulation == Formulation.TRANSPORTATION;
        quantities = new double[3 * size];
        merits = new double[3 * size];
        offers = new int[2 * size];
        needs = new int[size];
        isShort = new boolean[size];
        steps = new int[4 * size];
        loads = new double[2 * size];
        byQuantity = new double[3 * size];
    }

    /** Tells the shipments, or returns false if only the simplex can find them. */
    public boolean solve(double[] stock, double[] demand, double[] priorities, FlowSink sink) {
        int needCount = 0;
        for (int i = 0; i < size; i++) {
            isShort[i] = stock[i] < demand[i];
            needs[needCount] = need(i);
            needCount += isShort[i] ? 1 : 0;
        }
        if (costs.movesLeftovers() || !(costs.hasFlatFees() || transportation && needCount == 1)) {
            return false;
        }
        int offerCount = rank(stock, demand, priorities, needCount == 1 && transportation ? warehouse(needs[0]) : -1);
        stepCount = 0;
        int offer = takeBest(offers, offerCount--);
        int need = takeBest(needs, needCount--);
        while (offer >= 0 && need >= 0 && merits[offer] + merits[need] > 0) {
            if (!costs.isUseful(warehouse(offer), warehouse(need))) {
                break;
            }
            double quantity = Math.min(quantities[offer], quantities[need]);
            loads[stepCount / 2] = quantity;
            boolean served = quantities[need] <= quantities[offer];
            quantities[offer] -= quantity;
            quantities[need] -= quantity;
            steps[stepCount++] = served ? need : offer;
            steps[stepCount++] = served ? offer : need;
            if (served) {
                need = takeBest(needs, needCount--);
            } else {
                offer = takeBest(offers, offerCount--);
            }
        }
        describe(stock, demand, sink);
        return true;
    }

    /** A surplus and the stock after it may go to the same receiver, and are then one shipment. */
    private void describe(double[] stock, double[] demand, FlowSink sink) {
        for (int step = 0; step < stepCount; step += 2) {
            int from = sender(steps, step);
            int to = receiver(steps, step);
            double load = loads[step / 2];
            for (int later = step + 2;
                    !transportation && later < stepCount && receiver(steps, later) == to;
                    later += 2) {
                if (sender(steps, later) == from) {
                    load += loads[later / 2];
                    loads[later / 2] = 0;
                }
            }
            if (load > SpanningTree.NOISE * (stock[from] + demand[from] + stock[to] + demand[to])) {
                sink.shipped(from, to, load);
            }
        }
    }

    private int sender(int[] taken, int step) {
        return warehouse(Math.min(taken[step], taken[step + 1]));
    }

    private int receiver(int[] taken, int step) {
        return Math.max(taken[step], taken[step + 1]) - 2 * size;
    }

    /**
     * Sets what a unit of each offer and each need saves, and returns the number of offers.
     *
     * @param receiver the only one, or −1
     */
    private int rank(double[] stock, double[] demand, double[] priorities, int receiver) {
        double step = costs.perturbation();
        int count = 0;
        for (int i = 0; i < size; i++) {
            double fee = costs.routeCost(i, receiver >= 0 ? receiver : i == 0 ? size - 1 : 0);
            double tie = step * priorities[i];
            quantities[i] = stock[i] - demand[i];
            merits[i] = costs.leftover[i] + tie - fee;
            quantities[need(i)] = demand[i] - stock[i];
            merits[need(i)] = costs.shortage[i] + tie;
            offers[count] = i;
            count += isShort[i] ? 0 : 1;
            if (!transportation) {
                quantities[size + i] = Math.min(stock[i], demand[i]);
                merits[size + i] = -merits[need(i)] - 2 * step - fee;
                offers[count++] = size + i;
            }
        }
        return count;
    }

    /** Removes it from the first so many; −1 if there are none. Few are ever taken, so they are not sorted. */
    private int takeBest(int[] list, int count) {
        if (count <= 0) {
            return -1;
        }
        int best = 0;
        double most = merits[list[0]];
        for (int place = 1; place < count; place++) {
            double merit = merits[list[place]];
            best = merit > most ? place : best;
            most = Math.max(most, merit);
        }
        int taken = list[best];
        list[best] = list[count - 1];
        return taken;
    }

    private int need(int warehouse) {
        return 2 * size + warehouse;
    }

    private int warehouse(int entry) {
        return entry < size ? entry : entry < 2 * size ? entry - size : entry - 2 * size;
    }

    /** Of the last solve. One more unit of what a shipment used up goes along with it, and its other end has one less for later. */
    public Slopes slopes() {
        int[] taken = Arrays.copyOf(steps, stepCount);
        boolean[] wasShort = isShort.clone();
        return (value, byStock, byDemand) -> {
            Arrays.fill(byStock, 0);
            Arrays.fill(byDemand, 0);
            for (int entry : taken) {
                byQuantity[entry] = 0;
            }
            for (int step = taken.length - 2; step >= 0; step -= 2) {
                int usedUp = taken[step];
                int other = taken[step + 1];
                double slope = value.cost(sender(taken, step), receiver(taken, step)) - byQuantity[other];
                byQuantity[usedUp] = slope;
                int i = warehouse(usedUp);
                if (usedUp == size + i) {
                    (wasShort[i] ? byStock : byDemand)[i] += slope;
                } else {
                    byStock[i] += wasShort[i] ? -slope : slope;
                    byDemand[i] += wasShort[i] ? slope : -slope;
                }
            }
        };
    }
}
