package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.tables.TableGuess.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which columns and sheets are picked from exports that have many. */
class GuessedColumnsTest extends HistoryFixture {
    private static final List<String> ITEMS = List.of("Tea", "Mocha", "Scone", "Jam");
    private static final String SALES = "date,store,sku,units|2024-01-01,A,Tea,1|2024-01-01,B,Jam,2|2024-01-02,A,Jam,3";

    /** A letter says what a column holds; see {@link #cell}. The columns expected are warehouse, product and demand. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            date,site_code,product_code,stock_initial,stock_received,stock_distributed,stock_end,stockout_days ~ dsinnnnn ~ site_code/product_code/stock_distributed
            date,facility,commodity,qty_received,qty_used,days_out_of_stock ~ dsinnn ~ facility/commodity/qty_used
            date,store,sku,out_of_stock_units,unmet_demand,sales            ~ dsinnn ~ store/sku/sales
            Datum,Filiale,Artikel,Fehlmenge,Liefermenge,Abverkauf           ~ dsinnn ~ Filiale/Artikel/Abverkauf
            Date,Store ID,Product ID,Inventory,Units Ordered,Units Sold,Demand Forecast ~ dsinnnn ~ Store ID/Product ID/Units Sold
            date,store,brand,move,price                                     ~ dsinp  ~ store/brand/move
            date,store,maker,units                                          ~ dsin   ~ store/maker/units
            """)
    void aReportIsReadByItsOutflow(String header, String kinds, String expected) {
        assertEquals(expected, columns(guess(export(header, kinds, 12))));
    }

    /** Without a demand the rows are counted. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            sale_id,item_id,sold_qty,sale_date             ~ tind   ~ /item_id/sold_qty
            Bon,Artikel,Menge,Datum                        ~ rind   ~ /Artikel/Menge
            nr,thing,n,when                                ~ tind   ~ /thing/n
            Invoice,StockCode,Quantity,Date,Customer,City  ~ rindcc ~ /StockCode/Quantity
            order_id,pizza_id,quantity,date,pizza_category ~ rindg  ~ /pizza_id/quantity
            Date,Transaction,Item                          ~ dri    ~ /Item/
            date,card,money,coffee_name                    ~ dcpi   ~ /coffee_name/
            receipt,store,item,date,price                  ~ rsidp  ~ store/item/
            VIN,Model,Dealer,Sold on,Price                 ~ tisdp  ~ Dealer/Model/
            """)
    void singleSalesAreNotSplitByTheirOwnMarks(String header, String kinds, String expected) {
        HistoryGuess guess = guess(export(header, kinds, 48));

        assertEquals(expected, columns(guess));
        assertEquals(expected.endsWith("/"), !guess.file().columns("count").isEmpty());
        assertEquals(List.of(), guess.options().where());
        assertEquals(ITEMS, guess.products());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Type         ~ Sale ~ Return      ~ A 1 1 ~ false
            Status       ~ Shipped ~ Cancelled ~ A 1 1 ~ false
            Payment type ~ Cash ~ Credit card ~ A 6 6 ~ false
            Entry type   ~ S    ~ P           ~ A 6 6 ~ true
            """)
    void onlyWhatIsPlainlyNoSaleIsLeftOut(String header, String one, String five, String demand, boolean warns) {
        HistoryGuess guess = guess(table("date,store,units," + header
                + rows(0, 3, row -> day(1 + row / 2) + (row % 2 == 0 ? ",A,1," + one : ",A,5," + five))));

        Reading<HistoryTable> read = read(guess.file(), guess.options());

        assertDemand(demand, read);
        assertEquals(
                warns, read.problems().stream().anyMatch(found -> found.code().equals("history-mixed-rows")));
    }

    @Test
    void slowSellersAreCountedAlthoughNoneSellsTwiceADay() {
        HistoryGuess guess = guess(export("date,item,price", "dip", 1));

        assertEquals(List.of("date"), guess.file().columns("count"));
    }

    @Test
    void brandsWithinCategoriesAreProductsOfTheirOwn() {
        HistoryGuess guess = guess(table("date,store,category,brand,units"
                + rows(0, 23, row -> day(1 + row / 6) + ",A,c" + row % 2 + ",b" + row % 3 + "," + (1 + row))));

        assertEquals(6, guess.products().size());
    }

    @Test
    void sheetsWithTheSameColumnsAreReadTogether() {
        Workbook years = Workbook.of("date|units", "2023-12-30|1", "2023-12-31|2")
                .sheet("2024", "visible", cells("date,units|2024-01-01,3|2024-01-02,4"));
        HistoryGuess guess = guess(file(years.bytes()));
        assertEquals("1 2 3 4", spell(demand(read(guess.file(), guess.options()), 0)));

        Workbook shops = Workbook.of("date|units", "2024-01-01|1", "2024-01-02|2")
                .sheet("Ulm", "visible", cells("date,units|2024-01-01,3|2024-01-02,4"));
        guess = guess(file(shops.bytes()));
        assertEquals("3 4", spell(demand(read(guess.file(), guess.options()), 1)));
    }

    @Test
    void eachKindOfTableFindsItsSheet() {
        TableFile book = file(Workbook.of("SKU|Store|Quantity", "Tea|A|4", "Jam|A|5", "Jam|B|5", "Tea|B|5")
                .sheet("Open orders", "visible", cells("sku,store,qty,due|Tea,A,1,2024-01-05|Jam,B,2,2024-01-06"))
                .sheet("Export", "visible", cells(SALES))
                .sheet("Stock", "visible", cells("sku,store,qty|Tea,A,1"))
                .bytes());

        HistoryGuess sales = guess(book);

        assertEquals(Optional.of("Export"), sales.file().sheet());
        assertEquals(Optional.of("Stock"), beside(sales, Kind.STOCK, book).sheet());
        assertEquals(
                Optional.of("Open orders"), beside(sales, Kind.ORDERS, book).sheet());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            STOCK    ~ Code,Plant,Reserved,Value,On hand|Tea,A,1,9,4                        ~ product=Code stock=On hand warehouse=Plant
            STOCK    ~ EAN,Name,Store,Opening stock,Closing stock|501,Tea,A,1,4             ~ product=Name stock=Closing stock warehouse=Store
            ORDERS   ~ PO,Item,Ship-to,Order date,ETA,Qty,Open qty|7,Tea,A,2024-01-01,2024-01-05,9,4 ~ due=ETA product=Item quantity=Open qty warehouse=Ship-to
            ORDERS   ~ Item,Store,Due,Qty received,Qty ordered|Tea,A,2024-01-05,1,9         ~ due=Due product=Item quantity=Qty ordered received=Qty received warehouse=Store
            PRODUCTS ~ Item,Unit cost,Sales price,Lead time (days)|Tea,1,3,2|Jam,1,4,2      ~ lead=Lead time (days) name=Item price=Sales price
            PRODUCTS ~ Item,Unit cost,List price|Tea,1,0|Jam,1,4                            ~ name=Item price=Unit cost
            """)
    void otherTablesAreKeyedByTheNamesInTheSales(Kind kind, String rows, String expected) {
        TableFile file = beside(guess(table(SALES)), kind, named("other.csv", rows));

        assertEquals(
                expected,
                file.columns().keySet().stream()
                        .sorted()
                        .map(option -> option + "=" + String.join("+", file.columns(option)))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void stockWithoutProductsIsRefusedBesideACatalogue() {
        TableFile stock = named("stock.csv", "store,on hand|A,4|B,5");

        assertError(
                TableGuess.of(Kind.STOCK, stock, guess(table(SALES)), Progress.NONE),
                "table-header",
                "No column names the products");
    }

    @Test
    void salesOfOneProductGetOnlyItsStock() {
        RowFilter jam = new RowFilter("sku", true, "Jam");
        HistoryGuess sales =
                value(HistoryGuess.described(sales("date", SALES), HistoryOptions.NONE.where(jam), Progress.NONE));

        TableFile stock = beside(sales, Kind.STOCK, named("stock.csv", "sku,store,on hand|Tea,A,4|Jam,A,5"));

        assertEquals(List.of(jam), stock.clauses().where());
        assertTrue(TableGuess.of(Kind.STOCK, named("tea.csv", "sku,store,on hand|Tea,A,4"), sales, Progress.NONE)
                .value()
                .isEmpty());
    }

    private static HistoryGuess guess(TableFile file) {
        return value(TableReader.guess(file, Progress.NONE));
    }

    private static TableFile beside(HistoryGuess sales, Kind kind, TableFile file) {
        return value(TableGuess.of(kind, file, sales, Progress.NONE)).file();
    }

    private static String columns(HistoryGuess guess) {
        return Stream.of("warehouse", "product", "demand")
                .map(option -> String.join("+", guess.file().columns(option)))
                .collect(Collectors.joining("/"));
    }

    private static List<List<String>> cells(String rows) {
        return Arrays.stream(rows.split("\\|"))
                .map(row -> List.of(row.split(",")))
                .toList();
    }

    /** With twelve rows a day, each store has each item once. */
    private TableFile export(String header, String kinds, int rowsPerDay) {
        Random random = new Random(1);
        return table(header
                + rows(
                        0,
                        Math.max(10 * rowsPerDay, 30) - 1,
                        row -> kinds.chars()
                                .mapToObj(kind -> cell(kind, row, rowsPerDay, random))
                                .collect(Collectors.joining(","))));
    }

    private static String cell(int kind, int row, int rowsPerDay, Random random) {
        return switch (kind) {
            case 'd' -> day(1 + row / rowsPerDay).toString();
            case 's' -> "Shop" + (char) ('A' + row / 4 % 3);
            case 'i' -> ITEMS.get(row % 4);
            case 'g' -> row % 4 < 2 ? "Drinks" : "Food";
            case 'p' -> 2 + row % 4 + ".50";
            case 't' -> "T" + row;
            case 'r' -> String.valueOf(1000 + row / 2);
            case 'c' -> "C" + random.nextInt(400);
            default -> String.valueOf(1 + random.nextInt(20));
        };
    }
}
