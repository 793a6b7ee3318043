package lateral.model.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;

/** Checks who supplies whom. */
record DepotValidator(Reporter reporter, InvNetwork network, Numbering numbers) {
    void validate() {
        List<InvWarehouse> supplied = network.getWarehouses().stream()
                .filter(warehouse -> warehouse.getSource() != null)
                .toList();
        Set<InvWarehouse> seen = new HashSet<>();
        for (InvWarehouse warehouse : supplied) {
            numbers.follow(Subject.of(warehouse, Literals.INV_WAREHOUSE__SOURCE), reporter);
            checkCircle(warehouse, seen);
        }
        if (!reporter.hasErrors()) {
            Set<Object> told = new HashSet<>();
            network.getWarehouses().forEach(depot -> checkHolding(depot, told));
        }
    }

    /** @param seen the warehouses above which there is no circle left to report */
    private void checkCircle(InvWarehouse start, Set<InvWarehouse> seen) {
        List<InvWarehouse> way = new ArrayList<>();
        InvWarehouse reached = start;
        while (reached != null && seen.add(reached)) {
            way.add(reached);
            reached = reached.getSource();
        }
        int first = way.indexOf(reached);
        if (first < 0) {
            return;
        }
        List<InvWarehouse> circle = way.subList(first, way.size());
        String facts = circle.size() == 1
                ? circle.get(0).getName() + " is its own source."
                : "The sources go round in a circle: "
                        + Phrases.list(
                                circle.stream()
                                        .map(each -> each.getName() + " orders from "
                                                + each.getSource().getName())
                                        .toList(),
                                "and")
                        + ".";
        reporter.report(
                Code.SUPPLY_CYCLE,
                Subject.of(circle.get(0), Literals.INV_WAREHOUSE__SOURCE),
                facts + " Remove the source of the warehouse that buys from outside.");
    }

    private void checkHolding(InvWarehouse depot, Set<Object> told) {
        Subject holding = Subject.of(depot, Literals.INV_WAREHOUSE__HOLDING_COST);
        depot.getSupplied().stream()
                .filter(store -> numbers.of(store) != Numbering.NONE && store.getHoldingCost() < depot.getHoldingCost())
                .min(Comparator.comparingDouble(InvWarehouse::getHoldingCost))
                .filter(store -> told.add(reporter.origin(holding)))
                .ifPresent(
                        store -> reporter.report(
                                Code.DEPOT_HOLDING,
                                holding,
                                depot.getName() + " holds a unit at " + Phrases.number(depot.getHoldingCost())
                                        + ", but " + store.getName()
                                        + ", which it supplies, at only " + Phrases.number(store.getHoldingCost())
                                        + ". Stock is then cheaper to keep there than to keep back. A depot usually holds at less, so check both costs."));
    }
}
