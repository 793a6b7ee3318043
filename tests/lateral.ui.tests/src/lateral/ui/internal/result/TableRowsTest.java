package lateral.ui.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.report.document.Cell;
import lateral.report.document.Table;
import org.junit.jupiter.api.Test;

class TableRowsTest {
    private final TableRows rows = new TableRows(new Table(
            "Levels",
            List.of(new Table.Column("Name", false), new Table.Column("Level", true)),
            List.of(row("Store 10", 9), row("Depot", 100), row("Store 2", 20)),
            Optional.of(row("Total", 129)),
            3));

    @Test
    void numbersSortByValueLargestFirstAndTheTotalStaysLast() {
        rows.sortBy(1);
        assertEquals(List.of("Depot", "Store 2", "Store 10", "Total"), names());
        rows.sortBy(1);
        assertEquals(List.of("Store 10", "Store 2", "Depot", "Total"), names());
    }

    @Test
    void filterKeepsTheOrderAndDropsTheTotal() {
        rows.sortBy(0);
        rows.filter(" STORE");

        assertEquals(List.of("Store 2", "Store 10"), names());
        assertEquals(
                List.of(row("Store 2", 20), row("Store 10", 9)), rows.excerpt().rows());
    }

    private List<String> names() {
        return IntStream.range(0, rows.count())
                .mapToObj(at -> rows.get(at).cells().get(0).text())
                .toList();
    }

    private static Table.Row row(String name, double level) {
        return new Table.Row(
                List.of(new Cell.Textual(name), new Cell.Amount(level, 0)), Optional.of(name), Optional.empty());
    }
}
