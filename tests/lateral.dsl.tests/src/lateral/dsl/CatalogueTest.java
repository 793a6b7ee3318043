package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.dsl.analysis.ModelTables;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.emf.InvResources;
import lateral.dsl.resolve.Analyzer;
import lateral.dsl.resolve.ProductCatalogue;
import lateral.model.network.InvNetwork;
import lateral.model.network.Networks;
import lateral.tables.TableFile;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogueTest {
    private static final String MODEL = """
            param price = 1
            param margin = 2 * price
            products from "products.csv"
            warehouses from history
            history from "sales.csv" (period: "week", warehouse: "store", product: "sku", demand: "units")
            defaults { holding 0.1 * price  shortage margin }
            """;

    private final ModelLoader loader = new ModelLoader();

    @TempDir
    Path folder;

    /** A and C sell bolts; A, B and C sell nuts; B sells screws. Nobody sells rivets. */
    @BeforeEach
    void writeTables() throws IOException {
        write("products.csv", "name,price\nBolt,10\nNut,2\nScrew,1\nRivet,5\n");
        StringBuilder sales = new StringBuilder("week,store,sku,units\n");
        for (int week = 1; week <= 3; week++) {
            for (String row : List.of("A,Nut,1", "B,Nut,2", "C,Nut,3", "A,Bolt,10", "C,Bolt,30", "B,Screw,7")) {
                sales.append(week + "," + row + "\n");
            }
        }
        write("sales.csv", sales.toString());
    }

    @Test
    void aProductHasItsOwnParametersAndOnlyTheWarehousesThatCarryIt() throws Exception {
        write("lanes.csv", "from,to,cost\nC,A,0.75\nB,C,0.5\n");
        Catalogue catalogue = catalogue(MODEL + """
                routes all cost 1  routes from "lanes.csv"  route A -> B cost 0.9  route A -> C cost 0.8
                policy P { A: 1  B: 2  C: 3 }""");
        assertEquals(List.of("Bolt", "Nut", "Screw", "Rivet"), catalogue.products());
        ResolvedModel bolt = resolve(catalogue, "Bolt");
        assertEquals(
                List.of(Warehouse.of("A", 0, 1, 20), Warehouse.of("C", 0, 1, 20)),
                bolt.network().warehouses());
        assertEquals(30, bolt.network().demand().distribution(1).mean(), 1e-12);
        assertEquals(
                List.of(0.8, 0.75),
                List.of(
                        bolt.network().routes().cost(0, 1),
                        bolt.network().routes().cost(1, 0)));
        assertArrayEquals(new double[] {1, 3}, bolt.policies().get(0).levels());
        assertEquals(2, bolt.declarations().size());
        assertEquals(3, resolve(catalogue, "Nut").network().size());
    }

    @Test
    void anOverrideBeatsABlockWhichBeatsARow() throws Exception {
        String text = MODEL + "product Bolt { margin = 3 * price }  product Nut { price = 4 }";
        assertEquals(
                Map.of("price", 10.0, "margin", 30.0),
                resolve(catalogue(text), "Bolt").parameters());
        assertEquals(
                Map.of("price", 4.0, "margin", 8.0),
                resolve(catalogue(text), "Nut").parameters());
        Catalogue overridden = loader.load(folder.resolve("model.inv"), text, Map.of("price", 7.0))
                .catalogue()
                .orElseThrow();
        assertEquals(7, resolve(overridden, "Nut").parameters().get("price"));
        assertThrows(
                UnknownParameterException.class,
                () -> loader.load(folder.resolve("model.inv"), text, Map.of("prize", 7.0)));
    }

    @Test
    void productsComeFromTheHistoryOrFromBlocksAlone() throws Exception {
        assertEquals(
                Set.of("Nut", "Bolt", "Screw"),
                Set.copyOf(
                        catalogue(MODEL.replace("\"products.csv\"", "history")).products()));
        Catalogue blocks = catalogue(
                "param m = 1 warehouse A { holding 1  shortage 9  demand poisson(m) } product X { m = 5 } product Y {}");
        assertEquals(5, resolve(blocks, "X").network().demand().distribution(0).mean(), 1e-9);
        assertEquals(Optional.of("Y"), blocks.find("y"));
    }

    @Test
    void aRowOfTheInventoryIsEnoughToCarryAProductAndNoRowMeansNoStock() throws Exception {
        write("stock.csv", "warehouse,product,stock\nB,Bolt,4\nC,Bolt,6\n");
        Catalogue catalogue = catalogue(MODEL + "inventory from \"stock.csv\"  defaults { stock 9 }");
        Network bolt = resolve(catalogue, "Bolt").network();
        assertEquals(
                List.of(0.0, 4.0, 6.0),
                bolt.warehouses().stream().map(Warehouse::stock).toList());
        assertEquals(0, bolt.demand().distribution(1).mean());
        assertEquals(0, resolve(catalogue, "Screw").network().warehouse(0).stock());
    }

    @Test
    void aModelWithoutProductsMayHaveAnInventoryToo() throws Exception {
        write("stock.csv", "warehouse,stock\nA,4\nB,6\n");
        Loading loading = load(Models.THREE + "inventory from \"stock.csv\" warehouse D { stock 2 }");
        assertEquals(
                List.of(4.0, 6.0, 0.0, 2.0),
                loading.model().orElseThrow().network().warehouses().stream()
                        .map(Warehouse::stock)
                        .toList());
    }

    @Test
    void aProductWithBadDataFailsAlone() throws Exception {
        write("products.csv", "name,price\nBolt,dear\nNut,2\nScrew,1\nRivet,5\n");
        write("sales.csv", Files.readString(folder.resolve("sales.csv")).replace("3,B,Screw,7", "3,B,Screw,many"));
        Catalogue catalogue = catalogue(MODEL);
        assertEquals(
                List.of(false, true, false, false),
                catalogue.products().stream()
                        .map(product ->
                                catalogue.load(product, Progress.NONE).model().isPresent())
                        .toList());
        assertEquals(
                List.of(
                        "products.csv:2 Product 'Bolt'",
                        "products.csv:5 Product 'Rivet'",
                        "sales.csv:19 Product 'Screw'"),
                catalogue.diagnostics().stream()
                        .map(found -> found.place().file().getFileName() + ":"
                                + found.place().line() + " " + found.message().split(":")[0])
                        .sorted(Comparator.comparing(line -> line.split("'")[1]))
                        .toList());
    }

    @Test
    void aConditionThatManyProductsBreakIsOneMessageInAnyOrderOfLoading() throws Exception {
        String text = MODEL + "routes all cost 50";
        Catalogue forwards = catalogue(text);
        List.of("Bolt", "Nut", "Screw").forEach(product -> forwards.load(product, Progress.NONE));
        Catalogue anyhow = catalogue(text);
        Stream.of("Screw", "Nut", "Bolt", "Nut").parallel().forEach(product -> anyhow.load(product, Progress.NONE));
        assertEquals(forwards.diagnostics(), anyhow.diagnostics());
        assertEquals(
                List.of("transshipment-efficiency"),
                forwards.diagnostics().stream().map(Diagnostic::code).toList());
        String message = forwards.diagnostics().get(0).message();
        assertTrue(
                message.startsWith("Product 'Nut': Shipping")
                        && message.endsWith(" It concerns 2 of the 3 products that were checked, and this one most."),
                message);
    }

    @Test
    void noAdviceCutsTheHistoryOfAllProductsForOne() throws Exception {
        StringBuilder rows = new StringBuilder("week,warehouse,product,demand\n");
        for (int week = 1; week <= 40; week++) {
            rows.append(week + ",A,Early,5\n" + week + ",A,Late,5\n" + week + ",B,Steady,5\n");
            rows.append(week + ",B," + (week <= 20 ? "Early" : "Late") + ",5\n");
        }
        Files.writeString(folder.resolve("long.csv"), rows);
        Catalogue catalogue =
                load("products from history warehouses from history history from \"long.csv\" defaults { holding 1 shortage 9 }")
                        .catalogue()
                        .orElseThrow();

        for (String product : List.of("Early", "Late")) {
            String message = catalogue.load(product, Progress.NONE).diagnostics().stream()
                    .filter(found -> found.code().equals("history-late-start"))
                    .findFirst()
                    .orElseThrow()
                    .message();
            assertTrue(
                    message.matches("'B' (ends|begins) .*") && !message.matches(".*(since \"|until \"|demand 0).*"),
                    message);
        }
    }

    @Test
    void aTableThatIsMissingIsAFaultOfTheWholeModel() throws Exception {
        Loading loading = load(MODEL + "inventory from \"gone.csv\"");
        assertEquals(
                List.of("table-file"),
                loading.diagnostics().stream().map(Diagnostic::code).toList());
        assertEquals(Optional.empty(), loading.catalogue());
    }

    @Test
    void conditionsAreNotCheckedWithTheDeclaredValues() throws Exception {
        Loading loading = load(MODEL.replace("price = 1", "price = 0") + "routes all cost 1");
        assertEquals(List.of(), loading.diagnostics());
        assertEquals(
                List.of(),
                loading.catalogue().orElseThrow().load("Bolt", Progress.NONE).diagnostics());
    }

    @Test
    void aCatalogueKeepsItsTablesAsTheyWereLoaded() throws Exception {
        write("sites.csv", "name,capacity\nA,50\n");
        write("levels.csv", "name,level\nA,1\nB,1\nC,1\n");
        Catalogue catalogue = catalogue(MODEL + "warehouses from \"sites.csv\"  policy P from \"levels.csv\"");
        for (String table : List.of("sites.csv", "levels.csv", "sales.csv", "products.csv")) {
            Files.delete(folder.resolve(table));
        }
        assertEquals(50, resolve(catalogue, "Bolt").network().warehouse(0).capacity());
    }

    @Test
    void aProductWithoutItsOwnForecastIsRefusedRatherThanGivenAnother() throws Exception {
        write(
                "own.csv",
                "week,store,product,units\n"
                        + IntStream.rangeClosed(1, 4)
                                .mapToObj(week -> week + ",B,Screw,6\n")
                                .collect(Collectors.joining()));
        Catalogue catalogue = catalogue(
                MODEL + "forecast from \"own.csv\" (period: \"week\", warehouse: \"store\", demand: \"units\")");
        assertEquals(
                6,
                resolve(catalogue, "Screw")
                        .forecast()
                        .orElseThrow()
                        .own()
                        .orElseThrow()
                        .columns()[0][3]);
        assertEquals(
                "forecast-missing-value",
                catalogue.load("Nut", Progress.NONE).diagnostics().get(0).code());
    }

    @Test
    void rowsThatAreHandedInStandInForTheHistory() {
        List<String> header = List.of("week", "store", "sku", "units");
        Function<String, Map<TableKind, TableFile>> rows = product -> Map.of(
                TableKind.HISTORY,
                TableFile.ofRows(
                        Path.of("sales"),
                        header,
                        List.of(List.of("1", "X", product, "4"), List.of("2", "X", product, "8"))));
        String text = MODEL.replace("\"products.csv\"", "history").replace("sales.csv", "hdfs://elsewhere/*");
        assertEquals("sku", ModelTables.of(text).get(0).options().get("product").get(0));
        ProductCatalogue catalogue = new Analyzer()
                .analyze(folder.resolve("model.inv"), text, rows.apply("any"), Map.of(), Progress.NONE)
                .catalogue()
                .orElseThrow();
        assertEquals(
                6,
                catalogue
                        .load("Washer", rows.apply("Washer"), Progress.NONE)
                        .model()
                        .orElseThrow()
                        .network()
                        .demand()
                        .distribution(0)
                        .mean());
    }

    @Test
    void aResourceGivesTheNetworkOfAProduct() throws IOException {
        Resource resource = Models.resource(write("model.inv", MODEL));
        InvNetwork bolt = InvResources.network(resource, "Bolt");
        assertEquals("Bolt", bolt.getProduct());
        assertEquals(2, Networks.toNetwork(bolt).size());
        assertThrows(IllegalArgumentException.class, () -> InvResources.network(resource));
        assertThrows(IllegalArgumentException.class, () -> InvResources.network(resource, "Rivet"));
    }

    private Loading load(String text) throws UnknownParameterException {
        return loader.load(folder.resolve("model.inv"), text, Map.of());
    }

    private Catalogue catalogue(String text) throws UnknownParameterException {
        Loading loading = load(text);
        return loading.catalogue().orElseThrow(() -> new AssertionError(loading.diagnostics()));
    }

    private static ResolvedModel resolve(Catalogue catalogue, String product) {
        Loading loading = catalogue.load(product, Progress.NONE);
        return loading.model().orElseThrow(() -> new AssertionError(loading.diagnostics()));
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
