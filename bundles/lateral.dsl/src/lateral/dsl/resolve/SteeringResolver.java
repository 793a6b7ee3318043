package lateral.dsl.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.series.Adjustment;
import lateral.core.series.Lifespan;
import lateral.core.series.Lineage;
import lateral.core.series.Periods;
import lateral.core.series.Steering;
import lateral.dsl.Diagnostic;
import lateral.dsl.Severity;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.analysis.Trace;
import lateral.model.ForecastStatement;
import lateral.model.HistoryImport;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.check.Subject;
import lateral.model.check.WarehouseFields;
import lateral.model.network.InvLineage;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.TableReader;
import lateral.tables.WarehouseRow;

/** Gathers what the planner tells the forecast. What follows from it is the forecast's business. */
record SteeringResolver(Statements statements, Roster roster, Trace trace) {

    static void requireForecast(Statements statements, Origin needing) {
        if (statements.all(ForecastStatement.class).isEmpty()) {
            statements
                    .findings()
                    .add(
                            Code.NEEDS_FORECAST,
                            needing,
                            "This steers a forecast, but the model has none. Add one, such as: forecast auto",
                            () -> statements.all(HistoryImport.class).stream()
                                    .limit(1)
                                    .map(history -> new Edits(statements.findings())
                                            .addAfter("Add 'forecast auto'", history, List.of("forecast auto")))
                                    .toList());
        }
    }

    /** Whether its demand comes from the history or, for want of sales, from the forecast alone. */
    static boolean isForecast(InvWarehouse warehouse, Trace trace) {
        return trace.ofValue(Subject.of(warehouse, Literals.INV_WAREHOUSE__DEMAND))
                .filter(origin -> origin.isIn(HistoryImport.class) || origin.isIn(ForecastStatement.class))
                .isPresent();
    }

    /** Runs once the warehouses are named. */
    void readWarehouses(Assortment assortment, Optional<Periods> history) {
        LineageReader reader = new LineageReader(statements.findings(), trace, history, roster.kin());
        Map<String, InvLineage> all = new LinkedHashMap<>();
        for (ResolvedWarehouse warehouse : roster.isComplete() ? roster.all() : List.<ResolvedWarehouse>of()) {
            String name = warehouse.name();
            reader.read(
                            roster.row(name).map(row -> row.map(WarehouseRow::texts)),
                            roster.fields(name),
                            assortment.row(name).map(row -> row.map(WarehouseRow::texts)),
                            assortment.reader(name).evaluator())
                    .ifPresent(lineage -> {
                        warehouse.values().setLineage(lineage);
                        all.put(name, lineage);
                    });
        }
        check(all);
    }

    Kinship readProducts(List<String> products, Function<String, Optional<InvLineage>> reader) {
        Map<String, InvLineage> all = new LinkedHashMap<>();
        products.forEach(product -> reader.apply(product).ifPresent(lineage -> all.put(product, lineage)));
        return check(all);
    }

    private Kinship check(Map<String, InvLineage> all) {
        all.values().stream().findFirst().ifPresent(first -> requireForecast(statements, origin(first)));
        return Kinship.checked(all, statements.findings(), trace);
    }

    /**
     * The products that one is like or replaces, by name. One that cannot be planned is reported and left out.
     *
     * @param resolver resolves another product
     */
    Map<String, Steering.Relative> relatives(InvLineage lineage, Function<String, Analysis> resolver) {
        Map<String, Steering.Relative> relatives = new LinkedHashMap<>();
        for (String name : LineageReader.relatives(lineage)) {
            Analysis other = resolver.apply(name);
            other.resolved()
                    .flatMap(
                            model -> model.forecast().map(basis -> new Steering.Relative(name, model.network(), basis)))
                    .ifPresentOrElse(
                            relative -> relatives.put(name, relative),
                            () -> statements
                                    .findings()
                                    .add(
                                            Code.LINEAGE,
                                            trace.of(Subject.of(
                                                    lineage,
                                                    name.equals(lineage.getLike())
                                                            ? Literals.INV_LINEAGE__LIKE
                                                            : Literals.INV_LINEAGE__REPLACES)),
                                            "Its demand follows " + Phrases.cite(name) + ", which has no forecast. "
                                                    + other.diagnostics().stream()
                                                            .filter(found -> found.severity() == Severity.ERROR)
                                                            .map(Diagnostic::message)
                                                            .findFirst()
                                                            .orElse("Name a product that has sales.")));
        }
        return relatives;
    }

    /** Runs once every demand is known. The words would have no effect on one that is not forecast. */
    void checkDemands(InvNetwork network) {
        if (statements.findings().hasErrors()) {
            return;
        }
        for (InvWarehouse warehouse : network.getWarehouses()) {
            InvLineage own = warehouse.getLineage();
            if (own != null) {
                Stream.concat(
                                Stream.of(warehouse),
                                LineageReader.relatives(own).stream()
                                        .map(name -> roster.warehouse(
                                                roster.names().find(name).orElseThrow())))
                        .filter(this::hasOwnDemand)
                        .findFirst()
                        .ifPresent(culprit -> reportOwnDemand(own, culprit));
            }
        }
        if (network.getLineage() != null) {
            // A depot that sells nothing has nothing to steer.
            network.getWarehouses().stream()
                    .filter(warehouse -> hasOwnDemand(warehouse) && !WarehouseFields.sellsNothing(warehouse))
                    .findFirst()
                    .ifPresent(culprit -> reportOwnDemand(network.getLineage(), culprit));
        }
    }

    /**
     * Sales that begin late or end early need no warning once the model says why.
     *
     * @param replaced whether the product has a successor
     */
    void explainGaps(InvNetwork network, boolean replaced, Periods history) {
        ToIntFunction<String> lookup = TableReader.lookup(roster.names());
        statements.findings().withdraw(gap -> {
            Optional<InvWarehouse> site = Optional.of(lookup.applyAsInt(gap.warehouse()))
                    .filter(number -> number >= 0)
                    .map(roster::warehouse);
            Stream<Lifespan> spans = Stream.concat(
                            Stream.ofNullable(network.getLineage()), site.map(InvWarehouse::getLineage).stream())
                    .map(LineageReader::lifespan);
            return gap.closing()
                    ? replaced
                            || site.filter(this::isReplaced).isPresent()
                            || spans.anyMatch(span -> span.closes() <= history.number(history.size() - 1))
                    : spans.anyMatch(span -> span.opens() > history.number(0));
        });
    }

    private boolean isReplaced(InvWarehouse old) {
        return roster.all().stream()
                .flatMap(warehouse -> Stream.ofNullable(warehouse.values().getLineage()))
                .anyMatch(lineage -> lineage.getReplaces().contains(old.getName()));
    }

    /** @param relatives those that the product is like or replaces, by name */
    static Steering steering(
            InvNetwork network, Map<String, Steering.Relative> relatives, Optional<Steering.Successor> successor) {
        return new Steering(
                network.getWarehouses().stream().map(InvWarehouse::getName).toList(),
                network.getLineage() == null
                        ? Lineage.none()
                        : convert(network.getLineage(), name -> Objects.requireNonNull(relatives.get(name))),
                successor,
                network.getWarehouses().stream()
                        .filter(warehouse -> warehouse.getLineage() != null)
                        .collect(Collectors.toMap(
                                InvWarehouse::getName, warehouse -> convert(warehouse.getLineage(), name -> name))),
                network.getForecast().getAdjustments().stream()
                        .map(each -> new Adjustment(
                                each.getFirst(),
                                each.getLast(),
                                Optional.ofNullable(each.getWarehouse()).map(InvWarehouse::getName),
                                Adjustment.Kind.valueOf(each.getKind().name()),
                                each.getValue()))
                        .toList());
    }

    private static <T> Lineage<T> convert(InvLineage lineage, Function<String, T> other) {
        return new Lineage<>(
                Optional.ofNullable(lineage.getLike()).map(other),
                lineage.getShare(),
                lineage.getReplaces().stream().map(other).toList(),
                LineageReader.lifespan(lineage));
    }

    private boolean hasOwnDemand(InvWarehouse warehouse) {
        return trace.ofValue(Subject.of(warehouse, Literals.INV_WAREHOUSE__DEMAND))
                        .isPresent()
                && !isForecast(warehouse, trace);
    }

    private void reportOwnDemand(InvLineage lineage, InvWarehouse culprit) {
        statements
                .findings()
                .add(
                        Code.NEEDS_FORECAST,
                        origin(lineage),
                        "This steers a forecast, but " + Phrases.cite(culprit.getName()) + " has a demand of its own"
                                + trace.of(Subject.of(culprit, Literals.INV_WAREHOUSE__DEMAND))
                                        .onLine() + ", which is not forecast. Remove one of the two.");
    }

    /** Where its first word stands. */
    private Origin origin(InvLineage lineage) {
        return trace.of(Subject.of(lineage, Literals.INV_LINEAGE__LIKE));
    }
}
