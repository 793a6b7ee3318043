package lateral.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lateral.core.CostSplit;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.core.TransferTerms;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distributions;
import lateral.solver.engine.Ledger.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
    private static final Warehouse SHOP = Warehouse.of("Shop", 2, 1, 9).withLeadTime(2);

    private static Network network(Shortages shortages, Warehouse... warehouses) {
        return new Network(
                List.of(warehouses),
                Routes.of(warehouses.length, (from, to) -> 3),
                Demand.independent(Collections.nCopies(warehouses.length, Distributions.poisson(5))),
                Horizon.REPEATING,
                Units.WHOLE,
                shortages,
                0,
                TransferTerms.NONE);
    }

    private static double[] of(double... values) {
        return values;
    }

    private static StockPolicy ordering(double... quantities) {
        return (state, orders) -> System.arraycopy(quantities, 0, orders, 0, orders.length);
    }

    private static Ledger play(Network network, State state, StockPolicy policy, double... demand) {
        return new Ledger(network).book(new Engine(network, Progress.NONE).play(state, policy, demand));
    }

    private static CostSplit cost(Ledger ledger) {
        return ledger.cost(ledger::ordered);
    }

    @Test
    void anOrderArrivesAfterItsLeadTimeAndALostSaleIsPaidOnce() {
        Network network = network(Shortages.LOST, SHOP.withStock(1).withArrivals(List.of(2.0)));
        State state = State.opening(network);
        assertEquals(new CostSplit(12, 0, 18, 0), cost(play(network, state, OrderUpTo.of(of(9)), 5)));
        assertEquals(new CostSplit(0, 0, 9, 0), cost(play(network, state, ordering(0), 1)));
        play(network, state, ordering(0), 1);
        assertEquals(5, state.netStock(0));
    }

    @Test
    void aLateOrderJoinsThePositionOnceItComesAsSoonAsANewOne() {
        Network network = network(Shortages.LOST, SHOP.withArrivals(List.of(0.0, 0.0, 1.0, 0.0, 7.0)));
        State state = State.opening(network);
        List<Double> positions = new ArrayList<>();
        List<Double> stocks = new ArrayList<>();
        for (int period = 0; period < 5; period++) {
            assertEquals(
                    state.position(0), state.asOpeningOf(network).warehouse(0).position());
            assertEquals(8, state.asOpeningOf(network).warehouse(0).onOrder());
            positions.add(state.position(0));
            stocks.add(play(network, state, ordering(0), 0).total(Entry.LEFTOVER));
        }
        assertEquals(List.of(1.0, 1.0, 8.0, 8.0, 8.0), positions);
        assertEquals(List.of(0.0, 0.0, 1.0, 1.0, 8.0), stocks);
    }

    @Test
    void aBackorderPaysWhileItWaitsButIsOneShortfall() {
        Network network = network(Shortages.BACKORDERED, SHOP.withStock(-3));
        State state = State.opening(network);
        assertEquals(13, play(network, state, OrderUpTo.of(of(10)), 0).ordered(0));
        Ledger second = play(network, state, ordering(0), 1);
        assertEquals(1, second.total(Entry.SHORTFALL));
        assertEquals(36, cost(second).shortage());
        play(network, state, ordering(0), 2);
        assertEquals(7, state.netStock(0));
    }

    @Test
    void withoutALeadTimeAnOrderMeetsThePeriodsOwnDemand() {
        Network network = network(Shortages.BACKORDERED, SHOP.withLeadTime(0));
        State state = State.opening(network);
        play(network, state, ordering(10), 3);
        assertEquals(7, state.netStock(0));
    }

    @Test
    void aSenderKeepsItsHoldBackAndACopyOfTheStateStays() {
        Network network = network(Shortages.BACKORDERED, SHOP.withStock(8), SHOP);
        State state = State.opening(network);
        State before = state.copy();
        Ledger ledger = play(network, state, new OrderUpTo(of(0, 0), of(2, 0)), 3, 4);
        assertEquals(List.of(new Shipment(0, 1, 3)), ledger.flows());
        assertEquals(new CostSplit(0, 2, 9, 9), cost(ledger));
        assertEquals(8, before.netStock(0));
    }

    @Test
    void ofEquallyNearSendersTheBestCoveredSends() {
        Network network =
                network(Shortages.LOST, SHOP.withStock(4), SHOP.withStock(2).withArrivals(List.of(0.0, 9.0)), SHOP);
        assertEquals(
                List.of(new Shipment(1, 2, 1)),
                play(network, State.opening(network), ordering(0, 0, 0), 0, 0, 1)
                        .flows());
    }

    /** A unit that is shipped saves 9 + 1 − 3, and one too many costs 3. */
    @ParameterizedTest
    @CsvSource({"27, 99, 0, 4", "29, 99, 0, 0", "0, 3, 0, 3", "0, 99, 6, 6", "23, 99, 6, 0", "0, 5, 6, 0", "0, 99, 3, 6"
    })
    void aTripKeepsItsTermsAndIsMadeOnlyIfItPays(double charge, double limit, double pack, double shipped) {
        Network network = network(
                        Shortages.LOST,
                        Warehouse.of("Full", 0, 1, 9).withStock(20).withLeadTime(2),
                        Warehouse.of("Empty", 0, 1, 9).withLeadTime(2))
                .withTransferTerms(TransferTerms.of(2, (from, to) -> charge, (from, to) -> limit)
                        .withPack(pack));
        Ledger ledger = play(network, State.opening(network), ordering(0, 0), 0, 4);
        assertEquals(shipped, ledger.total(Entry.SENT));
        assertEquals(shipped > 0 ? charge + 3 * shipped : 0, cost(ledger).transshipment());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 11, Double.NaN})
    void anOrderThatBreaksATermIsRefused(double order) {
        Network network = network(Shortages.LOST, SHOP.withCapacity(10));
        assertThrows(IllegalStateException.class, () -> play(network, State.opening(network), ordering(order), 0));
    }

    @Test
    void stockAboveTheLevelIsSoldEvenIfADepotIsCheaper() {
        Network network = network(
                Shortages.LOST,
                Warehouse.of("Depot", 0, 0.5, 9),
                Warehouse.of("Shop", 5, 1, 9).withStock(7));
        State state = State.opening(network);
        OrderUpTo policy = OrderUpTo.of(of(10, 0));
        assertEquals(List.of(), play(network, state, policy, 0, 5).flows());
        assertEquals(
                List.of(new Shipment(0, 1, 3)),
                play(network, state, policy, 0, 5).flows());
        assertEquals(0, state.netStock(1));
    }
}
