package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.report.document.Headlines;
import lateral.report.document.Table;
import lateral.report.page.ProductReport;
import lateral.report.page.TaskRegistry;
import lateral.run.Result;
import lateral.run.option.CommonOptions;
import lateral.run.pipeline.Runner;
import lateral.run.task.OptimizeTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductReportTest {
    private static final String MODEL = """
            defaults { holding 1  shortage 6 }
            warehouse A { stock 30 }
            warehouse B {}
            products from history
            history from "sales.csv" (period: "date", warehouse: "shop", demand: "units")
            routes all cost 1
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheSales() throws IOException {
        Files.writeString(
                folder.resolve("sales.csv"),
                IntStream.range(0, 4 * 30)
                        .mapToObj(row -> LocalDate.of(2024, 1, 1).plusDays(row / 4)
                                + (row % 2 == 0 ? ",A," : ",B,")
                                + (row % 4 < 2 ? "Nails," : "Glue,")
                                + (3 + row * row % 13))
                        .collect(Collectors.joining("\n", "date,shop,product,units\n", "\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimize", "backtest", "rebalance"})
    void aProductOfAStoredCatalogueReadsAsIfItHadBeenRunAlone(String name) throws IOException {
        Result catalogue = Samples.solve(TaskRegistry.task(name).orElseThrow(), MODEL, folder);
        ResultFile.write(catalogue, folder.resolve("all.invresult"));

        Result part = ProductReport.of(ResultFile.read(folder.resolve("all.invresult")), "Glue")
                .orElseThrow();

        Result alone = Runner.run(catalogue.request().with(CommonOptions.PRODUCT, "Glue"), Progress.NONE);
        assertEquals(Samples.blocks(alone, Headlines.class), Samples.blocks(part, Headlines.class));
        assertEquals(Reports.document(alone).subtitle(), Reports.document(part).subtitle());
        assertEquals(
                name.equals("rebalance"),
                ProductReport.document(part).dataRead().isPresent());
        assertEquals(Optional.empty(), ProductReport.of(catalogue, "Tape"));
        assertTrue(Reports.document(catalogue).pages().stream()
                .filter(page -> page.title().equals(ProductReport.PAGE))
                .anyMatch(page ->
                        ProductReport.listsProducts((Table) page.blocks().get(0))));
    }

    @Test
    void aProductThatRestsOnAForecastSaysSo() throws IOException {
        Result catalogue = Samples.solve(new OptimizeTask(), MODEL + "forecast auto\nhorizon repeating", folder);

        String text = Samples.render(ProductReport.of(catalogue, "Glue").orElseThrow(), Format.TEXT);

        assertTrue(text.contains("for 2024-01-31") && text.contains("for this forecast"), text);
        assertTrue(!text.contains("long run"), text);
    }
}
