package lateral.solver.levels.internal.leadtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.RunTape;
import lateral.solver.engine.State;
import lateral.solver.levels.internal.convex.ConvexFunction;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The mean cost of a rule on fixed demand paths, with its slopes. It is nearly convex near its minimum, which is enough to
 * descend by, but no bound may be drawn from it.
 *
 * <p>Where most warehouses ship in most periods, a small change is passed on and grows. The exact slopes of a run are then
 * huge and say nothing about a step of any length. So they are worked out under several dampings, and the least is taken
 * under which the runs agree.
 */
final class PathCost {
    private static final double[] DAMPINGS = {1, 0.9, 0.75, 0.5};
    /** Damping alone lowers the scatter by less than this factor, and growth raises it by far more. */
    private static final double MOST_SCATTER = 3;

    /** One pass over the paths. */
    record Pass(OrderUpTo rule, double cost, double[] byLevel, double[] byHoldBack) {}

    private final Job job;
    private final Engine engine;
    private final DemandPaths paths;
    private final SteadyStart start;
    private final double[] dampings;
    private final double effort;
    private final double priceOfDemand;
    private final @Nullable RunTape[] tapes;
    private final List<Pass> passes = new ArrayList<>();

    PathCost(Job job, Engine engine, DemandPaths paths, SamplingPlan plan) {
        this.job = job;
        this.engine = engine;
        this.paths = paths;
        start = plan.start;
        dampings = engine.mayShip() ? DAMPINGS : new double[] {1};
        effort = plan.effort * paths.runs().length * paths.periods();
        Network network = job.network();
        priceOfDemand = IntStream.range(0, job.size())
                .mapToDouble(i -> network.warehouse(i).orderingCost()
                        * network.demand().distribution(i).mean())
                .sum();
        tapes = new @Nullable RunTape[job.workers().size()];
    }

    int passes() {
        return passes.size();
    }

    /** As a function of the levels, at a rule's hold-back. */
    ConvexFunction ofLevels(OrderUpTo rule) {
        return function(rule::withLevels, Pass::byLevel);
    }

    ConvexFunction ofHoldBack(OrderUpTo rule) {
        return function(rule::withHoldBack, Pass::byHoldBack);
    }

    private ConvexFunction function(Function<double[], OrderUpTo> rule, Function<Pass, double[]> slope) {
        return new ConvexFunction() {
            @Override
            public Cut at(double[] point) {
                Pass pass = pass(rule.apply(point));
                return new Cut(point, pass.cost, slope.apply(pass));
            }

            @Override
            public double effort() {
                return effort / 10;
            }
        };
    }

    /** The stages of a search come back to the same rules, so all passes are kept. */
    Pass pass(OrderUpTo rule) {
        for (Pass known : passes) {
            if (known.rule.isSameAs(rule)) {
                return known;
            }
        }

        double[] costs = new double[paths.runs().length];
        // By damping, run and warehouse.
        double[][][] byLevel = new double[dampings.length][costs.length][job.size()];
        double[][][] byHoldBack = new double[dampings.length][costs.length][job.size()];
        job.workers().split(costs.length, (worker, slice, from, to) -> {
            for (int run = from; run < to; run++) {
                RunTape tape = tape(worker);
                costs[run] = follow(
                        tape, run, rule, start.of(rule, run, job.settings().seed()));
                for (int k = 0; k < dampings.length; k++) {
                    tape.addSlopes(dampings[k], byLevel[k][run], byHoldBack[k][run]);
                }
            }
        });
        int damped = 0;
        double calm = scatter(byLevel[dampings.length - 1]);
        while (damped < dampings.length - 1 && !(scatter(byLevel[damped]) <= MOST_SCATTER * calm)) {
            damped++;
        }
        double share = 1.0 / paths.countedPeriods();
        Pass pass = new Pass(
                rule,
                priceOfDemand + share * Vectors.sum(costs),
                sum(byLevel[damped], share),
                sum(byHoldBack[damped], share));
        passes.add(pass);
        return pass;
    }

    private double follow(RunTape tape, int run, OrderUpTo rule, State state) {
        double[] demand = new double[job.size()];
        double cost = 0;
        tape.start(paths.warmUp());
        for (int period = 0; period < paths.periods(); period++) {
            if (period % LongRun.PERIODS_PER_CHECK == 0) {
                Cancelled.check(job.progress());
            }
            cost += tape.run(state, rule, paths.demand(run, period, demand));
        }
        return cost;
    }

    private static double[] sum(double[][] runs, double share) {
        double[] sum = new double[runs[0].length];
        for (double[] run : runs) {
            Vectors.addScaled(sum, share, run);
        }
        return sum;
    }

    /** The squared distances of the runs' slopes from their mean. */
    private static double scatter(double[][] runs) {
        double[] mean = sum(runs, 1.0 / runs.length);
        return Arrays.stream(runs)
                .map(run -> Vectors.difference(run, mean))
                .mapToDouble(away -> Vectors.dot(away, away))
                .sum();
    }

    private RunTape tape(int worker) {
        RunTape tape = tapes[worker];
        if (tape == null) {
            tape = new RunTape(engine.copy(), paths.periods());
            tapes[worker] = tape;
        }
        return tape;
    }
}
