package lateral.run;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Observation;
import lateral.core.Policy;
import lateral.core.Progress;
import lateral.core.Turnover;
import lateral.core.series.ForecastBasis;
import lateral.dsl.Place;
import lateral.dsl.ResolvedModel;
import lateral.dsl.analysis.ProductLoader;
import lateral.forecast.Forecast;
import lateral.forecast.ForecastPaths;
import lateral.run.ComingForecast.Reach;
import lateral.run.option.OptionValues;
import lateral.solver.engine.support.Feature;
import lateral.solver.engine.support.Support;
import lateral.tables.Names;

/**
 * What a task works on: a model without errors, resolved and in memory.
 *
 * @param hasOptimum false if the model's checks found that a higher level is always better
 * @param variations gives the same problem with another value of a parameter
 * @param paths the demand from the period to plan on, if that is to take the place of the history
 * @param oneOfMany whether it is solved as part of a catalogue, so that its answer should be small: without what only
 *     illustrates it
 * @param network the model's, with the forecast demand and with its open orders counted from the period to plan
 */
public record PlanningProblem(
        ResolvedModel model,
        boolean hasOptimum,
        Variations variations,
        Optional<ForecastPaths> paths,
        boolean oneOfMany,
        Network network) {

    public PlanningProblem(
            ResolvedModel model,
            boolean hasOptimum,
            Variations variations,
            Optional<ForecastPaths> paths,
            boolean oneOfMany) {
        this(
                model,
                hasOptimum,
                variations,
                paths,
                oneOfMany,
                paths.map(coming -> forecast(model.network(), coming)).orElse(model.network()));
    }

    /** Resolves a problem's model anew. */
    @FunctionalInterface
    public interface Variations {
        /** @throws Rejection if the model has errors at that value */
        PlanningProblem with(String parameter, double value);
    }

    /** For a model that has no text behind it, and so no parameter that could be varied. */
    public static PlanningProblem of(ResolvedModel model) {
        return new PlanningProblem(
                model,
                true,
                (parameter, value) -> {
                    throw Rejection.usage("A parameter can only be varied in a model that was loaded from a file.");
                },
                Optional.empty(),
                false);
    }

    /** What a message starts with that holds at one value of a parameter. */
    public static String at(String parameter, double value) {
        return "At " + parameter + " = "
                + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + ": ";
    }

    /** For the period to plan. */
    public Optional<Forecast> forecast() {
        return paths.map(ForecastPaths::first);
    }

    /** A network with forecast demand. Only if its periods depend on each other does it need more than the first. */
    public static Network forecast(Network plain, ForecastPaths coming) {
        return plain.withDemand(
                plain.linksPeriods()
                        ? plain.demand()
                                .withPaths(
                                        coming.scenarios(),
                                        index -> plain.warehouse(index).leadTime())
                        : plain.demand().withHistory(coming.first().scenarios()));
    }

    /**
     * The problem as a task is to see it: with the model's forecast, if the task plans a coming period. No parameter can
     * change the sales, so all variations with the same reach and steering share it.
     *
     * @throws Rejection if that period cannot be forecast
     * @throws java.util.concurrent.CancellationException if the progress is cancelled
     */
    public PlanningProblem forecastFor(Task<?> task, OptionValues options, Progress progress) {
        if (!task.options().contains(ComingForecast.PERIOD)) {
            return this;
        }
        boolean runsDown = task.question()
                .filter(question -> question.support(Feature.ORDER_TERMS).kind() == Support.Kind.HONOURED)
                .isPresent();
        SharedForecasts forecasts = new SharedForecasts(options, progress);
        return seenAs(problem -> {
            Network opening = Handover.opening(problem.model, options, progress);
            if (problem.model.forecast().isEmpty()) {
                return problem.with(opening, forecasts.of(problem.model, Reach.ofOrders(opening)));
            }
            SteeredOrders orders = new SteeredOrders(
                    problem.model.forecast().get(), ComingForecast.periodsToPlan(problem.model, options));
            Network fixed = orders.withFixedOrders(opening);
            // Levels that the planner gives are measured as they are.
            Network told = task.needsOptimum(problem, options) ? orders.withoutIdleOrders(fixed) : fixed;
            return runsDown
                    ? problem.with(orders.runningDown(told), forecasts.of(problem.model, orders.reachRunningDown(told)))
                    : problem.with(told, forecasts.of(problem.model, Reach.ofOrders(told)));
        });
    }

    private record SharedForecasts(
            OptionValues options, Progress progress, Map<List<Object>, Optional<ForecastPaths>> made) {
        SharedForecasts(OptionValues options, Progress progress) {
            this(options, progress, new ConcurrentHashMap<>());
        }

        Optional<ForecastPaths> of(ResolvedModel model, Reach reach) {
            return made.computeIfAbsent(
                    List.of(reach, model.forecast().map(ForecastBasis::steering)),
                    key -> ComingForecast.of(model, options.find(ComingForecast.PERIOD), reach, progress));
        }
    }

    /**
     * The problem with the forecast demand of several periods, from the one to plan on, as that of one. A model without a
     * forecast stays as it is, and so does a warehouse that has a demand of its own.
     *
     * @throws Rejection if one of those periods cannot be forecast
     * @throws java.util.concurrent.CancellationException if the progress is cancelled
     */
    public PlanningProblem forecastOver(int periods, OptionValues options, Progress progress) {
        if (periods == 1 && paths.isPresent()) {
            return this;
        }
        SharedForecasts forecasts = new SharedForecasts(options, progress);
        return seenAs(problem -> problem.with(
                Handover.beforeTransfers(problem.model, options, progress),
                forecasts
                        .of(problem.model, Reach.of(periods))
                        .map(coming -> new ForecastPaths(List.of(coming.total())))));
    }

    /** The same change is made to every variation. */
    private PlanningProblem seenAs(UnaryOperator<PlanningProblem> change) {
        return change.apply(this)
                .withVariations((parameter, value) ->
                        variations.with(parameter, value).amongPeersOf(model).seenAs(change));
    }

    /** A variation is read anew, without what the run has learnt from the other products. */
    private PlanningProblem amongPeersOf(ResolvedModel original) {
        ResolvedModel told = original.forecast()
                .map(known -> ProductLoader.among(model, known.peers()))
                .orElse(model);
        Map<String, Turnover> turnovers = original.network().purchasing().turnovers();
        return new PlanningProblem(
                turnovers.isEmpty() ? told : ProductLoader.among(told, turnovers),
                hasOptimum,
                variations,
                paths,
                oneOfMany,
                network);
    }

    private PlanningProblem with(Network opening, Optional<ForecastPaths> coming) {
        return new PlanningProblem(
                model,
                hasOptimum,
                variations,
                coming,
                oneOfMany,
                coming.map(demand -> forecast(opening, demand)).orElse(opening));
    }

    /** Whether the demand of the warehouse with this index is 0 only because nothing is known of it. */
    boolean lacksData(int warehouse) {
        return paths.filter(coming -> IntStream.range(
                                0, coming.first().scenarios().columnCount())
                        .anyMatch(column ->
                                coming.first().scenarios().warehouse(column) == warehouse && coming.isBlind(column)))
                .isPresent();
    }

    public PlanningProblem withNetwork(Network other) {
        return new PlanningProblem(model, hasOptimum, variations, paths, oneOfMany, other);
    }

    public PlanningProblem withVariations(Variations others) {
        return new PlanningProblem(model, hasOptimum, others, paths, oneOfMany, network);
    }

    /** @param options those that it was forecast with */
    public Optional<ForecastSummary> forecastSummary(OptionValues options) {
        long[] periods = ComingForecast.periodsToPlan(model, options);
        // Not every fixed order is the planner's, and a task need not use those that are.
        return paths.map(coming -> ForecastSummary.of(
                coming,
                model.sales().orElseThrow(),
                network,
                (i, step) -> network.warehouse(i).terms().fixedOrders().containsKey(step)
                        ? model.forecast()
                                .orElseThrow()
                                .steering()
                                .fixedOrder(network.warehouse(i).name(), periods[step])
                        : OptionalDouble.empty()));
    }

    /** Where the warehouse with this index is declared. */
    public Position source(int warehouse) {
        Place place = model.declarations().get(warehouse);
        return new Position(place.file(), place.line(), place.column());
    }

    /** @param name may be empty if the model has only one policy */
    public Policy policy(Optional<String> name) {
        return choose("policy", name, model.policies(), Policy::name, "policy Current { Berlin: 130 }");
    }

    /** @param name may be empty if the model has only one observation */
    public Observation observation(Optional<String> name) {
        return choose(
                "observation",
                name,
                model.observations(),
                Observation::name,
                "observation Monday { Berlin stock 130 demand 90 }");
    }

    private static <T> T choose(
            String kind, Optional<String> wanted, List<T> all, Function<T, String> nameOf, String example) {
        if (all.isEmpty()) {
            RunStatus blame = wanted.isPresent() ? RunStatus.INVALID_REQUEST : RunStatus.INVALID_MODEL;
            throw new Rejection(blame, "no-" + kind, "The model has no " + kind + ". Add one, such as: " + example);
        }
        List<String> names = all.stream().map(nameOf).toList();
        String choices = "The model has " + String.join(", ", names) + ".";
        if (wanted.isEmpty()) {
            if (all.size() > 1) {
                throw Rejection.usage("Say which " + kind + " is meant. " + choices);
            }
            return all.get(0);
        }
        Names known = new Names(names);
        return all.get(known.find(wanted.get())
                .orElseThrow(() -> Rejection.usage("There is no " + kind + " '" + wanted.get() + "'. "
                        + known.nearest(wanted.get())
                                .map(near -> "Did you mean " + near + "?")
                                .orElse(choices))));
    }

    /** False where nothing is forecast or, in a task that plays the past, nothing was recorded. */
    public boolean hasFillRate(int warehouse) {
        return paths.isPresent()
                ? !lacksData(warehouse)
                : model.sales().stream()
                        .noneMatch(sales -> IntStream.range(0, sales.warehouses().length)
                                .anyMatch(column -> sales.warehouses()[column] == warehouse
                                        && Arrays.stream(sales.columns()[column])
                                                .allMatch(Double::isNaN)));
    }
}
