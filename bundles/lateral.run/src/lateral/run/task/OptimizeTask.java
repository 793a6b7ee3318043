package lateral.run.task;

import java.util.List;
import java.util.Optional;
import lateral.run.Accuracy;
import lateral.run.ComingForecast;
import lateral.run.Consistency;
import lateral.run.Cost;
import lateral.run.PlanningProblem;
import lateral.run.Rejection;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.Task;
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
import lateral.solver.engine.support.Question;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Holdout;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;
import lateral.solver.levels.review.PlanAhead.PlanSource;

/** The levels with the lowest expected cost. */
public record OptimizeTask() implements Task<OptimizeTask.BestLevels> {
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
     */
    public record BestLevels(
            Accuracy accuracy,
            Performance performance,
            Optional<HoldoutFit> holdout,
            Optional<CostGrid> surface,
            Optional<List<OrderLine>> orders,
            Optional<List<Alert>> exceptions,
            Optional<Review> review)
            implements PlanAnswer {
        public BestLevels {
            surface.ifPresent(grid -> grid.requireFits(performance));
            Consistency.require(
                    review.stream()
                            .allMatch(found -> found.warehouses().size()
                                    == performance.warehouses().size()),
                    "the review does not have every warehouse");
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
    public boolean suitsCatalogue() {
        return true;
    }

    @Override
    public Optional<BestLevels> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        Planner planner = Planners.of(problem, options, resources);
        Optional<Double> share = options.find(HOLDOUT);
        if (share.isPresent()) {
            if (problem.forecast().isPresent()) {
                throw Rejection.usage(
                        "A holdout tries one set of levels on later periods, but with a forecast every period has its own. Run a backtest instead.");
            }
            return Optional.of(onLaterPeriods(problem, planner.holdout(share.get())));
        }
        // The quick one comes first, so that a run that is stopped has it too.
        boolean routes = problem.network().routes().openCount() > 0;
        Optional<Evaluation> apart = routes ? Performance.bestAlone(problem.network(), planner) : Optional.empty();
        Plan plan = planner.optimize();
        Evaluation best = plan.evaluation();
        Optional<Evaluation> alone = routes ? apart : Performance.finished(best);
        Optional<Reviewed> reviewed = Reviewer.of(
                problem, options, new PlanSource(planner, best, resources.settings(options), resources.progress()));
        Performance performance = Performance.of(problem, best).againstPlan(alone);
        return Optional.of(new BestLevels(
                Accuracy.of(plan),
                reviewed.map(found -> performance.withRules(found.rules())).orElse(performance),
                Optional.empty(),
                CostGrid.around(best, alone.orElse(best), problem, planner, resources.progress()),
                Optional.of(OrderLine.of(problem, best.warehouses())),
                reviewed.map(Reviewed::exceptions),
                reviewed.map(Reviewed::review)));
    }

    private static BestLevels onLaterPeriods(PlanningProblem problem, Holdout holdout) {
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
                Optional.of(OrderLine.of(problem, holdout.later().warehouses())),
                Optional.empty(),
                Optional.empty());
    }
}
