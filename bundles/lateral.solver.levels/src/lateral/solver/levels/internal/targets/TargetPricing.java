package lateral.solver.levels.internal.targets;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shortages;
import lateral.core.TransferTerms;
import lateral.core.Units;
import lateral.core.UnsolvableException;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Service;
import lateral.solver.levels.Settings;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.Pricing;
import lateral.solver.levels.internal.StatedPricing;
import lateral.solver.levels.internal.targets.Calibration.Measured;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Tolerances;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A shortage costs whatever makes the best plan meet the fill-rate targets. Those prices decide the shipments at any levels,
 * but are no part of any cost. They are fitted once, since every question needs the same way to ship.
 */
public final class TargetPricing implements Pricing {

    private final Network network;
    private final Targets targets;
    private final Settings settings;
    private final Progress progress;
    private final Supplier<Pricing> alone;

    private @Nullable Measured chosen;

    /** @param alone the pricing of the same network with every route closed */
    public TargetPricing(Network network, Settings settings, Progress progress, Supplier<Pricing> alone) {
        this.network = network;
        this.settings = settings;
        this.progress = progress;
        this.alone = alone;
        targets = new Targets(network);
    }

    private synchronized Measured chosen() {
        Measured known = chosen;
        if (known == null) {
            Measured own = Job.run(
                    network, settings, progress, job -> isLumpy() ? LumpyPrices.meet(job) : new Calibration(job).run());
            known = withoutShipping(own).filter(other -> other.beats(own)).orElse(own);
            chosen = known;
        }
        return known;
    }

    /** The search is no proof with whole units, lead times or trips, and may end above the plan that ships nothing. */
    private Optional<Measured> withoutShipping(Measured own) {
        // The periods that today's lots cover do not tell which lots are cheaper.
        boolean comparable = !isLumpy() || network.demand().paths().isEmpty();
        if (!network.hasRoutes() || own.isStopped() || !comparable) {
            return Optional.empty();
        }
        try {
            return alone.get() instanceof TargetPricing closed
                    ? Optional.of(adopted(closed.chosen(), own.fitted()))
                    : Optional.empty();
        } catch (UnsolvableException needsRoutes) {
            return Optional.empty();
        }
    }

    /** The prices stay those with routes, since other questions ship by them. */
    private Measured adopted(Measured closed, TargetSearch.Fitted fitted) {
        TargetRule rule = closed.rule().withoutShipping();
        Evaluation found = closed.evaluation();
        OrderUpTo policy = rule.policy(network, rule.levels());
        List<Service> services = IntStream.range(0, network.size())
                .mapToObj(i -> found.warehouses().get(i).holdBack().isPresent()
                        ? found.warehouses().get(i).withHoldBack(policy.holdBack(i))
                        : found.warehouses().get(i))
                .toList();
        return new Measured(
                fitted,
                rule,
                new Evaluation(
                        found.cost(),
                        found.halfWidth(),
                        services,
                        List.of(),
                        found.method(),
                        found.scenarios(),
                        found.status(),
                        targets.outcomes(services, fitted.prices())));
    }

    @Override
    public Evaluation evaluate(Network anyDemand, OrderUpTo policy) {
        Measured plan = chosen();
        return Job.run(
                anyDemand, settings, progress::isCancelled, job -> plan.rule().evaluate(job, policy, plan.fitted()));
    }

    /** With a lower bound on all levels that meet the targets. */
    @Override
    public Plan optimize(Optional<double[]> start) {
        Evaluation evaluation = chosen().evaluation();
        double total = evaluation.cost().total();
        if (chosen().fitted().isOptimal() && evaluation.status() == Status.EXACT && !network.linksPeriods()) {
            return new Plan(evaluation, total, Status.EXACT, OptionalDouble.empty(), 0);
        }
        if (!network.demand().paths().isEmpty()) {
            return new Plan(evaluation, Double.NaN, evaluation.status(), OptionalDouble.empty(), 0);
        }
        // A price on waiting customers charges more than the target counts, so it would not give a bound.
        double[] prices = network.shortages() == Shortages.BACKORDERED
                ? new double[targets.count()]
                : chosen().fitted().prices();
        Network smooth = targets.priced(prices).withUnits(Units.DIVISIBLE).withTransferTerms(TransferTerms.NONE);
        StatedPricing relaxation = new StatedPricing(smooth, settings, progress::isCancelled);
        DoubleUnaryOperator bounding = least -> Math.min(total, Math.max(0, least - targets.allowance(prices)));
        if (network.linksPeriods() && evaluation.status() != Status.EXACT) {
            double least = relaxation.lowerBound(chosen().rule().levels());
            return new Plan(evaluation, bounding.applyAsDouble(least), evaluation.status(), OptionalDouble.empty(), 0);
        }
        Plan relaxed = relaxation.optimize(Optional.of(chosen().rule().levels()));
        double bound = bounding.applyAsDouble(relaxed.lowerBound());
        Status status = evaluation.status();
        if (status == Status.EXACT && relaxed.status() == Status.ESTIMATED) {
            status = Status.ESTIMATED;
        } else if (status == Status.EXACT
                && total - bound > settings.tolerance().orElse(Tolerances.EXACT) * total) {
            status = Status.BOUNDED;
        }
        return new Plan(evaluation, bound, status, OptionalDouble.empty(), relaxed.passes());
    }

    @Override
    public Evaluation best() {
        return chosen().evaluation();
    }

    @Override
    public Comparison compare(double[] levels) {
        Evaluation given = evaluate(network, chosen().rule().policy(network, levels));
        Plan optimum = optimize(Optional.empty());
        return new Comparison(
                given, optimum, given.halfWidth() + optimum.evaluation().halfWidth());
    }

    @Override
    public double[] holdBackFor(double[] levels) {
        return chosen().rule().policy(network, levels).holdBack();
    }

    @Override
    public Network priced() {
        return targets.priced(chosen().fitted().prices());
    }

    @Override
    public Shipping shipping() {
        return chosen().rule().shipping(network);
    }

    private boolean isLumpy() {
        return network.hasOrderTerms() || network.sendsAhead();
    }
}
