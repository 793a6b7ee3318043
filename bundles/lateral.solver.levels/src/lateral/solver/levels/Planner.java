package lateral.solver.levels;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.TransferTerms;
import lateral.core.UnsolvableException;
import lateral.core.demand.History;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.support.Feature;
import lateral.solver.engine.support.Question;
import lateral.solver.levels.internal.Methods;
import lateral.solver.levels.internal.Pricing;
import lateral.solver.levels.internal.Simulator;
import lateral.solver.levels.internal.StatedPricing;
import lateral.solver.levels.internal.approach.Displays;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.single.Allocation;
import lateral.solver.levels.internal.single.CostSurface;
import lateral.solver.levels.internal.targets.TargetPricing;
import lateral.solver.levels.internal.targets.Targets;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Memory;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Answers a planner's questions about one network, by the most exact {@link Method} that its demand allows. Once the
 * progress cancels, an answer comes within moments, as {@link Status#STOPPED} unless it is complete. A question without
 * an answer throws {@link UnsolvableException}.
 *
 * <p>Given levels are order-up-to levels: in a single period, stock that is already above its level stays. A level counts the stock, less backorders, and the orders that come no later than a new one would. With lead times, given levels get the hold-back that suits them, unless one is given too. Under order terms, any position below a given level leads to an order, which is rounded up to the terms.
 *
 * <p>With fill-rate targets, the best levels are the cheapest that meet them. The shortage costs that they imply decide
 * the shipments at any levels, but are no part of any cost.
 */
public final class Planner {
    private final Network network;
    private final Settings settings;
    private final Progress progress;
    private final Pricing pricing;
    private @Nullable Planner alone;

    public Planner(Network network) {
        this(network, Settings.defaults(), Progress.NONE);
    }

    public Planner(Network network, Settings settings, Progress progress) {
        this.network = network;
        this.settings = settings;
        this.progress = progress;
        pricing = network.hasTargets()
                ? new TargetPricing(network, settings, progress, () -> alone().pricing)
                : new StatedPricing(network, settings, progress);
    }

    /** The levels that minimise equation (4) or, if the period repeats, the long-run cost per period. */
    public Plan optimize() {
        requireOwnPurchases();
        return pricing.optimize(Optional.empty());
    }

    /** The same, but sooner if the optimum is near the given levels. */
    public Plan optimize(double[] startLevels) {
        requireOwnPurchases();
        if (startLevels.length != network.size() || !Arrays.stream(startLevels).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Every warehouse needs a level to start from.");
        }
        return pricing.optimize(Optional.of(startLevels));
    }

    /** How the levels of {@link #optimize()} fare, without the work for a lower bound. */
    public Evaluation best() {
        requireOwnPurchases();
        return pricing.best();
    }

    /** The best that the warehouses can do with every route closed. */
    public Plan optimizeWithoutTransshipment() {
        return alone().optimize();
    }

    /** The best levels that use up exactly the arriving supply. */
    public Plan allocate(double supply) {
        Question.ALLOCATE.require(Feature.of(network));
        return run(job -> Allocation.of(job, Methods.approachFor(job), supply));
    }

    public Plan allocateWithoutTransshipment(double supply) {
        return alone().allocate(supply);
    }

    public Evaluation evaluate(double[] levels) {
        return evaluate(levels, pricing.holdBackFor(Regions.reachedBy(network, levels)));
    }

    /** @param holdBack what each warehouse keeps from shipping; above zero only with lead times */
    public Evaluation evaluate(double[] levels, double[] holdBack) {
        requireOwnPurchases();
        return pricing.evaluate(network, new OrderUpTo(Regions.reachedBy(network, levels), checkedHoldBack(holdBack)));
    }

    public Evaluation evaluateWithoutTransshipment(double[] levels) {
        Network closed = Targets.without(alone().network);
        return on(closed).pricing.evaluate(closed, OrderUpTo.of(Regions.reachedBy(closed, levels)));
    }

    /** Evaluates given levels and optimal ones on the same scenarios. */
    public Comparison compare(double[] levels) {
        requireOwnPurchases();
        return pricing.compare(Regions.reachedBy(network, levels));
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
        Network closed = Targets.without(future.alone().network);
        return new Holdout(
                periods - later,
                later,
                fitted,
                past.pricing.evaluate(future.network, fitted.evaluation()),
                alone,
                on(closed).pricing.evaluate(closed, alone.evaluation()));
    }

    /** Replays a history in order, and draws all other demand at random. */
    public Simulation simulate(double[] levels, int periods) {
        Regions.requireAllowed(network, levels);
        return simulate(levels, pricing.holdBackFor(levels.clone()), periods);
    }

    /** @param holdBack what each warehouse keeps from shipping; above zero only with lead times */
    public Simulation simulate(double[] levels, double[] holdBack, int periods) {
        Regions.requireAllowed(network, levels);
        OrderUpTo policy = new OrderUpTo(Displays.kept(network, levels), checkedHoldBack(holdBack));
        Shipping shipping = shippingFor(periods);
        return run(job -> Simulator.run(job, shipping, policy, periods));
    }

    /** With the levels, the hold-back and the rules that an evaluation of this network states. */
    public Simulation simulate(Evaluation plan, int periods) {
        Shipping shipping = shippingFor(periods);
        return run(job -> Simulator.run(job, shipping, plan, periods));
    }

    private Shipping shippingFor(int periods) {
        requireOwnPurchases();
        if (periods < 1) {
            throw new IllegalArgumentException("A simulation needs at least one period.");
        }
        return pricing.shipping();
    }

    /**
     * The expected cost over a grid of levels for two warehouses, whatever their stock and capacity. It is meant for
     * drawing: it may rest on a sample, and leaves out charges, limits and packs.
     *
     * @return a row for each first level; no rows if cancelled
     */
    public double[][] costSurface(double[] firstLevels, double[] secondLevels) {
        if (network.size() != 2) {
            throw new IllegalStateException("A cost surface needs exactly two warehouses.");
        }
        Question.EXPORT.require(Feature.of(network));
        return run(job ->
                CostSurface.over(job.on(network.withTransferTerms(TransferTerms.NONE)), firstLevels, secondLevels));
    }

    /** The same network without targets, and with the shortage costs that they imply added to its own. */
    public Network withImpliedShortageCosts() {
        return pricing.priced();
    }

    /**
     * The network whose costs decide the shipments in the period with some number. Targets may need a few lists of
     * shortage costs, which take turns.
     */
    public Network shippingIn(long period) {
        return pricing.shipping().in(period);
    }

    private void requireOwnPurchases() {
        if (network.purchasing().isShared()) {
            throw new UnsolvableException(
                    UnsolvableException.Reason.NOT_SUPPORTED,
                    "A budget, or a supplier's set-up cost or least value, changes each period's orders, so levels have no cost of their own. The commands optimize, simulate and backtest honour them.");
        }
    }

    private double[] checkedHoldBack(double[] holdBack) {
        double most = network.stocksAhead() ? Double.MAX_VALUE : 0;
        if (holdBack.length != network.size() || !Arrays.stream(holdBack).allMatch(kept -> kept >= 0 && kept <= most)) {
            throw new IllegalArgumentException("Every warehouse needs a hold-back of zero or, with lead times, more.");
        }
        return holdBack.clone();
    }

    /** Kept, since a plan for targets is also compared with it. */
    private synchronized Planner alone() {
        Planner known = alone;
        if (known == null) {
            new Memory(settings, network.size()).requireForNetwork();
            known = on(network.withoutRoutes());
            alone = known;
        }
        return known;
    }

    private Planner on(Network other) {
        return new Planner(other, settings, progress);
    }

    private <T> T run(Function<Job, T> question) {
        return Job.run(network, settings, progress, question);
    }

    private static UnsolvableException needsHistory(String message) {
        return new UnsolvableException(UnsolvableException.Reason.NEEDS_HISTORY, message);
    }
}
