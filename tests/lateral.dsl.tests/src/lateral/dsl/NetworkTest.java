package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.dsl.emf.InvResources;
import lateral.model.network.CostMatrix;
import lateral.model.network.InvDistribution;
import lateral.model.network.InvEntry;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvRoute;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.model.network.Networks;
import lateral.model.network.NumberList;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkTest {
    private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;

    @TempDir
    Path folder;

    static List<Path> examples() throws IOException {
        return Models.filesIn("examples", ".inv").stream()
                .filter(example -> new ModelLoader().load(example).catalogue().isEmpty())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aNetworkThatWentThroughXmiIsTheOneThatTheLoaderGives(Path example) throws IOException {
        InvNetwork resolved = InvResources.network(Models.resource(example));
        Path file = folder.resolve("network.xmi");
        Resource xmi = InvResources.newResourceSet().createResource(URI.createFileURI(file.toString()));
        xmi.getContents().add(resolved);
        xmi.save(null);

        InvNetwork loaded = InvResources.network(Models.resource(file));
        assertTrue(EcoreUtil.equals(resolved, loaded));
        assertEquals(List.of(), Diagnostician.INSTANCE.validate(loaded).getChildren());
        ResolvedModel expected = new ModelLoader().load(example).model().orElseThrow();
        assertEquals(figures(expected.network()), figures(Networks.toNetwork(loaded)));
        for (int index = 0; index < expected.policies().size(); index++) {
            assertArrayEquals(
                    expected.policies().get(index).levels(),
                    Networks.toPolicy(loaded.getPolicies().get(index)).levels());
        }
        for (int index = 0; index < expected.observations().size(); index++) {
            assertArrayEquals(
                    expected.observations().get(index).demand(),
                    Networks.toObservation(loaded.getObservations().get(index)).demand());
        }
    }

    @Test
    void rowsOfTablesAreJoinedByReferences() throws IOException {
        Files.writeString(folder.resolve("sites.csv"), "name,level\nA,1\nB,2\nC,3\n");
        Path file = Files.writeString(folder.resolve("model.inv"), Models.DEFAULTS + """
                warehouses from "sites.csv"  policy P from "sites.csv"
                routes all cost 2  route C <-> A cost 1  route A -> C closed""");
        InvNetwork network = InvResources.network(Models.resource(file));
        List<InvWarehouse> warehouses = List.copyOf(network.getWarehouses());
        assertEquals(
                warehouses,
                network.getPolicies().get(0).getEntries().stream()
                        .map(InvEntry::getWarehouse)
                        .toList());
        assertEquals(
                List.of(warehouses.get(0), warehouses.get(2)),
                network.getRoutes().stream().map(InvRoute::getFrom).toList());

        network.getWarehouses().move(0, 2);
        assertArrayEquals(
                new double[] {3, 1, 2},
                Networks.toPolicy(network.getPolicies().get(0)).levels());
        assertArrayEquals(
                new double[] {0, 1, 2}, Networks.toNetwork(network).routes().costsFrom(0));
        assertArrayEquals(
                new double[] {Routes.CLOSED, 0, 2},
                Networks.toNetwork(network).routes().costsFrom(1));
        network.getRoutes().clear();
        assertArrayEquals(
                new double[] {2, 0, 2}, Networks.toNetwork(network).routes().costsFrom(1));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault(
                        "negative-value",
                        Literals.INV_WAREHOUSE__HOLDING_COST,
                        network -> first(network).setHoldingCost(-5)),
                fault(
                        "out-of-range",
                        Literals.INV_WAREHOUSE__STOCK,
                        network -> first(network).setStock(Double.NaN)),
                fault(
                        "missing-field",
                        Literals.INV_WAREHOUSE__SHORTAGE_COST,
                        network -> first(network).unsetShortageCost()),
                fault(
                        "duplicate-name",
                        Literals.INV_WAREHOUSE__NAME,
                        network -> first(network).setName("B")),
                fault(
                        "empty-name",
                        Literals.INV_WAREHOUSE__NAME,
                        network -> first(network).setName(null)),
                fault(
                        "unknown-distribution",
                        Literals.INV_DISTRIBUTION__KIND,
                        network -> demand(network).setKind("bell")),
                fault(
                        "distribution-arguments",
                        Literals.INV_DISTRIBUTION__ARGUMENTS,
                        network -> demand(network).getArguments().add(1.0)),
                fault(
                        "malformed-object",
                        Literals.INV_PAST_DEMAND__VALUES,
                        network -> first(network).setDemand(FACTORY.createInvPastDemand())),
                fault(
                        "malformed-object",
                        Literals.INV_ROUTE_MATRIX__COSTS,
                        network -> network.setRouteMatrix(FACTORY.createInvRouteMatrix())),
                fault(
                        "unknown-warehouse",
                        Literals.INV_ROUTE__TO,
                        network -> route(network).setTo(null)),
                fault(
                        "unknown-warehouse",
                        Literals.INV_ROUTE__TO,
                        network -> route(network).setTo(FACTORY.createInvWarehouse())),
                fault(
                        "same-warehouse",
                        Literals.INV_ROUTE__TO,
                        network -> route(network).setTo(first(network))),
                fault(
                        "duplicate-route",
                        Literals.INV_ROUTE__TO,
                        network -> network.getRoutes().add(EcoreUtil.copy(route(network)))),
                fault(
                        "negative-value",
                        Literals.INV_ROUTE__COST,
                        network -> route(network).setCost(-1)));
    }

    static Stream<Arguments> faultsOfTheWhole() {
        return Stream.of(
                fault(
                        "impossible-correlation",
                        Literals.INV_NETWORK__COMMON_CORRELATION,
                        network -> network.setCommonCorrelation(-0.9)),
                fault(
                        "transshipment-efficiency",
                        Literals.INV_ROUTE__COST,
                        network -> route(network).setCost(9)),
                fault(
                        "ordering-independence",
                        Literals.INV_ROUTE__COST,
                        network -> first(network).setOrderingCost(0.5)),
                fault(
                        "shortage-independence",
                        Literals.INV_ROUTE__COST,
                        network -> first(network).setShortageCost(6)),
                fault(
                        "holding-independence",
                        Literals.INV_ROUTE__COST,
                        network -> first(network).setHoldingCost(3)),
                fault("shortest-way", Literals.INV_ROUTE__COST, network -> addRoute(network, 0, 2, 3)));
    }

    @ParameterizedTest
    @MethodSource({"faults", "faultsOfTheWhole"})
    void aNetworkFromTheFactoryGetsTheCodesOfTheLanguage(
            String code, EStructuralFeature feature, Consumer<InvNetwork> spoil) {
        InvNetwork network = threeInARow();
        assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(network).getSeverity());
        spoil.accept(network);
        List<Diagnostic> found = Diagnostician.INSTANCE.validate(network).getChildren().stream()
                .filter(diagnostic -> !diagnostic.getSource().equals(EcorePackage.class.getPackageName()))
                .toList();
        assertEquals(List.of(code), found.stream().map(Diagnostic::getSource).toList());
        assertEquals(feature, found.get(0).getData().get(1));
        assertTrue(
                feature.getEContainingClass().isInstance(found.get(0).getData().get(0)));
        if (found.get(0).getSeverity() == Diagnostic.ERROR) {
            assertEquals(
                    found.get(0).getMessage(),
                    assertThrows(IllegalArgumentException.class, () -> Networks.toNetwork(network))
                            .getMessage());
        } else {
            assertEquals(3, Networks.toNetwork(network).size());
        }
    }

    @Test
    void aTextWithErrorsHasNoNetwork() throws IOException {
        for (String fault : List.of("route A -> B", "route A -> X cost 1")) {
            Resource resource = Models.resource(Files.writeString(folder.resolve("model.inv"), Models.THREE + fault));
            assertEquals(
                    Models.analyze(Models.THREE + fault).diagnostics().get(0).message(),
                    assertThrows(IllegalArgumentException.class, () -> InvResources.network(resource))
                            .getMessage());
        }
    }

    private static List<Object> figures(Network network) {
        List<Object> figures = new ArrayList<>(
                List.of(network.warehouses(), new CostMatrix(network.routes()), network.horizon(), network.units()));
        double[] draws = new double[network.size()];
        Arrays.setAll(draws, number -> number + 1);
        network.demand().correlation().ifPresent(correlation -> correlation.correlate(draws));
        for (int number = 0; number < network.size(); number++) {
            figures.add(network.demand().distribution(number).atNormalScore(draws[number] / network.size()));
        }
        network.demand()
                .history()
                .ifPresent(history -> figures.addAll(List.of(history.periods(), NumberList.of(history.totals()))));
        return figures;
    }

    private static Arguments fault(String code, EStructuralFeature feature, Consumer<InvNetwork> spoil) {
        return Arguments.of(code, feature, spoil);
    }

    private static InvNetwork threeInARow() {
        InvNetwork network = FACTORY.createInvNetwork();
        for (String name : List.of("A", "B", "C")) {
            InvDistribution demand = FACTORY.createInvDistribution();
            demand.setKind("poisson");
            demand.getArguments().add(20.0);
            InvWarehouse warehouse = FACTORY.createInvWarehouse();
            warehouse.setName(name);
            warehouse.setOrderingCost(2);
            warehouse.setHoldingCost(1);
            warehouse.setShortageCost(8);
            warehouse.setDemand(demand);
            network.getWarehouses().add(warehouse);
        }
        addRoute(network, 0, 1, 1);
        addRoute(network, 1, 2, 1);
        return network;
    }

    private static void addRoute(InvNetwork network, int from, int to, double cost) {
        InvRoute route = FACTORY.createInvRoute();
        route.setFrom(network.getWarehouses().get(from));
        route.setTo(network.getWarehouses().get(to));
        route.setCost(cost);
        network.getRoutes().add(route);
    }

    private static InvWarehouse first(InvNetwork network) {
        return network.getWarehouses().get(0);
    }

    private static InvDistribution demand(InvNetwork network) {
        return (InvDistribution) first(network).getDemand();
    }

    private static InvRoute route(InvNetwork network) {
        return network.getRoutes().get(0);
    }
}
