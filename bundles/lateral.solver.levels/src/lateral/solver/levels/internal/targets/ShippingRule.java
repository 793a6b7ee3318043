package lateral.solver.levels.internal.targets;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Simulation;

/**
 * Who is served when stock is short: a few price lists, each of which decides the shipments in its share of the periods.
 * It applies to any levels and any demand.
 *
 * @param prices those that the targets imply, around which the lists lie
 */
record ShippingRule(List<double[]> priceLists, double[] shares, double[] prices) {

    static ShippingRule of(Mixture mixture, double[] prices) {
        return new ShippingRule(mixture.trials().stream().map(Trial::prices).toList(), mixture.shares(), prices);
    }

    static ShippingRule single(double[] prices) {
        return new ShippingRule(List.of(prices), new double[] {1}, prices);
    }

    /** @param evaluation from the network under a list, and that list's number; samples must be independent */
    Evaluation evaluate(Targets targets, BiFunction<Network, Integer, Evaluation> evaluation) {
        Blend blend = blend(targets);
        Evaluation real = blend.evaluation(IntStream.range(0, shares.length)
                .mapToObj(list -> evaluation.apply(blend.priced().get(list), list))
                .toList());
        return real.withTargets(targets.outcomes(real.warehouses(), prices));
    }

    Simulation simulate(Targets targets, Function<Network, Simulation> simulation) {
        Blend blend = blend(targets);
        return blend.simulation(blend.priced().stream().map(simulation).toList());
    }

    /** Multiples of the golden ratio give each list its share of any stretch of periods, and of any day of the week. */
    double[] pricesIn(long period) {
        double turn = period * (Math.sqrt(5) - 1) / 2 % 1;
        int list = 0;
        while (list < shares.length - 1 && turn >= shares[list]) {
            turn -= shares[list++];
        }
        return priceLists.get(list);
    }

    private Blend blend(Targets targets) {
        return new Blend(
                targets.network(), priceLists.stream().map(targets::priced).toList(), shares);
    }
}
