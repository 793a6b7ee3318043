package lateral.run.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import lateral.core.Policy;
import lateral.core.series.Series;
import lateral.run.Accuracy;
import lateral.run.ComingForecast;
import lateral.run.Consistency;
import lateral.run.JointTask;
import lateral.run.PlanningProblem;
import lateral.run.Rejection;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.Saving;
import lateral.run.backtest.Backtest;
import lateral.run.backtest.ForecastErrors;
import lateral.run.backtest.Scorecard;
import lateral.run.backtest.Scorer;
import lateral.run.backtest.Strategy;
import lateral.run.option.OptionValues;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.solver.engine.support.Question;

/** Plans each of the history's last periods from the earlier ones alone, and then meets its real demand. */
public record BacktestTask() implements JointTask<BacktestTask.TestedPlans, Backtest> {
    public static final TaskOption<Integer> LAST = TaskOption.of("last", ValueType.COUNT)
            .flag("--last", "N", "How many periods at the end of the history to plan. Default: a quarter of it.")
            .field("Last p&eriods", "A quarter of the history")
            .check(count -> count >= 1, "A backtest needs at least one period to plan.")
            .build();

    public static final TaskOption<String> POLICY = TaskOption.of("policy", ValueType.TEXT)
            .flag("--policy", "NAME", "Also play this policy of the model, such as the min and max in use today.")
            .field(
                    "&Policy",
                    "None; a policy is played as one more baseline",
                    model -> model.policies().stream().map(Policy::name).toList())
            .build();

    /** The performance is the mean over the tested periods. */
    public record TestedPlans(Accuracy accuracy, Performance performance, Scorecard scorecard) implements PlanAnswer {
        public TestedPlans {
            Consistency.require(
                    scorecard.warehouses().size() == performance.warehouses().size(),
                    "the backtest does not have every warehouse");
        }

        /** Of several products together. */
        public static Optional<ForecastErrors> errors(List<TestedPlans> answers) {
            return answers.stream()
                    .flatMap(answer -> answer.scorecard().errors().stream())
                    .reduce(ForecastErrors::plus);
        }

        /** From the paired periods, so its interval is narrower than that of the cost. */
        @Override
        public Optional<Saving> saving() {
            return Optional.of(scorecard.baseline(Strategy.ALONE).saving());
        }
    }

    @Override
    public CommandHelp command() {
        return new CommandHelp(
                "backtest",
                "Try the model's plans on past periods, beside simple rules.",
                "Plans each of the last periods from the earlier ones alone, then meets its real demand. Compares cost and service with a tuned spreadsheet, simpler rules, your own policy and perfect foresight. As CSV, it gives a row for each period.",
                List.of("kiosks.inv", "kiosks.inv --last 90 --output backtest.html"));
    }

    @Override
    public MenuEntry menu() {
        return new MenuEntry("Backtest", "What would these plans have cost in the past?");
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.BACKTEST);
    }

    @Override
    public List<TaskOption<?>> options() {
        return List.of(LAST, POLICY);
    }

    @Override
    public Class<TestedPlans> answerType() {
        return TestedPlans.class;
    }

    @Override
    public boolean dependsOnOthers(PlanningProblem problem) {
        return SharedPurchases.applyTo(problem);
    }

    @Override
    public JointAnswers<TestedPlans> answerTogether(List<Backtest> parts, OptionValues options, Resources resources) {
        Backtest.runTogether(parts, resources.threads(), resources.progress());
        return new JointAnswers<>(
                parts.stream()
                        .map(played -> scored(played).orElseThrow(CancellationException::new))
                        .toList(),
                OptionalDouble.empty());
    }

    @Override
    public Optional<TestedPlans> answer(PlanningProblem problem, OptionValues options, Resources resources) {
        if (dependsOnOthers(problem)) {
            return Optional.of(answerByItself(problem, options, resources));
        }
        Backtest backtest = part(problem, options, resources);
        backtest.run();
        return scored(backtest);
    }

    @Override
    public Backtest part(PlanningProblem problem, OptionValues options, Resources resources) {
        Series sales = sales(problem);
        int last = last(sales, options, problem.oneOfMany());
        int first = sales.periods().size() - last;
        problem.model().forecast().ifPresent(basis -> {
            for (int index = first; index < first + last; index++) {
                ComingForecast.requireValues(
                        problem.model(), basis, sales.periods().number(index));
            }
        });
        return new Backtest(
                problem,
                sales,
                first,
                options.find(POLICY).map(name -> problem.policy(Optional.of(name))),
                resources.settings(options),
                resources.progress());
    }

    private static Optional<TestedPlans> scored(Backtest played) {
        Scorer scorer = played.scorer();
        if (scorer.periods() == 0) {
            return Optional.empty();
        }
        Accuracy accuracy = new Accuracy(RunStatus.ESTIMATED, "backtest on the history", scorer.periods());
        return Optional.of(
                new TestedPlans(accuracy.stoppedIf(!played.isFinished()), scorer.performance(), scorer.scorecard()));
    }

    private static Series sales(PlanningProblem problem) {
        return problem.model()
                .sales()
                .filter(sales -> sales.periods().size() > 1)
                .orElseThrow(() -> new Rejection(
                        RunStatus.INVALID_MODEL,
                        "needs-history",
                        "A backtest needs a history of two periods or more."));
    }

    /** A young product among many is tested on all the periods that it has. */
    private static int last(Series sales, OptionValues options, boolean oneOfMany) {
        int periods = sales.periods().size();
        int last = options.find(LAST).orElse(Math.max(1, periods / 4));
        if (last >= periods && !oneOfMany) {
            throw Rejection.usage(
                    "The history has " + periods + " periods, and the first plan needs one to go by, so at most "
                            + (periods - 1) + " can be tested.");
        }
        return Math.min(last, periods - 1);
    }
}
