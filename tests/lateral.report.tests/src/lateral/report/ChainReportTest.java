package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lateral.core.Progress;
import lateral.report.document.Cell;
import lateral.report.document.Table;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.answer.OrderLine;
import lateral.run.option.CommonOptions;
import lateral.run.pipeline.Runner;
import lateral.run.task.OptimizeTask;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plant supplies a depot, and that two stores, of which one can help the other. */
class ChainReportTest {
    private static final String MODEL = """
        horizon repeating
        defaults { holding 0.1  shortage 20  leadtime 1 }
        warehouse Plant { ordering 4  leadtime 12  stock 10 }
        warehouse Depot { source Plant  ordering 0.5  stock 30 }
        warehouse A { source Depot  ordering 0.5  leadtime 4  demand 10  stock 100 }
        warehouse B { source Depot  ordering 0.5  leadtime 4  demand 10 }
        route A -> B cost 0.25 transit 1
        """;

    private static Result result;

    @BeforeAll
    static void plan(@TempDir Path folder) throws IOException {
        result = Runner.run(
                Request.of(new OptimizeTask(), Files.writeString(folder.resolve("m.inv"), MODEL))
                        .with(CommonOptions.TOLERANCE, 0.1),
                Progress.NONE);
    }

    private static Table table(String title) {
        return Samples.blocks(result, Table.class).stream()
                .filter(table -> table.title().equals(title))
                .findAny()
                .orElseThrow(() -> new AssertionError(title));
    }

    private static Cell cell(Table table, Table.Row row, String heading) {
        return row.cells()
                .get(table.columns().stream().map(Table.Column::title).toList().indexOf(heading));
    }

    private static List<String> column(Table table, String heading) {
        return table.rows().stream()
                .map(row -> cell(table, row, heading).text())
                .toList();
    }

    @Test
    void purchasesDeliveriesAndTransfersStandApart() throws IOException {

        assertEquals(List.of("Plant"), column(table("Today's purchases"), "Warehouse"));
        assertEquals(List.of("Depot"), column(table("Today's deliveries"), "From"));
        assertEquals(List.of("B"), column(table("Today's transfers"), "To"));
        List<OrderLine> lines = result.answer(OptimizeTask.BestLevels.class)
                .orElseThrow()
                .orders()
                .orElseThrow();
        Table warehouses = table("Warehouses");
        assertEquals(
                lines.get(0).quantity(),
                ((Cell.Amount) cell(warehouses, warehouses.total().orElseThrow(), "Order")).value(),
                1e-9);
        String json = Samples.render(result, Format.JSON);
        assertTrue(json.contains("\"delivery\"") && json.contains("\"transfer\""), json);
    }

    @Test
    void eachStageHasItsStockAtWhatItCostToBringThere() {
        Table stages = table("What each stage holds");

        assertEquals(List.of("Depots, tier 1", "Depots, tier 2", "Stores"), column(stages, "Stage"));
        assertEquals(
                List.of(40.0, 135.0, 500.0),
                stages.rows().stream()
                        .map(row -> ((Cell.Amount) cell(stages, row, "Stock value")).value())
                        .toList());
    }
}
