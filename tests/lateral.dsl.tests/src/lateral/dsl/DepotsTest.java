package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.TransitRoute;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Finding;
import lateral.dsl.syntax.Fix;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvWarehouse;
import lateral.model.network.Networks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DepotsTest {
    private static final String CHAIN = """
        horizon repeating  defaults { holding 1  shortage 8 }
        warehouse A { demand poisson(20) }  warehouse B { demand poisson(9) }
        """;
    private static final String SUPPLIED = """
        horizon repeating  defaults { holding 1  source Depot }  warehouse Depot { holding 0.2 }
        warehouse A { shortage 9 }  warehouse B { shortage 9 }
        """;

    private SalesFolder files;

    @BeforeEach
    void writeSales(@TempDir Path folder) {
        files = new SalesFolder(folder);
    }

    /** Such as "Depot A<Depot". */
    private static String tree(ResolvedModel model) {
        return model.network().warehouses().stream()
                .map(site -> site.name() + site.source().map("<"::concat).orElse(""))
                .collect(Collectors.joining(" "));
    }

    private static void assertQuiet(Analysis analysis) {
        assertEquals(
                List.of(),
                analysis.findingsWithSample(Progress.NONE).stream()
                        .map(Finding::diagnostic)
                        .filter(found -> found.severity() != Severity.INFO)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "route Hub -> A cost 2 * fuel\nroute B <-> Hub cost 0.5\n",
                "horizon single  routes all cost 2 * fuel"
            })
    void depotOfRoutesIsMadeASourceByItsFix(String routes) {
        String text =
                "param fuel = 0.25  defaults { ordering 3  holding 1  shortage 8  demand 5 }\nwarehouse A {}  warehouse B {}  warehouse Hub { demand 0 }\n"
                        + routes;
        Finding note = Models.analyze(text).findings().stream()
                .filter(found -> found.diagnostic().code().equals("instant-depot"))
                .findFirst()
                .orElseThrow();
        String fixed = note.fixes().get().get(0).applyTo(text);

        ResolvedModel model = Models.resolve(fixed);
        assertEquals("A<Hub B<Hub Hub", tree(model));
        assertEquals(
                List.of(0.5, 0.5, 3.0),
                model.network().warehouses().stream()
                        .map(site -> site.orderingCost())
                        .toList());
        assertFalse(model.network().routes().isOpen(2, 0)
                || model.network().routes().isOpen(2, 1));
        assertTrue(fixed.contains("warehouse A { source Hub  ordering 2 * fuel }"), fixed);
    }

    @Test
    void theDefaultPassesOverItsDepotAndThoseAbove() {
        Analysis analysis = Models.analyze(
                CHAIN
                        + "defaults { source Hub }  warehouse Hub { source Port }  warehouse Port {}  warehouse C { source A  demand 3 }");
        assertQuiet(analysis);
        ResolvedModel model = Models.resolved(analysis);
        assertEquals("A<Hub B<Hub Hub<Port Port C<A", tree(model));
        assertEquals(0, model.network().demand().distribution(2).mean());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            warehouse C { demand 1  source ⟦C⟧ }                  | supply-cycle | C is its own source
            warehouse E { demand 1  source C }  warehouse C { source ⟦D⟧ }  warehouse D { source C } | supply-cycle | C orders from D and D orders from C
            warehouse Depot { demand 0 }  defaults { source ⟦Depto⟧ } | unknown-warehouse | Did you mean 'Depot'?
            warehouse C { demand 1  source A  ⟦source⟧ B }        | duplicate-field | 'source' is already given
            defaults { source D }  warehouse D { holding ⟦2⟧ }    | depot-holding | D holds a unit at 2, but A
            defaults { source D  demand 5 }  warehouse ⟦D⟧ {}     | depot-demand | give it 'demand 0'
            defaults { source D }  warehouse D { holding ⟦0⟧ }    | no-finite-optimum | demand at A has no upper limit
            route A -> B cost 1 transit ⟦1.5⟧                     | not-whole | The transit is 1.5
            routes all cost 1 transit ⟦400⟧                       | out-of-range | at most 365
            routes all cost 1 transit ⟦-1⟧                        | negative-value | transit is -1
            routes all cost 1 transit ⟦2⟧ days                    | unknown-period-length | Write the transit in periods
            routes all cost 1 transit 1  ⟦route⟧ A -> B cost 2    | dropped-term | has no transit
            """)
    void marksMistakes(String marked, String code, String message) {
        Models.assertMarked(CHAIN + marked, code, message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "defaults { source ⟦A⟧ }",
                "route A <-> B cost 1 transit ⟦0⟧",
                "routes all cost 1 transit ⟦1⟧  route A -> B cost 1 transit 2"
            })
    void aSinglePeriodIsReportedOnceWithItsCure(String marked) {
        String text = Models.THREE.replace("warehouse A {}", "warehouse A { demand 3 }") + marked;
        Analysis analysis = Models.analyze(text.replaceAll("[⟦⟧]", ""));
        assertEquals(List.of("needs-repeating"), Models.codes(analysis));
        Fix fix = analysis.findings().get(0).fixes().get().get(0);
        String cured = new StringBuilder(analysis.text())
                .replace(fix.offset(), fix.offset() + fix.length(), fix.replacement())
                .toString();
        assertTrue(Models.resolve(cured).network().sendsAhead());
    }

    @Test
    void aDepotWithCustomersNeedsAShortageCost() {
        Models.assertMarked(
                "horizon repeating  warehouse ⟦D⟧ { holding 1  demand 2 }  warehouse A { holding 1  shortage 9  demand 2  source D }",
                "missing-field",
                "no shortage cost");
    }

    @Test
    void theConditionsLeaveOutWhatDoesNotApplyInAChain() {
        assertQuiet(Models.analyze("""
                horizon repeating  defaults { holding 1  source D }  warehouse D { ordering 5  holding 0.5 }
                warehouse A { shortage 9  ordering 0.1  demand 3 }  warehouse B { shortage 9  ordering 0.1  demand 3 }
                route D <-> A cost 1  route A <-> B cost 90 transit 1"""));
    }

    @Test
    void aRouteWithATransitIsNoInstantRoute(@TempDir Path folder) throws IOException {
        Analysis analysis = Models.analyze(CHAIN + """
                warehouse C { demand 2  source A }
                routes all cost 1 transit 2 limit 9  route A -> B cost 2 limit 7 transit 0 charge 5
                route B -> A cost 3 limit 4  route A <-> C closed  route C -> B closed  pack 6""");
        Network network = Models.resolved(analysis).network();
        assertEquals(
                List.of(new TransitRoute(0, 1, 0, 2, 5, 7), new TransitRoute(1, 2, 2, 1, 0, 9)),
                network.transitRoutes());
        assertEquals(1, network.routes().openCount());
        assertEquals(
                List.of(3.0, 4.0, 6.0),
                List.of(
                        network.routes().cost(1, 0),
                        network.transferTerms().limit(1, 0),
                        network.transferTerms().pack()));
        Network stored = Networks.toNetwork(Models.throughXmi(analysis.network(), folder));
        assertEquals(network.transitRoutes(), stored.transitRoutes());
        assertEquals(network.warehouses(), stored.warehouses());
    }

    @Test
    void aProgramMayLeaveOutADepotsDemandButNotCloseACircle(@TempDir Path folder) throws IOException {
        InvNetwork network = Models.throughXmi(
                Models.analyze(CHAIN + "warehouse D {}  defaults { source D }").network(), folder);
        InvWarehouse depot = network.getWarehouses().get(2);
        depot.setDemand(null);
        depot.unsetShortageCost();
        assertEquals(0, Networks.toNetwork(network).demand().distribution(2).mean());
        depot.setSource(network.getWarehouses().get(0));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Networks.toNetwork(network))
                .getMessage()
                .contains("circle"));
    }

    @Test
    void bothWordsStillServeAsNames() {
        ResolvedModel model = Models.resolve("""
                horizon repeating  param transit = 2  defaults { holding 1  shortage 9 }
                warehouse source {}  warehouse transit { source source  demand transit }
                route transit -> source cost transit transit transit""");
        assertEquals("source transit<source", tree(model));
        assertEquals(2, model.network().transitRoutes().get(0).time());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "forecast auto",
                "warehouses from history",
                "warehouses from history  forecast auto",
                "target fillrate 0.9",
                "defaults { fillrate 0.9 }"
            })
    void aDepotNeedNotBeInTheHistory(String more) {
        Analysis analysis = files.analyze(SUPPLIED + "history from \"sales.csv\" where \"product\" = \"x\"\n" + more);
        assertQuiet(analysis);
        assertEquals("Depot A<Depot B<Depot", tree(Models.resolved(analysis)));
        assertFalse(Models.resolved(analysis).network().demand().isHistorical(0));
    }

    @Test
    void aStoreThatTheHistoryLacksIsStillReported() {
        SalesFolder.assertOnly(
                files.analyze(SUPPLIED.replace("0.2", "0.2  demand 0")
                        + "defaults { demand 3 }  history from \"sales.csv\" where \"product\" = \"y\""),
                "history-missing-warehouse",
                "no demand for 'B'.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "forecast auto"})
    void aDepotCarriesWhatIsCarriedBelowIt(String more) {
        Analysis analysis = files.table("stock.csv", "product,warehouse,stock / y,Cold,4")
                .analyze(SalesFolder.CATALOGUE + more + """

                horizon repeating  defaults { holding 1  source Depot }  warehouse Depot {}  warehouse Cold {}
                warehouse A { shortage 9 }  warehouse B { shortage 9  source Hub }  warehouse Hub {}
                product z { source Cold }  inventory from "stock.csv"
                """.replace("product z", "product x"));
        assertQuiet(analysis);
        assertEquals("Cold A<Cold B<Hub Hub<Cold", tree(SalesFolder.product(analysis, "x")));
        assertEquals("Depot Cold<Depot A<Depot", tree(SalesFolder.product(analysis, "y")));
    }

    @Test
    void aPairBeatsABlockWhichBeatsARow() {
        Analysis analysis = files.table("sites.csv", "name,Supplied by / A,d1 / B,D1 / D1, / D2,")
                .table("pairs.csv", "product,warehouse,source / y,A,D2")
                .analyze(SalesFolder.CATALOGUE + """
                horizon repeating  defaults { holding 1  shortage 9 }  warehouse B { source D2 }
                warehouses from "sites.csv" (source: "Supplied by")  assortment from "pairs.csv"
                """);
        assertQuiet(analysis);
        assertEquals("A<D1 B<D2 D1 D2", tree(SalesFolder.product(analysis, "x")));
        assertEquals("A<D2 D2", tree(SalesFolder.product(analysis, "y")));
    }

    @Test
    void theColumnsOfOlderTablesNeedTheirOption() {
        files.table("sites.csv", "name,source / A,ERP / B,ERP")
                .table("lanes.csv", "from,to,cost,transit / A,B,1,8 days / B,A,1,");
        String text = SalesFolder.SINGLE
                + "horizon repeating  defaults { holding 1  shortage 9 }  warehouses from \"sites.csv\"  routes from \"lanes.csv\"";
        assertQuiet(files.analyze(text));
        assertFalse(Models.resolved(files.analyze(text)).network().sendsAhead());
        assertEquals(
                List.of(2, 1),
                Models.resolved(files.analyze(text + " (transit: \"transit\") transit 1"))
                        .network()
                        .transitRoutes()
                        .stream()
                        .map(TransitRoute::time)
                        .toList());
    }

    @Test
    void aFractionInACellIsReportedThere() {
        files.table("lanes.csv", "from,to,cost,T / A,B,1,1 / B,A,1,0.5");
        Diagnostic found = SalesFolder.assertOnly(
                files.analyze(CHAIN + "routes from \"lanes.csv\" (transit: \"T\")"),
                "table-route",
                "whole number of periods");
        assertEquals(3, found.place().line());
    }
}
