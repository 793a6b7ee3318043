package lateral.run.task;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.UnsolvableException;
import lateral.dsl.ResolvedModel;
import lateral.run.ForecastSummary;
import lateral.run.PlanningProblem;
import lateral.run.Rejection;
import lateral.run.option.OptionValues;

/** What a model says of demand before anything is planned: each warehouse's past, and the forecast that a plan would use. */
public final class DemandOutlook {
    /**
     * One warehouse's demand in each past period, oldest first.
     *
     * @param demand NaN where it is unknown; shared, so nobody may change it
     */
    public record PastDemand(List<String> periods, double[] demand) {}

    private final ResolvedModel model;
    private final Optional<ForecastSummary> forecast;
    private final Optional<String> obstacle;

    private DemandOutlook(ResolvedModel model, Optional<ForecastSummary> forecast, Optional<String> obstacle) {
        this.model = model;
        this.forecast = forecast;
        this.obstacle = obstacle;
    }

    /** Quick, as it makes no forecast. */
    public static DemandOutlook of(ResolvedModel model) {
        return new DemandOutlook(model, Optional.empty(), Optional.empty());
    }

    /**
     * With the forecast for the next period, if the model asks for one.
     *
     * @throws CancellationException soon after the progress is cancelled
     */
    public DemandOutlook withForecast(Progress progress) {
        try {
            PlanningProblem problem =
                    PlanningProblem.of(model).forecastFor(new OptimizeTask(), OptionValues.NONE, progress);
            return new DemandOutlook(model, problem.forecastSummary(OptionValues.NONE), Optional.empty());
        } catch (Rejection | UnsolvableException e) {
            return new DemandOutlook(model, Optional.empty(), Optional.of(String.valueOf(e.getMessage())));
        }
    }

    public Network network() {
        return model.network();
    }

    /** Empty unless the history serves this warehouse. */
    public Optional<PastDemand> past(int warehouse) {
        return model.sales()
                .flatMap(sales -> IntStream.range(0, sales.warehouses().length)
                        .filter(column -> sales.warehouses()[column] == warehouse)
                        .mapToObj(column -> new PastDemand(sales.periods().labels(), sales.columns()[column]))
                        .findFirst());
    }

    /** Whether the model plans from a forecast, made or not. */
    public boolean asksForForecast() {
        return model.forecast().isPresent();
    }

    /** The part of the forecast that is about this warehouse. */
    public Optional<ForecastSummary> forecast(int warehouse) {
        String name = network().warehouse(warehouse).name();
        return forecast.flatMap(all -> all.warehouses().stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .map(own -> new ForecastSummary(
                        all.period(),
                        all.coverage(),
                        all.recentPeriods(),
                        List.of(own),
                        Optional.empty(),
                        all.adjustments().stream()
                                .filter(figure -> figure.warehouse().equals(name))
                                .toList(),
                        Optional.empty())));
    }

    /** Why the forecast could not be made. */
    public Optional<String> obstacle() {
        return obstacle;
    }
}
