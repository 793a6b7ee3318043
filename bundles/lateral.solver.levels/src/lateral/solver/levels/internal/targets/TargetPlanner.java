package lateral.solver.levels.internal.targets;

import java.util.OptionalDouble;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Settings;
import lateral.solver.levels.Simulation;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.targets.TargetSearch.Fitted;
import lateral.solver.levels.internal.work.Tolerances;

/** Levels and a way to ship that were fitted to a network's targets, and what they give on any demand. */
public final class TargetPlanner {
    private final Targets targets;
    private final Fitted fitted;
    private final ShippingRule rule;
    private final Settings settings;
    private final Progress progress;

    TargetPlanner(Targets targets, Fitted fitted, Settings settings, Progress progress) {
        this.targets = targets;
        this.fitted = fitted;
        this.settings = settings;
        this.progress = progress;
        rule = fitted.stopped() && fitted.mixture().trials().size() > 1
                ? ShippingRule.single(fitted.prices())
                : ShippingRule.of(fitted.mixture(), fitted.prices());
    }

    /** @throws lateral.core.UnsolvableException if no levels meet the targets */
    public static TargetPlanner fit(Network network, Trials trials, Settings settings, Progress progress) {
        Network aimed = Calibration.isNeeded(network) ? Calibration.of(network, trials, settings, progress) : network;
        Fitted fitted = new TargetSearch(new Targets(aimed), trials, settings.tolerance(), progress).fit();
        return new TargetPlanner(new Targets(network), fitted, settings, progress);
    }

    public double[] levels() {
        return fitted.mixture().levels();
    }

    /** The network without targets, and with the shortage costs that they imply. */
    public Network priced() {
        return targets.priced(fitted.prices());
    }

    public Network shippingIn(long period) {
        return targets.priced(rule.pricesIn(period));
    }

    /** The fitted levels, measured afresh, with a lower bound on all that meet the targets. */
    public Plan plan() {
        Evaluation evaluation = evaluate(targets.network(), levels());
        double total = evaluation.cost().total();
        if (fitted.isOptimal()
                && evaluation.status() == Status.EXACT
                && !targets.network().linksPeriods()) {
            return new Plan(evaluation, total, Status.EXACT, OptionalDouble.empty(), 0);
        }
        // A price on waiting customers charges more than the target counts, so it would not give a bound.
        double[] prices =
                targets.network().shortages() == Shortages.BACKORDERED ? new double[targets.count()] : fitted.prices();
        Plan relaxed =
                planner(targets.priced(prices).withUnits(Units.DIVISIBLE)).optimize(levels());
        double bound = Math.min(total, Math.max(0, relaxed.lowerBound() - targets.allowance(prices)));
        Status status = evaluation.status();
        if (status == Status.EXACT && total - bound > settings.tolerance().orElse(Tolerances.EXACT) * total) {
            status = Status.BOUNDED;
        }
        return new Plan(evaluation, bound, status, OptionalDouble.empty(), relaxed.passes());
    }

    /** @param network the fitted one, or the same with other demand */
    public Evaluation evaluate(Network network, double[] levels) {
        Evaluation found = rule.evaluate(
                new Targets(network),
                (priced, list) -> new Planner(priced, settingsFor(list), progress::isCancelled)
                        .evaluate(levels, new double[levels.length]));
        return fitted.stopped() ? found.withStatus(Status.STOPPED) : found;
    }

    /** @param network the fitted one, or the same with other demand or stock */
    public Simulation simulate(Network network, double[] levels, int periods) {
        return rule.simulate(
                new Targets(network), priced -> planner(priced).simulate(levels, new double[levels.length], periods));
    }

    /** Each list has its own sample, as large as its share, so that together they are as exact as one whole sample. */
    private Settings settingsFor(int list) {
        if (rule.shares().length == 1) {
            return settings;
        }
        double tolerance = settings.tolerance()
                .orElse(targets.network().linksPeriods() ? Tolerances.SIMULATED : Tolerances.SAMPLED);
        return settings.withSeed(settings.seed() + list)
                .withTolerance(Math.min(Math.nextDown(1.0), tolerance / Math.sqrt(rule.shares()[list])));
    }

    private Planner planner(Network priced) {
        return new Planner(priced, settings, progress::isCancelled);
    }
}
