package lateral.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.dsl.Loading;
import lateral.dsl.ModelLoader;
import lateral.dsl.UnknownParameterException;
import lateral.run.PlanningTerms.Amount;
import lateral.tables.TableFile;
import lateral.tables.TableGuess;
import lateral.tables.TableGuess.Kind;
import lateral.tables.TimeSpan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableAdditionTest {
    private static final String OWN = """
            products from history
            warehouses from history
            history from "sales.csv" (product: "sku") // four weeks
            defaults { holding 1  shortage 9 }
            """;
    private static final String STOCK = "Item,Site,On hand\nTea,Ulm,4\nTea,Jena,6\nRum,Ulm,9\nTea,Bonn,1\n";
    private static final String PRODUCTS =
            "Item,Vendor,Retail price,Lead time,Case size,MOQ\nTea,Acme,10,21,6,12\nJam,Brix,4,,24,0\nRum,Acme,9,7,1,0\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeSales() throws IOException {
        StringBuilder text = new StringBuilder("week,store,sku,units\n");
        for (int week = 0; week < 4; week++) {
            for (String row : List.of("Ulm,Tea,3", "Jena,Tea,5", "Ulm,Jam,2")) {
                text.append(LocalDate.of(2024, 1, 1).plusWeeks(week) + "," + row + "\n");
            }
        }
        write("sales.csv", text.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "export.csv|Item,Site,On hand,Unit cost/Tea,Ulm,4,2|STOCK",
                "export.csv|Item,Vendor,Open balance,ETA/Tea,Acme,4,2024-02-01|ORDERS",
                "export.csv|Item,Vendor,Price,Delivery time/Tea,Acme,4,7|PRODUCTS",
                "export.csv|Vendor,Delivery time/Acme,7|SUPPLIERS",
                "export.csv|Item,Start,End,Discount,Price/Tea,2024-01-08,2024-01-14,20,3|PROMOTIONS",
                "Artikel.csv|Nr,Mindestbestand,VK/Tea,2,4|PRODUCTS",
                "open-orders.csv|Item,Qty,ETA|ORDERS",
                "export.csv|date,store,units/2024-01-01,Ulm,4|"
            })
    void kindIsToldByNameAndHeaders(String name, String rows, Kind kind) throws IOException {
        assertEquals(Optional.ofNullable(kind), TableGuess.kindOf(write(name, rows.replace('/', '\n')), Progress.NONE));
    }

    @Test
    void stockIsCountedAsARunReadsIt() throws Exception {
        AdditionPreview preview = preview(guess(OWN, Kind.STOCK, STOCK));

        assertEquals(
                "2 of 4 rows match, for 1 of the 2 products. Left out: products that the model lacks (1), warehouses that the model lacks (1).",
                preview.account());
        assertEquals(
                OWN.replace(
                        "weeks\n",
                        "weeks\ninventory from \"table.csv\" (product: \"Item\", warehouse: \"Site\", stock: \"On hand\")\n"),
                preview.text());
        assertTrue(
                preview.warnings().stream().anyMatch(warning -> warning.contains("'Bonn'")),
                preview.warnings().toString());
        assertEquals(4, warehouse(preview, "Tea", "Ulm").stock());
        assertEquals(2, preview.sheet().orElseThrow().rowsPassedOver());
        assertEquals(
                List.of(), preview(preview.addition().keeping(List.of(), true)).warnings());
    }

    @Test
    void tableThatCannotBeReadIsRefusedUntilItsColumnIsNamed() throws Exception {
        TableAddition guess = guess(OWN, Kind.STOCK, "Item,Site,A,B\nTea,Ulm,4,5\n");
        assertTrue(preview(guess).refusal().orElseThrow().contains("no column 'stock'"));

        AdditionPreview named = preview(guess.naming("stock", List.of("B")));
        assertEquals(Optional.empty(), named.refusal());
        assertEquals(5, warehouse(named, "Tea", "Ulm").stock());
    }

    @Test
    void badCellStopsOnlyItsProductAndTheCountSaysSo() throws IOException {
        AdditionPreview preview =
                preview(guess(OWN, Kind.STOCK, "Item,Site,On hand\nTea,Ulm,some\nTea,Jena,2\nJam,Ulm,3\n"));

        assertEquals(Optional.empty(), preview.refusal());
        assertTrue(preview.account().contains("Errors stop 1 of the products"), preview.account());
    }

    @Test
    void errorThatTheModelHadIsNotBlamedOnTheTable() throws IOException {
        String refusal =
                preview(guess(OWN + "budget\n", Kind.STOCK, STOCK)).refusal().orElseThrow();

        assertTrue(refusal.startsWith("Mend the model first. m.inv:5: "), refusal);
    }

    @Test
    void listOfProductsReachesTheOrdersThroughParameters() throws Exception {
        AdditionPreview preview =
                preview(guess(OWN.replace("9 }", "9  leadtime 2 }\nhorizon repeating"), Kind.PRODUCTS, PRODUCTS)
                        .with(Map.of(Amount.ORDERING, 60.0, Amount.SHORTAGE, 100.0)));

        Warehouse tea = warehouse(preview, "Tea", "Ulm");
        assertEquals(
                List.of(3.0, 6.0, 12.0, 6.0, 1.0, 10.0),
                List.of(
                        (double) tea.leadTime(),
                        tea.terms().multiple(),
                        tea.terms().minimum(),
                        tea.orderingCost(),
                        tea.holdingCost(),
                        tea.shortageCost()));
        assertEquals(2, warehouse(preview, "Jam", "Ulm").leadTime());
        assertEquals(List.of("Some products have nothing under 'Lead time', and get lead = 14."), preview.warnings());
        assertEquals("2 of 3 rows match. Left out: never sold (1).", preview.account());
    }

    @Test
    void leadTimesWithoutAUnitCountWhatThePlannerSays() throws Exception {
        TableAddition list = guess(
                OWN + "horizon repeating  defaults { leadtime 2  multiple 3 }",
                Kind.PRODUCTS,
                "Item,Lead time,Case size\nTea,3,6\nJam,,\n");
        AdditionPreview weeks = preview(list.countingIn(TimeSpan.WEEKS));

        assertTrue(list.asksForUnit());
        assertEquals(
                List.of(3, 2),
                List.of(
                        warehouse(weeks, "Tea", "Ulm").leadTime(),
                        warehouse(weeks, "Jam", "Ulm").leadTime()));
        assertEquals(3, warehouse(weeks, "Jam", "Ulm").terms().multiple());
    }

    @Test
    void purchaseCostAboveThatOfALostSaleIsQuestioned() throws Exception {
        TableAddition list = guess(OWN, Kind.PRODUCTS, "Item,Price,Cost\nTea,30,12\nJam,5,2\n")
                .naming("purchase", List.of("Cost"));
        assertTrue(preview(list).warnings().get(0).startsWith("1 of the products would never be ordered"));

        AdditionPreview whole = preview(list.with(Map.of(Amount.SHORTAGE, 100.0)));
        assertEquals(List.of(), whole.warnings());
        assertEquals(12, warehouse(whole, "Tea", "Ulm").orderingCost());
    }

    @Test
    void termsOfAPurchaseGoToTheDepot() throws Exception {
        String chain = OWN + "horizon repeating\ndefaults { source DC  leadtime 1 }\nwarehouse DC { leadtime 5 }\n";
        AdditionPreview preview = preview(guess(chain, Kind.PRODUCTS, PRODUCTS));

        Warehouse depot = warehouse(preview, "Tea", "DC");
        Warehouse store = warehouse(preview, "Tea", "Ulm");
        assertEquals(
                List.of(3.0, 6.0, 1.0, 0.0),
                List.of(
                        (double) depot.leadTime(),
                        depot.terms().multiple(),
                        (double) store.leadTime(),
                        store.terms().multiple()));
    }

    @Test
    void firstModelLosesItsHintsAndPlaceholdersAsTheTablesCome() throws Exception {
        String first = StarterModel.of(folder.resolve("sales.csv"), model(), Progress.NONE)
                .text()
                .orElseThrow();
        String ordered = preview(guess(first, Kind.ORDERS, "Item,Site,Qty,ETA\nTea,Ulm,12,2024-02-05\n"))
                .text();
        assertEquals(
                Set.of("holding 1", "shortage 9", "leadtime 0"),
                PlaceholderCosts.marked(ordered).keySet());
        assertFalse(ordered.contains("single period"), ordered);

        TableAddition list =
                TableAddition.guess(host(ordered), Kind.PRODUCTS, write("list.csv", PRODUCTS), Progress.NONE);
        assertEquals(
                Set.of("holding 0.005 * price", "shortage 0.4 * price"),
                PlaceholderCosts.marked(list.text()).keySet());
        AdditionPreview priced = preview(list.with(Map.of(Amount.HOLDING, 0.5, Amount.SHORTAGE, 40.0)));
        assertFalse(priced.text().toUpperCase(Locale.ROOT).contains("PLACEHOLDER"), priced.text());
        assertEquals(4, warehouse(priced, "Tea", "Ulm").shortageCost());
    }

    @Test
    void newExportTakesThePlaceOfAMissingOneAndKeepsItsOptions() throws Exception {
        String statement = "inventory from \"gone.csv\" (product: \"Item\", stock: \"B\")\r\n  where \"A\" = \"x\"\r\n";
        String old = OWN.replace("\n", "\r\n") + statement;
        AdditionPreview preview =
                preview(guess(old, Kind.STOCK, "Item,Site,A,B,On hand\nTea,Ulm,x,5,7\nTea,Ulm,y,1,1\n"));

        assertEquals(old.replace("gone.csv", "table.csv"), preview.text());
        assertEquals(5, warehouse(preview, "Tea", "Ulm").stock());
    }

    @Test
    void suppliersLeadTimeWithoutAUnitIsQuestioned() throws Exception {
        AdditionPreview preview = preview(guess(OWN, Kind.SUPPLIERS, "Vendor,Lead time\nAcme,14\n"));

        assertEquals(14, warehouse(preview, "Tea", "Ulm").leadTime());
        assertTrue(
                preview.warnings().get(0).contains("count as weeks"),
                preview.warnings().toString());
    }

    @Test
    void tableThatClashesWithTheModelIsQuestioned() throws IOException {
        String vendors = "Vendor,Lead time (days)\nAcme,14\nBrix,7\n";
        String listed = TableAddition.guess(host(OWN), Kind.PRODUCTS, write("list.csv", PRODUCTS), Progress.NONE)
                .text();
        String chain = listed + "defaults { source DC }  warehouse DC { leadtime 5 }";

        assertTrue(preview(guess(listed, Kind.SUPPLIERS, vendors))
                .warnings()
                .get(0)
                .startsWith("Where a supplier has a lead time"));
        assertEquals(
                List.of("The block of 'DC' says 'leadtime 5', which beats this table."),
                preview(guess(chain, Kind.SUPPLIERS, vendors)).warnings());
        assertEquals(
                List.of("No column sets 'lead', so all products get the model's value."),
                preview(guess(listed, Kind.PRODUCTS, "Item,Price,Case size,MOQ\nTea,1,1,1\nJam,1,1,1\n"))
                        .warnings());
        assertTrue(preview(guess(listed, Kind.PRODUCTS, PRODUCTS.replace("Lead time", "Lead time (weeks)")))
                .warnings()
                .get(0)
                .startsWith("Check the unit"));
    }

    @Test
    void promotionsJoinTheForecast() throws IOException {
        AdditionPreview preview = preview(guess(
                OWN + "forecast auto\n",
                Kind.PROMOTIONS,
                "Item,Start,End,Discount\nTea,2024-01-08,2024-01-14,20\nTea,2024-01-29,2024-02-04,20\n"));

        assertEquals("forecast auto with \"table.csv\" (product: \"Item\")", preview.written());
        assertEquals("2 of 2 rows match, for 1 of the 2 products.", preview.account());
        assertEquals(
                List.of("product", "period", "last", "value"),
                preview.sheet().orElseThrow().uses());
    }

    @Test
    void modelOfOneProductKeepsOnlyItsRows() throws IOException {
        String tea =
                "warehouses from history\nhistory from \"sales.csv\" where \"sku\" = \"Tea\"\ndefaults { holding 1  shortage 9 }";

        assertTrue(preview(guess(tea, Kind.STOCK, STOCK)).written().endsWith("where \"Item\" = \"Tea\""));
    }

    private TableFile write(String name, String rows) throws IOException {
        return TableFile.of(Files.writeString(folder.resolve(name), rows));
    }

    private Path model() {
        return folder.resolve("m.inv");
    }

    private HostModel host(String text) {
        return HostModel.read(model(), text, Progress.NONE);
    }

    private TableAddition guess(String text, Kind kind, String rows) throws IOException {
        return TableAddition.guess(host(text), kind, write("table.csv", rows), Progress.NONE);
    }

    private static AdditionPreview preview(TableAddition addition) {
        return AdditionPreview.of(addition, Progress.NONE);
    }

    private Warehouse warehouse(AdditionPreview preview, String product, String name) throws UnknownParameterException {
        Loading all = new ModelLoader().load(model(), preview.text(), Map.of());
        return all
                .catalogue()
                .orElseThrow(() -> new AssertionError(all.diagnostics()))
                .load(product, Progress.NONE)
                .model()
                .orElseThrow()
                .network()
                .warehouses()
                .stream()
                .filter(warehouse -> warehouse.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
