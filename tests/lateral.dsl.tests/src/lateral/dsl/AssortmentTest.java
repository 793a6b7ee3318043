package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import lateral.core.OrderDays;
import lateral.core.OrderTerms;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.TableKind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssortmentTest {

    private static final String COSTS = """
        param price = 1  param margin = 9 * price
        horizon repeating  defaults { holding 1  shortage margin }
        assortment from "pairs.csv"
        """;

    private SalesFolder files;

    @BeforeEach
    void writeSales(@TempDir Path folder) {
        files = new SalesFolder(folder);
    }

    private Analysis catalogue(String pairs, String more) {
        return files.table("pairs.csv", pairs).analyze(SalesFolder.CATALOGUE + COSTS + more);
    }

    private static List<Double> figures(ResolvedModel model, ToDoubleFunction<Warehouse> figure) {
        return model.network().warehouses().stream().map(figure::applyAsDouble).toList();
    }

    @Test
    void aPairsFieldsAndParametersBeatAllElse() {
        Analysis analysis = catalogue(
                "sku,store,capacity,price,stock / x,B,20,3,4 / y,A,,,",
                "product x { price = 2 } warehouse B { capacity 50  holding price / 2  stock 9 }");
        ResolvedModel x = SalesFolder.product(analysis, "x");
        assertEquals(
                List.of("B", "A"),
                x.network().warehouses().stream().map(Warehouse::name).toList());
        assertEquals(List.of(27.0, 18.0), figures(x, Warehouse::shortageCost));
        assertEquals(List.of(1.5, 1.0), figures(x, Warehouse::holdingCost));
        assertEquals(List.of(20.0, Double.POSITIVE_INFINITY), figures(x, Warehouse::capacity));
        assertEquals(List.of(4.0, 0.0), figures(x, Warehouse::stock));
        assertEquals(List.of(9.0), figures(SalesFolder.product(analysis, "y"), Warehouse::shortageCost));
        assertEquals(
                2,
                analysis.catalogue().orElseThrow().tables().stream()
                        .filter(table -> table.kind() == TableKind.ASSORTMENT)
                        .findFirst()
                        .orElseThrow()
                        .rows()
                        .used()
                        .rows());
    }

    @Test
    void aRunsValueBeatsThePairs() {
        Analysis analysis = files.table("pairs.csv", "product,warehouse,price / x,B,3")
                .analyze(SalesFolder.CATALOGUE + COSTS, Map.of("price", 5.0));
        assertEquals(List.of(45.0, 45.0), figures(SalesFolder.product(analysis, "x"), Warehouse::shortageCost));
    }

    @Test
    void itsColumnsHoldEveryFormOfTheTerms() {
        ResolvedModel x = SalesFolder.product(
                catalogue(
                        "Item;Site;MOQ;Case size;Order cycle;Next order date;Lead time (days);Setup cost"
                                + " / x;A;24;6;2 weeks;01.04.2024;10;1,5 / x;B;;;3;2;discrete(7: 1/2, 21: 1/2); / y;A;;;;15.04.2024;;",
                        "defaults { leadtime poisson(1) }"),
                "x");
        assertEquals(
                new OrderTerms(new OrderDays(2, List.of(1), 1, OrderDays.Anchor.ALL), 1.5, 24, 6, 0, List.of(1.0)),
                x.network().warehouse(0).terms());
        assertEquals(
                new OrderTerms(OrderDays.every(3, 1), 0, 0, 0, 0, List.of(0.5, 0.0, 0.5)),
                x.network().warehouse(1).terms());
        assertEquals(List.of(2.0, 1.0), figures(x, Warehouse::leadTime));
    }

    @Test
    void eachPairsDurationIsItsOwn() {
        ResolvedModel x = SalesFolder.product(
                catalogue(
                        "product,warehouse,lead,cycle (days) / x,A,8,14 / x,B,22,",
                        "param lead = 0 param cycle = 3 defaults { leadtime lead days  review cycle }"),
                "x");
        assertEquals(List.of(2.0, 4.0), figures(x, Warehouse::leadTime));
        assertEquals(List.of(2.0, 3.0), figures(x, site -> site.terms().days().cycle()));
    }

    @Test
    void itMayGiveWhatNothingElseDoes() {
        Analysis analysis = files.table(
                        "pairs.csv",
                        "product,warehouse,holding,shortage,demand / x,A,1,9, / x,B,2,9, / y,A,3,9,5 / y,B,4,9,poisson(2)")
                .analyze(SalesFolder.CATALOGUE + "assortment from \"pairs.csv\"");
        ResolvedModel y = SalesFolder.product(analysis, "y");
        assertEquals(List.of(3.0, 4.0), figures(y, Warehouse::holdingCost));
        assertTrue(y.sales().isEmpty());
    }

    @Test
    void itServesAModelWithoutProducts() {
        ResolvedModel model = Models.resolved(files.table("pairs.csv", "warehouse,price,demand / B,2,3")
                .analyze(SalesFolder.SINGLE + COSTS + "forecast auto"));
        assertEquals(List.of(9.0, 18.0), figures(model, Warehouse::shortageCost));
        assertArrayEquals(new int[] {0}, model.sales().orElseThrow().warehouses());
        SalesFolder.assertOnly(
                files.table("pairs.csv", "product,warehouse,price / x,A,2 / y,B,2")
                        .analyze(SalesFolder.SINGLE + COSTS),
                "table-unknown-product",
                "no products");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        product,warehouse,price / x,A,1 / y,B,2          | unused-row              | does not carry
        product,warehouse,price / x,A,1 / x,B,-2         | negative-value          | line 3 of pairs.csv
        product,warehouse,price / x,A,1 / x,A,2          | table-duplicate         | already in line 2
        product,warehouse,price / x,A,1 / x,Z,2          | table-unknown-warehouse | Left out line 3
        product,warehouse,price / x,A,1 / z,A,2          | table-unknown-product   | no such product
        product,warehouse,prise / x,A,1                  | table-extra-column      | price
        product,warehouse,price / x,A,much               | table-number            | much
        product,warehouse,minimum,capacity / x,A,12,10   | term-above-capacity     | is 12
        product,warehouse,review / x,A,Mon               | order-day               | history of days
        product,warehouse,Order cost / x,A,25            | table-header            | setup: "Order cost"
        product,warehouse,like / x,A,y                   | table-extra-column      | list of products
        product,warehouse,price / x,all,2                | table-missing-value     | a row for each
        product,price / x,1                              | table-header            | warehouse
        """)
    void mistakesAreMarked(String pairs, String code, String message) {
        SalesFolder.assertOnly(catalogue(pairs, ""), code, message);
    }

    @Test
    void aParameterThatReachesNoFieldIsMarked() {
        SalesFolder.assertOnly(
                catalogue(
                        "product,warehouse,price,service / x,A,2,0.99", "param service = 0.9 target fillrate service"),
                "unused-row",
                "'service' has no effect");
    }

    @Test
    void aListOfProductsTellsHowToUseItsCaseSizes() {
        files.table("list.csv", "name,Case size / x,12 / y,6");
        String model =
                "warehouses from history history from \"sales.csv\" defaults { holding 1  shortage 9 } products from \"list.csv\"";
        String advice = files.analyze(model).diagnostics().toString();
        assertTrue(
                advice.contains("multiple: \"Case size\"") && advice.contains("defaults { multiple multiple }"),
                advice);
        Analysis followed =
                files.analyze(model + " (multiple: \"Case size\") param multiple = 0 defaults { multiple multiple }");
        assertEquals(
                List.of(6.0),
                figures(SalesFolder.product(followed, "y"), site -> site.terms().multiple()));
    }

    @Test
    void eachUnusedColumnIsNamed() {
        assertEquals(
                2,
                catalogue("product,warehouse,price,aisle,lot / x,A,2,7,6 / y,A,2,7,6", "")
                        .findingsWithSample(Progress.NONE)
                        .stream()
                        .filter(found -> found.diagnostic().code().equals("table-extra-column"))
                        .count());
    }

    @Test
    void aTableOfWarehousesGivesTermsOnlyWhenAsked() {
        files.table("sites.csv", "name,demand,minimum,review / A,5,12,2");
        String model = "horizon repeating defaults { holding 1  shortage 9 } warehouses from \"sites.csv\"";
        Analysis unasked = files.analyze(model);
        assertEquals(
                OrderTerms.NONE, Models.resolved(unasked).network().warehouse(0).terms());
        assertTrue(unasked.diagnostics().stream().allMatch(note -> note.severity() == Severity.INFO));
        assertTrue(unasked.diagnostics().toString().contains("(minimum: \"minimum\")"));
        assertEquals(
                List.of(Severity.WARNING, Severity.WARNING),
                files.analyze(model + " defaults { minimum 6 }").diagnostics().stream()
                        .map(Diagnostic::severity)
                        .toList());
        SalesFolder.assertOnly(files.analyze(model + " (review: \"review\")"), "table-extra-column", "minimum");
        assertEquals(
                OrderTerms.NONE.withLots(12, 0).withDays(OrderDays.every(2, 0)),
                Models.resolved(files.analyze(model + " (minimum: \"minimum\", review: \"review\")"))
                        .network()
                        .warehouse(0)
                        .terms());
    }
}
