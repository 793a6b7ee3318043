package lateral.run.review;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.SupplyTree;
import lateral.run.Cost;
import lateral.run.PlanningProblem;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.WarehouseResult;
import lateral.run.option.OptionValues;
import lateral.run.review.Projection.ProjectedLine;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.PeriodOutcome;
import lateral.solver.engine.State;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.Service;
import lateral.solver.levels.ledger.Services;
import lateral.solver.levels.review.PlanAhead;
import lateral.solver.levels.review.PlanAhead.PlanSource;

/** Watches the engine play a plan along the paths of the demand to come. */
public final class Projector {
    /** A catalogue adds these up by warehouse. Draws of the others would double its size. */
    private static final Set<Measure> RANGED_BY_WAREHOUSE =
            EnumSet.of(Measure.PURCHASED, Measure.SPEND, Measure.SHORTFALL);

    private static final int MEASURES = Measure.values().length;

    /** @param performance the means per period */
    public record Played(Projection projection, Performance performance, int paths) {}

    private final PlanningProblem problem;
    private final Network network;
    private final SupplyTree tree;
    private final int periods;
    private final int paths;

    // By period or warehouse, measure and path.
    private final double[][][] byPeriod;
    private final double[][][] byWarehouse;

    private final Ledger sums;
    private final SampleMean costs = new SampleMean();
    private Ledger current;

    private Projector(PlanningProblem problem, int periods, int paths) {
        this.problem = problem;
        this.periods = periods;
        this.paths = paths;
        network = problem.network();
        tree = SupplyTree.of(network);
        byPeriod = new double[periods][MEASURES][paths];
        byWarehouse = new double[network.size()][MEASURES][paths];
        sums = new Ledger(network);
        current = new Ledger(network);
    }

    /**
     * @param ahead the problem's network with the demand of all these periods
     * @return empty if it was stopped
     */
    public static Optional<Played> play(
            PlanningProblem problem, Network ahead, int periods, OptionValues options, PlanSource source) {
        return PlanAhead.with(ahead, source, periods, !problem.oneOfMany(), plan -> {
            source.progress().report("Projecting", Double.NaN, Double.NaN);
            Projector projector = new Projector(problem, periods, plan.paths());
            plan.playFitted(projector::see);
            List<String> labels = new PeriodNames(problem.model(), options).labels(periods);
            return new Played(projector.projection(labels), projector.performance(), plan.paths());
        });
    }

    private void see(int path, int period, double[] demand, PeriodOutcome outcome, State state) {
        for (int i = 0; i < demand.length; i++) {
            double price = tree.price(i);
            boolean buys = tree.source(i) == SupplyTree.OUTSIDE;
            double bought = buys ? outcome.order(i) : 0;
            // What has left a depot is still the chain's.
            double stock = outcome.leftover(i) + (buys ? 0 : Math.max(0, state.ownPosition(i) - state.netStock(i)));
            for (Measure measure : Measure.values()) {
                double value =
                        switch (measure) {
                            case DEMAND -> demand[i];
                            case PURCHASED -> bought;
                            case SPEND -> price * bought;
                            case STOCK -> stock;
                            case STOCK_VALUE -> price * stock;
                            case SHORTFALL -> outcome.shortfall(i);
                        };
                byPeriod[period][measure.ordinal()][path] += value;
                byWarehouse[i][measure.ordinal()][path] += measure.accumulates() || period == periods - 1 ? value : 0;
            }
        }
        current.book(outcome);
        if (period == periods - 1) {
            costs.add(current.cost(current::ordered).total() / periods);
            sums.add(current, 1.0 / periods / paths);
            current = new Ledger(network);
        }
    }

    private Projection projection(List<String> labels) {
        boolean many = problem.oneOfMany();
        ProjectedLine total =
                ProjectedLine.of(labels.get(0) + (periods > 1 ? " to " + labels.get(periods - 1) : ""), measure -> {
                    double[] totals = new double[paths];
                    for (double[][] site : byWarehouse) {
                        Arrays.setAll(totals, path -> totals[path] + site[measure.ordinal()][path]);
                    }
                    return Estimate.of(totals, many);
                });
        return new Projection(
                IntStream.range(0, periods)
                        .mapToObj(period -> ProjectedLine.of(
                                labels.get(period), measure -> Estimate.of(byPeriod[period][measure.ordinal()], many)))
                        .toList(),
                total,
                IntStream.range(0, network.size())
                        .mapToObj(i -> ProjectedLine.of(
                                network.warehouse(i).name(),
                                measure -> Estimate.of(
                                        byWarehouse[i][measure.ordinal()],
                                        many && RANGED_BY_WAREHOUSE.contains(measure))))
                        .toList(),
                network.purchasing().supplier().stream()
                        .map(supplier -> total.named(supplier.name()))
                        .toList());
    }

    private Performance performance() {
        List<Service> services = IntStream.range(0, network.size())
                .mapToObj(i -> Services.asBooked(sums, i, sums.ordered(i)))
                .toList();
        return new Performance(
                Cost.of(Services.cost(services), costs.halfWidth()),
                Optional.empty(),
                WarehouseResult.of(problem, services),
                Flow.mean(problem, sums.flows()));
    }
}
