package lateral.tables.internal.kinds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lateral.tables.CellPosition;
import lateral.tables.Omission;
import lateral.tables.RouteTable;
import lateral.tables.TableFile;
import lateral.tables.TimeSpan;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Reads routes from a matrix. Rows and columns are matched by name, so their order is free. */
final class RouteMatrix {
    private static final Set<String> RECEIVERS_DOWN_THE_SIDE = Set.of("tofrom", "destinationorigin");

    private final InputTable table;
    private final WarehouseLookup roster;
    private final int[] across;
    private final List<Integer> costColumns;
    private final int side;
    private final boolean distances;
    private final SurplusSites sites;

    RouteMatrix(InputTable table, WarehouseLookup roster, boolean distances) {
        this.distances = distances;
        sites = new SurplusSites(table, roster, distances);
        this.table = table;
        this.roster = roster;
        across = roster.ofColumns(table);
        costColumns = IntStream.range(0, across.length)
                .filter(column -> across[column] != WarehouseLookup.NONE)
                .boxed()
                .toList();
        side = IntStream.range(0, across.length)
                .filter(column ->
                        across[column] == WarehouseLookup.NONE && !costColumns.isEmpty() && namesWarehouses(column))
                .findFirst()
                .orElseThrow(this::neitherListNorMatrix);
    }

    private boolean namesWarehouses(int column) {
        return table.column(column).anyMatch(cell -> roster.find(cell) != WarehouseLookup.NONE);
    }

    private TableRefusal neitherListNorMatrix() {
        return new TableRefusal(
                TableCode.TABLE_HEADER,
                table.position(0, 0),
                "The table is neither a list nor a matrix of routes. A list has the columns 'from', 'to' and 'cost'."
                        + " A matrix has the model's warehouses across the top and down the side, and none in its corner.");
    }

    RouteTable read(TableFile file) {
        table.problems().witness().uses(table, List.of(side), "warehouse");
        table.problems().witness().uses(table, costColumns, distances ? "distance" : "cost");
        int[] rows = RowFilters.passing(table, file, roster.rows(table, List.of(side)));
        costColumns.forEach(column -> sites.find(table.headerRow(), List.of(column), false));
        reportOtherColumns(rows);
        int[] down = new int[Arrays.stream(rows).max().orElse(0) + 1];
        int[] top = across;
        RouteList.End ofRow = (row, column) -> down[row];
        RouteList.End ofColumn = (row, column) -> top[column];
        RouteList routes = RECEIVERS_DOWN_THE_SIDE.contains(Captions.key(table.header(side)))
                ? new RouteList(table.positions(), ofColumn, ofRow)
                : new RouteList(table.positions(), ofRow, ofColumn);
        RouteCosts costs = RouteCosts.of(table, rows, costColumns, distances);
        FirstRows<Integer> seen = new FirstRows<>(table, side);
        for (int row : rows) {
            down[row] = sites.find(row, List.of(side), true);
            if (down[row] == WarehouseLookup.NONE || !seen.claim(down[row], row)) {
                table.ledger().leaveOut(row, Omission.OTHER_WAREHOUSE);
                continue;
            }
            for (int column : costColumns) {
                boolean silent =
                        across[column] == down[row] || table.text(row, column).isEmpty();
                double cost = silent ? Double.NaN : costs.read(row, column);
                if (!Double.isNaN(cost)) {
                    routes.add(row, column, cost);
                }
            }
        }
        sites.report(true);
        if (!isTriangle(routes, (int) Arrays.stream(rows)
                .filter(row -> down[row] != WarehouseLookup.NONE)
                .count())) {
            return routes;
        }
        if (distances) {
            table.problems()
                    .note(
                            TableCode.TABLE_ROUTE,
                            table.headerPosition(side),
                            () -> "Only one half of the matrix is filled, so each distance holds both ways.");
            return new BothWays(routes);
        }
        table.problems()
                .warning(
                        TableCode.TABLE_ROUTE,
                        table.headerPosition(side),
                        () -> "Only one half of the matrix is filled, so every route goes one way. Fill the other half"
                                + " with the costs of the way back, or with 'closed'.");
        return routes;
    }

    private void reportOtherColumns(int[] rows) {
        for (int column = 0; column < across.length; column++) {
            int other = column;
            if (across[other] != WarehouseLookup.NONE
                    || other == side
                    || Arrays.stream(rows)
                            .allMatch(row -> table.text(row, other).isEmpty())) {
                continue;
            }
            String header = table.header(other);
            String fault = "The column " + Words.quote(header) + " at " + table.headerPosition(other)
                    + " is not a warehouse of the model";
            if (Captions.isTotal(header, roster.names())
                    || Arrays.stream(rows).noneMatch(row -> NumberReader.isNumber(table.text(row, other)))) {
                table.problems()
                        .note(
                                TableCode.TABLE_EXTRA_COLUMN,
                                table.headerPosition(other),
                                () -> fault + ", and is not used.");
            } else {
                sites.find(table.headerRow(), List.of(other), false);
            }
        }
    }

    /** Tables of distances often give each pair once and mean both ways. */
    private boolean isTriangle(RouteTable routes, int size) {
        if (size < 2 || size != costColumns.size() || routes.size() != (long) size * (size - 1) / 2) {
            return false;
        }
        int[] place = new int[roster.names().size()];
        costColumns.forEach(column -> place[across[column]] = column);
        long forwards = IntStream.range(0, routes.size())
                .filter(route -> place[routes.from(route)] < place[routes.to(route)])
                .count();
        return forwards == 0 || forwards == routes.size();
    }

    /** Some routes, and after them their ways back. */
    private record BothWays(RouteTable there) implements RouteTable {
        @Override
        public int size() {
            return 2 * there.size();
        }

        @Override
        public int from(int route) {
            return route < there.size() ? there.from(route) : there.to(route - there.size());
        }

        @Override
        public int to(int route) {
            return route < there.size() ? there.to(route) : there.from(route - there.size());
        }

        @Override
        public double cost(int route) {
            return there.cost(route % there.size());
        }

        @Override
        public double charge(int route) {
            return Double.NaN;
        }

        @Override
        public double limit(int route) {
            return Double.NaN;
        }

        @Override
        public double transit(int route) {
            return Double.NaN;
        }

        @Override
        public Optional<TimeSpan> transitUnit(int route) {
            return Optional.empty();
        }

        @Override
        public CellPosition position(int route) {
            return there.position(route % there.size());
        }
    }
}
