package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import lateral.core.Network;
import lateral.core.Purchasing;
import lateral.core.Supplier;
import lateral.core.Warehouse;
import lateral.dsl.analysis.Analysis;
import lateral.model.network.Networks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuppliersTest {
    private static final String COSTS = "horizon repeating  defaults { ordering 2  holding 1  shortage 9 }\n";
    private static final String ONE = COSTS + "warehouse A { demand 5 }\n";

    private SalesFolder files;

    @BeforeEach
    void writeSales(@TempDir Path folder) {
        files = new SalesFolder(folder);
    }

    private Analysis catalogue(String products, String more) {
        return files.table("products.csv", products)
                .analyze(SalesFolder.CATALOGUE + COSTS + "products from \"products.csv\"\n" + more);
    }

    private static Optional<Supplier> supplier(Analysis catalogue, String product) {
        return SalesFolder.product(catalogue, product).network().purchasing().supplier();
    }

    private static List<Double> figures(Network network, ToDoubleFunction<Warehouse> figure) {
        return network.warehouses().stream().map(figure::applyAsDouble).toList();
    }

    @Test
    void itsTermsLieBetweenAWarehousesOwnAndTheDefaults(@TempDir Path folder) throws IOException {
        Analysis analysis = Models.analyze(ONE + """
                defaults { leadtime 1  setup 7  review 3 }  budget 900
                supplier Acme { leadtime 4  setup 120  minvalue 500 }
                warehouse Own { demand 5  leadtime 2  setup 0 }  warehouse Store { demand 5  source A }""");
        Network network = Models.resolved(analysis).network();
        assertEquals(List.of(4.0, 2.0, 1.0), figures(network, Warehouse::leadTime));
        assertEquals(
                List.of(3.0, 3.0, 3.0), figures(network, site -> site.terms().longestGap()));
        assertEquals(
                List.of(0.0, 0.0, 7.0), figures(network, site -> site.terms().setup()));
        assertEquals(List.of(120.0, 0.0, 0.0), figures(network, network.purchasing()::setupAt));
        assertEquals(
                new Purchasing(Optional.of(new Supplier("Acme", 120, 500)), 900, Set.of("Own")), network.purchasing());
        assertEquals(
                network.purchasing(),
                Networks.toNetwork(Models.throughXmi(analysis.network(), folder))
                        .purchasing());
    }

    @Test
    void aSupplierWithoutASetupLeavesThatOfTheDefaults() {
        Network network = Models.resolve(ONE + "defaults { setup 7 }  supplier Acme { review 2 }")
                .network();
        assertEquals(7, network.warehouse(0).terms().setup());
        assertFalse(network.purchasing().isShared());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            supplier S { setup ⟦-1⟧ }                    | negative-value | setup cost is -1
            supplier S { minvalue ⟦-1⟧ }                 | negative-value | least value is -1
            supplier S { leadtime ⟦1.5⟧ }                | not-whole | lead time is 1.5
            supplier S { minvalue 1  ⟦minvalue⟧ 2 }      | duplicate-field | 'minvalue' is already given
            supplier S { ⟦holding⟧ 2 }                   | syntax | minvalue
            supplier S {}  supplier ⟦S⟧ {}               | duplicate-name | supplier 'S'
            supplier S {}  supplier ⟦T⟧ {}               | duplicate-statement | only one supplier
            budget ⟦-5⟧                                  | negative-value | budget is -5
            budget 1  ⟦budget⟧ 2                         | duplicate-statement | a budget
            supplier Acme {}  product p { supplier ⟦Acne⟧ } | unknown-supplier | Did you mean 'Acme'?
            param v = 1  product p { v = 2 }  budget 3 * ⟦v⟧ | shared-term | the budget
            param v = 1  product p { v = 2 }  supplier S { setup ⟦v⟧ } | shared-term | set-up cost
            product p {}  supplier S { setup ⟦-1⟧ }      | negative-value | setup cost is -1
            """)
    void marksMistakes(String marked, String code, String message) {
        Models.assertMarked(ONE + marked, code, message);
    }

    @Test
    void aBudgetNeedsPrices() {
        Models.assertMarked(
                "warehouse A { holding 1  shortage 9  demand 5 }  budget ⟦9⟧", "no-price", "A has no such cost");
    }

    @Test
    void aBlockRefinesARowAndAProductsBlockBeatsItsCell() {
        files.table("vendors.csv", "Vendor,Lead time (days),Cost per order,Min order value / Acme,10,40,500 / Bolt,,,");
        Analysis analysis = catalogue(
                "name,Vendor / x,ACME / y,Acme",
                "suppliers from \"vendors.csv\"  supplier Acme { setup 30 }  product y { supplier Bolt }");
        assertEquals(Optional.of(new Supplier("Acme", 30, 500)), supplier(analysis, "x"));
        assertEquals(
                List.of(2.0, 2.0), figures(SalesFolder.product(analysis, "x").network(), Warehouse::leadTime));
        assertEquals(Optional.of(new Supplier("Bolt", 0, 0)), supplier(analysis, "y"));
    }

    @Test
    void aProductThatWouldMissItsTermsIsReported() {
        assertEquals(
                3,
                SalesFolder.assertOnly(
                                catalogue("name,supplier / x,Acme / y,Acne", "supplier Acme { setup 5 }"),
                                "no-supplier",
                                "Did you mean 'Acme'?")
                        .place()
                        .line());
        SalesFolder.assertOnly(
                catalogue("name,supplier / x,Acme / y,", "supplier Acme { setup 5 }"),
                "no-supplier",
                "'y' has no supplier");
        files.table("vendors.csv", "name,Minimum order / Acme,500");
        SalesFolder.assertOnly(
                catalogue("name / x / y", "suppliers from \"vendors.csv\""),
                "table-extra-column",
                "(minvalue: \"Minimum order\")");
    }

    @Test
    void aSingleSupplierSellsAllUnlessAProductSays() {
        assertEquals(
                Optional.of(new Supplier("Acme", 5, 0)),
                supplier(catalogue("name / x / y", "supplier Acme { setup 5 }"), "y"));
    }

    @Test
    void withoutDeclaredSuppliersAColumnOnlyNamesThem() {
        Analysis analysis = catalogue("name,Supplier / x,Acme / y,ACME", "");
        assertFalse(Models.codes(analysis).contains("no-supplier"));
        assertEquals(Optional.of(new Supplier("Acme", 0, 0)), supplier(analysis, "y"));
    }

    @Test
    void theWordsStillServeAsNames() {
        Analysis analysis =
                files.table("products.csv", "name,supplier / x,3 / y,4").analyze(SalesFolder.CATALOGUE + """
                param supplier = 1  param budget = 50  param minvalue = 2  param suppliers = 3
                products from "products.csv"  defaults { ordering supplier  holding 1  shortage 9 }
                supplier supplier { minvalue minvalue }  budget budget * suppliers
                product x { supplier supplier  supplier = 5 }  product y { supplier supplier }""");
        Network x = SalesFolder.product(analysis, "x").network();
        assertEquals(new Purchasing(Optional.of(new Supplier("supplier", 0, 2)), 150), x.purchasing());
        assertEquals(5, x.warehouse(0).orderingCost());
        assertEquals(
                4, SalesFolder.product(analysis, "y").network().warehouse(0).orderingCost());
    }
}
