package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.core.series.Adjustment.Kind;
import lateral.core.series.Periods;
import lateral.tables.AdjustmentRow;
import lateral.tables.Names;
import lateral.tables.Omission;
import lateral.tables.PeriodSpan;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.Body;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Reads a planner's changes to forecasts and orders. The table is short and a row may hold for all products, so it is read whole. */
public final class AdjustmentReader {

    private static final Heading PERIOD =
            Heading.of("period").or(SpanCells.FIRST).or("date, day, week, month, Datum, Woche, Monat");

    private static final Map<Kind, Heading> VALUES = new EnumMap<>(Map.of(
            Kind.FORECAST, Heading.of("forecast").or("demand, mean, Prognose, prévision, previsión"),
            Kind.FACTOR, Heading.of("factor").or("multiplier, Faktor, facteur"),
            Kind.ORDER,
                    Heading.of("order").or("order quantity, order qty, Bestellmenge, Bestellung, commande, pedido")));

    private static final List<Heading> HEADINGS = Stream.concat(
                    Stream.of(PERIOD, SpanCells.LAST, KeyCells.WAREHOUSE), VALUES.values().stream())
            .toList();

    private final InputTable table;
    private final KeyCells sites;
    private final KeyCells products;
    private final Map<Kind, Integer> values = new EnumMap<>(Kind.class);
    private final SpanCells spans;
    private final int[] rows;
    private final NumberReader numbers;
    private final Periods history;
    private final int periodColumn;
    private final AdjustmentDoubts doubts;

    private AdjustmentReader(InputTable table, TableFile file, Names warehouses, Names productNames, Periods history) {
        this.table = table;
        this.history = history;
        Columns columns = new Columns(table, HEADINGS, file);
        List<Integer> periods = new ArrayList<>(columns.requireKey(PERIOD));
        if (periods.size() == 1 && table.sample(periods.get(0)).stream().allMatch(cell -> cell.length() <= 2)) {
            columns.unused()
                    .filter(column -> ColumnRole.of(table.header(column)) == ColumnRole.YEAR)
                    .limit(1)
                    .forEach(year -> periods.add(0, year));
            columns.claim(periods);
        }
        VALUES.forEach((kind, heading) -> columns.find(heading).ifPresent(column -> values.put(kind, column)));
        if (values.isEmpty()) {
            throw table.badHeader(
                    "The table has no column 'forecast', 'factor' or 'order'.",
                    "Add one, or name the one that is meant in the model: (factor: \"…\").");
        }
        sites = KeyCells.ofWarehouses(table, file, columns, warehouses);
        products = KeyCells.ofProducts(table, file, columns, productNames);
        columns.reportUnused();
        spans = new SpanCells(table, periods, columns.find(SpanCells.LAST), history);
        int[] passing = RowFilters.of(table, file, RowFilters.Absence.DOUBTFUL)
                .select(Body.rows(table, periods, Captions::isTotal));
        rows = sites.known(products.known(passing, Omission.OTHER_PRODUCT), Omission.OTHER_WAREHOUSE);
        numbers = new NumberReader(table, rows, values.values());
        periodColumn = periods.get(0);
        doubts = new AdjustmentDoubts(table, rows, sites, products);
        doubts.checkColumns(columns.unused().toArray(), periodColumn);
    }

    /** @param products none for a model without them */
    public static List<AdjustmentRow> read(
            TableFile file, Names warehouses, Names products, Periods history, Problems problems) {
        InputTable table =
                TableOpener.open(file, Columns.vocabulary(HEADINGS, file).expecting(warehouses.all()), problems);
        AdjustmentReader reader = new AdjustmentReader(table, file, warehouses, products, history);
        return Arrays.stream(reader.rows)
                .boxed()
                .flatMap(row -> reader.read(row).stream())
                .toList();
    }

    private Optional<AdjustmentRow> read(int row) {
        List<Kind> given = values.keySet().stream()
                .filter(kind -> !table.text(row, values.get(kind)).isEmpty())
                .toList();
        if (given.isEmpty()) {
            table.ledger().leaveOut(row, Omission.NO_DATA);
            table.problems()
                    .note(
                            TableCode.TABLE_SKIPPED_ROW,
                            table.position(row, 0),
                            () -> "Passed over " + table.line(row) + ", which has no forecast, factor or order.");
            return Optional.empty();
        }
        Kind kind = given.get(given.size() - 1);
        int column = values.get(kind);
        Optional<PeriodSpan> span = spans.read(row);
        span.ifPresent(periods -> check(row, kind, periods));
        if (kind == Kind.FACTOR && table.text(row, column).matches("\\+.*|.*%")) {
            table.problems()
                    .error(
                            TableCode.TABLE_ADJUSTMENT,
                            table.position(row, column),
                            () -> table.describe(row, column)
                                    + " may be a change, but has to be a factor. For a fifth more, write 1.2.");
            return Optional.empty();
        }
        return numbers.cell(row, column).flatMap(value -> {
            Optional<String> fault = given.size() > 1
                    ? Optional.of(" is the second value of its row. Give only one of forecast, factor and order.")
                    : fault(row, kind, value.value());
            fault.ifPresent(text -> table.problems()
                    .error(TableCode.TABLE_ADJUSTMENT, value.position(), () -> table.describe(row, column) + text));
            doubts.checkValue(row, column, kind, value.value());
            return span.filter(any -> fault.isEmpty())
                    .map(periods -> new AdjustmentRow(periods, products.of(row), sites.of(row), kind, value));
        });
    }

    private void check(int row, Kind kind, PeriodSpan span) {
        if (span.startsFarAfter(history) || span.endsFarBefore(history)) {
            table.problems()
                    .error(
                            TableCode.TABLE_PERIOD,
                            table.position(row, periodColumn),
                            () -> table.describe(row, periodColumn) + " is over " + PeriodSpan.FURTHEST_YEARS
                                    + " years from the history. Correct the date.");
        } else if (kind != Kind.ORDER && spans.cutsPeriods(row)) {
            doubts.warnOfCutPeriods(row, periodColumn, span, history);
        }
    }

    private Optional<String> fault(int row, Kind kind, double value) {
        if (value < 0) {
            return Optional.of(
                    kind == Kind.FACTOR
                            ? " is negative. For a fifth less, write 0.8."
                            : " is negative. Write zero or more.");
        }
        if (kind != Kind.FACTOR && value > 0 && spans.isWide(row)) {
            return Optional.of(
                    " could be meant for each period or for all together, since its date spans several. Give a first and a last day, and the value for each period.");
        }
        return kind == Kind.ORDER
                        && value > 0
                        && sites.of(row).isEmpty()
                        && sites.lookup().names().size() > 1
                ? Optional.of(" names no warehouse. Say which one orders.")
                : Optional.empty();
    }
}
