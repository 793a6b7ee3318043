package lateral.run.task;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import lateral.core.Network;
import lateral.core.demand.History;
import lateral.run.Accuracy;
import lateral.run.ComingForecast;
import lateral.run.Consistency;
import lateral.run.CoordinatedTask;
import lateral.run.Cost;
import lateral.run.PlanningProblem;
import lateral.run.Rejection;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.answer.CostGrid;
import lateral.run.answer.OrderLine;
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.TargetResult;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.run.review.Alert;
import lateral.run.review.Review;
import lateral.run.review.Reviewer;
import lateral.run.review.Reviewer.Reviewed;
import lateral.run.task.SharedPurchases.Bought;
import lateral.run.task.SharedPurchases.Solved;
import lateral.run.transfer.TransferPart;
import lateral.run.transfer.VanBids;
import lateral.run.transfer.VanShare;
import lateral.solver.engine.Transfers;
import lateral.solver.engine.support.Feature;
import lateral.solver.engine.support.Question;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Holdout;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;
import lateral.solver.levels.buying.Buying;
import lateral.solver.levels.buying.Offer;
import lateral.solver.levels.ledger.Services;
import lateral.solver.levels.review.PlanAhead.PlanSource;

/** The levels with the lowest expected cost. Products that share a van or their purchases bid first, and are then planned with their shares. */
public record OptimizeTask() implements CoordinatedTask<OptimizeTask.BestLevels, OptimizeTask.Bids> {
    public static final TaskOption<Double> HOLDOUT = TaskOption.of("holdout", ValueType.NUMBER)
            .flag("--holdout", "SHARE", "Fit on the history's earlier periods, and report on this share at its end.")
            .field("&Holdout", "None; 0.25 judges the levels on a history's last quarter")
            .check(
                    share -> share > 0 && share < 1,
                    "The holdout must lie between 0 and 1, such as 0.25 for the last quarter of the history.")
            .build();

    /**
     * With a holdout, the performance is that on the later periods.
     *
     * @param orders empty only in a result that was stored before they were
     * @param exceptions the largest value first; empty, like the review, where {@link Reviewer} has none
     * @param buying a catalogue has it in place of its products
     */
    public record BestLevels(
            Accuracy accuracy,
            Performance performance,
            Optional<HoldoutFit> holdout,
            Optional<CostGrid> surface,
            Optional<List<OrderLine>> orders,
            Optional<List<Alert>> exceptions,
            Optional<Review> review,
            Optional<Buying> buying)
            implements PlanAnswer {
        public BestLevels {
            surface.ifPresent(grid -> grid.requireFits(performance));
            Consistency.require(
                    review.stream()
                            .allMatch(found -> found.warehouses().size()
                                    == performance.warehouses().size()),
                    "the review does not have every warehouse");
        }

        public BestLevels(
                Accuracy accuracy,
                Performance performance,
                Optional<HoldoutFit> holdout,
                Optional<CostGrid> surface,
                Optional<List<OrderLine>> orders,
                Optional<List<Alert>> exceptions,
                Optional<Review> review) {
            this(accuracy, performance, holdout, surface, orders, exceptions, review, Optional.empty());
        }

        BestLevels with(Accuracy other, Optional<Buying> shared) {
            return new BestLevels(other, performance, holdout, surface, orders, exceptions, review, shared);
        }

        @Override
        public List<String> missedTargets() {
            return holdout.isPresent() ? List.of() : TargetResult.missed(performance.targets());
        }
    }

    /**
     * The fit on a history's earlier periods.
     *
     * @param status what the fitted levels promise on those periods
     */
    public record HoldoutFit(
            int earlierPeriods, int laterPeriods, Cost fitted, Cost fittedWithoutTransshipment, RunStatus status) {}

    @Override
    public CommandHelp command() {
        return new CommandHelp(
                "optimize",
                "Find the stock levels with the lowest expected cost.",
                "Shows each warehouse's level and order, beside the best that the warehouses can do without transshipment.",
                List.of("north.inv", "north.inv --set fuel=0.15 --output report.html", "stores.inv --holdout 0.25"));
    }

    @Override
    public MenuEntry menu() {
        return new MenuEntry("Optimize Levels", "How much should each warehouse hold?");
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.OPTIMIZE);
    }

    @Override
    public List<TaskOption<?>> options() {
        return List.of(HOLDOUT, ComingForecast.PERIOD);
    }

    @Override
    public Class<BestLevels> answerType() {
        return BestLevels.class;
    }

    @Override
    public boolean meets(Feature feature, PlanningProblem problem, OptionValues options) {
        return feature != Feature.SHARED_TRIPS || TransferPart.sharesRoutes(problem.network());
    }

    @Override
    public boolean dependsOnOthers(PlanningProblem problem) {
        return VanBids.areNeeded(problem.network()) || SharedPurchases.applyTo(problem);
    }

    @Override
    public Bids part(PlanningProblem problem, OptionValues options, Resources resources) {
        boolean buys = SharedPurchases.applyTo(problem);
        if (buys && options.find(HOLDOUT).isPresent()) {
            throw Rejection.usage(
                    "A holdout tries one set of levels on later periods, but a budget or a supplier's terms change each period's orders. Run a backtest instead.");
        }
        Planner alone = Planners.of(SharedPurchases.alone(problem), options, resources);
        return new Bids(
                problem.oneOfMany() && VanBids.areNeeded(problem.network())
                        ? List.of(VanBids.of(alone.withImpliedShortageCosts()))
                        : List.of(),
                buys ? List.of(SharedPurchases.offer(problem, alone, options, resources)) : List.of());
    }

    @Override
    public Decisions<BestLevels> coordinate(List<Bids> parts, OptionValues options, Resources resources) {
        Iterator<VanShare> shares = VanShare.of(
                        parts.stream().flatMap(part -> part.van.stream()).toList())
                .iterator();
        Optional<SharedPurchases> purchases = Optional.of(
                        parts.stream().flatMap(part -> part.offer.stream()).toList())
                .filter(offers -> !offers.isEmpty())
                .map(offers -> new SharedPurchases(offers, !shares.hasNext(), options, resources));
        Iterator<Optional<Bought>> bought =
                purchases.map(SharedPurchases::each).orElse(List.of()).iterator();
        List<CoordinatedTask.Decision<BestLevels>> each = new ArrayList<>();
        for (Bids part : parts) {
            each.add(new WithShares(
                    part.van.isEmpty() ? List.of() : List.of(shares.next()),
                    part.offer.isEmpty() ? List.of() : bought.next().stream().toList()));
        }
        return new Decisions<>(
                each,
                purchases.map(SharedPurchases::lowerBound).orElse(OptionalDouble.empty()),
                purchases.map(SharedPurchases::summary));
    }

    /** Each list has one or none, since an {@code Optional} cannot travel. */
    public record Bids(List<VanBids> van, List<Offer> offer) implements Serializable {}

    private record WithShares(List<VanShare> van, List<Bought> bought)
            implements CoordinatedTask.Decision<BestLevels>, Serializable {
        /** With a van, other shares might be better, so nothing is proven. An unfinished answer is dropped, like that of any product. */
        @Override
        public BestLevels answer(Supplier<PlanningProblem> product, OptionValues options, Resources resources) {
            if (resources.progress().isCancelled()) {
                throw new CancellationException();
            }
            PlanningProblem problem = product.get();
            for (VanShare share : van) {
                Network priced = Planners.of(SharedPurchases.alone(problem), options, resources)
                        .withImpliedShortageCosts();
                problem = problem.withNetwork(problem.network().withTransitRoutes(share.routes(priced)));
            }
            BestLevels own = bought.isEmpty()
                    ? planned(SharedPurchases.alone(problem), options, resources)
                    : purchased(
                            van.isEmpty() ? bought.get(0) : bought.get(0).replanned(problem, options, resources),
                            problem,
                            options,
                            resources);
            if (own.accuracy.isStopped()) {
                throw new CancellationException();
            }
            return van.isEmpty()
                    ? own
                    : own.with(
                            own.accuracy.withStatus(RunStatus.ESTIMATED).withLowerBound(OptionalDouble.empty()),
                            Optional.empty());
        }
    }

    /** Other purchases would be needed without routes, so no saving is stated. */
    private static BestLevels purchased(
            Bought bought, PlanningProblem shared, OptionValues options, Resources resources) {
        Solved solved = bought.solve(shared, options, resources);
        PlanningProblem problem = solved.problem();
        Optional<Reviewed> reviewed = Reviewer.of(
                problem,
                options,
                solved.source(),
                Optional.of(bought.settlement().purchase()));
        Performance performance = Performance.of(problem, solved.measured())
                .againstPlan(Optional.of(solved.measured())
                        .filter(any -> !problem.network().hasRoutes()));
        double[] topUps = bought.settlement().purchase().topUps();
        return new BestLevels(
                solved.accuracy().stoppedIf(resources.progress().isCancelled()),
                reviewed.map(found -> performance.withRules(found.rules())).orElse(performance),
                Optional.empty(),
                Optional.empty(),
                Optional.of(lines(
                        problem,
                        solved.source().plan(),
                        i -> topUps[i],
                        () -> solved.source().planner().shippingIn(0))),
                reviewed.map(Reviewed::exceptions),
                reviewed.map(Reviewed::review));
    }

    @Override
    public Optional<BestLevels> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        if (!SharedPurchases.applyTo(problem)) {
            return Optional.of(planned(problem, options, resources));
        }
        Decisions<BestLevels> decided = coordinate(List.of(part(problem, options, resources)), options, resources);
        BestLevels own = decided.each().get(0).answer(() -> problem, options, resources);
        return Optional.of(own.with(own.accuracy, decided.buying()));
    }

    private static BestLevels planned(PlanningProblem problem, OptionValues options, Resources resources) {
        Planner planner = Planners.of(problem, options, resources);
        Optional<Double> share = options.find(HOLDOUT);
        if (share.isPresent()) {
            if (problem.forecast().isPresent()) {
                throw Rejection.usage(
                        "A holdout tries one set of levels on later periods, but with a forecast every period has its own. Run a backtest instead.");
            }
            return onLaterPeriods(problem, planner, planner.holdout(share.get()));
        }
        // The quick one comes first, so that a run that is stopped has it too.
        boolean routes = problem.network().hasRoutes();
        Optional<Evaluation> apart = routes ? Performance.bestAlone(problem.network(), planner) : Optional.empty();
        Plan plan = planner.optimize();
        Evaluation best = plan.evaluation();
        Optional<Evaluation> alone = routes ? apart : Performance.finished(best);
        Optional<Reviewed> reviewed = Reviewer.of(
                problem,
                options,
                new PlanSource(planner, best, resources.settings(options), resources.progress()),
                Optional.empty());
        Performance performance = Performance.of(problem, best).againstPlan(alone);
        return new BestLevels(
                Accuracy.of(plan),
                reviewed.map(found -> performance.withRules(found.rules())).orElse(performance),
                Optional.empty(),
                CostGrid.around(best, alone.orElse(best), problem, planner, resources.progress()),
                Optional.of(lines(problem, best, i -> 0, () -> planner.shippingIn(0))),
                reviewed.map(Reviewed::exceptions),
                reviewed.map(Reviewed::review));
    }

    /** @param priced gives the network on which the transfers were decided */
    private static List<OrderLine> lines(
            PlanningProblem problem, Evaluation plan, IntToDoubleFunction topUps, Supplier<Network> priced) {
        List<OrderLine> lines = new ArrayList<>(OrderLine.of(problem, plan.warehouses(), topUps));
        if (!problem.network().transitRoutes().isEmpty()) {
            Transfers.today(priced.get(), Services.policy(plan))
                    .forEach(load -> lines.add(OrderLine.transfer(problem, load.route(), load.quantity())));
        }
        return lines;
    }

    /** The orders of a holdout are those of its later periods. */
    private static Network later(Network network, Holdout holdout) {
        History all = network.demand().history().orElseThrow();
        return network.withDemand(network.demand()
                .withHistory(all.slice(holdout.earlierPeriods(), all.periods().size())));
    }

    private static BestLevels onLaterPeriods(PlanningProblem problem, Planner planner, Holdout holdout) {
        Accuracy fit = Accuracy.of(holdout.fitted());
        return new BestLevels(
                Accuracy.of(holdout.later())
                        .stoppedIf(fit.isStopped()
                                || Accuracy.of(holdout.laterAlone()).isStopped()),
                Performance.of(problem, holdout.later()).againstPlan(Optional.of(holdout.laterAlone())),
                Optional.of(new HoldoutFit(
                        holdout.earlierPeriods(),
                        holdout.laterPeriods(),
                        Cost.of(holdout.fitted().evaluation()),
                        Cost.of(holdout.fittedAlone().evaluation()),
                        fit.status())),
                Optional.empty(),
                Optional.of(lines(problem, holdout.later(), i -> 0, () -> later(planner.shippingIn(0), holdout))),
                Optional.empty(),
                Optional.empty());
    }
}
