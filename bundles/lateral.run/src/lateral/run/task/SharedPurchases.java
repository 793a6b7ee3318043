package lateral.run.task;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.run.Accuracy;
import lateral.run.Cost;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.option.CommonOptions;
import lateral.run.option.OptionValues;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Settings;
import lateral.solver.levels.buying.Buyer;
import lateral.solver.levels.buying.Buying;
import lateral.solver.levels.buying.Offer;
import lateral.solver.levels.buying.OrderCycle;
import lateral.solver.levels.buying.Purchase;
import lateral.solver.levels.buying.Settlement;
import lateral.solver.levels.review.PlanAhead.PlanSource;

/** The stages of a task whose products share a budget or a supplier's terms: each offers, one buyer decides, and each is measured. */
final class SharedPurchases {
    private static final double DEFAULT_TOLERANCE = 1e-6;

    private final List<Offer> offers;
    private final Buyer buyer;
    private final boolean alone;
    private final OptionalDouble bound;
    private final RunStatus status;

    /**
     * A product's plan with what was bought for it.
     *
     * @param problem with today's orders standing, and nothing shared
     * @param source that plan as it would go on
     */
    record Solved(PlanningProblem problem, Evaluation measured, PlanSource source, Accuracy accuracy) {}

    /**
     * @param status what the purchases of all products promise
     * @param bound NaN unless the product is the only one
     */
    record Bought(Settlement settlement, RunStatus status, double bound) implements Serializable {
        /** For a problem that has changed since its offer. Its deliveries follow that, and its purchases stand. */
        Bought replanned(PlanningProblem problem, OptionValues options, Resources resources) {
            return new Bought(
                    settlement.replanned(problem.network(), Planners.of(alone(problem), options, resources)),
                    status,
                    bound);
        }

        Solved solve(PlanningProblem problem, OptionValues options, Resources resources) {
            Network settled = settlement.network(problem.network());
            Settings settings = resources.settings(options);
            Evaluation measured = settlement.measure(settled, problem.oneOfMany(), settings, resources.progress());
            Accuracy own = Accuracy.of(measured);
            return new Solved(
                    problem.withNetwork(settled),
                    measured,
                    new PlanSource(
                            settlement.planner(settled, settings, resources.progress()),
                            settlement.goingOn(settled, measured),
                            settings,
                            resources.progress()),
                    own.withStatus(
                                    own.status() == RunStatus.EXACT || status == RunStatus.STOPPED
                                            ? status
                                            : own.status())
                            .withLowerBound(Cost.ifFinite(
                                    problem.oneOfMany()
                                            ? Double.NaN
                                            : Math.min(bound, measured.cost().total()))));
        }
    }

    SharedPurchases(List<Offer> offers, OptionValues options, Resources resources) {
        this(offers, true, options, resources);
    }

    /** @param sameAgain whether planning a product anew would give the orders of its offer */
    SharedPurchases(List<Offer> offers, boolean sameAgain, OptionValues options, Resources resources) {
        this.offers = offers;
        resources.progress().report("Making up the orders", Double.NaN, Double.NaN);
        buyer = Buyer.closely(
                offers.stream().map(Offer::bid).toList(), resources.settings(options), resources.progress());
        alone = sameAgain && buyer.changesNothing();
        bound = alone ? OptionalDouble.empty() : buyer.lowerBound();
        if (resources.progress().isCancelled()) {
            status = RunStatus.STOPPED;
        } else if (bound.isEmpty()) {
            status = RunStatus.ESTIMATED;
        } else {
            double cost = buyer.exactCost().orElse(Double.POSITIVE_INFINITY);
            double tolerance = options.find(CommonOptions.TOLERANCE).orElse(DEFAULT_TOLERANCE);
            status = bound.getAsDouble() >= (1 - tolerance) * cost ? RunStatus.OPTIMAL : RunStatus.BOUNDED;
        }
    }

    static boolean applyTo(PlanningProblem problem) {
        return problem.network().purchasing().isShared();
    }

    /** The product as if it were bought alone, on its usual cycle. */
    static PlanningProblem alone(PlanningProblem problem) {
        return problem.withNetwork(OrderCycle.usual(problem.network()));
    }

    static Offer offer(PlanningProblem problem, Planner alone, OptionValues options, Resources resources) {
        return Offer.of(
                problem.network(), alone, !problem.oneOfMany(), resources.settings(options), resources.progress());
    }

    static Offer offer(PlanningProblem problem, OptionValues options, Resources resources) {
        return offer(problem, Planners.of(alone(problem), options, resources), options, resources);
    }

    /** In the order of the offers; empty for all if each can be planned {@link #alone}, with its own proof. */
    List<Optional<Bought>> each() {
        List<Purchase> purchases = buyer.purchases();

        return IntStream.range(0, offers.size())
                .mapToObj(k -> Optional.of(new Bought(
                                offers.get(k).settled(purchases.get(k)),
                                status,
                                offers.size() == 1 ? bound.orElse(Double.NaN) : Double.NaN))
                        .filter(any -> !alone))
                .toList();
    }

    OptionalDouble lowerBound() {
        return bound;
    }

    Buying summary() {
        return buyer.summary(alone);
    }
}
