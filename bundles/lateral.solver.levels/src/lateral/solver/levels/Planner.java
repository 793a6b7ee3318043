package lateral.solver.levels;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.UnsolvableException;
import lateral.core.demand.History;
import lateral.solver.levels.internal.Allocation;
import lateral.solver.levels.internal.Approach;
import lateral.solver.levels.internal.CostSurface;
import lateral.solver.levels.internal.PathTrials;
import lateral.solver.levels.internal.Regions;
import lateral.solver.levels.internal.ScenarioTrials;
import lateral.solver.levels.internal.Simulator;
import lateral.solver.levels.internal.leadtime.LinkedPeriods;
import lateral.solver.levels.internal.leadtime.StockRule;
import lateral.solver.levels.internal.targets.TargetPlanner;
import lateral.solver.levels.internal.targets.Targets;
import lateral.solver.levels.internal.targets.Trials;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Memory;
import lateral.solver.levels.internal.work.WorkerPool;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Answers a planner's questions about one network, by the most exact {@link Method} that its demand allows. Once the
 * progress cancels, an answer comes within moments, as {@link Status#STOPPED} unless it is complete. A question without
 * an answer throws {@link UnsolvableException}.
 *
 * <p>Given levels are order-up-to levels: in a single period, stock that is already above its level stays. A level counts stock on hand and on order, less backorders. With lead times, given levels get the hold-back that suits them, unless one is given too.
 *
 * <p>With fill-rate targets, the best levels are the cheapest that meet them. The shortage costs that they imply decide
 * the shipments at any levels, but are no part of any cost.
 */
public final class Planner {
    private final Network network;
    private final Settings settings;
    private final Progress progress;
    private @Nullable TargetPlanner targeted;

    public Planner(Network network) {
        this(network, Settings.defaults(), Progress.NONE);
    }

    public Planner(Network network, Settings settings, Progress progress) {
        this.network = network;
        this.settings = settings;
        this.progress = progress;
    }

    /** The levels that minimise equation (4) or, if the period repeats, the long-run cost per period. */
    public Plan optimize() {
        return optimize(Optional.empty());
    }

    /** The same, but sooner if the optimum is near the given levels. */
    public Plan optimize(double[] startLevels) {
        if (startLevels.length != network.size() || !Arrays.stream(startLevels).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Every warehouse needs a level to start from.");
        }
        return optimize(Optional.of(startLevels));
    }

    private Plan optimize(Optional<double[]> start) {
        if (network.hasTargets()) {
            return targeted().plan();
        }
        return run(job -> Approach.chosenFor(job).minimise(Regions.forOptimum(job), start));
    }

    /** The best that the warehouses can do with every route closed. */
    public Plan optimizeWithoutTransshipment() {
        return alone().optimize();
    }

    /** The best levels that use up exactly the arriving supply. */
    public Plan allocate(double supply) {
        requireSinglePeriods(network, "Sharing out a supply");
        if (network.hasTargets()) {
            throw new UnsolvableException(
                    UnsolvableException.Reason.NOT_SUPPORTED,
                    "A fixed supply leaves no choice of fill rate. Give shortage costs instead of targets; optimize shows those that the targets imply.");
        }
        return run(job -> Allocation.of(job, supply));
    }

    public Plan allocateWithoutTransshipment(double supply) {
        return alone().allocate(supply);
    }

    public Evaluation evaluate(double[] levels) {
        double[] reached = Regions.reachedBy(network, levels);
        return evaluate(levels, approach -> approach.evaluate(reached));
    }

    /** @param holdBack what each warehouse keeps from shipping; above zero only with lead times and no targets */
    public Evaluation evaluate(double[] levels, double[] holdBack) {
        double[] reached = Regions.reachedBy(network, levels);
        double[] kept = checkedHoldBack(holdBack);
        return evaluate(levels, approach -> approach.evaluate(reached, kept));
    }

    private Evaluation evaluate(double[] levels, Function<Approach, Evaluation> withoutTargets) {
        return network.hasTargets()
                ? targeted().evaluate(network, levels)
                : run(job -> withoutTargets.apply(Approach.chosenFor(job)));
    }

    public Evaluation evaluateWithoutTransshipment(double[] levels) {
        return on(Targets.without(alone().network)).evaluate(levels);
    }

    /** Evaluates given levels and optimal ones on the same scenarios. */
    public Comparison compare(double[] levels) {
        double[] reached = Regions.reachedBy(network, levels);
        if (network.hasTargets()) {
            Evaluation given = evaluate(levels);
            Plan optimum = optimize();
            return new Comparison(
                    given, optimum, given.halfWidth() + optimum.evaluation().halfWidth());
        }
        return run(job -> Approach.chosenFor(job).compare(reached, Regions.forOptimum(job), Optional.empty()));
    }

    /** @param laterShare the part of the history, between 0 and 1, that is kept back from the fit */
    public Holdout holdout(double laterShare) {
        if (!(laterShare > 0 && laterShare < 1)) {
            throw new IllegalArgumentException("The share to hold out must lie between 0 and 1.");
        }
        History history = network.demand()
                .history()
                .orElseThrow(() -> needsHistory("Holding periods out needs a history, and this model has none."));
        int periods = history.periods().size();
        int later = (int) Math.round(laterShare * periods);
        if (later == 0 || later == periods) {
            throw needsHistory("A history of " + periods + " periods is too short to hold out that share: none would be"
                    + (later == 0 ? " left to judge on." : " left to fit on."));
        }
        Planner past = on(network.withDemand(network.demand().withHistory(history.slice(0, periods - later))));
        Planner future = on(network.withDemand(network.demand().withHistory(history.slice(periods - later, periods))));
        Plan fitted = past.optimize();
        Plan alone = past.optimizeWithoutTransshipment();
        return new Holdout(
                periods - later,
                later,
                fitted,
                network.hasTargets()
                        ? past.targeted().evaluate(future.network, fitted.levels())
                        : future.evaluate(fitted.levels(), fitted.evaluation().holdBack()),
                alone,
                future.evaluateWithoutTransshipment(alone.levels()));
    }

    /** Replays a history in order, and draws all other demand at random. */
    public Simulation simulate(double[] levels, int periods) {
        Regions.requireAllowed(network, levels);
        double[] holdBack = mayHoldBack()
                ? run(job -> Approach.chosenFor(job).holdBackFor(levels.clone()))
                : new double[levels.length];
        return simulate(levels, holdBack, periods);
    }

    /** @param holdBack what each warehouse keeps from shipping; above zero only with lead times and no targets */
    public Simulation simulate(double[] levels, double[] holdBack, int periods) {
        if (periods < 1) {
            throw new IllegalArgumentException("A simulation needs at least one period.");
        }
        Regions.requireAllowed(network, levels);
        StockRule rule = new StockRule(levels.clone(), checkedHoldBack(holdBack));
        if (network.hasTargets()) {
            return targeted().simulate(network, levels, periods);
        }
        return run(job -> new Simulator(job, rule).run(periods));
    }

    /**
     * The expected cost over a grid of levels for two warehouses, whatever their stock and capacity. It is meant for
     * drawing, and may rest on a sample.
     *
     * @return a row for each first level; no rows if cancelled
     */
    public double[][] costSurface(double[] firstLevels, double[] secondLevels) {
        if (network.size() != 2) {
            throw new IllegalStateException("A cost surface needs exactly two warehouses.");
        }
        requireSinglePeriods(network, "A cost surface");
        return run(job -> CostSurface.over(job, firstLevels, secondLevels));
    }

    /** The same network without targets, and with the shortage costs that they imply added to its own. */
    public Network withImpliedShortageCosts() {
        return network.hasTargets() ? targeted().priced() : network;
    }

    /**
     * The network whose costs decide the shipments in the period with some number. Targets may need a few lists of
     * shortage costs, which take turns.
     */
    public Network shippingIn(long period) {
        return network.hasTargets() ? targeted().shippingIn(period) : network;
    }

    /** Fitted once, since every question needs the same way to ship. */
    private synchronized TargetPlanner targeted() {
        TargetPlanner fitted = targeted;
        if (fitted == null) {
            fitted = run(job -> TargetPlanner.fit(network, trialsFor(job), settings, progress));
            targeted = fitted;
        }
        return fitted;
    }

    /** Refuses a question that looks at one period alone, if the network links its periods. */
    static void requireSinglePeriods(Network network, String question) {
        if (network.linksPeriods()) {
            String cause = network.longestLeadTime() > 0 ? "lead times" : "backorders";
            throw new UnsolvableException(
                    UnsolvableException.Reason.NOT_SUPPORTED,
                    question + " cannot honour " + cause
                            + ", which reach into later periods. Take them out of the model for this question.");
        }
    }

    /** Targets are met by the order in which shortages are served, which a hold-back would upset. */
    private boolean mayHoldBack() {
        return network.longestLeadTime() > 0 && !network.hasTargets();
    }

    private double[] checkedHoldBack(double[] holdBack) {
        double most = mayHoldBack() ? Double.MAX_VALUE : 0;
        if (holdBack.length != network.size() || !Arrays.stream(holdBack).allMatch(kept -> kept >= 0 && kept <= most)) {
            throw new IllegalArgumentException(
                    "Every warehouse needs a hold-back of zero or, with lead times and no targets, more.");
        }
        return holdBack.clone();
    }

    private static Trials trialsFor(Job job) {
        if (!job.network().demand().paths().isEmpty()) {
            return new PathTrials(job);
        }
        return job.network().linksPeriods() ? LinkedPeriods.trialsFor(job) : new ScenarioTrials(job);
    }

    private Planner alone() {
        new Memory(settings, network.size()).requireForNetwork();
        return on(network.withRoutes(Routes.none(network.size())));
    }

    private Planner on(Network other) {
        return new Planner(other, settings, progress);
    }

    private <T> T run(Function<Job, T> question) {
        try (WorkerPool workers = new WorkerPool(settings.threads())) {
            return question.apply(Job.of(network, settings, progress, workers));
        }
    }

    private static UnsolvableException needsHistory(String message) {
        return new UnsolvableException(UnsolvableException.Reason.NEEDS_HISTORY, message);
    }
}
