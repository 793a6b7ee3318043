package lateral.dsl.resolve;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.demand.History;
import lateral.core.series.CalendarColumn;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.analysis.Trace;
import lateral.model.AutoForecast;
import lateral.model.AvailabilityImport;
import lateral.model.Clause;
import lateral.model.ForecastImport;
import lateral.model.ForecastStatement;
import lateral.model.HistoryImport;
import lateral.model.PerClause;
import lateral.model.SinceClause;
import lateral.model.Statement;
import lateral.model.UntilClause;
import lateral.model.WarehousesFromHistory;
import lateral.model.WhereClause;
import lateral.model.check.Code;
import lateral.model.check.SeriesConverter;
import lateral.model.network.InvForecast;
import lateral.model.network.InvHistory;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvPastDemand;
import lateral.model.network.InvSeries;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.model.network.NumberList;
import lateral.tables.CatalogueHistory;
import lateral.tables.HistoryOptions;
import lateral.tables.HistoryTable;
import lateral.tables.RowFilter;
import org.eclipse.emf.ecore.EClass;

/** Reads the history and all that hangs on it into the network: its warehouses, availability and forecast. */
final class HistoryResolver {
    private final FindingLog findings;
    private final Sources sources;
    private final Roster roster;
    private final Trace trace;
    private final Optional<HistoryImport> history;
    private final Optional<WarehousesFromHistory> declaring;
    private final Optional<AvailabilityImport> availability;
    private final Optional<ForecastStatement> forecast;
    private Optional<Periods> periods = Optional.empty();
    private String noun = "";

    HistoryResolver(Statements statements, Sources sources, Roster roster, Trace trace) {
        this.sources = sources;
        this.roster = roster;
        this.trace = trace;
        findings = statements.findings();
        history = statements.single(HistoryImport.class, "a history");
        declaring = statements.single(WarehousesFromHistory.class, "warehouses from the history");
        availability = statements.single(AvailabilityImport.class, "an availability");
        forecast = statements.single(ForecastStatement.class, "a forecast");
    }

    /** Runs before the defaults are filled in, since it beats them. Empty if no history could be read. */
    Optional<History> resolveInto(InvNetwork network) {
        requireHistory();
        Optional<Sources.Loaded<HistoryTable>> table = read();
        declaring.ifPresent(
                statement -> roster.addFromHistory(statement, table.map(loaded -> loaded.map(HistoryTable::added))));
        if (table.isEmpty()) {
            forecast.filter(statement -> history.isPresent() && !findings.hasErrors())
                    .ifPresent(this::reportUnused);
        }
        return table.filter(loaded -> roster.isComplete()).map(loaded -> fill(network, loaded));
    }

    /** Reads what all products share. A warehouse that the history may serve gets a demand of 0 to stand in for it. */
    Optional<Sources.Loaded<CatalogueHistory>> resolveCatalogue() {
        requireHistory();
        Optional<Sources.Loaded<CatalogueHistory>> table = history.flatMap(
                statement -> sources.catalogueHistory(statement.getSource(), options(statement), roster.names()));
        addWarehouses(table);
        history.ifPresent(statement -> withoutDemand()
                .forEach(number -> trace.set(
                        roster.warehouse(number),
                        Literals.INV_WAREHOUSE__DEMAND,
                        DemandReader.constant(0),
                        findings.origin(statement.getSource().getPath()))));
        return table;
    }

    /** Empty also if the history has no row for the product. */
    Optional<History> resolveProductInto(InvNetwork network, Optional<Sources.Loaded<CatalogueHistory>> all) {
        addWarehouses(all);
        return read().map(loaded -> fill(network, loaded));
    }

    /** Those of the history, once it has been read. */
    Optional<Periods> periods() {
        return periods;
    }

    /** What one of its periods is, once it has been read. */
    String noun() {
        return noun;
    }

    static void reportNoHistory(Statement needing, FindingLog findings) {
        findings.add(
                Code.MISSING_HISTORY,
                findings.keyword(needing),
                "This needs a history. Add one, such as: history from \"sales.csv\"");
    }

    private void requireHistory() {
        if (history.isEmpty()) {
            Stream.of(declaring, availability, forecast)
                    .flatMap(Optional::stream)
                    .forEach(needing -> reportNoHistory(needing, findings));
        }
    }

    private void addWarehouses(Optional<Sources.Loaded<CatalogueHistory>> all) {
        declaring.ifPresent(
                statement -> roster.addFromHistory(statement, all.map(loaded -> loaded.map(CatalogueHistory::added))));
    }

    private Set<Integer> withoutDemand() {
        return IntStream.range(0, roster.size())
                .filter(number -> roster.warehouse(number).getDemand() == null)
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
    }

    private Optional<Sources.Loaded<HistoryTable>> read() {
        return history.flatMap(statement ->
                sources.history(statement.getSource(), options(statement), roster.names(), withoutDemand()));
    }

    private History fill(InvNetwork network, Sources.Loaded<HistoryTable> table) {
        HistoryTable sold = table.content();
        periods = Optional.of(sold.series().periods());
        noun = sold.summary().noun();
        HistoryTable demanded = availability
                .flatMap(statement -> sources.availability(statement.getSource(), sold))
                .map(Sources.Loaded::content)
                .orElse(sold);
        network.setHistory(serve(demanded, table));
        forecast.ifPresent(statement -> trace.set(
                network, Literals.INV_NETWORK__FORECAST, forecast(statement, demanded), findings.keyword(statement)));
        return demanded.history();
    }

    private HistoryOptions options(HistoryImport statement) {
        HistoryOptions options = HistoryOptions.NONE;
        for (RowFilter filter : ModelTables.filters(statement.getSource())) {
            options = options.where(filter);
        }
        Set<EClass> given = new HashSet<>();
        for (Clause clause : statement.getClauses()) {
            if (!given.add(clause.eClass()) && !(clause instanceof WhereClause)) {
                findings.add(
                        Code.DUPLICATE_FIELD,
                        findings.keyword(clause),
                        "This history already has such a clause. Remove one of the two.");
            } else if (clause instanceof PerClause per) {
                options = options.per(PeriodLength.valueOf(per.getUnit().name()));
            } else if (clause instanceof SinceClause since) {
                options = options.since(since.getPeriod().getValue());
            } else if (clause instanceof UntilClause until) {
                options = options.until(until.getPeriod().getValue());
            }
        }
        options = ModelTables.options(statement.getSource()).containsKey(TableKind.EMPTY)
                ? options.withEmptyAsZero()
                : options;
        options = declaring.isEmpty() ? options : options.addingWarehouses();
        return forecast.isEmpty() ? options : options.forForecast();
    }

    /** Gives each warehouse that the history serves its column. */
    private InvHistory serve(HistoryTable demanded, Sources.Loaded<?> table) {
        History scenarios = demanded.history();
        InvHistory resolved = NetworkFactory.eINSTANCE.createInvHistory();
        resolved.getPeriods().addAll(scenarios.periods());
        resolved.setSummary(demanded.summary().line());
        resolved.setSales(series(demanded.series()));
        double[] values = new double[scenarios.periods().size()];
        for (int column = 0; column < scenarios.columnCount(); column++) {
            for (int period = 0; period < values.length; period++) {
                values[period] = scenarios.demand(period, column);
            }
            InvPastDemand demand = NetworkFactory.eINSTANCE.createInvPastDemand();
            boolean asRecorded = Arrays.equals(values, demanded.series().columns()[column]);
            demand.setValues(
                    asRecorded ? resolved.getSales().getColumns().get(column).getValues() : NumberList.of(values));
            trace.set(
                    roster.warehouse(scenarios.warehouse(column)),
                    Literals.INV_WAREHOUSE__DEMAND,
                    demand,
                    table.origin(demanded.columns().get(column)));
        }
        return resolved;
    }

    private InvForecast forecast(ForecastStatement statement, HistoryTable demanded) {
        InvForecast resolved = NetworkFactory.eINSTANCE.createInvForecast();
        if (statement instanceof ForecastImport own) {
            sources.forecasts(own.getSource(), demanded).ifPresent(table -> resolved.setOwn(series(table.content())));
        } else if (statement instanceof AutoForecast auto && auto.getCalendar() != null) {
            for (CalendarColumn column : sources.calendar(auto.getCalendar(), demanded)
                    .map(Sources.Loaded::content)
                    .orElse(List.of())) {
                InvSeries known = series(column.values());
                known.setName(column.name());
                resolved.getCalendar().add(known);
            }
        }
        return resolved;
    }

    private InvSeries series(Series series) {
        return SeriesConverter.toObject(series, roster::warehouse);
    }

    private void reportUnused(ForecastStatement statement) {
        String message =
                "There is nothing to forecast, since the history serves no warehouse. Remove this, or the warehouses' own demand.";
        findings.add(Code.MISSING_HISTORY, findings.keyword(statement), message);
    }
}
