package lateral.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import lateral.core.Progress;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProductTablesTest extends HistoryFixture {
    private static final Set<Integer> BOTH = Set.of(0, 1);

    private static Reading<CatalogueHistory> catalogue(TableFile file, HistoryOptions options) {
        return TableReader.catalogueHistory(
                file, options, options.addsWarehouses() ? new Names(List.of()) : AB, Progress.NONE);
    }

    private static CatalogueHistory catalogue(TableFile file) {
        return value(catalogue(file, HistoryOptions.NONE));
    }

    private static Reading<HistoryTable> product(CatalogueHistory catalogue, String name) {
        return catalogue.history(name, AB, BOTH, Progress.NONE);
    }

    private static List<String> names(List<TableCell<String>> cells) {
        return cells.stream().map(TableCell::value).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "store,product,2024-01,2024-02|A,x,1,2|B,x,3,4|B,y,5,0|A,Total,9,9",
                "month,product,A,B|2024-01,x,1,3|2024-02,x,2,4|2024-01,y,,5|2024-02,y,,0",
                "Sales|product,store,2024-01,2024-02|x,A,1,2|,B,3,4|x Total,,4,6|y,B,5,0"
            })
    void aProductIsCarriedWhereItHasValues(String rows) {
        Reading<CatalogueHistory> reading = catalogue(table(rows), OPEN);
        assertOnlyNotes(reading);
        CatalogueHistory catalogue = value(reading);
        assertEquals(List.of("x", "y"), names(catalogue.products()));
        assertEquals(List.of("A", "B"), names(catalogue.added()));
        assertDemand("#0 1 2; #1 3 4", product(catalogue, "x"));
        assertDemand("#1 5 0", product(catalogue, "Y"));
        assertEquals(new Reading<>(Optional.empty(), List.of()), product(catalogue, "z"));
    }

    @Test
    void everyProductHasThePeriodsAndSpellingsOfTheWholeFile() {
        CatalogueHistory catalogue = catalogue(
                sales("date", "date;store;product;units|11/01/2024;A;x;2,5|12/01/2024;A;y;1.200|13/01/2024;A;x;1"));
        assertDemand("#0 0 1200 0", product(catalogue, "y"));
        assertEquals(List.of("2024-01-11", "2024-01-12", "2024-01-13"), labels(product(catalogue, "y")));
    }

    @Test
    void aYearColumnAndAFilterHoldForAllProducts() {
        TableFile file = sales(
                        "week",
                        "year,week,store,group,no,channel,units|2023,52,A,g,1,shop,1|2024,1,A,g,1,shop,2|2024,1,A,g,1,web,9|2024,1,A,g,2,web,9")
                .withColumns("product", List.of("group", "no"));
        CatalogueHistory catalogue =
                value(catalogue(file, HistoryOptions.NONE.where(new RowFilter("channel", true, "shop"))));
        assertEquals(List.of("g 1"), names(catalogue.products()));
        assertDemand("#0 1 2", product(catalogue, "g 1"));
        assertEquals(
                "Read 2 weeks, from 2023 52 to 2024 1, for 1 warehouse; split into 1 product; left out 2 rows by 'where'.",
                catalogue.summary().line());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "2024-01-30,A,y,many ~ table-number",
                "2024-02-30,A,y,1 ~ history-period",
                "soon,A,y,1 ~ history-period",
                "2024-01-29,,y,1 ~ table-missing-value",
                "2024-01-29,A,y,1,5 ~ table-row-length"
            })
    void aBadRowSpoilsOnlyItsProduct(String row, String code) {
        CatalogueHistory catalogue =
                catalogue(sales("date", "date,store,product,units|2024-01-30,A,x,1|" + row + "|2024-01-31,A,x,2"));
        assertDemand("#0 1 2", product(catalogue, "x"));
        assertError(product(catalogue, "y"), code, "line 3");
    }

    @Test
    void aWrongDateOrASubtotalLosesNoWarehouseAndNoPeriod() {
        String rows =
                "date,store,product,units|2024-01-30,North total,x,3|2024-02-30,B,y,1|2024-01-30,A,x,1|2024-01-30,B,x,2";
        CatalogueHistory catalogue = value(catalogue(sales("date", rows), OPEN));
        assertEquals(List.of("A", "B"), names(catalogue.added()));
        assertDemand("#0 1; #1 2", product(catalogue, "x"));
    }

    @Test
    void theSignIsJudgedForAllProductsTogether() {
        assertDemand(
                "#0 0 0",
                product(catalogue(sales("week", "week,store,product,units|1,A,x,5|2,A,x,5|1,A,y,-1|2,A,y,-1")), "y"));
        assertDemand(
                "#0 1 1",
                product(catalogue(sales("week", "week,store,product,units|1,A,x,-5|2,A,x,-5|1,A,y,-1|2,A,y,-1")), "y"));
    }

    @Test
    void twoYearsWithoutTheirYearAreReportedHereToo() {
        String year = rows(1, 52, week -> week + ",A,x,1");
        assertProblem(
                product(catalogue(sales("week", "week,store,product,units" + year + year)), "x"),
                Severity.WARNING,
                "history-mixed-rows");
    }

    @Test
    void strayQuotesInAStreamedFileAreReported() {
        String text = largeHistory(1, "\n");
        assertProblem(
                catalogue(TableSample.sales(file(text + "1;\"5;A;p1;1\n1;6\";A;p1;1"), "week"), OPEN),
                Severity.WARNING,
                "table-quote",
                "2 lines");
        assertError(
                catalogue(TableSample.sales(file(text + "1;\"5;A;p1;1"), "week"), OPEN), "table-quote", "never closed");
    }

    @Test
    void aProductThatWasLaunchedLateHasNoZerosBefore() {
        String rows = rows(1, 30, week -> week + ",A,old,1" + (week > 25 ? "|" + week + ",A,new,4" : ""));
        Reading<HistoryTable> reading = product(catalogue(sales("week", "week,store,product,units" + rows)), "new");
        assertDemand("#0 4 4 4 4 4", reading);
        assertProblem(reading, Severity.WARNING, "history-late-start");
    }

    /** Over 4 MB, with quotes, line breaks in cells, a late name outside ASCII, and more notes than are kept by number. */
    private static String largeHistory(int firstWeek, String lineEnd) {
        Random random = new Random(firstWeek);
        StringBuilder text = new StringBuilder("Export" + lineEnd + "week;note;store;product;units" + lineEnd);
        for (int row = 0; row < 20_000; row++) {
            String note = row % 7 == 0 ? " \"a;\"\"b" + lineEnd + "c\" " : "n" + row + "x".repeat(250);
            text.append(String.join(
                            ";",
                            "" + (firstWeek + row / 1000),
                            note,
                            row % 2 == 0 ? "A" : " B ",
                            row > 19_000 && row % 5 == 0 ? "Käse" : "p" + row % 5,
                            random.nextInt(50) + ",5"))
                    .append(lineEnd);
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, LF", "windows-1252, CR", "UTF-16, CRLF"})
    void aStreamedFileReadsAsAFilteredOne(String encoding, String lineEnd) {
        String text = largeHistory(1, lineEnd.replace("CR", "\r").replace("LF", "\n"));
        TableFile file = TableSample.sales(file((text + "20;;A;bad;?!").getBytes(Charset.forName(encoding))), "week");
        CatalogueHistory catalogue = catalogue(file);
        assertEquals(List.of("p0", "p1", "p2", "p3", "p4", "Käse", "bad"), names(catalogue.products()));
        Reading<HistoryTable> filtered =
                read(file, HistoryOptions.NONE.where(new RowFilter("product", true, "p3")), AB);
        assertArrayEquals(demand(filtered, 1), demand(product(catalogue, "p3"), 1));
        assertEquals(
                Optional.of(CellPosition.inText((int) text.lines().count() + 1, 11)),
                assertError(product(catalogue, "bad"), "table-number").position());
    }

    @Test
    void largeFilesMayBeSeveralAndPacked() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(largeHistory(21, "\n").getBytes(UTF_8));
        }
        List<Path> paths = List.of(
                named("a.csv", largeHistory(1, "\n")).path(),
                named("b.csv.gz", packed.toByteArray()).path(),
                named("c.zip", Workbook.zip(Map.of("c.csv", "units,product,store,week\n7,p3,B,41\nx,bad,B,41")))
                        .path());
        CatalogueHistory catalogue = catalogue(TableSample.sales(TableFile.of(paths), "week"));
        double[] demand = demand(product(catalogue, "p3"), 1);
        assertEquals(List.of(41, 7.0), List.of(demand.length, demand[40]));
        assertError(product(catalogue, "bad"), "table-number", "line 3 of 'c.zip'");
    }

    @Test
    void rowsFromElsewhereAreReadInThePeriodsOfAnOutline() {
        List<String> header = List.of("week", "store", "product", "units");
        Function<List<List<String>>, TableFile> held =
                rows -> TableSample.sales(TableFile.ofRows(Path.of("sales"), header, rows), "week");
        CatalogueHistory outline =
                catalogue(held.apply(List.of(List.of("1", "A", "x", "1"), List.of("2", "B", "x", "1"))));
        assertDemand(
                "#1 1.234 0",
                outline.history(held.apply(List.of(List.of("1", "B", "y", "1.234"))), AB, BOTH, Progress.NONE));
    }

    @Test
    void aSampleTellsTheKeysOfAnyRow() {
        TableFile sample = sales("week", "product;year;week;store;channel;units|x;2024;1;A;shop;1");
        RowKeys keys = value(
                TableReader.historyKeys(sample, OPEN.where(new RowFilter("channel", true, "shop")), AB, Progress.NONE));
        List<String> row = List.of(" Y007", "2023", "5", "B", "Shop", "2");
        assertEquals(
                List.of(';', "y7", "5 2023", "B", true),
                List.of(
                        keys.separator(),
                        keys.productOf(row),
                        keys.periodOf(row),
                        keys.warehouseOf(row),
                        keys.keeps(row)));
        assertFalse(keys.keeps(List.of("x", "2023", "5", "B", "web", "2")));
    }

    @Test
    void aHistoryOfACatalogueNeedsItsProducts() {
        assertError(
                catalogue(sales("week", "week,store,sku,units|1,A,x,1"), OPEN), "table-header", "no column 'product'");
    }

    @Test
    void anyTableMayBeSplit() {
        TableFile file = table("sku,warehouse,stock,level|x,A,1,7|y,A,2,8|y,B,3,9|y,A,4,9|y,C,1,1");
        ProductTable table = value(TableReader.byProduct(file.withColumns("product", List.of("sku")), Progress.NONE));
        assertEquals(
                7,
                value(TableReader.policy(table.of("x").orElseThrow(), AB, Progress.NONE))
                        .get(0)
                        .level()
                        .value());
        Reading<List<StockRow>> stock =
                TableReader.inventory(table.of("y").orElseThrow(), AB, Optional.empty(), Progress.NONE);
        assertEquals(
                List.of(6.0, 3.0),
                value(stock).stream().map(row -> row.stock().value()).toList());
        assertProblem(stock, Severity.WARNING, "table-unknown-warehouse", "'C'");
        assertEquals(Optional.empty(), table.of("z"));

        assertProblem(
                TableReader.inventory(file, AB, Optional.empty(), Progress.NONE),
                Severity.WARNING,
                "table-extra-column",
                "one product");
    }

    @ParameterizedTest
    @EnumSource(names = {"SEMICOLONS", "WORKBOOK"})
    void aTableWithoutProductsServesThemAllEvenWhenItsFileIsGone(Form form) throws IOException {
        TableFile file = file(form.save(TableSample.POLICY));
        ProductTable table = value(TableReader.byProduct(file, Progress.NONE));
        Files.delete(file.path());
        assertError(TableReader.byProduct(file, Progress.NONE), "table-file", "does not exist");
        assertMeans(
                TableSample.POLICY.meaning,
                TableSample.POLICY.read(table.of("any").orElseThrow()));
    }

    @Test
    void availabilityIsReadByProductToo() {
        TableFile sales =
                table("Store,Product,2024-01,2024-02|A,1,5,1|A,2,6,7").withColumns("warehouse", List.of("Store"));
        HistoryTable history = value(product(catalogue(sales), "1"));
        ProductTable stock = value(TableReader.byProduct(
                named("stock.csv", "Store,Product,2024-01,2024-02|A,1,True,False|A,2,False,True"), Progress.NONE));
        assertDemand("#0 5", TableReader.availability(stock.of("1").orElseThrow(), history, Progress.NONE));
    }

    @Test
    void aBadCellInTheListOfProductsSpoilsOnlyItsRow() {
        List<ProductRow> products = value(TableReader.products(
                table("SKU,Price (€),pack|x,0.45,|y,ask,6"), List.of("price", "pack"), Set.of(), Progress.NONE));
        assertEquals(
                new ProductRow(
                        new TableCell<>("x", CellPosition.inText(2, 1)),
                        Map.of("price", new TableCell<>(0.45, CellPosition.inText(2, 3))),
                        List.of(),
                        Map.of(),
                        Map.of(),
                        Optional.empty(),
                        List.of("SKU", "Price (€)", "pack"),
                        List.of("x", "0.45", "")),
                products.get(0));
        assertEquals("table-number", products.get(1).problems().get(0).code());
    }
}
