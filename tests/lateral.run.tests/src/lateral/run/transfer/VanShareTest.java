package lateral.run.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.TransferTerms;
import lateral.core.TransitRoute;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distributions;
import lateral.solver.engine.Transfers;
import org.junit.jupiter.api.Test;

/** Products at three shops, of which the first has run out and waits six periods for an order. */
class VanShareTest {
    private static final double ANY = Double.POSITIVE_INFINITY;

    private static Network product(double shortage, double spare, double pack, TransitRoute... routes) {
        List<Warehouse> shops = IntStream.range(0, 3)
                .mapToObj(k ->
                        Warehouse.of("S" + k, 0, 0.1, shortage).withLeadTime(6).withStock(k == 0 ? 0 : 70 + spare))
                .toList();
        return new Network(
                        shops,
                        Routes.none(3),
                        Demand.independent(Collections.nCopies(3, Distributions.normal(10, 2))),
                        Horizon.REPEATING,
                        Units.DIVISIBLE)
                .withTransferTerms(TransferTerms.NONE.withPack(pack))
                .withTransitRoutes(List.of(routes));
    }

    private static TransitRoute van(int from, double cost, double charge, double limit) {
        return new TransitRoute(from, 0, 1, cost, charge, limit);
    }

    private static List<List<Transfers.Load>> together(List<Network> products) {
        List<VanShare> shares = VanShare.of(products.stream().map(VanBids::of).toList());
        return IntStream.range(0, products.size())
                .mapToObj(k -> Transfers.today(
                        products.get(k).withTransitRoutes(shares.get(k).routes(products.get(k)))))
                .toList();
    }

    private static List<Transfers.Load> all(List<Network> products) {
        return together(products).stream().flatMap(List::stream).toList();
    }

    @Test
    void aVanRunsForLoadsThatPayItOnlyTogether() {
        double gain =
                Transfers.today(product(9, 200, 0, van(1, 0.2, 0, ANY))).get(0).gain();
        Network product = product(9, 200, 0, van(1, 0.2, 2.5 * gain, ANY));

        assertEquals(List.of(), all(List.of(product, product)));
        List<Transfers.Load> loads = all(List.of(product, product, product));
        assertEquals(3, loads.size());
        assertEquals(
                2.5 * gain,
                loads.stream().mapToDouble(load -> load.route().charge()).sum(),
                1e-9);
    }

    @Test
    void theRoomGoesToTheBestGainPerUnitInWholePacks() {
        TransitRoute van = van(1, 0.2, 5, 20);

        List<List<Transfers.Load>> loads = together(List.of(product(4, 200, 1, van), product(30, 200, 6, van)));

        assertEquals(2, loads.get(0).get(0).quantity(), 1e-9);
        assertEquals(18, loads.get(1).get(0).quantity(), 1e-9);
    }

    /** The last units of either load gain less than the first of the other. */
    @Test
    void equalProductsShareTheRoomAboutEqually() {
        Network product = product(9, 200, 0, van(1, 0.2, 5, 80));

        assertEquals(40, together(List.of(product, product)).get(0).get(0).quantity(), 10);
    }

    /** Without charges both would take the first route, which never pays. */
    @Test
    void aLoadThatPaysForAnotherVanByItselfGetsItsRoom() {
        Network needy = product(9, 200, 0, van(1, 0.1, 1e6, ANY), van(2, 0.3, 20, 1000));
        Network content = needy.withWarehouses(
                needy.warehouses().stream().map(shop -> shop.withStock(80)).toList());
        List<Network> products = new ArrayList<>(Collections.nCopies(99, content));
        products.add(needy);

        assertEquals(
                Transfers.today(needy).get(0).quantity(), all(products).get(0).quantity(), 0.1);
    }

    @Test
    void noVanIsOverloadedOrRunsAtALoss() {
        Random random = new Random(7);
        int trips = 0;
        for (int round = 0; round < 300; round++) {
            TransitRoute[] vans = IntStream.of(1, 2)
                    .mapToObj(from -> van(
                            from,
                            random.nextDouble(),
                            400 * random.nextDouble(),
                            random.nextBoolean() ? ANY : 100 * random.nextDouble()))
                    .toArray(TransitRoute[]::new);
            List<Transfers.Load> loads = all(Stream.generate(() ->
                            product(1 + 6 * random.nextDouble(), 60 * random.nextDouble(), random.nextInt(4), vans))
                    .limit(5)
                    .toList());
            for (TransitRoute van : vans) {
                List<Transfers.Load> own = loads.stream()
                        .filter(load -> load.route().from() == van.from())
                        .toList();
                assertTrue(
                        own.stream().mapToDouble(Transfers.Load::quantity).sum() <= van.limit() + 1e-9, own::toString);
                assertTrue(
                        own.isEmpty()
                                || own.stream()
                                                .mapToDouble(Transfers.Load::gain)
                                                .sum()
                                        >= van.charge(),
                        () -> van + " " + own);
                trips += own.isEmpty() ? 0 : 1;
            }
        }
        assertTrue(trips > 100, trips + " trips");
    }
}
