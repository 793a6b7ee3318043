package lateral.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.report.worksheet.Worksheet;
import lateral.report.worksheet.WorksheetColumn;
import lateral.report.worksheet.WorksheetQuery;
import lateral.report.worksheet.WorksheetRows;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.adjust.FileChange;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.run.pipeline.Runner;
import lateral.run.task.OptimizeTask;

/** The work behind the worksheet of 200,000 lines, without the window. */
final class WorksheetSection {

    private static final int PRODUCTS = 40_000;
    private static final int SHOPS = 5;

    /** Only so many are solved. The others are copies, which are just as slow to show. */
    private static final int SOLVED = 20;

    private WorksheetSection() {}

    static void run() throws IOException {
        Result result = catalogue(Files.createDirectories(Benchmark.TARGET.resolve("instances/worksheet")));
        Timing<Worksheet> making = Timing.of(() -> Worksheet.of(result).orElseThrow());
        Report.row(
                "Making a worksheet of 200,000 lines, once its result is read", Report.time(making.seconds()), "", "");
        Worksheet sheet = making.result();
        row("Filtering it by a number", sheet, query -> query.filters.put(WorksheetColumn.COVER, "< 2"));
        row("Finding a product in it", sheet, query -> query.find = "article 3999");
        row("Sorting it by name", sheet, query -> query.sortBy(WorksheetColumn.PRODUCT));
        row("Grouping it by product", sheet, query -> query.grouping = Optional.of(WorksheetColumn.PRODUCT));
        AtomicInteger order = new AtomicInteger();
        Timing<?> changing = Timing.of(() -> change(sheet, order.incrementAndGet()));
        Report.row("Changing and saving an order in it", Report.time(changing.seconds()), "", "");
    }

    private static void row(String work, Worksheet sheet, Consumer<WorksheetQuery> choice) {
        WorksheetQuery query = new WorksheetQuery();
        query.exceptionsOnly = false;
        choice.accept(query);
        Report.row(
                work,
                Report.time(Timing.of(() -> new WorksheetRows(sheet, query).summary())
                        .seconds()),
                "",
                "");
    }

    private static String change(Worksheet sheet, int order) {
        try {
            FileChange.apply(sheet.changesFor(sheet.lines().get(0), WorksheetColumn.ORDER, Integer.toString(order)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sheet.readAdjustments();
        return new WorksheetRows(sheet, new WorksheetQuery()).summary();
    }

    static Result catalogue(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("sales.csv"),
                table(
                        "W1,W2,W3,W4,W5,W6,W7",
                        row -> IntStream.rangeClosed(1, 7)
                                .mapToObj(week -> "," + (1 + (row + 3) * week * week % 17))
                                .collect(Collectors.joining())));
        Files.writeString(folder.resolve("stock.csv"), table("stock", row -> "," + row * 7 % 60));
        Path model = Files.writeString(folder.resolve("catalogue.inv"), """
                products from history
                warehouses from history
                history from "sales.csv" (warehouse: "shop")
                inventory from "stock.csv"
                forecast auto
                horizon repeating
                defaults { leadtime 1  multiple 6  ordering 2  holding 0.1  shortage 6 }
                """);
        Result few = Runner.run(Request.of(new OptimizeTask(), model), Progress.NONE);
        List<ProductResult> solved =
                few.answer(CatalogueAnswer.class).orElseThrow().products();
        List<ProductResult> all = IntStream.range(0, PRODUCTS)
                .mapToObj(number -> WorkbenchSection.renamed(solved.get(number % SOLVED), "Article " + number))
                .toList();
        return new Result(few.request(), few.status(), few.model(), List.of(), Optional.of(new CatalogueAnswer(all)));
    }

    private static String table(String headers, IntFunction<String> cells) {
        return IntStream.range(0, SHOPS * SOLVED)
                .mapToObj(row -> "Article " + row / SHOPS + ",Shop " + row % SHOPS + cells.apply(row))
                .collect(Collectors.joining("\n", "product,shop," + headers + "\n", "\n"));
    }
}
