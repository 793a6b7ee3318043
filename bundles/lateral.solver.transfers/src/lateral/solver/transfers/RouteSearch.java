package lateral.solver.transfers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;

/**
 * Chooses the routes to open, by simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983). A move opens a route, closes
 * one, or exchanges one or two for others at the same warehouses. It is judged by the flows that are optimal after it.
 */
final class RouteSearch {
    /** The auction's steps: coarse to judge a move, and then finer for a plan that is kept. */
    private static final double[] STEPS = {0.1, 0.1, 0.03, 0.03, 0.01, 0.003};
    /** The first temperature, as a share of the mean charge: closing a route that just pays is then often tried. */
    private static final double HEAT = 0.15;
    /** Moves per candidate route in the first descent, by when each has most likely been tried both ways. */
    private static final int DESCENT_MOVES = 10;
    /** Moves per candidate route in one cooling. */
    private static final int COOLING_MOVES = 100;

    private static final int MOST_COOLINGS = 8;
    /** How often a route that the bound never opens is drawn, against one that it always does. */
    private static final double LEAST_WEIGHT = 0.02;
    /** It starts with so many times the routes that the bound has open, since closing is easier to judge than opening. */
    private static final double BREADTH = 1.5;
    /** A move costs more the more products there are, and it then pays to pick its route from several. */
    private static final int PRODUCTS_PER_DRAW = 10;

    private static final int MOST_DRAWS = 16;
    /** A route opens alone, or in place of one from its sender, of one to its receiver, or of both. */
    private static final int MOVE_KINDS = 4;
    /** With more products, a move barely shifts the other routes' tolls, and clearing them all would cost a hundred moves. */
    private static final int FEW_PRODUCTS = 50;
    /** The effort of a move beyond that of its flows. */
    private static final int WORK_PER_MOVE = 100;

    private final TransferProblem problem;
    private final JointRoutes routes;
    private final Incumbent best;
    private final Progress progress;
    private final JointFlow joint;
    private final RouteState state;
    private final TollAuction auction;
    private final int[] candidates;
    private final double[] cumulativeWeights;
    /** Its sequence is fixed by the Java specification. */
    private final Random random = new Random(1);

    private final int mostDraws;

    private double cost;
    private double leastCost = Double.POSITIVE_INFINITY;
    /** Whether the flows are the best so far, but have not been offered yet. */
    private boolean unsaved;

    /** Starts with the routes that the bound opens most often. */
    RouteSearch(TransferProblem problem, LagrangianBound guide, Incumbent best, Progress progress) {
        this.problem = problem;
        this.best = best;
        this.progress = progress;
        routes = problem.routes();
        candidates = routes.all()
                .filter(route -> routes.charge[route] > 0 && guide.boundWith(route) < best.cost())
                .toArray();
        cumulativeWeights = Arrays.stream(candidates)
                .mapToDouble(route -> LEAST_WEIGHT + Math.sqrt(guide.openShare(route)))
                .toArray();
        Arrays.parallelPrefix(cumulativeWeights, (sum, weight) -> sum + weight);
        Set<Integer> first = Arrays.stream(candidates)
                .boxed()
                .sorted(Comparator.comparingDouble(route -> -guide.openShare(route)))
                .limit(Math.round(BREADTH
                        * Arrays.stream(candidates)
                                .mapToDouble(guide::openShare)
                                .sum()))
                .collect(Collectors.toSet());
        joint = new JointFlow(
                problem, route -> routes.charge[route] == 0 || first.contains(route), guide.tolls(), progress);
        mostDraws = Math.min(MOST_DRAWS, 1 + problem.products().size() / PRODUCTS_PER_DRAW);
        state = joint.state;
        auction = new TollAuction(problem, joint, progress);
        cost = joint.cost();
    }

    /** Offers the plan that it starts with, roughly cleared. */
    void offerStart() {
        polish(2);
    }

    /** @param budget in the units of {@link RouteState#work} */
    void run(long budget) {
        offerStart();
        long start = state.work;
        long moves = cool(0, (long) DESCENT_MOVES * candidates.length, start + budget);
        double movesPerWork = moves / (double) Math.max(1, state.work - start);
        polish(STEPS.length);
        for (int round = 0; round < MOST_COOLINGS && state.work < start + budget && !best.isSettled(); round++) {
            double affordable = (start + budget - state.work) * movesPerWork;
            double wanted = (double) COOLING_MOVES * candidates.length;
            // A search that cannot afford to cool slowly must not stray far.
            cool(
                    HEAT * meanCharge() * Math.min(1, 2 * affordable / wanted),
                    (long) Math.min(affordable, wanted),
                    start + budget);
            polish(STEPS.length);
        }
    }

    private double meanCharge() {
        return IntStream.range(0, state.count)
                .mapToDouble(place -> routes.charge[state.listed[place]])
                .filter(charge -> charge > 0)
                .average()
                .orElseGet(() -> Arrays.stream(candidates)
                        .mapToDouble(route -> routes.charge[route])
                        .average()
                        .orElse(0));
    }

    /** Returns the number of moves made. */
    private long cool(double heat, long moves, long lastWork) {
        long move = 0;
        for (; move < moves && state.work < lastWork && !progress.isCancelled(); move++) {
            state.work += WORK_PER_MOVE;
            if (propose()) {
                judge(-heat * (1 - move / (double) moves) * StrictMath.log(1 - random.nextDouble()));
            }
        }
        return move;
    }

    private void polish(int steps) {
        for (int k = 0; k < steps && auction.isNeeded(); k++) {
            auction.clear(STEPS[k]);
            judge(0);
        }
        judge(0);
        save();
    }

    /** @param allowed how much dearer the change may make the plan */
    private void judge(double allowed) {
        double tried = joint.cost();
        if (!(tried <= cost + allowed)) {
            joint.undo();
            return;
        }
        if (tried > cost) {
            save();
        }
        joint.keep();
        cost = tried;
        if (cost < leastCost) {
            leastCost = cost;
            unsaved = true;
        }
    }

    private void save() {
        if (unsaved) {
            best.offer(joint.plan());
            unsaved = false;
        }
    }

    /** Makes a random move, and returns whether it found one. */
    private boolean propose() {
        int draws = 1 + random.nextInt(mostDraws);
        if (random.nextInt(MOVE_KINDS + 1) == 0) {
            int route = leastUsed(draws);
            return route >= 0 && change(new int[0], route);
        }
        int route = mostWanted(draws);
        if (route < 0) {
            return false;
        }
        int kind = random.nextInt(MOVE_KINDS);
        int sameSender = kind % 2 == 1 ? openAt(routes.from, route) : -1;
        int sameReceiver = kind >= 2 ? openAt(routes.to, route) : -1;
        if (sameSender >= 0 && sameReceiver >= 0) {
            int other = routes.route(routes.from[sameReceiver], routes.to[sameSender]);
            boolean crosswise = other >= 0 && !state.open[other] && random.nextBoolean();
            return change(crosswise ? new int[] {route, other} : new int[] {route}, sameSender, sameReceiver);
        }
        if (sameSender >= 0 || sameReceiver >= 0) {
            return change(new int[] {route}, Math.max(sameSender, sameReceiver));
        }
        return change(new int[] {route});
    }

    /** Of some random open routes, the one that carries least for its charge; −1 if none has a charge. */
    private int leastUsed(int draws) {
        int chosen = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int draw = 0; draw < draws && state.count > 0; draw++) {
            int route = state.listed[random.nextInt(state.count)];
            double use = (routes.limit[route] - state.room[route]) / routes.charge[route];
            if (use < least) {
                least = use;
                chosen = route;
            }
        }
        return chosen;
    }

    /** Of some random closed routes, the one for which the products bid most; −1 if all were open. */
    private int mostWanted(int draws) {
        int chosen = -1;
        double most = -1;
        for (int draw = 0; draw < draws; draw++) {
            int found = Arrays.binarySearch(
                    cumulativeWeights, random.nextDouble() * cumulativeWeights[candidates.length - 1]);
            int route = candidates[found >= 0 ? found : -found - 1];
            double appeal = state.open[route] ? -1 : draws == 1 ? 0 : appeal(route);
            if (appeal > most) {
                most = appeal;
                chosen = route;
            }
        }
        return chosen;
    }

    /** A bid falls about evenly as a product sends more, so what it gains grows with the square of its first. */
    private double appeal(int route) {
        double gain = 0;
        for (int k = 0; k < joint.products(); k++) {
            Commodity product = problem.products().get(k);
            double bid = Math.min(product.valueRange, joint.flow(k).bid(route));
            gain += bid > 0 ? bid * bid / product.valueRange * product.most(route) : 0;
        }
        state.work += 4L * joint.products();
        return gain / routes.charge[route];
    }

    /** A random open route with a charge that has the same end as this one; −1 if there is none. */
    private int openAt(int[] ends, int route) {
        int chosen = -1;
        int seen = 0;
        for (int place = 0; place < state.count; place++) {
            int other = state.listed[place];
            if (ends[other] == ends[route] && routes.charge[other] > 0 && random.nextInt(++seen) == 0) {
                chosen = other;
            }
        }
        state.work += state.count;
        return chosen;
    }

    private boolean change(int[] opened, int... closed) {
        int[] all = Arrays.copyOf(opened, opened.length + closed.length);
        System.arraycopy(closed, 0, all, opened.length, closed.length);
        for (int route : opened) {
            joint.open(route);
        }
        for (int route : closed) {
            joint.close(route);
        }
        joint.react(all);
        if (joint.products() <= FEW_PRODUCTS) {
            auction.clear(STEPS[0]);
        } else {
            Arrays.stream(opened).forEach(route -> auction.clear(route, STEPS[0]));
        }
        return true;
    }
}
