package lateral.solver.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.OrderDays;
import lateral.core.OrderTerms;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupplyTest {

    private static final Warehouse SHOP = Warehouse.of("Shop", 2, 1, 9).withLeadTime(1);

    private static final OrderTerms CASES =
            OrderTerms.NONE.withDays(OrderDays.every(2, 0)).withSetup(7).withLots(10, 4);

    private static Network network(OrderTerms terms) {
        return new Network(
                List.of(SHOP.withTerms(terms)),
                Routes.none(1),
                Demand.independent(Distributions.poisson(5)),
                Horizon.REPEATING,
                Units.WHOLE);
    }

    private static StockPolicy ordering(double quantity) {
        return (state, orders) -> orders[0] = quantity;
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 1, 12",
        "0, 0, 12, 12",
        "0, 0, 12.5, 16",
        "0, 0, 0, 0",
        "1, 0, 12, 0",
        "2, 15, 30, 12",
        "2, 20, 5, 0",
        "0, 9, 1e-12, 0"
    })
    void aWantIsRoundedUpToTheTermsOrDownToTheCapacity(int period, double position, double wanted, double order) {
        assertEquals(order, new Supply(SHOP.withCapacity(30).withTerms(CASES)).order(period, position, wanted));
    }

    @ParameterizedTest
    @CsvSource({"0, 8", "0, 14", "1, 12"})
    void anOrderThatBreaksATermIsADefect(int period, double order) {
        Network network = network(CASES);
        Engine engine = new Engine(network, Progress.NONE);
        assertThrows(
                IllegalStateException.class,
                () -> engine.play(State.empty(network, period), ordering(order), new double[1]));
    }

    @Test
    void aSetUpIsPartOfTheOrderingCost() {
        Network network = network(CASES);
        Ledger ledger = new Ledger(network)
                .book(new Engine(network, Progress.NONE).play(State.opening(network), ordering(12), new double[1]));
        assertEquals(7 + 2 * 12, ledger.cost(ledger::ordered).ordering());
    }

    @Test
    void eachOrderDrawsItsOwnDelay() {
        Network network = network(OrderTerms.NONE.withDelays(List.of(0.75, 0.0, 0.25)));
        Engine engine = new Engine(network, Progress.NONE);
        State state = State.opening(network).drawing(1);
        int periods = 20_000;
        double[] shares = new double[3];
        for (int period = 0; period < periods; period++) {
            double before = state.netStock(0);
            engine.play(state, ordering(1), new double[1]);
            shares[(int) (state.netStock(0) - before)] += 1.0 / periods;
        }
        // A period gets the last order if that is on time, and the one from two periods before if that was late.
        assertArrayEquals(new double[] {3.0 / 16, 10.0 / 16, 3.0 / 16}, shares, 0.01);
    }
}
