package lateral.run.task;

import static lateral.run.Consistency.require;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.core.Shipment;
import lateral.core.UnsolvableException;
import lateral.dsl.ResolvedModel;
import lateral.run.Accuracy;
import lateral.run.ComingForecast;
import lateral.run.CoordinatedTask;
import lateral.run.Cost;
import lateral.run.PlanningProblem;
import lateral.run.Rejection;
import lateral.run.Resources;
import lateral.run.RunStatus;
import lateral.run.answer.Costed;
import lateral.run.answer.Performance;
import lateral.run.answer.Saving;
import lateral.run.answer.TargetResult;
import lateral.run.answer.WarehouseResult;
import lateral.run.option.FormField;
import lateral.run.option.OptionValues;
import lateral.run.option.SweepRange;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;
import lateral.run.task.SharedPurchases.Bought;
import lateral.solver.engine.support.Question;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Planner;
import lateral.solver.levels.buying.Offer;

/** Optimises at each value of one parameter, starting from the levels at the value before. */
public record SweepTask() implements CoordinatedTask<SweepTask.Sensitivity, List<Offer>> {
    public static final TaskOption<SweepRange> RANGE = TaskOption.of("sweep", ValueType.RANGE)
            .flag("--param", "NAME=FROM:TO:STEP", "The parameter and its values, both ends included.")
            .fields(
                    "%s=%s:%s:%s",
                    new FormField(
                            "sweep.parameter",
                            ValueType.TEXT,
                            "Param&eter",
                            "A param of the model",
                            Optional.of(model -> List.copyOf(model.parameters().keySet()))),
                    new FormField("sweep.from", ValueType.NUMBER, "&From", "Its first value"),
                    new FormField("sweep.to", ValueType.NUMBER, "T&o", "Its last value"),
                    new FormField("sweep.step", ValueType.NUMBER, "Ste&p", "From one value to the next"))
            .proposing(SweepTask::propose)
            .required("A sweep needs a parameter and its range.")
            .check(SweepRange::problem)
            .build();

    /**
     * @param accuracy with the weakest status of all points, and the method and scenarios of the first
     * @param warehouses at the first value, as are the costs
     */
    public record Sensitivity(Accuracy accuracy, List<WarehouseResult> warehouses, List<SweepPoint> points)
            implements Costed {
        public Sensitivity {
            warehouses = List.copyOf(warehouses);
            points = List.copyOf(points);
            require(!points.isEmpty(), "the sweep has no values");
            for (SweepPoint point : points) {
                require(
                        point.levels().size() == warehouses.size(),
                        "the sweep does not have a level for each warehouse");
            }
        }

        @Override
        public Cost cost() {
            return points.get(0).cost();
        }

        @Override
        public Optional<Cost> withoutTransshipment() {
            return points.get(0).withoutTransshipment();
        }

        /** Whether the parameter moves a fill-rate target. */
        public boolean variesTargets() {
            return points.stream()
                            .map(point -> point.targets().stream()
                                    .map(TargetResult::target)
                                    .toList())
                            .distinct()
                            .count()
                    > 1;
        }
    }

    /**
     * The optimum at one value.
     *
     * @param shipped the expected quantity on all routes
     * @param levels in the order of the warehouses
     */
    public record SweepPoint(
            double value,
            RunStatus status,
            Cost cost,
            OptionalDouble lowerBound,
            Optional<Cost> withoutTransshipment,
            double fillRate,
            double shipped,
            List<Double> levels,
            List<TargetResult> targets) {
        public SweepPoint {
            levels = List.copyOf(levels);
            targets = List.copyOf(targets);
        }

        public Optional<Saving> saving() {
            return withoutTransshipment.map(alone -> Saving.of(cost, alone));
        }

        public double totalLevel() {
            return levels.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    @Override
    public CommandHelp command() {
        return new CommandHelp(
                "sweep",
                "Optimise over a range of one parameter.",
                "Shows how cost, saving and levels change with the parameter.",
                List.of(
                        "north.inv --param fuel=0.05:0.25:0.05",
                        "north.inv --param fuel=0.1:0.5:0.02 --output fuel.html"));
    }

    @Override
    public MenuEntry menu() {
        return new MenuEntry("Sweep a Parameter", "How does the optimum move with one parameter?");
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.OPTIMIZE);
    }

    @Override
    public List<TaskOption<?>> options() {
        return List.of(RANGE, ComingForecast.PERIOD);
    }

    @Override
    public Class<Sensitivity> answerType() {
        return Sensitivity.class;
    }

    @Override
    public Map<String, Double> parameters(OptionValues options) {
        return Map.of(options.get(RANGE).parameter(), options.get(RANGE).from());
    }

    @Override
    public boolean dependsOnOthers(PlanningProblem first) {
        // A supplier's terms may be 0 only at the first value.
        return SharedPurchases.applyTo(first)
                || first.network().purchasing().supplier().isPresent();
    }

    /** An offer for each value. */
    @Override
    public List<Offer> part(PlanningProblem first, OptionValues options, Resources resources) {
        List<Offer> offers = new ArrayList<>();
        forEachValue(
                first,
                options,
                resources,
                (k, problem, staged) -> offers.add(SharedPurchases.offer(problem, options, staged)));
        if (resources.progress().isCancelled()) {
            throw new CancellationException();
        }
        return offers;
    }

    @Override
    public Decisions<Sensitivity> coordinate(List<List<Offer>> parts, OptionValues options, Resources resources) {
        List<List<Optional<Bought>>> byValue = IntStream.range(0, parts.get(0).size())
                .mapToObj(k -> new SharedPurchases(
                                parts.stream().map(offers -> offers.get(k)).toList(), options, resources)
                        .each())
                .toList();
        return new Decisions<>(
                IntStream.range(0, parts.size())
                        .<CoordinatedTask.Decision<Sensitivity>>mapToObj(product -> {
                            Map<Integer, Bought> own = new HashMap<>();
                            IntStream.range(0, byValue.size())
                                    .forEach(k -> byValue.get(k).get(product).ifPresent(bought -> own.put(k, bought)));
                            return new WithPurchases(own);
                        })
                        .toList(),
                OptionalDouble.empty());
    }

    /** @param bought by the number of the value, where the product is not planned alone */
    private record WithPurchases(Map<Integer, Bought> bought)
            implements CoordinatedTask.Decision<Sensitivity>, Serializable {
        @Override
        public Sensitivity answer(Supplier<PlanningProblem> product, OptionValues options, Resources resources) {
            return sweep(product.get(), bought, options, resources)
                    .filter(found -> !found.accuracy.isStopped())
                    .orElseThrow(CancellationException::new);
        }
    }

    /** @param first the problem at the first value */
    @Override
    public Optional<Sensitivity> answer(PlanningProblem first, OptionValues options, Resources resources) {
        return dependsOnOthers(first)
                ? Optional.of(answerByItself(first, options, resources))
                : sweep(first, Map.of(), options, resources);
    }

    private interface AtValue {
        void solve(int number, PlanningProblem problem, Resources staged);
    }

    /** Until the progress cancels, but at least at the first. */
    private static void forEachValue(PlanningProblem first, OptionValues options, Resources resources, AtValue work) {
        String parameter = options.get(RANGE).parameter();
        double[] values = options.get(RANGE).values();
        // A range that makes the model invalid usually does so at its last value, so that is checked before solving.
        varied(first, parameter, values[values.length - 1]);
        int k = 0;
        try {
            for (; k < values.length && (k == 0 || !resources.progress().isCancelled()); k++) {
                Progress staged = new StagedProgress(resources.progress(), "Value " + (k + 1) + " of " + values.length);
                work.solve(k, k == 0 ? first : varied(first, parameter, values[k]), resources.withProgress(staged));
            }
        } catch (CancellationException stoppedWhileLoading) {
            // The values that were reached are the answer.
        } catch (UnsolvableException e) {
            throw new UnsolvableException(e.reason(), PlanningProblem.at(parameter, values[k]) + e.getMessage());
        }
    }

    private static Optional<Sensitivity> sweep(
            PlanningProblem first, Map<Integer, Bought> bought, OptionValues options, Resources resources) {
        double[] values = options.get(RANGE).values();
        List<SweepPoint> points = new ArrayList<>();
        List<Evaluation> opening = new ArrayList<>();
        forEachValue(first, options, resources, (k, shared, staged) -> {
            Evaluation best;
            if (bought.containsKey(k)) {
                SharedPurchases.Solved solved = bought.get(k).solve(shared, options, staged);
                best = solved.measured();
                points.add(point(
                        shared,
                        values[k],
                        best,
                        solved.accuracy(),
                        Optional.of(best).filter(any -> !shared.network().hasRoutes())));
            } else {
                PlanningProblem problem = SharedPurchases.alone(shared);
                Planner planner = Planners.of(problem, options, staged);
                Optional<Evaluation> alone = Performance.bestAlone(problem.network(), planner);
                Plan plan = k == 0
                        ? planner.optimize()
                        : planner.optimize(points.get(k - 1).levels().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray());
                best = plan.evaluation();
                points.add(point(problem, values[k], best, Accuracy.of(plan), alone));
            }
            if (k == 0) {
                opening.add(best);
            }
        });
        RunStatus status =
                RunStatus.weakest(points.stream().map(SweepPoint::status).toList());
        return opening.stream()
                .findAny()
                .map(plan -> new Sensitivity(
                        Accuracy.of(plan).withStatus(status).stoppedIf(points.size() < values.length),
                        WarehouseResult.of(first, plan.warehouses()),
                        points));
    }

    private static PlanningProblem varied(PlanningProblem first, String parameter, double value) {
        PlanningProblem problem = first.variations().with(parameter, value);
        if (problem.network().size() != first.network().size()) {
            throw new Rejection(
                    RunStatus.INVALID_MODEL,
                    "model-changed",
                    "The model was edited while the sweep ran. Run it again.");
        }
        return problem;
    }

    private static SweepPoint point(
            PlanningProblem problem, double value, Evaluation best, Accuracy accuracy, Optional<Evaluation> alone) {
        return new SweepPoint(
                value,
                accuracy.status(),
                Cost.of(best),
                accuracy.lowerBound(),
                alone.map(Cost::of),
                WarehouseResult.fillRate(WarehouseResult.of(problem, best.warehouses())),
                best.flows().stream().mapToDouble(Shipment::quantity).sum(),
                Arrays.stream(best.levels()).boxed().toList(),
                TargetResult.of(problem.network(), best.targets()));
    }

    /** A range for the first parameter, so that a first sweep needs no typing. */
    private static List<String> propose(ResolvedModel model) {
        return model.parameters().entrySet().stream()
                .findFirst()
                .map(first -> SweepRange.around(first.getKey(), first.getValue())
                        .get(0)
                        .texts())
                .orElse(List.of());
    }
}
