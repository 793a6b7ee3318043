package lateral.solver.levels.internal.targets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Service;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.approach.Trials;

/**
 * The cheapest level at which each warehouse has its own fill rate, and the network's, with every route closed. Its
 * cost is convex and its fill rate rises with the level, so a search along one line finds it, for all warehouses at once.
 *
 * @param levels as high as the capacity where that rules the fill rate out
 * @param prices what each fill rate adds to the cost of a shortage
 */
record Newsvendors(double[] levels, double[] prices) {
    /** The step of the difference quotient that gives a price, as a share of the level. */
    private static final double STEP_SHARE = 1e-5;

    /** @param highest levels beyond which more stock is of no use, or not allowed */
    static Newsvendors of(Targets targets, Trials trials, double[] highest) {
        Network network = targets.network();
        Network alone = Targets.without(network).withRoutes(Routes.none(network.size()));
        boolean whole = network.units() == Units.WHOLE;
        double[] free =
                trials.best(alone, new double[network.size()], STEP_SHARE).levels();
        double[] low = whole ? betterWhole(alone, trials, free, highest) : free;
        List<LevelBracket> brackets = IntStream.range(0, low.length)
                .mapToObj(i -> new LevelBracket(
                        low[i],
                        highest[i],
                        Math.max(network.fillRate(), network.warehouse(i).fillRate()),
                        whole))
                .toList();
        while (!brackets.stream().allMatch(LevelBracket::isClosed)) {
            Evaluation tried = trials.at(
                    alone, brackets.stream().mapToDouble(LevelBracket::next).toArray());
            IntStream.range(0, low.length)
                    .forEach(i -> brackets.get(i).learn(tried.warehouses().get(i)));
        }
        double[] high = brackets.stream().mapToDouble(LevelBracket::enough).toArray();
        double[] below = new double[high.length];
        Arrays.setAll(
                below,
                i -> high[i] != low[i] ? Math.max(0, whole ? high[i] - 1 : high[i] * (1 - STEP_SHARE)) : high[i]);
        Evaluation upper = trials.at(alone, high);
        Evaluation lower = trials.at(alone, below);
        double[] prices = new double[high.length];
        Arrays.setAll(
                prices, i -> price(lower.warehouses().get(i), upper.warehouses().get(i)));
        return new Newsvendors(high, prices);
    }

    private static double[] betterWhole(Network alone, Trials trials, double[] levels, double[] highest) {
        double[] up = new double[levels.length];
        Arrays.setAll(up, i -> Math.min(highest[i], Math.ceil(levels[i])));
        double[] down = new double[levels.length];
        Arrays.setAll(down, i -> Math.max(Math.ceil(Regions.leastLevel(alone, i)), Math.floor(levels[i])));
        Evaluation above = trials.at(alone, up);
        Evaluation below = trials.at(alone, down);
        Arrays.setAll(
                up,
                i -> above.warehouses().get(i).cost().total()
                                < below.warehouses().get(i).cost().total()
                        ? up[i]
                        : down[i]);
        return up;
    }

    /** What the last of the stock costs for each unit of shortage that it prevents. */
    private static double price(Service lower, Service upper) {
        double prevented = lower.shortfall() - upper.shortfall();
        return prevented > 0 ? Math.max(0, upper.cost().total() - lower.cost().total()) / prevented : 0;
    }
}
