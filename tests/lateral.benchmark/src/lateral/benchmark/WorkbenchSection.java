package lateral.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.report.Reports;
import lateral.report.ResultFile;
import lateral.report.document.Document;
import lateral.report.document.Table;
import lateral.report.page.LineChanges;
import lateral.report.page.ProductReport;
import lateral.report.page.ResultComparison;
import lateral.report.page.ResultComparison.NamedResult;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.run.pipeline.Runner;
import lateral.run.task.OptimizeTask;

/** The work behind the workbench's pages for a large catalogue, without the window. */
final class WorkbenchSection {
    private static final int PRODUCTS = 20_000;
    /** Only so many are solved. The others are copies, which are just as slow to show. */
    private static final int SOLVED = 50;

    private WorkbenchSection() {}

    static void run() throws IOException {
        Path folder = Files.createDirectories(Benchmark.TARGET.resolve("instances/workbench"));
        Path file = folder.resolve("catalogue.invresult");
        Result result = catalogue(folder);
        ResultFile.write(result, file);

        Timing<Document> opening = Timing.of(() -> Reports.document(read(file)));
        Report.row(
                String.format("Opening the result of %,d products × 5", PRODUCTS),
                Report.time(opening.seconds()),
                String.format("the file: %,d MB", Files.size(file) >> 20),
                "");
        Table list = (Table) opening.result().pages().get(1).blocks().get(0);
        row(
                "Sorting its list by name",
                Timing.of(() -> list.rows().stream()
                        .sorted(Comparator.comparing(product -> product.cells().get(0)))
                        .toList()));
        row(
                "Opening its last product",
                Timing.of(() -> Reports.document(
                        ProductReport.of(result, "Article " + (PRODUCTS - 1)).orElseThrow())));
        NamedResult named = new NamedResult("catalogue", result);
        row(
                "Comparing two such results, once they are read",
                Timing.of(() -> ResultComparison.of(named, named, LineChanges.UNKNOWN)));
    }

    private static void row(String work, Timing<?> timing) {
        Report.row(work, Report.time(timing.seconds()), "", "");
    }

    private static Result catalogue(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("sales.csv"),
                IntStream.range(0, 5 * SOLVED)
                        .mapToObj(row -> "P" + row / 5 + ",Shop " + row % 5
                                + IntStream.rangeClosed(1, 7)
                                        .mapToObj(week -> "," + (1 + (row + 3) * week * week % 17))
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining("\n", "product,shop,W1,W2,W3,W4,W5,W6,W7\n", "\n")));
        Path model = Files.writeString(folder.resolve("catalogue.inv"), """
                products from history
                warehouses from history
                history from "sales.csv" (warehouse: "shop")
                defaults { holding 1  shortage 6 }
                routes all cost 1
                """);
        Result few = Runner.run(Request.of(new OptimizeTask(), model), Progress.NONE);
        List<ProductResult> solved =
                few.answer(CatalogueAnswer.class).orElseThrow().products();
        List<ProductResult> all = IntStream.range(0, PRODUCTS)
                .mapToObj(number -> renamed(solved.get(number % SOLVED), "Article " + number))
                .toList();
        return new Result(few.request(), few.status(), few.model(), List.of(), Optional.of(new CatalogueAnswer(all)));
    }

    static ProductResult renamed(ProductResult product, String name) {
        return new ProductResult(
                name,
                product.status(),
                product.horizon(),
                product.forecastPeriod(),
                product.forecast(),
                List.of(),
                product.answer());
    }

    private static Result read(Path file) {
        try {
            return ResultFile.read(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
