package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.ResolvedWarehouse;
import lateral.dsl.analysis.Trace;
import lateral.model.Defaults;
import lateral.model.Field;
import lateral.model.SourceField;
import lateral.model.WarehouseBlock;
import lateral.model.check.Code;
import lateral.model.check.Subject;
import lateral.model.check.WarehouseFields;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.TableCell;
import lateral.tables.WarehouseRow;

/** Finds the source of each warehouse, and spares those that only supply others what they do not need. */
final class DepotResolver {
    private final Statements statements;
    private final FindingLog findings;
    private final Roster roster;
    private final Trace trace;

    /** All that are named as a source, even if they supply nobody with this product. */
    private final Set<InvWarehouse> depots = new HashSet<>();

    DepotResolver(Statements statements, Roster roster, Trace trace) {
        this.statements = statements;
        this.roster = roster;
        this.trace = trace;
        findings = statements.findings();
    }

    /** The source in a row and that in a block, the stronger last. One that another hides may still be a mistake. */
    static List<Mention> sources(
            Optional<Sources.Loaded<Map<WarehouseRow.Field, TableCell<String>>>> row,
            List<Field> block,
            FindingLog findings) {
        return Stream.concat(
                        Mention.listed(row, WarehouseRow.Field.SOURCE).stream(),
                        Mention.written(block, SourceField.class, SourceField::getWarehouse, "source", findings)
                                .stream())
                .toList();
    }

    /**
     * Runs once the warehouses are named, and the assortment is read.
     *
     * @param ofProduct takes the place of the source in the defaults
     */
    void link(Assortment assortment, Optional<Mention> ofProduct) {
        if (!roster.isComplete()) {
            return;
        }
        List<InvWarehouse> undecided = new ArrayList<>();
        for (ResolvedWarehouse warehouse : roster.all()) {
            String name = warehouse.name();
            List<Mention> given = new ArrayList<>(
                    sources(roster.row(name).map(row -> row.map(WarehouseRow::texts)), roster.fields(name), findings));
            Mention.listed(assortment.row(name).map(row -> row.map(WarehouseRow::texts)), WarehouseRow.Field.SOURCE)
                    .ifPresent(given::add);
            given.forEach(source -> link(warehouse.values(), source));
            if (given.isEmpty()) {
                undecided.add(warehouse.values());
            }
        }
        List<Field> defaults = statements.all(Defaults.class).stream()
                .flatMap(block -> block.getFields().stream())
                .toList();
        List<Mention> common = Stream.concat(sources(Optional.empty(), defaults, findings).stream(), ofProduct.stream())
                .toList();
        List<InvWarehouse> named =
                common.stream().flatMap(source -> find(source).stream()).toList();
        if (!common.isEmpty() && named.size() == common.size()) {
            Set<InvWarehouse> above = withSources(named);
            undecided.stream()
                    .filter(warehouse -> !above.contains(warehouse))
                    .forEach(warehouse -> link(warehouse, common.get(common.size() - 1)));
        }
    }

    /** Notes the warehouses that some products come from. */
    void addDepots(Collection<Mention> sources) {
        sources.forEach(this::find);
    }

    boolean isDepot(InvWarehouse warehouse) {
        return depots.contains(warehouse);
    }

    /** Runs once the defaults are filled in, and gives the depots among these what they may leave out. */
    void settle(List<InvWarehouse> warehouses) {
        for (InvWarehouse depot : warehouses.stream().filter(this::isDepot).toList()) {
            if (depot.getDemand() == null) {
                depot.setDemand(DemandReader.constant(0));
            }
            if (WarehouseFields.sellsNothing(depot)) {
                if (!depot.isSetShortageCost()) {
                    depot.setShortageCost(0);
                }
            } else if (trace.of(Subject.of(depot, Literals.INV_WAREHOUSE__DEMAND))
                    .isIn(Defaults.class)) {
                warnOfDemand(depot);
            }
        }
    }

    /** These warehouses and all above them. */
    static Set<InvWarehouse> withSources(Collection<InvWarehouse> warehouses) {
        Set<InvWarehouse> all = new HashSet<>();
        for (InvWarehouse warehouse : warehouses) {
            InvWarehouse reached = warehouse;
            while (reached != null && all.add(reached)) {
                reached = reached.getSource();
            }
        }
        return all;
    }

    /** The defaults were most likely written with the stores in mind. */
    private void warnOfDemand(InvWarehouse depot) {
        Origin declaration = roster.all()
                .get(roster.names().find(depot.getName()).orElseThrow())
                .declaration();
        findings.add(
                Code.DEPOT_DEMAND,
                declaration,
                depot.getName()
                        + " supplies others, and also takes the demand in 'defaults' for customers of its own. If it has none, give it 'demand 0'. Otherwise state its demand.",
                () -> declaration
                        .statement()
                        .filter(WarehouseBlock.class::isInstance)
                        .map(block -> new Edits(findings).addInside("Add 'demand 0'", block, List.of("demand 0")))
                        .stream()
                        .toList());
    }

    private void link(InvWarehouse warehouse, Mention source) {
        find(source).ifPresent(depot -> trace.set(warehouse, Literals.INV_WAREHOUSE__SOURCE, depot, source.origin()));
    }

    private Optional<InvWarehouse> find(Mention source) {
        Optional<InvWarehouse> depot = roster.kin()
                .find(source.name(), source.origin(), findings)
                .map(name -> roster.warehouse(roster.names().find(name).orElseThrow()));
        depot.ifPresent(depots::add);
        return depot;
    }
}
