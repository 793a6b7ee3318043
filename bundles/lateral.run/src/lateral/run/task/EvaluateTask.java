package lateral.run.task;

import java.util.List;
import java.util.Optional;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Policy;
import lateral.run.Accuracy;
import lateral.run.ComingForecast;
import lateral.run.Cost;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.Task;
import lateral.run.answer.CostGrid;
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.solver.engine.support.Question;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;
import lateral.solver.levels.review.MinMax;

/** What a policy's levels cost, beside the optimal ones. */
public record EvaluateTask() implements Task<EvaluateTask.PolicyReview> {
    public static final TaskOption<String> POLICY = TaskOption.of("policy", ValueType.TEXT)
            .flag("--policy", "NAME", "May be left out if the model has only one.")
            .field(
                    "&Policy",
                    "Needed if the model has several",
                    model -> model.policies().stream().map(Policy::name).toList())
            .build();

    /** @param comparison empty if the model has no finite optimum */
    public record PolicyReview(
            Accuracy accuracy, Performance performance, Optional<OptimalityGap> comparison, Optional<CostGrid> surface)
            implements PlanAnswer {
        public PolicyReview {
            surface.ifPresent(grid -> grid.requireFits(performance));
        }
    }

    /**
     * The optimum beside the policy, on the same scenarios.
     *
     * @param status what the optimum promises
     * @param extraCost what the policy costs more than the optimum
     * @param halfWidth the 95% confidence half-width of that difference, 0 when exact
     */
    public record OptimalityGap(Cost optimum, RunStatus status, double extraCost, double halfWidth) {}

    @Override
    public CommandHelp command() {
        return new CommandHelp(
                "evaluate",
                "Measure a policy's levels, and compare them with the optimum.",
                "Shows their expected cost and service, what they cost more than the optimal levels on the same scenarios, and where.",
                List.of("north.inv --policy Current"));
    }

    @Override
    public MenuEntry menu() {
        return new MenuEntry("Evaluate a Policy", "What do given levels cost, beside the optimal ones?");
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.OPTIMIZE);
    }

    @Override
    public List<TaskOption<?>> options() {
        return List.of(POLICY, ComingForecast.PERIOD);
    }

    @Override
    public Class<PolicyReview> answerType() {
        return PolicyReview.class;
    }

    @Override
    public boolean needsOptimum(PlanningProblem problem, OptionValues options) {
        return false;
    }

    @Override
    public OptionValues complete(PlanningProblem problem, OptionValues options) {
        return options.with(POLICY, problem.policy(options.find(POLICY)).name());
    }

    @Override
    public boolean suitsCatalogue() {
        return true;
    }

    @Override
    public Optional<PolicyReview> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        Policy policy = problem.policy(options.find(POLICY));
        Planner planner = Planners.of(problem, options, resources);
        if (policy.reorderPoints().isEmpty()) {
            return ofLevels(problem, policy.levels(), planner, resources);
        }
        MinMax rules = new MinMax(
                problem.network(), policy, Planners.settings(problem, true, options, resources), resources.progress());
        if (problem.network().horizon() == Horizon.REPEATING && problem.paths().isEmpty()) {
            return Optional.of(inTheLongRun(problem, rules, planner));
        }
        // Where only today's order is measured, a rule is the level that it leads to today.
        return ofLevels(problem, rules.levelsToday(), planner, resources)
                .map(found -> new PolicyReview(
                        found.accuracy(),
                        found.performance()
                                .withRules(rules.stated().stream()
                                        .map(Optional::of)
                                        .toList()),
                        found.comparison(),
                        found.surface()));
    }

    /** The rules and the optimum are measured apart, so their errors add up. */
    private static PolicyReview inTheLongRun(PlanningProblem problem, MinMax rules, Planner planner) {
        Network priced = planner.withImpliedShortageCosts();
        Optional<Plan> optimum = problem.hasOptimum() ? Optional.of(planner.optimize()) : Optional.empty();
        Evaluation given = rules.inTheLongRun(
                priced, optimum.map(plan -> plan.evaluation().targets()).orElse(List.of()));
        Optional<Evaluation> alone = Performance.finished(
                priced.hasRoutes() ? rules.inTheLongRun(priced.withoutRoutes(), List.of()) : given);
        return optimum.map(best -> beside(
                        problem,
                        new Comparison(
                                given,
                                best,
                                given.halfWidth() + best.evaluation().halfWidth()),
                        alone,
                        Optional.empty()))
                .orElseGet(() -> byItself(problem, given, alone));
    }

    private static Optional<PolicyReview> ofLevels(
            PlanningProblem problem, double[] levels, Planner planner, Resources resources) {
        Optional<Evaluation> alone = Performance.finished(planner.evaluateWithoutTransshipment(levels));
        if (!problem.hasOptimum()) {
            return Optional.of(byItself(problem, planner.evaluate(levels), alone));
        }
        Comparison comparison = planner.compare(levels);
        Optional<CostGrid> surface = CostGrid.around(
                comparison.optimum().evaluation(), comparison.given(), problem, planner, resources.progress());
        return Optional.of(beside(problem, comparison, alone, surface));
    }

    private static PolicyReview byItself(PlanningProblem problem, Evaluation given, Optional<Evaluation> alone) {
        return new PolicyReview(
                Accuracy.of(given), Performance.of(problem, given).against(alone), Optional.empty(), Optional.empty());
    }

    private static PolicyReview beside(
            PlanningProblem problem, Comparison comparison, Optional<Evaluation> alone, Optional<CostGrid> surface) {
        Evaluation given = comparison.given();
        Evaluation best = comparison.optimum().evaluation();
        Accuracy optimum = Accuracy.of(comparison.optimum());
        return new PolicyReview(
                Accuracy.of(given).withLowerBound(optimum.lowerBound()).stoppedIf(optimum.isStopped()),
                Performance.of(problem, given).besideOptimum(best).against(alone),
                Optional.of(new OptimalityGap(
                        Cost.of(best),
                        optimum.status(),
                        comparison.extraCost(),
                        Cost.ifFinite(comparison.extraCostHalfWidth()).orElse(0))),
                surface);
    }
}
