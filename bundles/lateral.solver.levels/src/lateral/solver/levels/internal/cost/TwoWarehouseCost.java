package lateral.solver.levels.internal.cost;

import java.util.stream.DoubleStream;
import lateral.core.Progress;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * The paper's section 5: two warehouses with independent demand, under condition (2.2). Given the demand at the outer
 * one, everything about the inner one has a closed form, so one integral remains.
 */
final class TwoWarehouseCost implements ExpectedCost {
    private static final int SENT = 0;
    private static final int RECEIVED = 1;
    /** The chance that the outer warehouse sends all its surplus, and that the inner one is still short. */
    private static final int EMPTIED = 2;
    /** The chance that the inner warehouse covers all of the outer one's shortage. */
    private static final int RESCUED = 3;

    private final Job job;
    private final CostTable costs;
    private final int outer;
    private final int inner;
    private final Distribution outerLaw;
    private final Distribution innerLaw;
    private final Quadrature quadrature;
    private final double[] innerLandmarks;

    TwoWarehouseCost(Job job) {
        this.job = job;
        costs = job.costs();
        Demand demand = job.network().demand();
        // Summing over a discrete law is exact, while integrating across its steps is not.
        outer = demand.distribution(0).isDiscrete() || !demand.distribution(1).isDiscrete() ? 0 : 1;
        inner = 1 - outer;
        outerLaw = demand.distribution(outer);
        innerLaw = demand.distribution(inner);
        quadrature = new Quadrature(outerLaw);
        innerLandmarks = DoubleStream.of(0, 1e-9, 0.01, 0.5, 0.99, 1 - 1e-9, 1)
                .map(innerLaw::quantile)
                .filter(Double::isFinite)
                .toArray();
    }

    static boolean appliesTo(Job job) {
        Demand demand = job.network().demand();
        return job.size() == 2
                && job.network().transferTerms().isEmpty()
                && job.costs().keepsCostsLocal()
                && demand.correlation().isEmpty()
                && !(demand.isHistorical(0) && demand.isHistorical(1));
    }

    @Override
    public int scenarios() {
        return 0;
    }

    @Override
    public double unavoidable() {
        return job.unavoidable().expected();
    }

    @Override
    public double effort() {
        return 100.0 * quadrature.terms();
    }

    @Override
    public Cut at(double[] levels) {
        Cancelled.check(job.progress());
        double[] exchange = exchange(levels);
        double sendGain = gain(outer, inner);
        double receiveGain = gain(inner, outer);
        double value = -sendGain * exchange[SENT] - receiveGain * exchange[RECEIVED];
        double[] slope = new double[2];
        for (int i = 0; i < 2; i++) {
            value += StandAlone.periodCost(job, i, levels[i]);
            double covered = job.network().demand().distribution(i).cumulative(levels[i]);
            slope[i] = costs.leftoverCost(i) * covered - costs.shortageCost(i) * (1 - covered);
        }
        double outerCovered = outerLaw.cumulative(levels[outer]);
        double innerCovered = innerLaw.cumulative(levels[inner]);
        slope[outer] += receiveGain * exchange[RESCUED] - sendGain * exchange[EMPTIED];
        slope[inner] += sendGain * (outerCovered * (1 - innerCovered) - exchange[EMPTIED])
                - receiveGain * ((1 - outerCovered) * innerCovered - exchange[RESCUED]);
        return ExpectedCost.withOrdering(job.network(), levels, value, slope);
    }

    @Override
    public ExpectedCost during(Progress progress) {
        return new TwoWarehouseCost(job.during(progress));
    }

    @Override
    public Tally tally(double[] levels) {
        double[] exchange = exchange(levels);
        double sent = costs.isUseful(outer, inner) ? exchange[SENT] : 0;
        double received = costs.isUseful(inner, outer) ? exchange[RECEIVED] : 0;
        double outerCovered = outerLaw.cumulative(levels[outer]);
        double innerShort = 1 - innerLaw.cumulative(levels[inner]);
        Tally tally = new Tally(job.network());
        tally.expect(
                outer,
                StandAlone.leftover(outerLaw, levels[outer]) - sent,
                outerLaw.expectedShortfall(levels[outer]) - received,
                1 - outerCovered - (received > 0 ? exchange[RESCUED] : 0));
        tally.expect(
                inner,
                StandAlone.leftover(innerLaw, levels[inner]) - received,
                innerLaw.expectedShortfall(levels[inner]) - sent,
                sent > 0 ? exchange[EMPTIED] + (1 - outerCovered) * innerShort : innerShort);
        if (sent > 0) {
            tally.shipped(outer, inner, sent);
        }
        if (received > 0) {
            tally.shipped(inner, outer, received);
        }
        return tally;
    }

    /** What a shipped unit saves, h + p − c, or nothing if condition (1) fails. */
    private double gain(int from, int to) {
        return Math.max(0, costs.leftoverCost(from) + costs.shortageCost(to) - costs.routeCost(from, to));
    }

    /** The expected shipments if both routes are used, and the chances that decide their slopes. */
    private double[] exchange(double[] levels) {
        double level = levels[inner];
        double total = levels[outer] + level;
        double shortfall = innerLaw.expectedShortfall(level);
        double leftover = StandAlone.leftover(innerLaw, level);
        double[] breaks = DoubleStream.concat(
                        DoubleStream.of(0, levels[outer], total),
                        DoubleStream.of(innerLandmarks).map(demand -> total - demand))
                .toArray();
        double spread = outerLaw.standardDeviation() + innerLaw.standardDeviation() + 1e-3 * total;
        return quadrature.expect(
                demand -> {
                    double pooled = level + (levels[outer] - demand);
                    double covered = innerLaw.cumulative(pooled);
                    return demand <= levels[outer]
                            ? new double[] {shortfall - innerLaw.expectedShortfall(pooled), 0, 1 - covered, 0}
                            : new double[] {0, leftover - StandAlone.leftover(innerLaw, pooled), 0, covered};
                },
                breaks,
                new double[] {spread, spread, 10, 10});
    }
}
