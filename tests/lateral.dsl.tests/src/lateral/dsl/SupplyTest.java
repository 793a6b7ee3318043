package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shortages;
import lateral.core.TransferTerms;
import lateral.core.Warehouse;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.emf.InvResources;
import lateral.dsl.resolve.Analyzer;
import lateral.model.InvFactory;
import lateral.model.Literal;
import lateral.model.Model;
import lateral.model.RouteStatement;
import lateral.model.network.CostMatrix;
import lateral.model.network.InvHorizon;
import lateral.model.network.InvNetwork;
import lateral.model.network.Networks;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lead times, targets, open orders and the terms of transfers, from the text to the solvers' network. */
class SupplyTest {
    private static final String TWO =
            "defaults { holding 1  shortage 9  demand poisson(5) }\nwarehouse A {}\nwarehouse B {}\n";
    private static final String CATALOGUE = """
            horizon repeating  products from history  warehouses from history  history from "sales.csv"
            defaults { holding 1  shortage 9  leadtime 2 }
            """;
    private static final String WEEKS = "product,store,2024-04-01,2024-04-08,2024-04-15\nNut,A,1,2,3\nBolt,B,4,5,6\n";

    @TempDir
    Path folder;

    @Test
    void everythingReachesTheNetworkAndSurvivesXmi() throws IOException {
        write("open.csv", "warehouse,quantity,due\nB,5,3\nB,2,1\nB,1.5,3\n");
        Path model = write("model.inv", """
                param service = 0.97
                horizon repeating  shortages backordered  target fillrate service  pack 6
                defaults { holding 1  leadtime 0.1 * 30  demand poisson(5) }
                warehouse A { leadtime 1  fillrate 0.9 }  warehouse B {}
                arrivals from "open.csv"
                routes all cost 1 limit 40 charge 30  route B -> A cost 2 charge 5 limit 12""");
        InvNetwork resolved = InvResources.network(Models.resource(model));
        Path file = folder.resolve("network.xmi");
        Resource xmi = InvResources.newResourceSet().createResource(URI.createFileURI(file.toString()));
        xmi.getContents().add(resolved);
        xmi.save(null);
        InvNetwork loaded = InvResources.network(Models.resource(file));
        assertEquals(List.of(), Diagnostician.INSTANCE.validate(loaded).getChildren());

        for (Network network : List.of(network(Files.readString(model)), Networks.toNetwork(loaded))) {
            assertEquals(
                    List.of(
                            Warehouse.of("A", 0, 1, 0).withLeadTime(1).withFillRate(0.9),
                            Warehouse.of("B", 0, 1, 0).withLeadTime(3).withArrivals(List.of(2.0, 0.0, 6.5))),
                    network.warehouses());
            assertEquals(Shortages.BACKORDERED, network.shortages());
            assertEquals(0.97, network.fillRate());
            assertEquals(6, network.transferTerms().pack());
            assertEquals("30/40 5/12", terms(network));
        }

        loaded.getArrivals().get(0).setDue(0);
        loaded.getRoutes().get(0).setCharge(-1);
        loaded.getRouteMatrix().setLimits(CostMatrix.valueOf("0"));
        loaded.setHorizon(InvHorizon.SINGLE);
        assertEquals(
                List.of("malformed-object", "negative-value", "needs-repeating", "needs-repeating", "out-of-range"),
                Diagnostician.INSTANCE.validate(loaded).getChildren().stream()
                        .map(found -> found.getSource())
                        .toList());
    }

    @Test
    void aModelThatUsesNoneOfThemHasNone() {
        Network network = network(TWO + "routes all cost 1 charge 0  pack 0  shortages lost  defaults { leadtime 0 }");
        assertTrue(network.transferTerms().isEmpty());
        assertFalse(network.linksPeriods() || network.hasTargets());
    }

    @Test
    void aWarehouseTargetStandsInOnlyForItsOwnShortageCost() {
        Models.assertMarked(
                "defaults { holding 1  demand 5 } warehouse A { fillrate 0.9 } warehouse ⟦B⟧ {}",
                "missing-field",
                "target fillrate");
    }

    @Test
    void aProgramCanAddTermsToTheText() throws IOException {
        Resource resource = Models.resource(write("model.inv", TWO + "routes all cost 1 limit 5 // vans\n"));
        Literal charge = InvFactory.eINSTANCE.createLiteral();
        charge.setValue(30);
        ((RouteStatement)
                        ((Model) resource.getContents().get(0)).getStatements().get(3))
                .setCharge(charge);
        resource.save(null);
        String saved = Files.readString(folder.resolve("model.inv"));
        assertEquals("30/5 30/5", terms(network(saved)));
        assertTrue(saved.startsWith(TWO) && saved.endsWith(" // vans\n"), saved);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            from,to,cost,charge,limit|A,B,1,7,|B,A,1,,9        ~ ''                                      ~ 7/- 0/9
            from,to,cost,Charge,LIMIT|A,B,1,7,|B,A,1,,none     ~ charge 3 limit 4                        ~ 7/4 3/-
            from,to,cost,Trip cost (€),Capacity|A,B,1,7,8      ~ charge 0 limit 1                        ~ 7/8 0/-
            from,to,cost,Trip cost (€),Capacity|A,B,1,7,8      ~ ''                                      ~ 0/- 0/-
            from,to,cost,Van,Pallet|A,B,1,7,8|B,A,closed,x,x   ~ (charge: "Van", limit: "Pallet")        ~ 7/8 0/-
            from,to,km|A,B,100|B,A,200                         ~ cost 1 charge 5 + distance / 10         ~ 15/- 25/-
            ,A,B|A,,1|B,2,                                     ~ limit 6                                 ~ 0/6 0/6
            """)
    void aCellBeatsTheTermsOfItsStatement(String rows, String rest, String terms) throws IOException {
        write("lanes.csv", rows.replace('|', '\n'));
        assertEquals(terms, terms(network(TWO + "routes from \"lanes.csv\" " + rest)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            name,leadtime,fillrate|A,2,98%               ~ horizon repeating                                 ~ 2 ~ 0.98 ~ ''
            name;Lieferzeit;Lieferbereitschaft|A;2;97,5 %  ~ horizon repeating defaults { leadtime 1 fillrate 0.5 } ~ 2 ~ 0.975 ~ ''
            name,Lead time,Fill rate (%)|A,,95           ~ horizon repeating defaults { leadtime 1 } target fillrate 0.9 ~ 1 ~ 0.95 ~ ''
            name,LT,SL|A,3,0.9                           ~ (leadtime: "LT", fillrate: "SL") horizon repeating ~ 3 ~ 0.9 ~ ''
            name,Lead time,fillRate|A,14 days,87         ~ horizon repeating                                 ~ 0 ~ 0 ~ INFO INFO
            name,leadtime|A,2                            ~ ''                                                ~ 0 ~ 0 ~ INFO
            name,Lead time (days)|A,14                   ~ horizon repeating defaults { leadtime 1 }         ~ 1 ~ 0 ~ WARNING
            """)
    void aListOfSitesGivesLeadTimesAndTargetsOnlyWhereTheyAreMeant(
            String rows, String rest, int leadTime, double fillRate, String severities) throws IOException {
        write("sites.csv", rows.replace('|', '\n'));
        Analysis analysis =
                analyze("defaults { holding 1  shortage 9  demand 5 } warehouses from \"sites.csv\" " + rest);
        assertEquals(
                Warehouse.of("A", 0, 1, 9).withLeadTime(leadTime).withFillRate(fillRate),
                Models.resolved(analysis).network().warehouse(0));
        assertEquals(
                severities,
                analysis.diagnostics().stream()
                        .map(found -> found.severity().name())
                        .collect(Collectors.joining(" ")),
                analysis.diagnostics()::toString);
    }

    @Test
    void aFillRateIsMeantWhereNothingGivesAShortageCost() throws IOException {
        write("sites.csv", "name,holding,demand,Fill rate\nA,1,5,0.9\n");
        assertEquals(0.9, network("warehouses from \"sites.csv\"").warehouse(0).fillRate());
        write("sites.csv", "name,holding,demand,Fill rate,shortage\nA,1,5,0.9,3\n");
        assertEquals(0, network("warehouses from \"sites.csv\"").warehouse(0).fillRate());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            route A -> B cost 20                                                       ~ transshipment-efficiency
            route A -> B cost 20 charge 5                                              ~ transshipment-efficiency
            route A -> B cost 20  target fillrate 0.9                                  ~ ''
            warehouse C { fillrate 0.9 }  route A -> C cost 20                         ~ ''
            warehouse C { fillrate 0.9 }  route C -> A cost 20                         ~ transshipment-efficiency
            route A -> B cost 20  horizon repeating  shortages backordered             ~ ''
            routes all cost 0  horizon repeating  defaults { leadtime 1 }              ~ ''
            warehouse C { shortage 20 }  route A -> C cost 1  target fillrate 0.9      ~ shortage-independence
            warehouse C { shortage 20 }  route A -> C cost 1 charge 5                  ~ ''
            warehouse C { ordering 5  leadtime 1 }  route A -> C cost 1  horizon repeating ~ ordering-independence
            warehouse C { leadtime 1 }  warehouse D { ordering 5 }  route C -> D cost 1  horizon repeating ~ ''
            warehouse C {}  routes all cost 1 limit 9  route A -> C cost 3 limit 9     ~ shortest-way
            warehouse C {}  routes all cost 1 charge 9  route A -> C cost 3 charge 9   ~ ''
            """)
    void aConditionWarnsOnlyWhereItsReasonStillHolds(String rest, String codes) {
        assertEquals(codes, String.join(" ", Models.codes(analyze(TWO + rest))));
    }

    @Test
    void aNegativeStockIsWaitingCustomersAndNeedsBackorders() {
        String shop = "horizon repeating warehouse A { holding 1  shortage 9  demand 5  stock -3 }";
        assertEquals(-3, network("shortages backordered " + shop).warehouse(0).stock());
        assertEquals(List.of("negative-value"), Models.codes(analyze(shop)));
    }

    @Test
    void datesCountOnFromTheHistory() throws IOException {
        write("sales.csv", "date,A\n2024-04-01,1\n2024-04-08,2\n2024-04-15,3\n");
        write("open.csv", "site,ETA,open qty\nA,2024-04-28,1\nA,2024-04-29,10\nA,2024-04-02,100\n");
        Analysis analysis = analyze(
                "defaults { holding 1  shortage 9 } warehouses from history history from \"sales.csv\" arrivals from \"open.csv\"");
        assertEquals(
                List.of(101.0, 10.0),
                Models.resolved(analysis).network().warehouse(0).arrivals());
        assertEquals(List.of("arrival-overdue"), Models.codes(analysis));
        assertTrue(analysis.files().contains(folder.resolve("open.csv")));
    }

    @ParameterizedTest
    @CsvSource({"'A,-1,1', negative-value, 3", "'A,1,5000', out-of-range, 5"})
    void aFaultOfAnOrderStandsOnItsCell(String row, String code, int column) throws IOException {
        write("open.csv", "warehouse,quantity,due\n" + row);
        Analysis analysis = analyze(TWO + "arrivals from \"open.csv\"");
        assertEquals(List.of(code), Models.codes(analysis));
        assertEquals(
                Place.inTable(folder.resolve("open.csv"), 2, column),
                analysis.diagnostics().get(0).place());
    }

    @Test
    void eachProductHasItsOwnOrdersAndAnOrderAloneMakesAWarehouseCarryIt() throws IOException {
        write("sales.csv", WEEKS);
        // Only the date of another product shows that the day comes first.
        write(
                "open.csv",
                "sku,warehouse,quantity,due\nNut,B,7,06/05/2024\nBolt,B,1,23/04/2024\nWasher,A,3,01/05/2024\nRivet,A,x,1\n");
        Catalogue catalogue = catalogue(
                CATALOGUE + "arrivals from \"open.csv\" (product: \"sku\") product Washer {} product Rivet {}");
        assertEquals("{A=[], B=[0.0, 0.0, 7.0]}", arrivals(catalogue, "Nut"));
        assertEquals("{B=[1.0]}", arrivals(catalogue, "Bolt"));
        assertEquals("{A=[0.0, 3.0]}", arrivals(catalogue, "Washer"));
        assertEquals(
                "table-number",
                catalogue.load("Rivet", Progress.NONE).diagnostics().stream()
                        .filter(found -> found.place().isInTable())
                        .findFirst()
                        .orElseThrow()
                        .code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "warehouse,product,due,quantity\n", "warehouse,product,due,quantity\n,,,\n"})
    void thereMayBeNoOpenOrders(String table) throws IOException {
        write("sales.csv", WEEKS);
        write("open.csv", table);
        assertEquals(0, network(TWO + "arrivals from \"open.csv\"").warehouse(0).onOrder());
        for (String option : List.of("", "(product: \"product\")")) {
            assertEquals("{A=[]}", arrivals(catalogue(CATALOGUE + "arrivals from \"open.csv\" " + option), "Nut"));
        }
    }

    @Test
    void aPackMayDifferBetweenProductsButAChargeMayNot() {
        String products = TWO + "param size = 1  param van = 30  param load = 10 * size  product Nut { size = 12 }\n";
        Network nut = product(catalogue(products + "pack size  routes all cost size / 12 charge van"), "Nut");
        assertEquals(12, nut.transferTerms().pack());
        assertEquals("30/- 30/-", terms(nut));
        Models.assertMarked(
                products + "routes all cost 1 charge van * ⟦size⟧", "shared-term", "'size', which a product sets");
        Models.assertMarked(
                products + "route A -> B cost 1 limit ⟦load⟧", "shared-term", "since a product sets 'size'");
        Models.assertMarked(
                products + "defaults { at 1, 1 } routes all cost 1 charge 2  routes within ⟦size⟧ cost 1",
                "shared-term",
                "the radius");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Analysis analyze(String text) {
        return new Analyzer().analyze(folder.resolve("model.inv"), text, Map.of(), Progress.NONE);
    }

    private Network network(String text) {
        return Models.resolved(analyze(text)).network();
    }

    private Catalogue catalogue(String text) {
        Analysis analysis = analyze(text);
        return analysis.catalogue().orElseThrow(() -> new AssertionError(analysis.diagnostics()));
    }

    private static Network product(Catalogue catalogue, String name) {
        Loading loading = catalogue.load(name, Progress.NONE);
        return loading.model()
                .orElseThrow(() -> new AssertionError(loading.diagnostics()))
                .network();
    }

    private static String arrivals(Catalogue catalogue, String name) {
        return new TreeMap<>(product(catalogue, name).warehouses().stream()
                        .collect(Collectors.toMap(Warehouse::name, Warehouse::arrivals)))
                .toString();
    }

    /** The charge and limit from the first warehouse to the second, and back. */
    private static String terms(Network network) {
        TransferTerms terms = network.transferTerms();
        return (terms.charge(0, 1) + "/" + terms.limit(0, 1) + " " + terms.charge(1, 0) + "/" + terms.limit(1, 0))
                .replace(".0", "")
                .replace("Infinity", "-");
    }
}
