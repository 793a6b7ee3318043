package lateral.solver.levels.internal.leadtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import lateral.solver.engine.Engine;
import lateral.solver.engine.FillRateTarget;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.scenario.DemandStream;
import lateral.solver.levels.internal.scenario.Seeds;
import lateral.solver.levels.internal.work.Job;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Measures the long-run cost of rules on fresh demand, the same for all of them. Independent runs are warmed up and then
 * lengthened together, and each is one observation for Student's interval.
 */
final class LongRun {
    static final int PERIODS_PER_CHECK = 32;

    static final int RUNS = 32;
    /** These runs give a few periods even if cancelled, so that there is always an answer. */
    private static final int SURE_RUNS = 4;
    /** In cycles of ordering. A run starts near its steady state, and forgets the start within a few. */
    private static final int WARM_UP = 10;
    /** Runs grow by at most this factor at a time, as the first intervals are rough. */
    private static final int MOST_GROWTH = 16;

    /** A fill rate that is far from its target may be measured this many times less closely. */
    private static final double MOST_SLACK = 2.5;

    private final Job job;
    private final Engine engine;
    private final SamplingPlan plan;
    private final List<OrderUpTo> rules;

    private final DemandStream stream;
    private final long seed;

    private final @Nullable SingleRun[] runs = new @Nullable SingleRun[RUNS];
    private boolean finished = true;

    /** @param stream measurements from different streams are independent */
    LongRun(Job job, Engine engine, SamplingPlan plan, List<OrderUpTo> rules, long stream) {
        this.job = job;
        this.engine = engine;
        this.plan = plan;
        this.rules = rules;

        this.stream = new DemandStream(job.network().demand());
        seed = Seeds.derive(job.settings().seed(), stream);
    }

    /** Goes on until every rule's cost is within the tolerance and its fill rates are sure, or the budget is spent. */
    LongRun toTolerance() {
        double periods = Math.max(plan.fittingPeriods(), RUNS * WARM_UP * plan.cycle);
        while (true) {
            lengthenTo(periods);
            double wanted = 0;
            for (int rule = 0; rule < rules.size(); rule++) {
                SampleMean cost = cost(rule);
                double excess = cost.halfWidth() / (plan.allowedError(cost.mean()) + Double.MIN_NORMAL);
                wanted = Math.max(wanted, Math.min(plan.mostMeasuredPeriods(), periodsFor(periods, excess)));
                for (FillRateTarget target : FillRateTarget.allOf(job.network())) {
                    wanted = Math.max(
                            wanted, Math.min(plan.mostPeriodsForTargets(), periodsFor(periods, doubt(rule, target))));
                }
            }
            job.progress().report("Measuring the cost", cost(0).mean(), Double.NaN);
            if (!(wanted > periods) || !finished) {
                return this;
            }
            periods = wanted;
        }
    }

    /** A half-width falls with the root of the length. A tenth more avoids many small last steps. */
    private static double periodsFor(double periods, double excess) {
        return excess > 1 ? periods * Math.min(MOST_GROWTH, 1.1 * excess * excess) : 0;
    }

    /** A fill rate's half-width over the one that it may have. */
    private double doubt(int rule, FillRateTarget target) {
        double demand = target.members(job.network())
                .mapToDouble(i -> job.network().demand().distribution(i).mean())
                .sum();
        SampleMean missed =
                over(run -> target.total(Ledger.Entry.SHORTFALL, run.players.get(rule).ledger) / run.length() / demand);
        double precision = FillRateTarget.precision(target.fillRate());
        double distance = Math.abs(1 - missed.mean() - target.fillRate());
        return missed.halfWidth() / Math.max(precision, Math.min(MOST_SLACK * precision, distance / 2));
    }

    /** @param periods of all runs together */
    LongRun lengthenTo(double periods) {
        long each = (long) Math.ceil(periods / RUNS);
        job.workers().split(RUNS, (worker, slice, from, to) -> {
            for (int index = from; index < to; index++) {
                SingleRun run = runs[index];
                if (run == null && (index < SURE_RUNS || !job.progress().isCancelled())) {
                    run = new SingleRun(index);
                    runs[index] = run;
                }
                if (run != null) {
                    run.lengthenTo(each);
                }
            }
        });
        finished = Arrays.stream(runs).allMatch(run -> run != null && run.length() >= each);
        return this;
    }

    Evaluation evaluation(int rule) {
        return SteadyRun.evaluation(
                begun().stream().map(run -> run.players.get(rule)).toList(),
                cost(rule).halfWidth(),
                finished ? Status.ESTIMATED : Status.STOPPED);
    }

    /** What the second rule costs more than the first. */
    SampleMean difference() {
        return over(run -> run.cost(1) - run.cost(0));
    }

    private SampleMean cost(int rule) {
        return over(run -> run.cost(rule));
    }

    private SampleMean over(ToDoubleFunction<SingleRun> figure) {
        SampleMean mean = new SampleMean();
        begun().forEach(run -> mean.add(figure.applyAsDouble(run)));
        return mean;
    }

    private List<SingleRun> begun() {
        List<SingleRun> begun = new ArrayList<>();
        for (SingleRun run : runs) {
            if (run != null) {
                begun.add(run);
            }
        }
        return begun;
    }

    /** One stream of demand, met by every rule. */
    private final class SingleRun {
        final List<SteadyRun> players;

        private final SplittableRandom random;
        private final double[] demand = new double[job.size()];

        SingleRun(int index) {
            random = new SplittableRandom(Seeds.derive(seed, index));
            Engine own = engine.copy();
            players = rules.stream()
                    .map(rule -> new SteadyRun(job.network(), own, rule, plan.start.of(rule, index, seed)))
                    .toList();
            for (int cycle = 0;
                    cycle < WARM_UP && (cycle == 0 || !job.progress().isCancelled());
                    cycle++) {
                play(plan.cycle, false);
            }
        }

        void lengthenTo(long periods) {
            while (length() < periods && (length() == 0 || !job.progress().isCancelled())) {
                play(Math.min(PERIODS_PER_CHECK, periods - length()), true);
            }
        }

        private void play(long periods, boolean counted) {
            for (long period = 0; period < periods; period++) {
                stream.next(random, demand);
                for (SteadyRun player : players) {
                    player.play(demand, counted);
                }
            }
        }

        long length() {
            return players.get(0).periods();
        }

        double cost(int rule) {
            return players.get(rule).meanCost();
        }
    }
}
