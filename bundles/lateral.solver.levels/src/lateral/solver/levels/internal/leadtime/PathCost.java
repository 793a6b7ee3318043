package lateral.solver.levels.internal.leadtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.solver.levels.internal.convex.ConvexFunction;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.period.Inventory;
import lateral.solver.levels.period.PeriodRunner;
import lateral.solver.levels.period.RunTape;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The mean cost of a rule on fixed demand paths, with its slopes. It is nearly convex near its minimum, which is enough to
 * descend by, but no bound may be drawn from it.
 */
final class PathCost {
    /** One pass over the paths. */
    record Pass(StockRule rule, double cost, double[] byLevel, double[] byHoldBack) {}

    private final Job job;
    private final PeriodRunner runner;
    private final DemandPaths paths;
    private final double effort;
    private final double priceOfDemand;
    private final @Nullable RunTape[] tapes;
    private final List<Pass> passes = new ArrayList<>();

    PathCost(Job job, PeriodRunner runner, DemandPaths paths, SamplingPlan plan) {
        this.job = job;
        this.runner = runner;
        this.paths = paths;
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
    ConvexFunction ofLevels(StockRule rule) {
        return function(rule::withLevels, Pass::byLevel);
    }

    ConvexFunction ofHoldBack(StockRule rule) {
        return function(rule::withHoldBack, Pass::byHoldBack);
    }

    private ConvexFunction function(Function<double[], StockRule> rule, Function<Pass, double[]> slope) {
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
    Pass pass(StockRule rule) {
        for (Pass known : passes) {
            if (Arrays.equals(known.rule.levels(), rule.levels())
                    && Arrays.equals(known.rule.holdBack(), rule.holdBack())) {
                return known;
            }
        }
        Inventory start = rule.settled(job.network());
        Pass[] runs = new Pass[paths.runs().length];
        job.workers().split(runs.length, (worker, slice, from, to) -> {
            for (int run = from; run < to; run++) {
                runs[run] = follow(tape(worker), run, rule, start.copy());
            }
        });
        double share = 1.0 / paths.countedPeriods();
        double cost = priceOfDemand;
        double[] byLevel = new double[job.size()];
        double[] byHoldBack = new double[job.size()];
        for (Pass run : runs) {
            cost += share * run.cost;
            Vectors.addScaled(byLevel, share, run.byLevel);
            Vectors.addScaled(byHoldBack, share, run.byHoldBack);
        }
        Pass pass = new Pass(rule, cost, byLevel, byHoldBack);
        passes.add(pass);
        return pass;
    }

    private Pass follow(RunTape tape, int run, StockRule rule, Inventory inventory) {
        double[] demand = new double[job.size()];
        double cost = 0;
        tape.start(paths.warmUp());
        for (int period = 0; period < paths.periods(); period++) {
            if (period % LongRun.PERIODS_PER_CHECK == 0) {
                Cancelled.check(job.progress());
            }
            cost += tape.run(inventory, rule.levels(), rule.holdBack(), paths.demand(run, period, demand));
        }
        Pass sums = new Pass(rule, cost, new double[job.size()], new double[job.size()]);
        tape.addSlopes(sums.byLevel, sums.byHoldBack);
        return sums;
    }

    private RunTape tape(int worker) {
        RunTape tape = tapes[worker];
        if (tape == null) {
            tape = new RunTape(runner.copy(), paths.periods());
            tapes[worker] = tape;
        }
        return tape;
    }
}
