package lateral.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Units;
import lateral.solver.flow.Redistribution.Formulation;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.flow.internal.Formulations;

/**
 * The extensive form in the shape that suits an LP solver best: equations only, no route that cannot pay, and where the
 * conditions hold one row per warehouse and scenario instead of two.
 */
final class Programme {
    /** A variable that is zero or more, with coefficients of 1 in some rows and −1 in others. */
    record Column(double cost, int[] plus, int[] minus) {}

    final List<Column> columns = new ArrayList<>();
    final double[] rightHandSide;

    Programme(Network network) {
        CostTable costs = new CostTable(network);
        double[][] demands = Instance.scenarios(network);
        int size = network.size();
        int supplyRows = needsGeneralForm(network) ? size : 0;
        int rows = size + supplyRows;
        rightHandSide = new double[rows * demands.length];
        int[] none = {};
        for (int i = 0; i < size; i++) {
            int[] stocked = new int[demands.length];
            for (int scenario = 0; scenario < demands.length; scenario++) {
                int own = scenario * rows + i;
                stocked[scenario] = own + supplyRows;
                rightHandSide[own] = demands[scenario][i];
                columns.add(new Column(costs.leftoverCost(i), none, new int[] {own}));
                columns.add(new Column(costs.shortageCost(i), new int[] {own}, none));
                for (int to = 0; to < size; to++) {
                    if (costs.isUseful(i, to) || to == i && supplyRows > 0) {
                        columns.add(new Column(
                                costs.routeCost(i, to), new int[] {scenario * rows + to}, new int[] {own + supplyRows
                                }));
                    }
                }
            }
            // The objective is the sum over scenarios, since tiny coefficients would fall below solvers' tolerances.
            columns.add(new Column(network.warehouse(i).orderingCost() * demands.length, stocked, none));
        }
    }

    /** Why this programme would not be the network's problem, if it would not. */
    static Optional<String> obstacle(Network network) {
        if (network.demand()
                .history()
                .filter(history -> history.columnCount() == network.size())
                .isEmpty()) {
            return Optional.of("not all demand comes from a history");
        }
        if (network.units() == Units.WHOLE || network.horizon() == Horizon.REPEATING) {
            return Optional.of("whole units or repeating periods");
        }
        boolean bounded = network.warehouses().stream()
                .anyMatch(warehouse -> warehouse.stock() > 0 || Double.isFinite(warehouse.capacity()));
        return bounded ? Optional.of("stock on hand or capacities") : Optional.empty();
    }

    static boolean needsGeneralForm(Network network) {
        return Formulations.smallestValid(new CostTable(network), Progress.NONE) == Formulation.GENERAL;
    }
}
