package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lateral.core.Horizon;
import lateral.core.Location;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolvingTest {
    private static final String NORTH = """
            routes all cost 0.6 + fuel * distance
            routes within 300 cost 1.2
            routes within 400 cost 1.4
            route Köln -> Berlin closed
            route Berlin <-> Köln cost 2.4
            network "North"
            warehouse Berlin { shortage 9.5  stock 20  capacity 400  at 52.52, 13.40  demand normal(sd: 20, mean: mean) }
            warehouse Köln { at 50.94, 6.96  demand gamma(80, 25) }
            warehouse "St. Pauli" { at 53.55, 9.96  demand discrete(mean: 1/4, 60: 3/4) }
            warehouse Wien { at 48.21, 16.37  demand 7 }
            defaults { ordering 2  holding 1  shortage 9 }
            param fuel = 4 * milli
            param milli = 1e-3
            param mean = 100
            policy Current { Wien: 7  Berlin: 130  Köln: 90  "St. Pauli": 70 }
            observation Monday {
              Köln stock 90 demand 120  Berlin stock 130 demand 90
              "St. Pauli" demand 60 stock 70  Wien stock 0 demand 7
            }
            correlation Berlin, Köln = 0.5
            units whole
            horizon repeating
            """;

    @Test
    void everyStatementReachesTheNetwork() {
        ResolvedModel model = Models.resolve(NORTH);
        Network network = model.network();
        assertEquals(Optional.of("North"), model.title());
        assertEquals(
                new Warehouse("Berlin", 2, 1, 9.5, 20, 400, Optional.of(new Location(52.52, 13.4))),
                network.warehouse(0));
        assertEquals(20, network.demand().distribution(0).standardDeviation(), 1e-4);
        assertEquals(70, network.demand().distribution(2).mean(), 1e-12);
        assertEquals(Units.WHOLE, network.units());
        assertEquals(Horizon.REPEATING, network.horizon());
        assertArrayEquals(new double[] {130, 90, 70, 7}, model.policies().get(0).levels());
        assertArrayEquals(
                new double[] {130, 90, 70, 0}, model.observations().get(0).stock());
        assertArrayEquals(
                new double[] {90, 120, 60, 7}, model.observations().get(0).demand());
        assertEquals(8, model.declarations().get(1).line());
        double[] draws = {1, 0, 0, 0};
        network.demand().correlation().orElseThrow().correlate(draws);
        assertArrayEquals(new double[] {1, 0.5, 0, 0}, draws);
    }

    @Test
    void theMoreSpecificRouteWins() {
        Routes routes = Models.resolve(NORTH).network().routes();
        assertEquals(2.4, routes.cost(0, 1));
        assertFalse(routes.isOpen(1, 0));
        assertEquals(1.2, routes.cost(0, 2));
        assertEquals(1.4, routes.cost(1, 2));
        assertEquals(0.6 + 0.004 * 523.5, routes.cost(0, 3), 0.004);
        assertEquals(0, Models.resolve(Models.THREE).network().routes().openCount());
    }

    @ParameterizedTest
    @CsvSource({
        "1 + 2 * 3, 7",
        "(1 + 2) * 3, 9",
        "8 - 3 - 2, 3",
        "8 / 4 / 2, 1",
        "2 * -3, -6",
        "1 - -1, 2",
        "1.5E+2, 150"
    })
    void arithmeticIsAsAtSchool(String expression, double value) {
        assertEquals(
                value,
                Models.resolve(Models.THREE + "param x = " + expression)
                        .parameters()
                        .get("x"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lognormal(50, 10)                        | 50 | 10
            gamma(sd: 10, mean: 50)                  | 50 | 10
            gamma(50, sd: 0)                         | 50 | 0
            exponential(4)                           | 4  | 4
            uniform(max: 12, min: 0)                 | 6  | 3.464102
            triangular(0, max: 9, mode: 3)           | 4  | 1.870829
            poisson(9)                               | 9  | 3
            negbinomial(4, 3)                        | 4  | 3
            discrete(0: 0.505, 2: 0.505)             | 1  | 1
            """)
    void distributionsHaveTheirMoments(String law, double mean, double sd) {
        Distribution demand = Models.resolve(Models.DEFAULTS + "warehouse A { demand " + law + " }")
                .network()
                .demand()
                .distribution(0);
        assertEquals(mean, demand.mean(), 1e-6);
        assertEquals(sd, demand.standardDeviation(), 1e-6);
    }

    @Test
    void anOverrideReachesTheParametersThatUseIt() throws UnknownParameterException {
        Loading loading = new ModelLoader().load(Path.of("north.inv"), NORTH, Map.of("milli", 0.002));
        assertEquals(0.008, loading.model().orElseThrow().parameters().get("fuel"));
    }

    @Test
    void anUnknownOverrideIsTheCallersMistake() {
        Exception wrong = assertThrows(
                UnknownParameterException.class,
                () -> new ModelLoader().load(Path.of("n.inv"), NORTH, Map.of("feul", 1.0)));
        assertEquals("The model has no parameter 'feul'. Did you mean 'fuel'?", wrong.getMessage());
    }

    @Test
    void theNameOfAnArgumentIsNoReferenceToAParameter() {
        List<String> found = Models.analyze(NORTH).references().stream()
                .filter(reference ->
                        Set.of("mean", "sd", "Wien").contains(reference.name().getText()))
                .map(reference -> reference.name().getText() + (reference.declares() ? "!" : ""))
                .toList();
        assertEquals(List.of("mean", "mean", "Wien!", "mean!", "Wien", "Wien"), found);
    }
}
