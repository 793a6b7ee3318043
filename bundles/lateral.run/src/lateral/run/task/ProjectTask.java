package lateral.run.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import lateral.core.Network;
import lateral.run.Accuracy;
import lateral.run.ComingForecast;
import lateral.run.CoordinatedTask;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.run.review.Projection;
import lateral.run.review.Projector;
import lateral.solver.engine.support.Question;
import lateral.solver.levels.Planner;
import lateral.solver.levels.buying.Offer;
import lateral.solver.levels.buying.OrderCycle;
import lateral.solver.levels.review.PlanAhead.PlanSource;

/** Follows today's orders, and those that the plan would place later, through the coming periods. */
public record ProjectTask() implements CoordinatedTask<ProjectTask.ProjectedPlan, Offer> {
    private static final int USUAL_PERIODS = 13;
    private static final int MOST_PERIODS = 366;

    public static final TaskOption<Integer> PERIODS = TaskOption.of("periods", ValueType.COUNT)
            .flag("--periods", "N", "How many periods to look ahead. Default: " + USUAL_PERIODS + ".")
            .field("P&eriods", USUAL_PERIODS + ", a quarter of a year in weeks")
            .check(
                    periods -> periods >= 1 && periods <= MOST_PERIODS,
                    "A projection needs a number of periods between 1 and " + MOST_PERIODS + ".")
            .build();

    /** The performance is the mean over the periods. */
    public record ProjectedPlan(Accuracy accuracy, Performance performance, Projection projection)
            implements PlanAnswer {
        /** Of several products together. */
        public static Optional<Projection> sum(List<ProjectedPlan> answers) {
            return Projection.sum(
                    answers.stream().map(ProjectedPlan::projection).toList());
        }
    }

    @Override
    public CommandHelp command() {
        return new CommandHelp(
                "project",
                "Project purchases, spend, stock and lost sales over the coming periods.",
                "Starts from today's stock and orders, and goes on as the plan would, along many paths of demand. Gives means with 90%% ranges. As CSV, it gives a row for each period.",
                List.of("stove-fuel.inv", "tools.inv --periods 26 --output projection.xlsx"));
    }

    @Override
    public MenuEntry menu() {
        return new MenuEntry("Project Ahead", "What will be bought, held and missed in the coming periods?");
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.PROJECT);
    }

    @Override
    public List<TaskOption<?>> options() {
        return List.of(PERIODS, ComingForecast.PERIOD);
    }

    @Override
    public Class<ProjectedPlan> answerType() {
        return ProjectedPlan.class;
    }

    @Override
    public boolean dependsOnOthers(PlanningProblem problem) {
        return SharedPurchases.applyTo(problem);
    }

    @Override
    public Offer part(PlanningProblem problem, OptionValues options, Resources resources) {
        return SharedPurchases.offer(problem, options, resources);
    }

    @Override
    public Decisions<ProjectedPlan> coordinate(List<Offer> parts, OptionValues options, Resources resources) {
        return new Decisions<>(
                new SharedPurchases(parts, options, resources)
                        .each().stream()
                                .<CoordinatedTask.Decision<ProjectedPlan>>map(bought -> (product, sameOptions, share) ->
                                        project(product.get(), bought, sameOptions, share)
                                                .orElseThrow(CancellationException::new))
                                .toList(),
                OptionalDouble.empty());
    }

    @Override
    public Optional<ProjectedPlan> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        return dependsOnOthers(problem)
                ? Optional.of(answerByItself(problem, options, resources))
                : project(problem, Optional.empty(), options, resources);
    }

    private static Optional<ProjectedPlan> project(
            PlanningProblem problem,
            Optional<SharedPurchases.Bought> bought,
            OptionValues options,
            Resources resources) {
        int periods = options.find(PERIODS).orElse(USUAL_PERIODS);
        Network ahead = ComingForecast.over(periods, problem, options, resources.progress());
        PlanSource source = bought.map(
                        own -> own.solve(problem, options, resources).source())
                .orElseGet(() -> {
                    Planner planner = Planners.of(SharedPurchases.alone(problem), options, resources);
                    return new PlanSource(
                            planner,
                            planner.optimize().evaluation(),
                            resources.settings(options),
                            resources.progress());
                });
        return Projector.play(
                        problem,
                        bought.map(own -> own.settlement().network(ahead)).orElseGet(() -> OrderCycle.usual(ahead)),
                        periods,
                        options,
                        source)
                .map(played -> new ProjectedPlan(
                        new Accuracy(RunStatus.ESTIMATED, "projection along demand paths", played.paths()),
                        played.performance(),
                        played.projection()));
    }
}
