package lateral.tables.internal.kinds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lateral.tables.Names;
import lateral.tables.RouteTable;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;
import lateral.tables.internal.values.NumberReader;

/** Tells a list of routes from a matrix, and reads the list. */
public final class RouteReader {
    private static final Heading FROM = Heading.of("from", "origin", "source");
    private static final Heading TO = Heading.of("to", "destination", "target");
    private static final Heading COST = Heading.of("cost", "unit cost", "cost per unit");
    private static final List<Heading> HEADINGS = List.of(FROM, TO, COST);
    private static final Vocabulary LIST = Columns.vocabulary(HEADINGS);

    private RouteReader() {}

    public static RouteTable read(TableFile file, Names warehouses, Problems problems) {
        WarehouseLookup roster = new WarehouseLookup(warehouses);
        // The header of a list must outscore its rows, which name two warehouses as the header of a matrix might.
        Vocabulary headers = row -> isList(row) ? warehouses.size() + LIST.score(row) : roster.count(row);
        InputTable table = TableOpener.open(file, headers.expecting(warehouses.all()), problems);
        return isList(table.headers()) ? list(table, roster) : new RouteMatrix(table, roster).read();
    }

    /** Above a matrix, "from" and "to" may label the two axes. */
    private static boolean isList(List<String> row) {
        return LIST.score(row) >= 2
                && row.stream().filter(cell -> !cell.isEmpty()).count() >= HEADINGS.size();
    }

    private static RouteTable list(InputTable table, WarehouseLookup roster) {
        Columns columns = new Columns(table, HEADINGS);
        int fromColumn = columns.require(FROM);
        int toColumn = columns.require(TO);
        int costColumn = columns.require(COST);
        int[] rows = roster.rows(table, List.of(fromColumn, toColumn));
        RouteCosts costs = new RouteCosts(table, new NumberReader(table, rows, List.of(costColumn)));
        int[] from = new int[Arrays.stream(rows).max().orElse(0) + 1];
        int[] to = new int[from.length];
        RouteList routes = new RouteList(table.positions(), (row, column) -> from[row], (row, column) -> to[row]);
        BitSet[] seen = new BitSet[roster.names().size()];
        Arrays.setAll(seen, sender -> new BitSet());
        for (int row : rows) {
            from[row] = roster.require(table, row, fromColumn);
            to[row] = roster.require(table, row, toColumn);
            if (from[row] == WarehouseLookup.NONE || to[row] == WarehouseLookup.NONE) {
                continue;
            }
            if (from[row] == to[row]) {
                table.problems()
                        .note(
                                TableCode.TABLE_ROUTE,
                                table.position(row, toColumn),
                                () -> "Passed over " + table.line(row) + ", a route from "
                                        + Words.quote(table.text(row, fromColumn)) + " to itself.");
            } else if (seen[from[row]].get(to[row])) {
                table.problems().error(TableCode.TABLE_DUPLICATE, table.position(row, fromColumn), () -> {
                    int first = Arrays.stream(rows)
                            .filter(other -> from[other] == from[row] && to[other] == to[row])
                            .findFirst()
                            .orElse(row);
                    return "The route " + roster.names().get(from[row]) + " → "
                            + roster.names().get(to[row]) + " in " + table.line(row) + " is already in "
                            + table.line(first) + ". Keep one of the two rows.";
                });
            } else {
                seen[from[row]].set(to[row]);
                double cost = costs.read(row, costColumn);
                if (!Double.isNaN(cost)) {
                    routes.add(row, costColumn, cost);
                }
            }
        }
        return routes;
    }
}
