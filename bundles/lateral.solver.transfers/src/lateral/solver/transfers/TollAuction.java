package lateral.solver.transfers;

import lateral.core.Progress;

/**
 * Shares out the limits among the products, after Bertsekas's auction algorithm. A full route's toll rises while a
 * product outside bids more than it, and the toll of a route with room falls until it is full or free.
 */
final class TollAuction {
    /** Near zero, a toll moves as if it were this share of a typical product's value range. */
    private static final double LEAST_TOLL = 0.1;

    private final TransferProblem problem;
    private final JointFlow joint;
    private final RouteState state;
    private final Progress progress;
    private final double leastToll;
    private final long largestLot;
    private final boolean needed;

    TollAuction(TransferProblem problem, JointFlow joint, Progress progress) {
        this.problem = problem;
        this.joint = joint;
        this.progress = progress;
        state = joint.state;
        leastToll = LEAST_TOLL * problem.typicalValue();
        largestLot = problem.products().stream()
                .mapToLong(product -> product.lot)
                .max()
                .orElse(1);
        needed = problem.routes().all().anyMatch(problem::isShared);
    }

    boolean isNeeded() {
        return needed;
    }

    /**
     * Goes once through the open routes.
     *
     * @param step by what share a toll moves at a time, and so how much more than a holder a bidder may still offer
     */
    void clear(double step) {
        for (int place = state.count - 1; needed && place >= 0 && !progress.isCancelled(); place--) {
            clear(state.listed[place], step);
        }
    }

    /** The same for one route. */
    void clear(int route, double step) {
        if (!state.open[route]
                || !problem.isShared(route)
                || state.toll[route] == 0 && state.room[route] >= largestLot) {
            return;
        }
        double bid = highestBid(route, false);
        if (bid > state.toll[route]) {
            joint.react(route);
        }
        while (bid > raised(route, step) && (bid = highestBid(route, false)) > raised(route, step)) {
            state.toll[route] = raised(route, step);
            joint.react(route);
            if (state.room[route] > 0) {
                // Those who left came after some of those who want in.
                joint.react(route);
            }
        }
        while (state.toll[route] > 0
                && state.room[route] > 0
                && (bid = highestBid(route, true)) > Double.NEGATIVE_INFINITY) {
            double toll = Math.min(state.toll[route], bid);
            state.toll[route] = Math.max(0, toll - step * Math.max(leastToll, toll));
            joint.react(route);
        }
    }

    private double raised(int route, double step) {
        return state.toll[route] + step * Math.max(leastToll, state.toll[route]);
    }

    /** @param fitting whether only those products count for whose lot there is room */
    private double highestBid(int route, boolean fitting) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < joint.products(); k++) {
            Commodity product = problem.products().get(k);
            ConvexFlow flow = joint.flow(k);
            // A product that has the whole route cannot gain by bidding against itself.
            if (product.lot <= (fitting ? state.room[route] : problem.routes().limit[route] - flow.flow[route])) {
                highest = Math.max(highest, Math.min(product.valueRange, flow.bid(route)));
            }
        }
        state.work += 4L * joint.products();
        return highest;
    }
}
