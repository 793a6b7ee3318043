package lateral.solver.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Shipment;
import lateral.core.Warehouse;
import lateral.solver.flow.RandomCase.Kind;
import lateral.solver.flow.Redistribution.Balance;
import lateral.solver.flow.Redistribution.Formulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RedistributorPropertiesTest {
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WILD_SCALES")
    void costsWhatTheLinearProgrammeCosts(Kind kind) {
        for (int seed = 0; seed < 750; seed++) {
            RandomCase drawn = RandomCase.of(kind, seed, 8);
            double expected = ReferenceProgramme.cost(drawn.network(), drawn.stock(), drawn.demand());
            assertEquals(expected, drawn.solve().cost().total(), 1e-7 * (1 + expected), "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void plansAreFeasible(Kind kind) {
        for (int seed = 0; seed < 500; seed++) {
            boolean repeats = seed % 3 == 0;
            RandomCase drawn = repeats ? RandomCase.of(kind, seed, 40).repeating(seed) : RandomCase.of(kind, seed, 40);
            Redistribution plan = drawn.solve();
            double rounding = 1e-13
                    * (Arrays.stream(drawn.stock()).sum()
                            + Arrays.stream(drawn.demand()).sum());
            for (int i = 0; i < drawn.stock().length; i++) {
                Balance balance = plan.warehouses().get(i);
                assertTrue(!repeats || balance.leftover() <= drawn.stock()[i] + rounding, "seed " + seed);
                assertTrue(balance.sent() <= drawn.stock()[i] + rounding, "seed " + seed);
                assertEquals(
                        drawn.stock()[i] - balance.sent() + balance.received() - drawn.demand()[i],
                        balance.leftover() - balance.shortfall(),
                        rounding,
                        "seed " + seed);
            }
            assertTrue(
                    repeats || plan.cost().total() <= plan.costWithoutShipping().total() * (1 + 1e-9), "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WILD_SCALES")
    void theoremOneCostLiesAboveItsTangents(Kind kind) {
        for (int seed = 0; seed < 500; seed++) {
            RandomCase drawn = RandomCase.of(kind, seed, 25);
            Redistribution plan = drawn.solve();
            int size = drawn.stock().length;
            double[] other = IntStream.range(0, size)
                    .mapToDouble(i -> drawn.demand()[(i + 1) % size])
                    .toArray();
            double tangent = plan.cost().total();
            for (int i = 0; i < size; i++) {
                tangent += plan.warehouses().get(i).marginalCost() * (other[i] - drawn.stock()[i]);
            }
            Redistribution elsewhere = new Redistributor(drawn.network()).solve(other, drawn.demand());
            assertTrue(elsewhere.cost().total() >= tangent - 1e-8, "seed " + seed);
        }
    }

    @Test
    void theoremsTwoAndThreeAllThatCanGoesFromSurplusToShortage() {
        for (int seed = 0; seed < 1000; seed++) {
            RandomCase drawn = RandomCase.of(Kind.CONDITIONS_HOLD, seed, 12);
            double surplus = 0;
            double shortage = 0;
            for (int i = 0; i < drawn.stock().length; i++) {
                surplus += Math.max(0, drawn.stock()[i] - drawn.demand()[i]);
                shortage += Math.max(0, drawn.demand()[i] - drawn.stock()[i]);
            }
            Redistribution plan = drawn.solve();
            assertEquals(Formulation.TRANSPORTATION, plan.formulation());
            double shipped = 0;
            for (Shipment shipment : plan.shipments()) {
                assertTrue(drawn.stock()[shipment.from()] > drawn.demand()[shipment.from()]);
                assertTrue(drawn.stock()[shipment.to()] < drawn.demand()[shipment.to()]);
                shipped += shipment.quantity();
            }
            assertEquals(Math.min(surplus, shortage), shipped, 1e-9);
        }
    }

    @Test
    void wholeStockAndDemandGiveWholeShipments() {
        for (int seed = 0; seed < 500; seed++) {
            for (Shipment shipment :
                    RandomCase.of(Kind.DEGENERATE, seed, 20).solve().shipments()) {
                assertEquals(Math.rint(shipment.quantity()), shipment.quantity());
            }
        }
    }

    @Test
    void unitsOfMeasureDoNotMatter() {
        double[] scales = {1e-6, 1, 1e12};
        for (int seed = 0; seed < 450; seed++) {
            RandomCase drawn = RandomCase.of(Kind.ARBITRARY, seed, 15);
            double money = scales[seed % 3];
            double goods = scales[seed / 3 % 3];
            Network network = RandomCase.network(
                    drawn.network().warehouses().stream()
                            .map(w -> Warehouse.of(w.name(), 0, money * w.holdingCost(), money * w.shortageCost()))
                            .toList(),
                    Routes.of(
                            drawn.stock().length,
                            (from, to) -> money * drawn.network().routes().cost(from, to)));
            RandomCase scaled = new RandomCase(
                    network,
                    Arrays.stream(drawn.stock()).map(x -> goods * x).toArray(),
                    Arrays.stream(drawn.demand()).map(y -> goods * y).toArray());
            assertEquals(drawn.solve().cost().total(), scaled.solve().cost().total() / money / goods, 1e-8);
        }
    }
}
