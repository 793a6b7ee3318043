package lateral.report.worksheet;

import static lateral.report.worksheet.WorksheetColumn.EXCEPTIONS;
import static lateral.report.worksheet.WorksheetColumn.FORECAST;
import static lateral.report.worksheet.WorksheetColumn.ORDER;
import static lateral.report.worksheet.WorksheetColumn.PRODUCT;
import static lateral.report.worksheet.WorksheetColumn.RUNS_OUT;
import static lateral.report.worksheet.WorksheetColumn.STOCK;
import static lateral.report.worksheet.WorksheetColumn.SUPPLIER;
import static lateral.report.worksheet.WorksheetColumn.WAREHOUSE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.series.Adjustment;
import lateral.report.Reports;
import lateral.report.ResultFile;
import lateral.report.document.Note;
import lateral.report.page.DataTable;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.adjust.FileChange;
import lateral.run.pipeline.Runner;
import lateral.run.review.OrderReason;
import lateral.run.task.OptimizeTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WorksheetTest {

    private static final String SHOPS = """
            param price = 1
            products from "products.csv"
            warehouses from history
            history from "sales.csv"
            inventory from "stock.csv"
            forecast auto
            horizon repeating
            units whole
            supplier Acme {}
            supplier Bolt {}
            defaults { leadtime 1  multiple 6  minimum 12  capacity 300  ordering price  holding 0.05  shortage 9 }""";

    @TempDir
    Path folder;

    private Path model;
    private Worksheet sheet;

    /** Tea sells about 20 a week in each shop, and jam about 10. Tea runs out in the north, and the south has far too much jam. */
    @BeforeEach
    void writeTheTables() throws IOException {
        StringBuilder sales = new StringBuilder("week,warehouse,product,demand\n");
        for (int week = 0; week < 20; week++) {
            for (String shop : List.of("North", "South")) {
                String key = LocalDate.of(2025, 1, 6).plusWeeks(week) + "," + shop;
                sales.append(key + ",Tea," + (18 + week * 3 % 5) + "\n" + key + ",Jam," + (9 + week % 3) + "\n");
            }
        }
        Files.writeString(folder.resolve("sales.csv"), sales);
        Files.writeString(folder.resolve("products.csv"), "product,price,supplier\nTea,2,Acme\nJam,3,Bolt\n");
        Files.writeString(
                folder.resolve("stock.csv"),
                "product,warehouse,stock\nTea,North,2\nTea,South,30\nJam,North,15\nJam,South,200\n");
        model = Files.writeString(folder.resolve("shops.inv"), SHOPS);
    }

    private Result run() {
        Result result = Runner.run(Request.of(new OptimizeTask(), model), Progress.NONE);
        assertTrue(result.hasAnswer(), result.diagnostics()::toString);
        sheet = Worksheet.of(stored(result)).orElseThrow();
        return result;
    }

    private Result stored(Result result) {
        try {
            ResultFile.write(result, folder.resolve("shops.invresult"));
            return ResultFile.read(folder.resolve("shops.invresult"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private WorksheetLine line(String product, String warehouse) {
        return sheet.lines().stream()
                .filter(line -> line.product.equals(product) && line.warehouse().equals(warehouse))
                .findFirst()
                .orElseThrow();
    }

    private WorksheetLine type(String product, String warehouse, WorksheetColumn column, String text)
            throws IOException {
        FileChange.apply(sheet.changesFor(line(product, warehouse), column, text));
        sheet.readAdjustments();
        return line(product, warehouse);
    }

    private List<String> shown(WorksheetQuery query, WorksheetColumn... columns) {
        WorksheetRows rows = new WorksheetRows(sheet, query);
        return IntStream.range(0, rows.count())
                .mapToObj(row -> Stream.of(columns)
                        .map(column -> rows.cell(rows.get(row), column).text())
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    private static WorksheetQuery everything() {
        WorksheetQuery query = new WorksheetQuery();
        query.exceptionsOnly = false;
        return query;
    }

    private static List<String> csv(DataTable table) throws IOException {
        StringBuilder text = new StringBuilder();
        table.writeCsv(text, ',');
        return text.toString().lines().sorted().toList();
    }

    private static String account(WorksheetLine line) {
        return new LineAccount(line)
                .notes().stream()
                        .map(Note::text)
                        .collect(Collectors.joining("\n"))
                        .replace('\u00A0', ' ');
    }

    @Test
    void opensOnTheExceptionsAndExplainsThem() {
        run();
        assertEquals(
                List.of("Tea North Stock-out", "Jam South Excess"),
                shown(new WorksheetQuery(), PRODUCT, WAREHOUSE, EXCEPTIONS));
        String account = account(line("Tea", "North"));
        assertTrue(account.startsWith("Probably runs out in 2025-05-26") && account.contains("− Stock 2 "), account);
        assertTrue(new LineAccount(line("Tea", "North")).chart().isPresent());
    }

    @Test
    void filtersFindsSortsAndGroups() {
        run();
        WorksheetQuery query = everything();
        query.sortBy(STOCK);
        Map.of(
                        "< 15",
                        "2",
                        "<=15",
                        "15 2",
                        "> 2 < 200",
                        "30 15",
                        "30",
                        "30",
                        "<> 30",
                        "200 15 2",
                        ">",
                        "200 30 15 2",
                        "many",
                        "",
                        "> 1,000",
                        "")
                .forEach((typed, stocks) -> {
                    query.filters.put(STOCK, typed);
                    assertEquals(stocks, String.join(" ", shown(query, STOCK)), typed);
                });
        query.filters.clear();
        query.filters.put(RUNS_OUT, "< 2025-06-01");
        assertEquals(List.of("2"), shown(query, STOCK));
        query.filters.clear();
        query.find = "sOUth acme";
        assertEquals(List.of("30"), shown(query, STOCK));
        query.find = "";
        query.grouping = Optional.of(SUPPLIER);
        query.toggle("Acme");
        assertEquals(List.of("Bolt 215", "Acme 32", "Tea 30", "Tea 2"), shown(query, PRODUCT, STOCK));
        query.filters.put(WAREHOUSE, "nor");
        assertEquals(List.of("Bolt 15", "Acme 2", "Tea 2"), shown(query, PRODUCT, STOCK));
    }

    @Test
    void aChangedOrderIsExportedAsTheNextRunPlacesIt() throws IOException {
        Result first = run();
        assertEquals(csv(Reports.data(first, Optional.of("orders"))), csv(sheet.orders(sheet.lines())));
        WorksheetLine tea = line("Tea", "North");
        OrderReason.Alternative more =
                tea.site.orElseThrow().stock().why().more().orElseThrow();
        type("Tea", "North", ORDER, "" + more.quantity());
        assertEquals(more.extraCost(), tea.extraCost(), 1e-3 * more.extraCost());
        assertTrue(
                account(tea).contains("worth 12.00 more. Over the coming periods, that adds an estimated"),
                account(tea));
        assertEquals(List.of(), sheet.doubts());
        assertEquals(0, type("Tea", "South", ORDER, "0").order());
        assertEquals(360, type("Jam", "South", ORDER, "120").value());
        assertTrue(account(line("Jam", "South")).contains("cannot tell what that costs"));
        assertTrue(new WorksheetRows(sheet, everything())
                .summary()
                .endsWith("3 orders changed, at an extra cost that takes a run"));
        List<String> exported = csv(sheet.orders(sheet.lines()));
        assertTrue(exported.contains("Jam,purchase,Bolt,South,120,360,2025-06-02"), exported::toString);

        assertEquals(exported, csv(Reports.data(run(), Optional.of("orders"))));
        assertTrue(account(line("Tea", "North")).startsWith("The order is fixed by hand"));
        assertEquals("Run again, Stock-out", type("Tea", "North", ORDER, "").exceptions());
    }

    @Test
    void aChangedForecastKeepsItsShapeAndMovesTheNextRunsOrder() throws IOException {
        Files.writeString(folder.resolve("own.csv"), "period,factor\n2025-06-02,2\n");
        Files.writeString(model, SHOPS + "\nadjustments from \"own.csv\"");
        run();
        double order = line("Tea", "South").order();
        WorksheetLine tea = type("Tea", "South", FORECAST, "60");
        assertEquals(40, tea.mean(0), 0.5);
        assertEquals(80, tea.mean(1), 0.5);
        assertEquals(order, tea.order());
        assertEquals(List.of("Orders that follow your changes only after Run Again: 1."), sheet.doubts());

        run();
        assertEquals(60, line("Tea", "South").forecast(), 0.01);
        assertEquals(List.of(), sheet.doubts());
        assertTrue(line("Tea", "South").order() > order + 24);
        assertEquals(
                "Run again", type("Tea", "South", FORECAST, "").exceptions().split(",")[0]);
    }

    @Test
    void saysWhichTermsAnOrderBreaks() throws IOException {
        Files.writeString(model, SHOPS + "\nwarehouse South { review 2  nextorder 2 }");
        run();
        assertEquals(List.of("The minimum order is 12."), type("Tea", "North", ORDER, "6").breaches);
        assertEquals(List.of("It does not fill cases of 6."), type("Tea", "North", ORDER, "20").breaches);
        assertEquals(List.of("The capacity leaves room for 298."), type("Tea", "North", ORDER, "300").breaches);
        assertEquals(List.of(), type("Tea", "North", ORDER, "294").breaches);
        assertEquals(List.of("Today is no order day."), type("Tea", "South", ORDER, "12").breaches);
        assertEquals(List.of("Orders that break a term: 1."), sheet.doubts());
        assertEquals(List.of(), type("Tea", "South", ORDER, "").breaches);
    }

    @Test
    void aDepotSendsOnlyWhatItHasAndItsOwnOrderCanBeFixed() throws IOException {
        Files.writeString(model, SHOPS.replace("capacity 300", "source Depot") + "\nwarehouse Depot { stock 90 }");
        run();
        type("Tea", "South", ORDER, "0");
        assertEquals(List.of(), type("Tea", "North", ORDER, "90").breaches);
        assertEquals(List.of("Depot lacks 12 for today's deliveries."), type("Tea", "North", ORDER, "102").breaches);
        type("Tea", "Depot", ORDER, "240");
        assertTrue(assertThrows(IOException.class, () -> type("Tea", "Depot", FORECAST, "5"))
                .getMessage()
                .contains("is not forecast"));

        run();
        assertEquals(240, line("Tea", "Depot").order());
        assertEquals(90, line("Tea", "North").order());
        assertEquals(List.of("It is fixed at 102, but Depot cannot send that much."), line("Tea", "North").breaches);
    }

    @Test
    void whatCannotBeKeptIsRefused() throws IOException {
        run();
        for (String typed : List.of("-6", "1,5", "six", "1e9", "NaN", ".")) {
            assertTrue(assertThrows(IOException.class, () -> type("Tea", "North", ORDER, typed))
                    .getMessage()
                    .contains("is no quantity"));
        }
        Files.writeString(model, SHOPS.replace("forecast auto", ""));
        run();
        assertTrue(assertThrows(IOException.class, () -> type("Tea", "North", ORDER, "6"))
                .getMessage()
                .contains("need a forecast"));
    }

    @Test
    void aProductThatFailedLeadsAndIsToldOnExport() throws IOException {
        Files.writeString(folder.resolve("sales.csv"), "2025-05-19,North,Rice,lots\n", StandardOpenOption.APPEND);
        Files.writeString(folder.resolve("products.csv"), "Rice,1,Acme\n", StandardOpenOption.APPEND);
        run();
        assertEquals(
                "Rice   Data",
                shown(new WorksheetQuery(), PRODUCT, ORDER, FORECAST, EXCEPTIONS)
                        .get(0));
        assertTrue(account(line("Rice", "")).startsWith("Not planned."));
        assertEquals(List.of("Products without a plan: 1."), sheet.doubts());
    }

    @Test
    void aProductsWarehouseLeadsToItsOwnRow() {
        run();
        assertEquals(5, line("Jam", "South").site.orElseThrow().plan().source().line());
    }

    @Test
    void anOrderCanTakeItsSuppliersBelowTheLeastValueAndAllOverTheBudget() throws IOException {
        Files.writeString(folder.resolve("products.csv"), "product,price,supplier\nTea,2,Acme\nJam,3,Acme\n");
        Files.writeString(model, SHOPS.replace("supplier Acme {}", "supplier Acme { minvalue 70 }\nbudget 500"));
        run();
        type("Tea", "South", ORDER, "0");
        type("Jam", "North", ORDER, "12");
        assertEquals(
                List.of("The order from Acme is worth 60.00, below its least value of 70.00."),
                type("Tea", "North", ORDER, "12").breaches);
        assertEquals(List.of(), type("Jam", "North", ORDER, "18").breaches);
        assertEquals(List.of(), line("Tea", "North").breaches);
        List<String> over = List.of("All purchases are worth 534.00, over the budget of 500.00.");
        assertEquals(over, type("Tea", "North", ORDER, "240").breaches);

        run();
        assertEquals(240, line("Tea", "North").order());
        assertEquals(over, line("Tea", "North").breaches);
    }

    static Stream<Arguments> calendars() {
        LocalDate sunday = LocalDate.of(2025, 1, 5);
        return Stream.of(
                calendar(
                        "(dated: \"end\")", k -> sunday.plusWeeks(k).format(DateTimeFormatter.ofPattern("dd.MM.yyyy"))),
                calendar("(dated: \"start\")", k -> sunday.plusWeeks(k).toString()),
                calendar("per week", k -> sunday.plusDays(1 + k).toString()),
                calendar("", k -> sunday.plusDays(k).toString()),
                calendar("", k -> YearMonth.of(2022, 1).plusMonths(k).toString()),
                calendar("", k -> "2025-W" + (10 + k)),
                calendar("", k -> "Week " + (3 + k)),
                calendar("", k -> "run " + (char) ('a' + k % 26) + (char) ('a' + k / 26)));
    }

    private static Arguments calendar(String clause, IntFunction<String> label) {
        return Arguments.of(
                clause,
                IntStream.range(0, 35)
                        .mapToObj(k -> label.apply(k) + "," + (9 + k % 3))
                        .collect(Collectors.joining("\n", "period,Shop\n", "\n")));
    }

    @ParameterizedTest
    @MethodSource("calendars")
    void aChangeReachesThePeriodToPlanHoweverPeriodsAreNamed(String clause, String sales) throws IOException {
        Files.writeString(folder.resolve("sales.csv"), sales);
        Files.writeString(
                model,
                "history from \"sales.csv\" " + clause
                        + "\nforecast auto\nhorizon repeating\nwarehouse Shop { stock 3  leadtime 1  holding 1  shortage 9 }");
        run();
        type("", "Shop", ORDER, "77");
        type("", "Shop", FORECAST, "0.4");
        assertEquals(
                List.of(),
                run().diagnostics().stream()
                        .filter(found -> found.file().endsWith("shops-adjustments.csv"))
                        .toList());
        assertEquals(77, line("", "Shop").plannedOrder());
        assertEquals(0.4, line("", "Shop").plannedMean(1), 0.05);
        assertFalse(line("", "Shop").isNew(Adjustment.Kind.FORECAST));
    }
}
