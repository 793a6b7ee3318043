package lateral.tables.internal.kinds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import lateral.core.Routes;
import lateral.tables.Names;
import lateral.tables.Omission;
import lateral.tables.RouteTable;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;

/** Tells a list of routes from a matrix, and reads the list. */
public final class RouteReader {
    private static final Heading FROM = Heading.of("from").or("origin, source, von");
    private static final Heading TO = Heading.of("to").or("destination, target, nach");
    private static final Heading COST = Heading.of("cost").or("unit cost, cost per unit");
    private static final Heading DISTANCE = Heading.of("distance")
            .or("km, distance km, kilometres, kilometers, miles, distance miles, Entfernung," + " distancia");
    private static final int LIST_COLUMNS = 3;

    private RouteReader() {}

    /** @param distances whether the table holds distances instead of costs */
    public static RouteTable read(
            TableFile file, Names warehouses, boolean distances, Set<String> words, Problems problems) {
        WarehouseLookup roster = new WarehouseLookup(warehouses);
        Heading amount = distances && file.columns(COST.name()).isEmpty() ? DISTANCE.or(COST.name()) : COST;
        Vocabulary list = Columns.vocabulary(List.of(FROM, TO, amount), file);
        // The header of a list must outscore its rows, which name two warehouses as the header of a matrix might.
        Vocabulary headers = row -> isList(row, list) ? warehouses.size() + list.score(row) : roster.count(row);
        InputTable table = TableOpener.open(file, headers.expecting(warehouses.all()), problems);
        if (!isList(table.headers(), list) && file.columns().isEmpty()) {
            return new RouteMatrix(table, roster, distances).read(file);
        }
        OptInColumns terms = new OptInColumns(table, file);
        List.of(RouteTerms.CHARGE, RouteTerms.LIMIT).forEach(term -> terms.offer(term, words.contains(term.name())));
        terms.offerByOption(List.of(RouteTerms.TRANSIT), words);
        Columns columns = terms.beside(List.of(FROM, TO, amount, DISTANCE));
        if (columns.find(amount).isEmpty() && columns.find(DISTANCE).isPresent()) {
            throw table.badHeader(
                    "The table has distances, but no costs.",
                    "Say in the model what a distance costs, as in: routes from \"…\" cost 0.01 * distance.");
        }
        return list(file, table, roster, columns, columns.require(amount), distances);
    }

    /** Above a matrix, "from" and "to" may label the two axes. */
    private static boolean isList(List<String> row, Vocabulary list) {
        return list.score(row) >= 2
                && row.stream().filter(cell -> !cell.isEmpty()).count() >= LIST_COLUMNS;
    }

    private static RouteTable list(
            TableFile file,
            InputTable table,
            WarehouseLookup roster,
            Columns columns,
            int costColumn,
            boolean distances) {
        List<Integer> sender = columns.requireKey(FROM);
        List<Integer> receiver = columns.requireKey(TO);
        int fromColumn = sender.get(0);
        int toColumn = receiver.get(0);
        int[] rows = RowFilters.passing(table, file, roster.rows(table, List.of(fromColumn, toColumn)));
        RouteCosts costs = RouteCosts.of(table, rows, List.of(costColumn), distances);
        RouteTerms terms = new RouteTerms(table, columns, rows, costColumn);
        SurplusSites sites = new SurplusSites(table, roster, distances);
        int[] from = new int[Arrays.stream(rows).max().orElse(0) + 1];
        int[] to = new int[from.length];
        RouteList routes = new RouteList(table.positions(), (row, column) -> from[row], (row, column) -> to[row]);
        BitSet[] seen = new BitSet[roster.names().size()];
        Arrays.setAll(seen, warehouse -> new BitSet());
        for (int row : rows) {
            from[row] = distances ? sites.find(row, sender, true) : roster.require(table, row, sender);
            to[row] = distances ? sites.find(row, receiver, false) : roster.require(table, row, receiver);
            if (from[row] == WarehouseLookup.NONE || to[row] == WarehouseLookup.NONE) {
                table.ledger().leaveOut(row, Omission.OTHER_WAREHOUSE);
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
                    terms.read(row, cost != Routes.CLOSED);
                }
            }
        }
        sites.report(false);
        terms.addTo(routes);
        return routes;
    }
}
