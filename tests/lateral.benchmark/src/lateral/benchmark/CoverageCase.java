package lateral.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Correlation;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;

/**
 * A network whose expected cost has a closed form. Costs are equal, and routes join the warehouses of a district. Every
 * local shortage then costs c, and what a district's pool lacks costs h + p − c more. The solver knows that formula for a
 * slow mover in one district, so slow movers are tried in several.
 */
record CoverageCase(
        String name, double shortage, double route, double correlation, Units units, List<District> districts) {
    private static final double HOLDING = 1;

    /** @param pool the law of the district's total demand */
    record District(List<Distribution> laws, Distribution pool) {}

    static CoverageCase alike(String name, int size, Distribution law, double correlation, Distribution pool) {
        return new CoverageCase(
                name,
                6,
                0.8,
                correlation,
                Units.DIVISIBLE,
                List.of(new District(Collections.nCopies(size, law), pool)));
    }

    /** Poisson demand, with the means of each district in a row. */
    static CoverageCase slowMovers(String name, double shortage, double route, double[]... means) {
        List<District> districts = Arrays.stream(means)
                .map(row -> new District(
                        Arrays.stream(row).mapToObj(Distributions::poisson).toList(),
                        Distributions.poisson(Arrays.stream(row).sum())))
                .toList();
        return new CoverageCase(name, shortage, route, 0, Units.WHOLE, districts);
    }

    Network network() {
        List<Distribution> laws = new ArrayList<>();
        List<District> homes = new ArrayList<>();
        for (District district : districts) {
            laws.addAll(district.laws);
            homes.addAll(Collections.nCopies(district.laws.size(), district));
        }
        Demand demand = Demand.independent(laws);
        return new Network(
                Collections.nCopies(laws.size(), Warehouse.of("W", 0, HOLDING, shortage)),
                Routes.of(laws.size(), (from, to) -> homes.get(from) == homes.get(to) ? route : Routes.CLOSED),
                correlation == 0
                        ? demand
                        : demand.withCorrelation(Correlation.of(laws.size(), (one, other) -> correlation)),
                Horizon.SINGLE,
                units);
    }

    double cost(double[] levels) {
        double cost = 0;
        int first = 0;
        for (District district : districts) {
            cost += cost(district, Arrays.copyOfRange(levels, first, first + district.laws.size()));
            first += district.laws.size();
        }
        return cost;
    }

    private double cost(District district, double[] levels) {
        double total = Arrays.stream(levels).sum();
        double shortAlone = IntStream.range(0, levels.length)
                .mapToDouble(i -> district.laws.get(i).expectedShortfall(levels[i]))
                .sum();
        return HOLDING * (total - district.pool.mean())
                + route * shortAlone
                + (HOLDING + shortage - route) * district.pool.expectedShortfall(total);
    }

    double optimum() {
        return districts.stream()
                .mapToDouble(
                        district -> district.pool.isDiscrete() ? bestUnitByUnit(district) : bestOfEqualLevels(district))
                .sum();
    }

    /** The warehouses are alike and the cost is convex, so equal levels are optimal. */
    private double bestOfEqualLevels(District district) {
        double[] levels = new double[district.laws.size()];
        return leastOnGrid(district.laws.get(0), level -> {
            Arrays.fill(levels, level);
            return cost(district, levels);
        });
    }

    /** For a given total only the shipping varies, so each unit goes where it is likeliest to be wanted. */
    private double bestUnitByUnit(District district) {
        double[] levels = new double[district.laws.size()];
        double least = Double.POSITIVE_INFINITY;
        while (cost(district, levels) < least) {
            least = cost(district, levels);
            int best = 0;
            for (int i = 0; i < levels.length; i++) {
                double covered = district.laws.get(i).cumulative(levels[i]);
                best = covered < district.laws.get(best).cumulative(levels[best]) ? i : best;
            }
            levels[best]++;
        }
        return least;
    }

    double optimumWithoutTransshipment() {
        return districts.stream()
                .flatMap(district -> district.laws.stream())
                .mapToDouble(law -> leastOnGrid(
                        law,
                        level -> HOLDING * (level - law.mean()) + (HOLDING + shortage) * law.expectedShortfall(level)))
                .sum();
    }

    /** Whole levels for discrete demand, and otherwise a fine grid. */
    private static double leastOnGrid(Distribution law, DoubleUnaryOperator cost) {
        return IntStream.rangeClosed(0, law.isDiscrete() ? 100 : 20_000)
                .mapToDouble(step -> law.isDiscrete() ? step : law.mean() + step * law.standardDeviation() / 10_000)
                .map(cost)
                .min()
                .orElseThrow();
    }
}
