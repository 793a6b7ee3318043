package lateral.tables.internal.history;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lateral.tables.CellPosition;
import lateral.tables.TableCure;
import lateral.tables.TableProblem;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.kinds.WarehouseLookup;

/** Finds a warehouse whose rows stop before the history does, which is more often a feed that failed than a closure. */
final class EarlyEnds {
    /** A warehouse with rows in this share of its periods is a regular one. */
    private static final double REGULAR = 0.95;

    /** The chance of such an absence below which it is reported. Among many small warehouses, more would be false alarms. */
    private static final double CHANCE = 0.1;

    private static final double CHANCE_WITH_GAPS = 0.005;

    private EarlyEnds() {}

    /** @param periodsByWarehouse the texts of the periods in which a warehouse has a row for any product */
    static void ofCatalogue(
            Map<String, List<String>> periodsByWarehouse,
            SharedPeriods shared,
            HistoryLayout layout,
            HistoryRequest request) {
        WarehouseLookup lookup = new WarehouseLookup(request.names());
        Map<String, String> spellings = new HashMap<>();
        Map<String, BitSet> present = new TreeMap<>();
        periodsByWarehouse.forEach((name, labels) -> {
            if (lookup.find(name) != WarehouseLookup.NONE
                    || request.options().addsWarehouses()
                            && !name.isEmpty()
                            && !Captions.isTotal(name, request.names())) {
                BitSet own = present.computeIfAbsent(
                        spellings.computeIfAbsent(WarehouseLookup.loosely(name), first -> name), first -> new BitSet());
                labels.stream()
                        .filter(shared.labels()::containsKey)
                        .mapToInt(label ->
                                shared.mapping().places()[shared.labels().get(label)])
                        .filter(place -> place != PeriodMap.LEFT_OUT)
                        .forEach(own::set);
            }
        });
        present.forEach((name, own) -> {
            if (stops(own, shared.present())) {
                report(
                        layout.table().problems(),
                        layout.table().headerPosition(layout.warehouses().get(0)),
                        name,
                        own.length(),
                        shared.mapping(),
                        request,
                        false);
            }
        });
    }

    /** Whether the last periods are missed by one whose rows are too regular for that, by Laplace's rule of succession. */
    static boolean stops(BitSet own, BitSet others) {
        if (own.isEmpty() || others.length() <= own.length()) {
            return false;
        }
        int span = others.get(own.nextSetBit(0), own.length()).cardinality();
        int missed = others.get(own.length(), others.length()).cardinality();
        return Math.pow((span - own.cardinality() + 1.0) / (span + 2), missed)
                < (own.cardinality() >= REGULAR * span ? CHANCE : CHANCE_WITH_GAPS);
    }

    /**
     * @param end the period after the warehouse's last
     * @param ofOneProduct whether others go on there, whose history and demand the usual cures would take too
     */
    static void report(
            Problems problems,
            CellPosition position,
            String name,
            int end,
            PeriodMap.Mapping mapping,
            HistoryRequest request,
            boolean ofOneProduct) {
        List<String> periods = mapping.periods().labels();
        TableCure until = new TableCure.Until(periods.get(end - 1));
        TableCure closes = new TableCure.Lifespan(name, true, periods.get(end - 1));
        String advice = ofOneProduct
                ? "If it is no longer sold there, then under a forecast " + closes
                        + " confirms it: in the assortment for this warehouse, or in the product's block for all. If rows are missing, add them."
                : "If it has closed, give it 'demand 0' in the model, or under a forecast " + closes
                        + ". If rows are missing, add them, or write " + until + ".";
        problems.add(
                TableCode.HISTORY_LATE_START,
                TableProblem.Severity.WARNING,
                Optional.of(position),
                () -> Words.quote(name) + " ends in " + Words.quote(periods.get(end - 1)) + ", "
                        + Words.count(periods.size() - end, mapping.noun())
                        + " before the history does, and counts as selling nothing since. " + advice,
                request.options().until().isEmpty() && !ofOneProduct ? List.of(until, closes) : List.of(closes));
    }
}
