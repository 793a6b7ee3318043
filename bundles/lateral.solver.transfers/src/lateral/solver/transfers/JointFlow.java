package lateral.solver.transfers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import lateral.core.Progress;

/**
 * All products' flows on one set of open routes. A change to that set is tried out, and then kept or undone. Only the
 * products that it concerns are solved again.
 */
final class JointFlow {
    final RouteState state;

    private final TransferProblem problem;
    private final Progress progress;
    private final ConvexFlow[] flows;
    private final double[] costs;
    private boolean sound = true;

    // What undoing needs
    private final List<Integer> touched = new ArrayList<>();
    private final boolean[] isTouched;
    private final FlowBasis[] savedBases;
    private final double[] savedCosts;
    private final double[] savedTolls;
    private int savedCount;

    /** @param tolls by route */
    JointFlow(TransferProblem problem, IntPredicate isOpen, double[] tolls, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        state = new RouteState(problem.routes(), isOpen);
        Arrays.setAll(state.toll, route -> problem.isShared(route) ? tolls[route] : 0);
        flows = problem.products().stream()
                .map(product -> new ConvexFlow(problem, product, state))
                .toArray(ConvexFlow[]::new);
        costs = Arrays.stream(flows).mapToDouble(ConvexFlow::cost).toArray();
        isTouched = new boolean[flows.length];
        savedBases = new FlowBasis[flows.length];
        Arrays.setAll(savedBases, k -> new FlowBasis(problem.routes().warehouses));
        savedCosts = new double[flows.length];
        savedTolls = state.toll.clone();
        for (int k = 0; k < flows.length && !progress.isCancelled(); k++) {
            solve(k);
            settle();
        }
        settle();
    }

    int products() {
        return flows.length;
    }

    ConvexFlow flow(int product) {
        return flows[product];
    }

    void solve(int product) {
        ConvexFlow flow = flows[product];
        if (!isTouched[product]) {
            isTouched[product] = true;
            touched.add(product);
            savedBases[product].copy(flow.basis());
            savedCosts[product] = costs[product];
        }
        sound &= flow.optimise(progress);
        costs[product] = flow.cost();
    }

    void open(int route) {
        state.open(route);
    }

    void close(int route) {
        state.open[route] = false;
    }

    /** Solves the products that would send more or less on one of these routes, as it now is. */
    void react(int... routes) {
        for (int k = 0; k < flows.length; k++) {
            for (int route : routes) {
                if (flows[k].wantsLess(route) || state.open[route] && flows[k].wantsMore(route)) {
                    solve(k);
                    break;
                }
            }
        }
        state.work += 2L * flows.length * routes.length;
    }

    boolean isUsed(int route) {
        return state.room[route] < problem.routes().limit[route];
    }

    /** By the curves, with the charges. Infinite if a solve was cut short, since a closed route may still carry something. */
    double cost() {
        double cost = 0;
        for (double part : costs) {
            cost += part;
        }
        for (int place = 0; place < state.count; place++) {
            int route = state.listed[place];
            cost += isUsed(route) ? problem.routes().charge[route] : 0;
        }
        state.work += state.count + costs.length;
        return sound ? cost : Double.POSITIVE_INFINITY;
    }

    /** Keeps the change, and closes the routes that would be charged for but carry nothing. */
    void keep() {
        for (int place = state.count - 1; place >= 0; place--) {
            int route = state.listed[place];
            if (!isUsed(route) && problem.routes().charge[route] > 0) {
                state.remove(route);
            }
        }
        settle();
    }

    void undo() {
        state.journal.reverse(state.room);
        for (int k : touched) {
            flows[k].basis().copy(savedBases[k]);
            costs[k] = savedCosts[k];
        }
        for (int place = 0; place < state.count; place++) {
            int route = state.listed[place];
            state.open[route] = place < savedCount;
            state.toll[route] = savedTolls[route];
        }
        state.count = savedCount;
        settle();
    }

    private void settle() {
        touched.forEach(k -> isTouched[k] = false);
        touched.clear();
        state.journal.clear();
        savedCount = state.count;
        for (int place = 0; place < state.count; place++) {
            savedTolls[state.listed[place]] = state.toll[state.listed[place]];
        }
        sound = true;
    }

    /** As it was before the change that is being tried. */
    List<Cargo> plan() {
        state.journal.reverse(state.room);
        List<Cargo> plan = Arrays.stream(flows).map(ConvexFlow::cargo).toList();
        state.journal.reverse(state.room);
        state.work += (long) flows.length * state.count;
        return plan;
    }
}
