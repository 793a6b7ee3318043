package lateral.tables.internal.history;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.tables.CellPosition;
import lateral.tables.Names;
import lateral.tables.TableCell;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.values.NumberReader;

/** Finds the warehouse of each name in a history, makes new ones where the model asks for that, and reports the rest. */
final class WarehouseNumbers {
    private final HistoryCells cells;
    private final HistoryRequest request;
    private final InputTable table;
    private final WarehouseLookup lookup;
    private final int[] found;
    private final int[] numbers;

    WarehouseNumbers(HistoryCells cells, HistoryRequest request) {
        this.cells = cells;
        this.request = request;
        table = cells.layout().table();
        lookup = new WarehouseLookup(request.names());
        List<String> labels = cells.warehouses().labels();
        boolean headers = isAcross();
        found = labels.stream()
                .mapToInt(headers ? lookup::findHeader : lookup::find)
                .toArray();
        numbers = new int[found.length];
        Map<String, Integer> added = new HashMap<>();
        for (int name = 0; name < found.length; name++) {
            if (found[name] == WarehouseLookup.NONE && request.options().addsWarehouses()) {
                int known = added.size();
                numbers[name] = request.names().size()
                        + added.computeIfAbsent(newName(name).toLowerCase(Locale.ROOT), first -> known);
                if (headers && added.size() == known) {
                    throw twice(name);
                }
            } else {
                numbers[name] = request.served().contains(found[name]) ? found[name] : WarehouseLookup.NONE;
            }
        }
    }

    private boolean isAcross() {
        return cells.layout().shape() == HistoryLayout.RowMeaning.ROW_PER_PERIOD;
    }

    private TableRefusal twice(int name) {
        int first = IntStream.range(0, name)
                .filter(other -> numbers[other] == numbers[name])
                .findFirst()
                .orElseThrow();
        return Columns.twice(
                table,
                cells.layout().values().get(first),
                cells.layout().values().get(name));
    }

    /** What a warehouse is called that the history adds. */
    String newName(int name) {
        String label = cells.warehouses().labels().get(name);
        return Names.normalize(isAcross() ? Captions.withoutUnit(label) : label);
    }

    /** {@link WarehouseLookup#NONE} if its values are not wanted. New warehouses are numbered on from the model's. */
    int of(int name) {
        return numbers[name];
    }

    /** The new warehouses, each at the first cell that names it. */
    List<TableCell<String>> added() {
        Map<Integer, TableCell<String>> added = new TreeMap<>();
        IntStream.range(0, numbers.length)
                .filter(name -> numbers[name] >= request.names().size())
                .forEach(name -> added.putIfAbsent(
                        numbers[name],
                        new TableCell<>(
                                newName(name), cells.warehouses().places().apply(name))));
        return List.copyOf(added.values());
    }

    /** How many warehouses are read. */
    int count() {
        return (int) Arrays.stream(numbers)
                .filter(number -> number != WarehouseLookup.NONE)
                .distinct()
                .count();
    }

    /** For each row, a number for its warehouse; negative if it is not read. */
    int[] byRow() {
        return isAcross()
                ? cells.warehouses().byRow()
                : Arrays.stream(cells.warehouses().byRow()).map(this::of).toArray();
    }

    void reportUnused(List<String> remarks) {
        boolean across = isAcross();
        BitSet unused = new BitSet();
        if (Arrays.stream(numbers).anyMatch(number -> number == WarehouseLookup.NONE)) {
            cells.forEach((name, period, row, column) -> unused.set(name, numbers[name] == WarehouseLookup.NONE));
        }
        long strangers = unused.stream().filter(this::reportName).count();
        for (int column :
                cells.layout().shape() == HistoryLayout.RowMeaning.ROW_PER_SALE ? List.<Integer>of() : cells.others()) {
            boolean named = cells.layout().summed().contains(column)
                    || request.options().where().stream()
                            .anyMatch(filter -> Columns.named(table, filter.column()) == column);
            strangers += !named && !table.isOrigin(column) && reportColumn(column, across) ? 1 : 0;
        }
        if (strangers > 0) {
            remarks.add("left out " + Words.count(strangers, "warehouse") + " that the model lacks");
        }
    }

    /** True if it is no warehouse of the model. */
    private boolean reportName(int name) {
        String label = cells.warehouses().labels().get(name);
        CellPosition position = cells.warehouses().places().apply(name);
        boolean stranger = found[name] == WarehouseLookup.NONE;
        table.problems()
                .add(
                        TableCode.HISTORY_UNUSED,
                        stranger && !request.file().clauses().skipsUnknown() ? Severity.WARNING : Severity.INFO,
                        Optional.of(position),
                        () -> "The sales of " + Words.quote(label) + ", from " + position.describeRow()
                                + " on, are not used, since it "
                                + (stranger
                                        ? "is not a warehouse of the model." + lookup.advice(label)
                                        : "has a demand of its own."));
        return stranger;
    }

    /** True if it looks like a warehouse that the model lacks. */
    private boolean reportColumn(int column, boolean warehousesAcross) {
        String header = table.header(column);
        String unused = "The column " + (header.isEmpty() ? "at " + table.headerPosition(column) : Words.quote(header))
                + " is not used";
        List<String> sample = table.sample(column);
        if (warehousesAcross && lookup.findHeader(header) != WarehouseLookup.NONE) {
            note(column, unused + ", since that warehouse has a demand of its own.");
        } else if (warehousesAcross
                && !request.options().addsWarehouses()
                && !Captions.isTotal(header, request.names())
                && sample.stream().anyMatch(NumberReader::isNumber)) {
            table.problems().warning(TableCode.HISTORY_UNUSED, table.headerPosition(column), () -> {
                Set<Integer> present = Arrays.stream(numbers).boxed().collect(Collectors.toSet());
                Names columnless = new Names(request.served().stream()
                        .filter(warehouse -> !present.contains(warehouse))
                        .sorted()
                        .map(request.names()::get)
                        .toList());
                return unused + ", since it is not a warehouse of the model."
                        + new WarehouseLookup(columnless).advice(header);
            });
            return true;
        } else if (!header.isEmpty() || !sample.isEmpty()) {
            note(column, unused + ".");
        }
        return false;
    }

    private void note(int column, String message) {
        table.problems().note(TableCode.HISTORY_UNUSED, table.headerPosition(column), () -> message);
    }
}
