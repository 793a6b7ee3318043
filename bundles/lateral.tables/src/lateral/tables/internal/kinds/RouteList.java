package lateral.tables.internal.kinds;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import lateral.tables.CellPosition;
import lateral.tables.RouteTable;
import lateral.tables.TimeSpan;
import lateral.tables.internal.IntList;
import lateral.tables.internal.grid.CellLocator;

/** Routes in primitive lists. The warehouses and cells of a million routes are found by their row and column. */
final class RouteList implements RouteTable {
    /** The warehouse at one end of the route whose cost is in a cell. */
    @FunctionalInterface
    interface End {
        int at(int row, int column);
    }

    private final CellLocator positions;
    private final End sender;
    private final End receiver;
    private final IntList rows = new IntList();
    private final IntList columns = new IntList();
    private double[] costs = new double[16];

    /** By row, and empty where the table has no such column. */
    private double[] charges = {};

    private double[] limits = {};
    private double[] transits = {};
    private Map<Integer, TimeSpan> transitUnits = Map.of();

    RouteList(CellLocator positions, End sender, End receiver) {
        this.positions = positions;
        this.sender = sender;
        this.receiver = receiver;
    }

    void add(int row, int column, double cost) {
        if (size() == costs.length) {
            costs = Arrays.copyOf(costs, size() + size() / 2);
        }
        costs[size()] = cost;
        rows.add(row);
        columns.add(column);
    }

    void setTerms(
            double[] chargesByRow, double[] limitsByRow, double[] transitsByRow, Map<Integer, TimeSpan> unitsByRow) {
        transitUnits = unitsByRow;
        transits = transitsByRow;
        charges = chargesByRow;
        limits = limitsByRow;
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public int from(int route) {
        return sender.at(rows.get(route), columns.get(route));
    }

    @Override
    public int to(int route) {
        return receiver.at(rows.get(route), columns.get(route));
    }

    @Override
    public double cost(int route) {
        return costs[route];
    }

    @Override
    public double charge(int route) {
        return charges.length == 0 ? Double.NaN : charges[rows.get(route)];
    }

    @Override
    public double limit(int route) {
        return limits.length == 0 ? Double.NaN : limits[rows.get(route)];
    }

    @Override
    public double transit(int route) {
        return transits.length == 0 ? Double.NaN : transits[rows.get(route)];
    }

    @Override
    public Optional<TimeSpan> transitUnit(int route) {
        return Optional.ofNullable(transitUnits.get(rows.get(route)));
    }

    @Override
    public CellPosition position(int route) {
        return positions.at(rows.get(route), columns.get(route));
    }
}
