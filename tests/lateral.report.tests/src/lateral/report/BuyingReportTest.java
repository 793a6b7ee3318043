package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import lateral.core.Progress;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.option.SweepRange;
import lateral.run.pipeline.Runner;
import lateral.run.task.OptimizeTask;
import lateral.run.task.SweepTask;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One order is topped up, one does not pay for its set-up, and the budget is 50 short. */
class BuyingReportTest {
    private static final String MODEL = """
            param usual = 10
            product P { supplier Near }  product Q { supplier Far  usual = 1 }  product R { supplier Any  usual = 30 }
            warehouse A { ordering 10  holding 1  shortage 30  demand usual }
            supplier Near { minvalue 120 }  supplier Far { setup 50 }  supplier Any { }
            budget 370
            """;

    private static Result result;

    @BeforeAll
    static void plan(@TempDir Path folder) throws IOException {
        result = Runner.run(
                Request.of(new OptimizeTask(), Files.writeString(folder.resolve("m.inv"), MODEL)), Progress.NONE);
    }

    private static List<String> column(String title, String heading) {
        Table table = Samples.blocks(result, Table.class).stream()
                .filter(found -> found.title().equals(title))
                .findAny()
                .orElseThrow();
        int place = table.columns().stream().map(Table.Column::title).toList().indexOf(heading);
        return table.rows().stream().map(row -> row.cells().get(place).text()).toList();
    }

    @Test
    void theOrdersSayWhatWasAddedAndWhatIsNotPlaced() {
        assertEquals(List.of("250.00", "120.00"), column("Orders by supplier", "Value"));
        assertEquals("2", column("Today's orders", "Added for the minimum").get(1));
        assertEquals(List.of("Far"), column("Orders that are not placed", "Supplier"));
    }

    @Test
    void aSweepOfTheBudgetSaysNothingOfRoutes(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.inv"), MODEL.replace("budget 370", "param money = 1  budget money"));
        Result sweep = Runner.run(
                Request.of(new SweepTask(), model).with(SweepTask.RANGE, new SweepRange("money", 370, 470, 100)),
                Progress.NONE);

        Table costs = Samples.blocks(sweep, Table.class).get(0);
        assertEquals(
                List.of("money", "Expected cost", "Total level", "Fill rate", "Status"),
                costs.columns().stream().map(Table.Column::title).toList());
    }

    @Test
    void theSummarySaysWhatTheBudgetCostsAndWhatIsProven() {
        String notes =
                Samples.blocks(result, Note.class).stream().map(Note::text).collect(Collectors.joining("\n"));

        assertTrue(notes.contains("Proven optimal: no other purchases"), notes);
        assertTrue(notes.contains("420.00 without it. It costs 100.00 in lost margin"), notes);
        assertTrue(notes.contains("1,000 more would save 100.00"), notes);
    }
}
