package lateral.tables.internal.kinds;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.tables.CellPosition;
import lateral.tables.Names;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.InputTable;

/** Gathers the sites of a route table that the model lacks, and tells those that are merely surplus from misspelt ones. */
final class SurplusSites {
    private final InputTable table;
    private final WarehouseLookup lookup;
    private final boolean distances;
    private final Map<String, CellPosition> surplus = new LinkedHashMap<>();
    private final BitSet senders = new BitSet();
    private final BitSet receivers = new BitSet();

    SurplusSites(InputTable table, WarehouseLookup lookup, boolean distances) {
        this.table = table;
        this.lookup = lookup;
        this.distances = distances;
    }

    /** The warehouse that some cells name, or {@link WarehouseLookup#NONE}. */
    int find(int row, List<Integer> columns, boolean sender) {
        String name = table.text(row, columns);
        int warehouse = row == table.headerRow() ? lookup.findHeader(name) : lookup.find(name);
        if (warehouse != WarehouseLookup.NONE) {
            (sender ? senders : receivers).set(warehouse);
        } else if (row == table.headerRow() || table.label(row, columns.get(0)).isPresent()) {
            surplus.computeIfAbsent(name, first -> table.position(row, columns.get(0)));
        }
        return warehouse;
    }

    /**
     * A site that the model lacks is harmless if no warehouse is missing that it could stand for.
     *
     * @param matrix whether every warehouse should be both a sender and a receiver
     */
    void report(boolean matrix) {
        Names all = lookup.names();
        List<String> absent = IntStream.range(0, all.size())
                .filter(warehouse -> matrix
                        ? !senders.get(warehouse) || !receivers.get(warehouse)
                        : !senders.get(warehouse) && !receivers.get(warehouse))
                .mapToObj(all::get)
                .toList();
        if (surplus.isEmpty()) {
            return;
        }
        if (absent.isEmpty() || distances) {
            List<String> names = List.copyOf(surplus.keySet());
            table.problems()
                    .add(
                            TableCode.TABLE_UNKNOWN_WAREHOUSE,
                            absent.isEmpty() ? Severity.INFO : Severity.WARNING,
                            Optional.of(surplus.get(names.get(0))),
                            () -> "Passed over " + Words.list(names) + ", which the model lacks."
                                    + (absent.isEmpty()
                                            ? ""
                                            : " The table in turn lacks " + Words.list(absent)
                                                    + ". If a name is misspelt, correct it."));
            return;
        }
        WarehouseLookup candidates = new WarehouseLookup(new Names(absent));
        surplus.forEach((name, position) -> table.problems()
                .error(
                        TableCode.TABLE_UNKNOWN_WAREHOUSE,
                        position,
                        () -> Words.quote(name) + " in " + position + " is not a warehouse of the model."
                                + candidates.advice(name)));
    }
}
