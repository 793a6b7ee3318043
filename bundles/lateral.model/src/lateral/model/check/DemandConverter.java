package lateral.model.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.core.demand.History;
import lateral.model.network.InvConstantDemand;
import lateral.model.network.InvDemand;
import lateral.model.network.InvDistribution;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvPastDemand;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NumberList;

/** Makes the solvers' demand of the EMF objects, which have to be sound. */
public final class DemandConverter {
    /** Equal distributions are made once, so that they share their table of quantiles. */
    private final Map<List<Object>, Distribution> distributions = new HashMap<>();

    /** One warehouse's demand on its own. */
    public Distribution distribution(InvDemand demand) {
        if (demand instanceof InvDistribution distribution) {
            return distributions.computeIfAbsent(
                    List.of(distribution.getKind(), List.copyOf(distribution.getArguments())),
                    key -> DistributionKind.named(distribution.getKind())
                            .orElseThrow()
                            .create(arguments(distribution)));
        }
        if (demand instanceof InvPastDemand past) {
            double[] weights = new double[past.getValues().size()];
            Arrays.fill(weights, 1);
            return Distributions.discrete(past.getValues().toArray(), weights);
        }
        return Distributions.constant(((InvConstantDemand) demand).getValue());
    }

    /** @param earlier is used if it holds the same figures, since it has sorted its columns already */
    Demand independent(InvNetwork network, Optional<History> earlier) {
        // The history replaces the distributions of the warehouses that it serves.
        Distribution none = Distributions.constant(0);
        Demand demand = Demand.independent(network.getWarehouses().stream()
                .map(warehouse -> isHistorical(warehouse) || warehouse.getDemand() == null
                        ? none
                        : distribution(warehouse.getDemand()))
                .toList());
        List<InvWarehouse> warehouses = network.getWarehouses();
        int[] served = IntStream.range(0, warehouses.size())
                .filter(number -> isHistorical(warehouses.get(number)))
                .toArray();
        if (served.length == 0) {
            return demand;
        }
        List<String> periods = network.getHistory().getPeriods();
        List<NumberList> columns = Arrays.stream(served)
                .mapToObj(number -> ((InvPastDemand) warehouses.get(number).getDemand()).getValues())
                .toList();
        return demand.withHistory(earlier.filter(history -> holds(history, periods, served, columns))
                .orElseGet(() -> new History(
                        periods,
                        served,
                        columns.stream().map(NumberList::toArray).toArray(double[][]::new))));
    }

    static boolean isHistorical(InvWarehouse warehouse) {
        return warehouse.getDemand() instanceof InvPastDemand;
    }

    static double[] arguments(InvDistribution distribution) {
        return distribution.getArguments().stream().mapToDouble(value -> value).toArray();
    }

    private static boolean holds(History history, List<String> periods, int[] served, List<NumberList> columns) {
        boolean same =
                history.columnCount() == served.length && history.periods().equals(periods);
        for (int column = 0; same && column < served.length; column++) {
            NumberList values = columns.get(column);
            same = history.warehouse(column) == served[column];
            for (int period = 0; same && period < values.size(); period++) {
                same = history.demand(period, column) == values.get(period);
            }
        }
        return same;
    }
}
