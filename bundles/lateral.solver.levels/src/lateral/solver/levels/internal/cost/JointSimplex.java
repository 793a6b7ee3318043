package lateral.solver.levels.internal.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import lateral.solver.flow.internal.ArcLists;
import lateral.solver.flow.internal.Basis;
import lateral.solver.flow.internal.Forest;
import lateral.solver.levels.internal.convex.CornerSolver;
import lateral.solver.levels.internal.convex.CornerSolver.Corner;
import lateral.solver.levels.internal.convex.CornerSolver.Crease;
import lateral.solver.levels.internal.convex.CornerSolver.SumLimit;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.cost.Obstacle.Edge;
import lateral.solver.levels.internal.cost.Obstacle.Equation;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The primal simplex method on the programme over all scenarios at once. It ends at an exact corner with prices that prove
 * it, where cuts would need several passes for each warehouse.
 *
 * <p>A basis is a {@link Forest} for each scenario, and as many equations as there are levels, each held by an
 * {@link Obstacle}. A step gives up one equation and moves the levels along the edge that the others leave. It goes on
 * through the pivots of single scenarios for as long as the expected cost falls, like the long steps that Barrodale and
 * Roberts (1973) take in regression.
 */
final class JointSimplex {
    /** Flows are perturbed by this share of a usual level: far above rounding error, and far below any tolerance. */
    private static final double PERTURBATION = 1e-8;
    /** A slope below this share of the largest cost is rounding error. */
    private static final double NO_SLOPE = 1e-13;
    /** The charge for exceeding a limit, in largest costs. Moving one unit elsewhere seldom costs more than two. */
    private static final double CHARGE = 16;
    /** A start near the minimum needs a few steps for each warehouse. This many mean that rounding error has taken over. */
    private static final int MOST_STEPS_PER_WAREHOUSE = 200;
    /** The steepest of this many edges is taken. With 3 the time was the same, and with 20 a little longer. */
    private static final int CANDIDATES = 8;
    /** Warehouses times the sum of warehouses and scenarios. */
    private static final long MOST_CELLS = 1_200_000;

    private final Job job;
    private final ArcLists arcs;
    private final Region region;
    /** How readily each level moves, which makes the steepness of edges comparable. */
    private final double[] metric;

    private final double[] levels;
    /** Of the expected cost, at the prices of the forests. The multipliers of the equations make up for it. */
    private final double[] slope;

    private final double[] multipliers;
    private final double largestCost;
    private final WorkingBasis basis;
    private final Walls walls;
    private final List<ScenarioKinks> scenarios = new ArrayList<>();
    private final List<Hinge> hinges = new ArrayList<>();

    /** Who holds each equation. */
    private final Obstacle[] holders;

    private int nextToPrice;
    /** How many times a forest was gone through. Each node takes about a unit of effort. */
    private long sweeps;

    /**
     * Empty if the programme is too large, or its costs do not suit.
     *
     * @param basesAt gives each scenario's optimal basis at some levels
     */
    static Optional<CornerSolver> over(
            Job job, Solvers solvers, Scenarios listed, Function<double[], @Nullable Basis[]> basesAt) {
        if ((long) job.size() * (job.size() + listed.count()) > MOST_CELLS
                || !job.memory().allowsForests(listed.count())) {
            return Optional.empty();
        }
        return solvers.arcLists().map(arcs -> (near, region, limits, hessian) -> {
            JointSimplex simplex = new JointSimplex(job, arcs, near, region, hessian.inverseCurvature());
            simplex.load(listed, basesAt.apply(near), limits);
            return simplex.minimise();
        });
    }

    private JointSimplex(Job job, ArcLists arcs, double[] start, Region region, double[] metric) {
        this.job = job;
        this.arcs = arcs;
        this.region = region;
        this.metric = metric;
        levels = start.clone();
        slope = new double[start.length];
        Arrays.setAll(slope, i -> job.network().warehouse(i).orderingCost());
        multipliers = new double[start.length];
        largestCost = arcs.largestCost() + Vectors.sum(slope) / start.length;
        basis = new WorkingBasis(start.length);
        walls = new Walls(region, levels, basis);
        holders = new Obstacle[start.length];
        Arrays.fill(holders, walls);
    }

    private void load(Scenarios listed, @Nullable Basis[] bases, List<SumLimit> limits) {
        double perturbation = PERTURBATION * (Vectors.sum(listed.meanDemand()) + Vectors.sum(levels)) / levels.length;
        SplittableRandom random = new SplittableRandom(0);
        for (int scenario = 0; scenario < bases.length; scenario++) {
            Basis known = bases[scenario];
            double weight = listed.weights()[scenario];
            if (known != null && weight > 0) {
                Forest forest = new Forest(arcs, known, listed.demands()[scenario], weight, slope);
                forest.perturb(perturbation, random);
                scenarios.add(new ScenarioKinks(forest, NO_SLOPE * largestCost));
            }
        }
        for (SumLimit limit : limits) {
            hinges.add(new Hinge(limit, perturbation * (1 + random.nextDouble()), CHARGE * largestCost, levels, slope));
        }
    }

    private Optional<Corner> minimise() {
        List<Obstacle> obstacles = new ArrayList<>(scenarios);
        obstacles.addAll(hinges);
        KinkSearch search = new KinkSearch(job.workers(), arcs, walls, obstacles, levels);
        for (int step = 0; step < MOST_STEPS_PER_WAREHOUSE * levels.length; step++) {
            Cancelled.check(job.progress());
            basis.multipliers(slope, multipliers);
            Edge edge = steepestEdge();
            if (edge != null) {
                follow(edge, search);

            } else if (!improveScenarios()) {
                return Optional.of(corner((double) sweeps * arcs.nodes() + search.effort()));
            }
        }
        return Optional.empty();
    }

    private boolean improveScenarios() {
        double[] supplies = arcs.supplies(levels);
        boolean improved = false;
        for (ScenarioKinks scenario : scenarios) {
            improved |= scenario.improve(supplies);
        }
        return improved;
    }

    private @Nullable Edge steepestEdge() {
        Edge best = null;
        double steepest = 0;
        for (int looked = 0, found = 0; looked < levels.length && found < CANDIDATES; looked++) {
            Optional<Edge> offered = holders[nextToPrice].edge(nextToPrice, levels, multipliers);
            nextToPrice = (nextToPrice + 1) % levels.length;
            sweeps += 2;
            if (offered.isPresent() && offered.get().gain() > NO_SLOPE * largestCost) {
                found++;
                double steepness = offered.get().gain() / length(offered.get());
                if (steepness > steepest) {
                    steepest = steepness;
                    best = offered.get();
                }
            }
        }
        return best;
    }

    private double length(Edge edge) {
        double[] step = edge.partner() == Obstacle.NONE
                ? basis.column(edge.equation())
                : Vectors.difference(basis.column(edge.equation()), basis.column(edge.partner()));
        double squares = 0;
        for (int i = 0; i < step.length; i++) {
            squares += step[i] * step[i] / metric[i];
        }
        return Math.sqrt(squares);
    }

    private void follow(Edge edge, KinkSearch search) {
        edge.open().run();
        if (edge.partner() != Obstacle.NONE) {
            basis.combine(edge.partner(), 1, edge.equation());
        }
        double[] step = basis.column(edge.equation()).clone();
        double largest = 0;
        for (double part : step) {
            largest = Math.max(largest, Math.abs(part));
        }
        for (int i = 0; i < step.length; i++) {
            step[i] *= edge.sign() / largest;
        }
        KinkSearch.Kink lowest = search.lowest(levels, step, -Vectors.dot(slope, step) - NO_SLOPE * largestCost / 2);
        Vectors.addScaled(levels, Math.max(0, lowest.distance()), step);
        Equation equation = lowest.obstacle().stop(edge.equation(), levels);
        holders[edge.equation()] = lowest.obstacle();
        basis.replace(edge.equation(), equation.coefficients());
        if (equation.parent() != Obstacle.NONE) {
            basis.combine(equation.parent(), -1, edge.equation());
        }
    }

    /** Takes the perturbation out of the levels, and sums the prices afresh. */
    private Corner corner(double effort) {
        double[] exact = levels.clone();
        List<Crease> creases = new ArrayList<>();
        for (int equation = 0; equation < levels.length; equation++) {
            Vectors.addScaled(exact, -holders[equation].excess(equation, levels), basis.column(equation));
            holders[equation].crease(equation, multipliers).ifPresent(creases::add);
        }
        double[] point = region.admit(exact, metric);
        double[] supplies = arcs.supplies(point);
        double[] periodSlope = new double[point.length];
        double value = 0;
        for (ScenarioKinks scenario : scenarios) {
            value += scenario.addCut(multipliers, supplies, periodSlope);
        }
        Cut support = ExpectedCost.withOrdering(job.network(), point, value, periodSlope);
        for (Hinge hinge : hinges) {
            support = hinge.addTo(support, multipliers);
        }
        return new Corner(support, creases, effort);
    }
}
