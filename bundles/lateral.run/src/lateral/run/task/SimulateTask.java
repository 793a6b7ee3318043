package lateral.run.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Policy;
import lateral.run.Accuracy;
import lateral.run.Consistency;
import lateral.run.Cost;
import lateral.run.JointTask;
import lateral.run.PlanningProblem;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.WarehouseResult;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.solver.engine.support.Feature;
import lateral.solver.engine.support.Question;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Simulation;
import lateral.solver.levels.buying.Lockstep;
import lateral.solver.levels.buying.SimulatedProduct;
import lateral.solver.levels.review.MinMax;

/** Plays a policy's levels or the optimal ones period after period, with leftovers carried over. */
public record SimulateTask() implements JointTask<SimulateTask.SimulatedRun, SimulateTask.Waiting> {
    private static final int MOST_PERIODS = 1_000_000;
    private static final String NEEDS_PERIODS = "A simulation needs a number of periods between 1 and 1,000,000.";

    public static final TaskOption<Integer> PERIODS = TaskOption.of("periods", ValueType.COUNT)
            .flag("--periods", "N", "How many periods to play.")
            .field("P&eriods", "Such as 365")
            .initially(model -> "365")
            .required(NEEDS_PERIODS)
            .check(periods -> periods >= 1 && periods <= MOST_PERIODS, NEEDS_PERIODS)
            .build();

    public static final TaskOption<String> POLICY = EvaluateTask.POLICY;

    public static final TaskOption<Boolean> OPTIMUM = TaskOption.of("optimum", ValueType.FLAG)
            .flag("--optimum", "", "Play the optimal levels instead of a policy.")
            .field("Optimum", "Use the optimal levels instead of a policy")
            .orElse(false)
            .build();

    /** The performance is the mean over the periods. */
    public record SimulatedRun(Accuracy accuracy, Performance performance, PlayedPeriods periods)
            implements PlanAnswer {}

    /** @param replayed whether demand came from a history in order, and was not drawn */
    public record PlayedPeriods(boolean replayed, List<PlayedPeriod> trace) {
        public PlayedPeriods {
            trace = List.copyOf(trace);
            Consistency.require(!trace.isEmpty(), "the trace has no periods");
        }
    }

    /** One period, summed over all warehouses. */
    public record PlayedPeriod(
            String label, Cost cost, double ordered, double demand, double shipped, double leftover, double shortfall) {

        static PlayedPeriod of(Simulation.Period period) {
            return new PlayedPeriod(
                    period.label(),
                    Cost.of(period.cost(), Double.NaN),
                    period.ordered(),
                    period.demand(),
                    period.shipped(),
                    period.leftover(),
                    period.shortfall());
        }
    }

    @Override
    public CommandHelp command() {
        return new CommandHelp(
                "simulate",
                "Play period after period, with leftovers carried over.",
                "Orders up to a policy's levels, or to the optimal ones if the model has no policy. Replays a history in order, or else draws demand. As CSV, it gives a row for each period.",
                List.of("north.inv --periods 365", "north.inv --optimum --periods 52 --output trace.csv"));
    }

    @Override
    public MenuEntry menu() {
        return new MenuEntry("Simulate Periods", "How do the levels fare, period after period?");
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.SIMULATE);
    }

    @Override
    public boolean meets(Feature feature, PlanningProblem problem, OptionValues options) {
        return feature != Feature.FORECAST || needsOptimum(problem, options);
    }

    @Override
    public List<TaskOption<?>> options() {
        return List.of(PERIODS, POLICY, OPTIMUM);
    }

    @Override
    public Class<SimulatedRun> answerType() {
        return SimulatedRun.class;
    }

    @Override
    public Optional<String> conflict(OptionValues options) {
        return options.get(OPTIMUM) && options.find(POLICY).isPresent()
                ? Optional.of("A simulation takes either a policy or the optimum, not both.")
                : Optional.empty();
    }

    @Override
    public boolean needsOptimum(PlanningProblem problem, OptionValues options) {
        return options.get(OPTIMUM)
                || options.find(POLICY).isEmpty() && problem.model().policies().isEmpty();
    }

    @Override
    public OptionValues complete(PlanningProblem problem, OptionValues options) {
        return needsOptimum(problem, options)
                ? options
                : options.with(POLICY, problem.policy(options.find(POLICY)).name());
    }

    @Override
    public boolean dependsOnOthers(PlanningProblem problem) {
        return SharedPurchases.applyTo(problem);
    }

    /** A product with its policy, until all can be played side by side. */
    public record Waiting(PlanningProblem problem, SimulatedProduct product) {}

    @Override
    public Waiting part(PlanningProblem problem, OptionValues options, Resources resources) {
        Optional<Policy> given =
                needsOptimum(problem, options) ? Optional.empty() : Optional.of(problem.policy(options.find(POLICY)));
        return new Waiting(
                problem,
                new SimulatedProduct(
                        problem.network(),
                        Planners.of(SharedPurchases.alone(problem), options, resources),
                        given,
                        options.get(PERIODS),
                        resources.settings(options),
                        resources.progress()));
    }

    @Override
    public JointAnswers<SimulatedRun> answerTogether(List<Waiting> parts, OptionValues options, Resources resources) {
        List<SimulatedProduct.Play> plays = IntStream.range(0, parts.size())
                .mapToObj(k -> parts.get(k).product.start(k))
                .toList();
        boolean unfinishedLevels = resources.progress().isCancelled();
        Lockstep.play(plays, options.get(PERIODS), resources.threads(), resources.progress());
        return new JointAnswers<>(
                IntStream.range(0, parts.size())
                        .mapToObj(k -> answer(parts.get(k).problem, plays.get(k).result(), unfinishedLevels))
                        .toList(),
                OptionalDouble.empty());
    }

    @Override
    public Optional<SimulatedRun> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        if (dependsOnOthers(problem)) {
            return Optional.of(answerByItself(problem, options, resources));
        }
        Planner planner = Planners.of(problem, options, resources);
        Optional<Plan> plan = needsOptimum(problem, options) ? Optional.of(planner.optimize()) : Optional.empty();
        int periods = options.get(PERIODS);
        Simulation simulation = plan.map(best -> planner.simulate(best.evaluation(), periods))
                .orElseGet(() -> {
                    Policy policy = problem.policy(options.find(POLICY));
                    return policy.reorderPoints().isEmpty()
                            ? planner.simulate(policy.levels(), periods)
                            : new MinMax(problem.network(), policy, resources.settings(options), resources.progress())
                                    .simulate(planner.withImpliedShortageCosts(), periods);
                });
        if (simulation.trace().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(answer(
                problem, simulation, plan.isPresent() && Accuracy.of(plan.get()).isStopped()));
    }

    private static SimulatedRun answer(PlanningProblem problem, Simulation simulation, boolean unfinishedLevels) {
        String method = simulation.replayed() ? "replay of the history" : "simulation with drawn demand";
        return new SimulatedRun(
                new Accuracy(RunStatus.ESTIMATED, method, simulation.trace().size())
                        .stoppedIf(simulation.stopped() || unfinishedLevels),
                new Performance(
                        Cost.of(simulation.cost(), simulation.halfWidth()),
                        Optional.empty(),
                        WarehouseResult.of(problem, simulation.warehouses()),
                        Flow.mean(problem, simulation.flows())),
                new PlayedPeriods(
                        simulation.replayed(),
                        simulation.trace().stream().map(PlayedPeriod::of).toList()));
    }
}
