package lateral.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lateral.report.document.Cell;
import lateral.report.document.Table;
import lateral.report.internal.Numbers;
import lateral.run.Position;
import lateral.run.answer.WarehouseResult;

/** Builds a table column by column, each with as many decimals as its values need. */
final class TableBuilder<T> {
    private final String title;
    private final List<T> items;
    private final List<Table.Column> columns = new ArrayList<>();
    private final List<List<Cell>> cells = new ArrayList<>();
    private final List<Cell> totals = new ArrayList<>();
    private Function<T, Optional<String>> warehouse = item -> Optional.empty();
    private Function<T, Optional<Position>> source = item -> Optional.empty();
    private boolean totalled;
    private int brief;

    TableBuilder(String title, List<T> items) {
        this.title = title;
        this.items = items;
        brief = items.size();
    }

    TableBuilder<T> text(String heading, Function<T, String> value) {
        List<Cell> column = items.stream()
                .<Cell>map(item -> new Cell.Textual(value.apply(item)))
                .toList();
        return add(
                new Table.Column(heading, false), column, columns.isEmpty() ? new Cell.Textual("Total") : Cell.BLANK);
    }

    /** Here and below, NaN leaves a cell blank. */
    TableBuilder<T> quantity(String heading, ToDoubleFunction<T> value) {
        return amount(heading, value, Numbers.quantityDecimals(known(value)));
    }

    TableBuilder<T> cost(String heading, ToDoubleFunction<T> value) {
        return amount(heading, value, Numbers.costDecimals(known(value)));
    }

    TableBuilder<T> amount(String heading, ToDoubleFunction<T> value, int decimals) {
        DoubleFunction<Cell> cell = number -> new Cell.Amount(number, decimals);
        return add(
                new Table.Column(heading, true),
                numbers(value, cell),
                cell.apply(Arrays.stream(known(value)).sum()));
    }

    TableBuilder<T> share(String heading, ToDoubleFunction<T> value) {
        return add(new Table.Column(heading, true), numbers(value, Cell.Share::new), Cell.BLANK);
    }

    /** Replaces the sum under the latest column. */
    TableBuilder<T> overall(Cell cell) {
        totals.set(totals.size() - 1, cell);
        return this;
    }

    /** The sum under the latest column, which must hold amounts, counts only some rows. */
    TableBuilder<T> totalOf(Predicate<T> counted) {
        List<Cell> column = cells.get(cells.size() - 1);
        double sum = IntStream.range(0, items.size())
                .filter(k -> counted.test(items.get(k)))
                .mapToDouble(k -> column.get(k) instanceof Cell.Amount amount ? amount.value() : 0)
                .sum();
        return overall(new Cell.Amount(sum, ((Cell.Amount) totals.get(totals.size() - 1)).decimals()));
    }

    TableBuilder<T> withTotal() {
        totalled = items.size() > 1;
        return this;
    }

    TableBuilder<T> brief(int rows) {
        brief = Math.min(rows, items.size());
        return this;
    }

    TableBuilder<T> about(Function<T, WarehouseResult> site) {
        warehouse = item -> Optional.of(site.apply(item).name());
        return at(item -> site.apply(item).source());
    }

    TableBuilder<T> at(Function<T, Position> position) {
        source = item -> Optional.of(position.apply(item));
        return this;
    }

    Table build() {
        List<Table.Row> rows = IntStream.range(0, items.size())
                .mapToObj(k -> new Table.Row(
                        cells.stream().map(column -> column.get(k)).toList(),
                        warehouse.apply(items.get(k)),
                        source.apply(items.get(k))))
                .toList();
        Table.Row total = new Table.Row(totals, Optional.empty(), Optional.empty());
        return new Table(title, columns, rows, totalled ? Optional.of(total) : Optional.empty(), brief);
    }

    private double[] known(ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).filter(Double::isFinite).toArray();
    }

    private List<Cell> numbers(ToDoubleFunction<T> value, DoubleFunction<Cell> cell) {
        return items.stream()
                .mapToDouble(value)
                .mapToObj(number -> Double.isFinite(number) ? cell.apply(number) : Cell.BLANK)
                .toList();
    }

    private TableBuilder<T> add(Table.Column column, List<Cell> content, Cell total) {
        columns.add(column);
        cells.add(content);
        totals.add(total);
        return this;
    }
}
