package lateral.tables.internal.kinds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lateral.tables.TableCell;
import lateral.tables.TimeSpan;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Reads the charges, limits and transits in a list of routes. An empty cell leaves the value to the model's text. */
final class RouteTerms {
    static final Heading CHARGE = Heading.of("charge")
            .or(
                    "fixed charge, trip charge, charge per trip, fixed cost, trip cost, cost per trip, Fixkosten, Pauschale, Fahrtpauschale,"
                            + " coût fixe, forfait, coste fijo, costo fijo, costo fisso");
    static final Heading LIMIT = Heading.of("limit")
            .or(
                    "capacity, max units, maximum units, max quantity, max load, maximum load, load limit, Kapazität, Höchstmenge,"
                            + " capacité, limite, límite, capacidad, capacità");

    static final Heading TRANSIT = Heading.of("transit")
            .or("transit time, transit periods, travel time, transport time, Transportzeit, Laufzeit");

    private static final Set<String> UNLIMITED = Set.of("inf", "infinity", "∞", "none", "unlimited", "no limit");

    private final InputTable table;
    private final Optional<Integer> chargeColumn;
    private final Optional<Integer> limitColumn;
    private final Optional<Integer> transitColumn;
    private final NumberReader numbers;
    private final NumberReader times;
    private final double[] charges;
    private final double[] limits;
    private final double[] transits;
    private final Map<Integer, TimeSpan> transitUnits = new HashMap<>();

    RouteTerms(InputTable table, Columns columns, int[] rows, int costColumn) {
        this.table = table;
        chargeColumn = columns.find(CHARGE);
        limitColumn = columns.find(LIMIT);
        transitColumn = columns.find(TRANSIT);
        times = new NumberReader(table, rows, List.of()).allowing(FieldCells.WORDS_AT_END);
        numbers = new NumberReader(
                table,
                rows,
                Stream.of(Optional.of(costColumn), chargeColumn, limitColumn)
                        .flatMap(Optional::stream)
                        .toList());
        int size = Arrays.stream(rows).max().orElse(0) + 1;
        charges = new double[chargeColumn.isPresent() ? size : 0];
        limits = new double[limitColumn.isPresent() ? size : 0];
        transits = new double[transitColumn.isPresent() ? size : 0];
    }

    /** @param open a closed route has no terms, so its cells may hold anything */
    void read(int row, boolean open) {
        chargeColumn.ifPresent(column -> charges[row] = open ? amount(row, column, CHARGE) : Double.NaN);
        limitColumn.ifPresent(column -> limits[row] = open ? limit(row, column) : Double.NaN);
        transitColumn.ifPresent(
                column -> transits[row] = open && !numbers.isLeftOut(row, column) ? transit(row, column) : Double.NaN);
    }

    void addTo(RouteList routes) {
        routes.setTerms(charges, limits, transits, transitUnits);
    }

    private double limit(int row, int column) {
        return UNLIMITED.contains(table.text(row, column).toLowerCase(Locale.ROOT))
                ? Double.POSITIVE_INFINITY
                : amount(row, column, LIMIT);
    }

    private double transit(int row, int column) {
        Optional<TimeSpan> inCell = TimeSpan.in(table.text(row, column));
        Optional<TimeSpan> unit = inCell.or(() -> TimeSpan.in(table.header(column)));
        unit.ifPresent(named -> transitUnits.put(row, named));
        double time = (inCell.isPresent() ? times : numbers)
                .small(row, column)
                .map(TableCell::value)
                .orElse(Double.NaN);
        if (time < 0 || unit.isEmpty() && time % 1 > 0) {
            table.problems()
                    .error(
                            TableCode.TABLE_ROUTE,
                            table.position(row, column),
                            () -> "The transit " + table.describe(row, column)
                                    + " has to be a whole number of periods, from 0 up. Correct it, or leave the cell empty.");
        }
        return time;
    }

    private double amount(int row, int column, Heading term) {
        double amount = numbers.isLeftOut(row, column) ? Double.NaN : numbers.read(row, column);
        if (amount < 0) {
            table.problems()
                    .error(
                            TableCode.TABLE_ROUTE,
                            table.position(row, column),
                            () -> "The " + term.name() + " " + table.describe(row, column)
                                    + " is negative. Write zero or more, or leave the cell empty.");
        }
        return amount;
    }
}
