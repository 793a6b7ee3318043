package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.dsl.emf.InvResources;
import lateral.model.network.InvNetwork;
import lateral.model.network.Networks;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The networks that the second release saved use every feature that its Ecore model had. */
class ReleasedXmiTest {
    private static final String STORED = "tests/lateral.dsl.tests/fixtures/release-2";

    static List<Path> files() throws IOException {
        return Models.filesIn(STORED, ".xmi");
    }

    @ParameterizedTest
    @MethodSource("files")
    void aNetworkLoadsWholeAndIsSound(Path file) throws IOException {
        Resource resource = Models.resource(file);
        InvNetwork network = InvResources.network(resource);
        assertEquals(
                List.of(),
                Diagnostician.INSTANCE.validate(network).getChildren().stream()
                        .filter(found -> found.getSeverity() > Diagnostic.INFO)
                        .toList());
        assertEquals(network.getWarehouses().size(), Networks.toNetwork(network).size());

        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        resource.save(saved, null);
        assertEquals(
                Files.readAllLines(file),
                saved.toString(StandardCharsets.UTF_8).lines().toList());
    }

    @Test
    void leadTimesAndTargetsMeanTheSame() {
        Network network = network("lead-times");

        assertEquals(
                List.of(
                        Warehouse.of("Kiel", 0, 1, 0)
                                .withStock(9)
                                .withLeadTime(1)
                                .withFillRate(0.95),
                        Warehouse.of("Lübeck", 0, 1, 0).withStock(2).withLeadTime(2)),
                network.warehouses());
        assertEquals(Shortages.BACKORDERED, network.shortages());
        assertEquals(0.9, network.fillRate());
    }

    @Test
    void openOrdersAndTransferTermsMeanTheSame() {
        Network network = network("forecast");

        assertEquals(List.of(0.0, 20.0), network.warehouse(0).arrivals());
        assertEquals(6, network.transferTerms().pack());
        assertEquals(5, network.transferTerms().charge(0, 1));
        assertEquals(20, network.transferTerms().limit(0, 1));
    }

    private static Network network(String name) {
        Path file = Models.ROOT.resolve(STORED).resolve(name + ".xmi");
        return Networks.toNetwork(InvResources.network(Models.resource(file)));
    }
}
