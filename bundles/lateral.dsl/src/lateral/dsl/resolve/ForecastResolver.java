package lateral.dsl.resolve;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import lateral.core.series.CalendarColumn;
import lateral.core.series.Series;
import lateral.core.series.Steering;
import lateral.dsl.analysis.Trace;
import lateral.model.AutoForecast;
import lateral.model.ForecastImport;
import lateral.model.ForecastStatement;
import lateral.model.check.SeriesConverter;
import lateral.model.network.InvForecast;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvSeries;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.ForecastFrame;

/** Reads what a forecast goes by besides the sales, and finds the warehouses that it covers although they have none. */
final class ForecastResolver {

    private final ForecastStatement statement;
    private final ForecastFrame frame;
    private final Sources sources;
    private final Roster roster;
    private final Trace trace;
    private final Set<Integer> newcomers = new TreeSet<>();
    private Optional<Series> own = Optional.empty();

    ForecastResolver(ForecastStatement statement, ForecastFrame frame, Sources sources, Roster roster, Trace trace) {
        this.statement = statement;
        this.frame = frame;
        this.sources = sources;
        this.roster = roster;
        this.trace = trace;
    }

    /**
     * Takes in the warehouses whose demand the planner has told of. That beats the defaults, so it runs before them.
     *
     * @param relatives the products that this one is like or replaces
     */
    void adoptForeseen(Collection<Steering.Relative> relatives) {
        if (statement instanceof ForecastImport table) {
            own = sources.forecasts(table.getSource(), frame.including(new TreeSet<>(roster.withoutDemand())))
                    .map(Sources.Loaded::content);
            own.ifPresent(series -> Arrays.stream(series.warehouses()).forEach(this::adopt));
        }
        relatives.forEach(relative -> Arrays.stream(relative.basis().history().warehouses())
                .forEach(number -> roster.names()
                        .find(relative.network().warehouse(number).name())
                        .ifPresent(this::adopt)));
        int before;
        do {
            before = newcomers.size();
            roster.withoutDemand().stream().filter(this::followsAnother).forEach(this::adopt);
        } while (newcomers.size() > before);
    }

    /** Gives a warehouse without a demand one of 0, to stand in until the forecast is made. */
    void adopt(int number) {
        if (roster.warehouse(number).getDemand() == null) {
            newcomers.add(number);
            trace.set(
                    roster.warehouse(number),
                    Literals.INV_WAREHOUSE__DEMAND,
                    DemandReader.constant(0),
                    sources.findings.keyword(statement));
        }
    }

    private boolean followsAnother(int number) {
        return Stream.ofNullable(roster.warehouse(number).getLineage())
                .flatMap(lineage -> LineageReader.relatives(lineage).stream())
                .anyMatch(name -> roster.warehouse(roster.names().find(name).orElseThrow())
                                .getDemand()
                        != null);
    }

    /** A product that is neither sold nor foreseen anywhere gets no forecast. */
    void resolveInto(InvNetwork network) {
        ForecastFrame all = frame.including(newcomers);
        Series sales = all.series();
        if (sales.warehouses().length == 0) {
            return;
        }
        if (network.getHistory() == null) {
            network.setHistory(NetworkFactory.eINSTANCE.createInvHistory());
            network.getHistory().getPeriods().addAll(sales.periods().labels());
        }
        if (!newcomers.isEmpty()) {
            network.getHistory().setSales(series(sales));
        }
        InvForecast forecast = NetworkFactory.eINSTANCE.createInvForecast();
        if (statement instanceof ForecastImport) {
            forecast.setOwn(series(own.orElse(Series.empty(sales.periods()))));
        } else if (statement instanceof AutoForecast auto && auto.getCalendar() != null) {
            for (CalendarColumn column : sources.calendar(auto.getCalendar(), all)
                    .map(Sources.Loaded::content)
                    .orElse(List.of())) {
                InvSeries known = series(column.values());
                known.setName(column.name());
                forecast.getCalendar().add(known);
            }
        }
        trace.set(network, Literals.INV_NETWORK__FORECAST, forecast, sources.findings.keyword(statement));
    }

    private InvSeries series(Series series) {
        return SeriesConverter.toObject(series, roster::warehouse);
    }
}
