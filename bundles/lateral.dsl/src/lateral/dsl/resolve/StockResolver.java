package lateral.dsl.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lateral.core.series.Periods;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.analysis.Trace;
import lateral.dsl.syntax.Fix;
import lateral.model.ArrivalImport;
import lateral.model.AssortmentImport;
import lateral.model.HistoryImport;
import lateral.model.HorizonChoice;
import lateral.model.InventoryImport;
import lateral.model.ShortagesChoice;
import lateral.model.Source;
import lateral.model.WarehouseBlock;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.check.Subject;
import lateral.model.network.InvArrival;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.ArrivalRow;

/** Reads what the warehouses have on hand and on order. */
record StockResolver(Statements statements, Sources sources, Roster roster, Trace trace) {
    private static final String BACKORDERED = "shortages backordered";

    /** Reports a second statement of either kind, without reading the tables. */
    void checkStatements() {
        inventory();
        arrivals();
    }

    /**
     * Returns the warehouses that have a row in either table, or stock in the assortment.
     *
     * @param history its periods, which give dates their meaning
     */
    Set<InvWarehouse> resolveInto(InvNetwork network, Optional<Periods> history) {
        Set<InvWarehouse> listed = new HashSet<>();
        inventory().ifPresent(source -> readInventory(source, history, listed));
        // A history that could not be read is no reason to find fault with dates.
        boolean datable =
                history.isPresent() || statements.all(HistoryImport.class).isEmpty() || !sources.findings.hasErrors();
        arrivals()
                .filter(source -> datable)
                .flatMap(source -> sources.arrivals(source, roster.names(), history))
                .ifPresent(table ->
                        table.content().forEach(row -> network.getArrivals().add(arrival(row, table))));
        network.getArrivals().forEach(arrival -> listed.add(arrival.getWarehouse()));
        roster.all().stream()
                .map(ResolvedWarehouse::values)
                .filter(warehouse -> warehouse.getStock() != 0
                        && trace.of(Subject.of(warehouse, Literals.INV_WAREHOUSE__STOCK))
                                .isIn(AssortmentImport.class))
                .forEach(listed::add);
        return listed;
    }

    /** Where shortages are lost, nobody waits, so a table's negative stock is a slip in the books. */
    void settleNegative() {
        if (statements.all(ShortagesChoice.class).stream().anyMatch(ShortagesChoice::isBackordered)) {
            return;
        }
        for (ResolvedWarehouse resolved : roster.all()) {
            InvWarehouse warehouse = resolved.values();
            trace.ofValue(Subject.of(warehouse, Literals.INV_WAREHOUSE__STOCK))
                    .filter(cell -> warehouse.getStock() < 0 && cell.place().isInTable())
                    .ifPresent(cell -> {
                        sources.findings.add(
                                Code.NEGATIVE_STOCK,
                                cell,
                                "The stock of " + Phrases.cite(resolved.name()) + " is "
                                        + Phrases.number(warehouse.getStock())
                                        + ", and counts as 0. If it stands for waiting customers, add '" + BACKORDERED
                                        + "'.",
                                () -> backorder(cell));
                        warehouse.setStock(0);
                    });
        }
    }

    private List<Fix> backorder(Origin cell) {
        boolean possible = statements.all(ShortagesChoice.class).isEmpty()
                && statements.all(HorizonChoice.class).stream().anyMatch(HorizonChoice::isRepeating);
        return possible
                ? List.of(new Edits(sources.findings)
                        .addAfter("Add '" + BACKORDERED + "'", cell.statement().orElseThrow(), List.of(BACKORDERED)))
                : List.of();
    }

    private Optional<Source> inventory() {
        return statements
                .single(InventoryImport.class, "an inventory")
                .map(InventoryImport::getSource)
                .filter(source -> roster.isComplete());
    }

    private Optional<Source> arrivals() {
        return statements
                .single(ArrivalImport.class, "arrivals")
                .map(ArrivalImport::getSource)
                .filter(source -> roster.isComplete());
    }

    /** Sets the stock of every warehouse to which neither its block nor the assortment gives one. */
    private void readInventory(Source source, Optional<Periods> history, Set<InvWarehouse> listed) {
        Origin path = sources.findings.origin(source.getPath());
        roster.all().forEach(warehouse -> setStock(warehouse.values(), 0, path));
        sources.inventory(source, roster.names(), history)
                .ifPresent(table -> table.content().forEach(row -> {
                    InvWarehouse warehouse = roster.warehouse(row.warehouse().value());
                    setStock(
                            warehouse,
                            row.stock().value(),
                            table.origin(row.stock().position()));
                    listed.add(warehouse);
                }));
    }

    private void setStock(InvWarehouse warehouse, double stock, Origin origin) {
        if (trace.ofValue(Subject.of(warehouse, Literals.INV_WAREHOUSE__STOCK))
                .filter(given -> given.isIn(WarehouseBlock.class) || given.isIn(AssortmentImport.class))
                .isEmpty()) {
            trace.set(warehouse, Literals.INV_WAREHOUSE__STOCK, stock, origin);
        }
    }

    private InvArrival arrival(ArrivalRow row, Sources.Loaded<?> table) {
        InvArrival arrival = NetworkFactory.eINSTANCE.createInvArrival();
        trace.set(
                arrival,
                Literals.INV_ENTRY__WAREHOUSE,
                roster.warehouse(row.warehouse().value()),
                table.origin(row.warehouse().position()));
        trace.set(
                arrival,
                Literals.INV_ARRIVAL__DUE,
                row.due().value(),
                table.origin(row.due().position()));
        trace.set(
                arrival,
                Literals.INV_ARRIVAL__QUANTITY,
                row.quantity().value(),
                table.origin(row.quantity().position()));
        arrival.setDated(row.dated());
        arrival.setOverdue(row.overdue());
        return arrival;
    }
}
