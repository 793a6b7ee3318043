package lateral.solver.levels.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lateral.core.demand.Demand;
import lateral.core.demand.History;
import lateral.core.demand.Outcomes;
import lateral.solver.levels.internal.work.Job;

/** Lists every joint outcome: each period of a history, with each combination of the other warehouses' values. */
public final class Listing {
    /** Scenarios times warehouses, up to which combinations are listed. A history is listed whatever its size. */
    private static final long MOST_CELLS = 2_000_000;

    private record Factor(int warehouse, Outcomes outcomes) {}

    private Listing() {}

    /** Empty if the outcomes are too many, continuous or correlated. */
    public static Optional<Scenarios> of(Job job) {
        Demand demand = job.network().demand();
        int periods = demand.history().map(history -> history.periods().size()).orElse(1);
        long allowed = Math.max(periods, MOST_CELLS / demand.size());
        long count = periods;
        int varying = 0;
        List<Factor> factors = new ArrayList<>();
        for (int warehouse = 0; warehouse < demand.size(); warehouse++) {
            if (!demand.isHistorical(warehouse)) {
                Optional<Outcomes> outcomes = demand.distribution(warehouse).outcomes((int) (allowed / count));
                if (outcomes.isEmpty()) {
                    return Optional.empty();
                }
                factors.add(new Factor(warehouse, outcomes.get()));
                count *= outcomes.get().size();
                varying += outcomes.get().size() > 1 ? 1 : 0;
            }
        }
        if (varying > 1 && demand.correlation().isPresent()) {
            return Optional.empty();
        }
        job.memory().requireForScenarios(count);
        return Optional.of(combine(demand, factors, periods, (int) count));
    }

    private static Scenarios combine(Demand demand, List<Factor> factors, int periods, int count) {
        double[][] demands = new double[count][demand.size()];
        double[] weights = new double[count];
        for (int scenario = 0; scenario < count; scenario++) {
            int digits = scenario;
            double weight = 1.0 / periods;
            for (Factor factor : factors) {
                int index = digits % factor.outcomes.size();
                digits /= factor.outcomes.size();
                demands[scenario][factor.warehouse] = factor.outcomes.value(index);
                weight *= factor.outcomes.probability(index);
            }
            weights[scenario] = weight;
            if (demand.history().isPresent()) {
                copyPeriod(demand.history().get(), digits, demands[scenario]);
            }
        }
        return new Scenarios(demands, weights);
    }

    static void copyPeriod(History history, int period, double[] demands) {
        for (int column = 0; column < history.columnCount(); column++) {
            demands[history.warehouse(column)] = history.demand(period, column);
        }
    }
}
