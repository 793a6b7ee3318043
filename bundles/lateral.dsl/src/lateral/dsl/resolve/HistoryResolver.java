package lateral.dsl.resolve;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lateral.core.demand.History;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.analysis.Trace;
import lateral.model.AvailabilityImport;
import lateral.model.Clause;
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
import lateral.model.check.Subject;
import lateral.model.network.InvHistory;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvPastDemand;
import lateral.model.network.InvSeries;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.model.network.NumberList;
import lateral.tables.CatalogueHistory;
import lateral.tables.ForecastFrame;
import lateral.tables.HistoryOptions;
import lateral.tables.HistoryTable;
import lateral.tables.RowFilter;
import lateral.tables.TableReader;
import org.eclipse.emf.ecore.EClass;

/** Reads the history and all that hangs on it into the network: its warehouses and availability. */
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
    private Optional<ForecastFrame> frame = Optional.empty();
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

    /**
     * Runs before the defaults are filled in, since it beats them. Empty if no history could be read.
     *
     * @param onNames runs once the warehouses are named. A demand that it gives one beats the history.
     */
    Optional<History> resolveInto(InvNetwork network, Runnable onNames) {
        requireHistory();
        if (declaring.isEmpty()) {
            onNames.run();
        }
        Optional<Sources.Loaded<HistoryTable>> table = read();
        if (declaring.isPresent()) {
            roster.addFromHistory(declaring.get(), table.map(loaded -> loaded.map(HistoryTable::added)));
            Set<Integer> served = roster.withoutDemand();
            onNames.run();
            table = roster.withoutDemand().equals(served) ? table : table.flatMap(this::readAgain);
        }
        if (table.isEmpty()) {
            forecast.filter(statement -> history.isPresent() && !findings.hasErrors())
                    .ifPresent(this::reportUnused);
        }
        return table.filter(loaded -> roster.isComplete()).map(loaded -> fill(network, loaded));
    }

    /** For the warehouses that still have no demand. All that there is to say about the table has been said. */
    private Optional<Sources.Loaded<HistoryTable>> readAgain(Sources.Loaded<HistoryTable> table) {
        return TableReader.history(
                        table.file(),
                        options(history.orElseThrow()),
                        roster.names(),
                        roster.withoutDemand(),
                        sources.progress)
                .value()
                .map(fewer -> table.map(all -> fewer));
    }

    /** Reads what all products share. A warehouse that the history may serve gets a demand of 0 to stand in for it. */
    Optional<Sources.Loaded<CatalogueHistory>> resolveCatalogue() {
        requireHistory();
        Optional<Sources.Loaded<CatalogueHistory>> table = history.flatMap(
                statement -> sources.catalogueHistory(statement.getSource(), options(statement), roster.names()));
        addWarehouses(table);
        history.ifPresent(statement -> roster.withoutDemand()
                .forEach(number -> trace.set(
                        roster.warehouse(number),
                        Literals.INV_WAREHOUSE__DEMAND,
                        DemandReader.constant(0),
                        findings.origin(statement.getSource().getPath()))));
        return table;
    }

    /** Empty also if the history has no row for the product. */
    Optional<History> resolveProductInto(
            InvNetwork network, Optional<Sources.Loaded<CatalogueHistory>> all, Runnable onNames) {
        addWarehouses(all);
        onNames.run();
        frame = all.map(table -> table.content().unsold(roster.names()));
        return read().map(loaded -> fill(network, loaded));
    }

    /** Present if the model has a forecast, and its history has been read. */
    Optional<ForecastResolver> forecasts() {
        return forecast.flatMap(
                statement -> frame.map(sales -> new ForecastResolver(statement, sales, sources, roster, trace)));
    }

    /** For a model without products, once its depots are known and its forecast has taken in what it can. */
    void reportUnserved(Predicate<InvWarehouse> isDepot) {
        List<String> names = roster.withoutDemand().stream()
                .filter(number -> !isDepot.test(roster.warehouse(number)))
                .sorted()
                .map(roster.names()::get)
                .toList();
        if (!names.isEmpty() && !findings.hasErrors()) {
            findings.add(
                    HistoryTable.lacking(names),
                    findings.origin(history.orElseThrow().getSource().getPath()));
        }
    }

    /** Its periods and what one of them is, once it has been read. */
    Durations.Scale scale() {
        return new Durations.Scale(periods, noun);
    }

    /** Where a warehouse is declared. If a catalogue's history does that, it is the product's own first row, not the first of all. */
    static Origin ownRow(ResolvedWarehouse warehouse, Trace trace) {
        return trace.ofValue(Subject.of(warehouse.values(), Literals.INV_WAREHOUSE__DEMAND))
                .filter(demand -> warehouse.declaration().isIn(HistoryImport.class))
                .orElse(warehouse.declaration());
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

    private Optional<Sources.Loaded<HistoryTable>> read() {
        return history.flatMap(statement ->
                sources.history(statement.getSource(), options(statement), roster.names(), roster.withoutDemand()));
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
        frame = Optional.of(demanded.frame());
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

    private InvSeries series(Series series) {
        return SeriesConverter.toObject(series, roster::warehouse);
    }

    private void reportUnused(ForecastStatement statement) {
        String message =
                "There is nothing to forecast, since the history serves no warehouse. Remove this, or the warehouses' own demand.";
        findings.add(Code.MISSING_HISTORY, findings.keyword(statement), message);
    }
}
