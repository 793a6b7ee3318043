package lateral.solver.levels.internal.terms;

import java.util.Arrays;
import java.util.List;
import lateral.core.Network;
import lateral.core.OrderDays;
import lateral.core.OrderTerms;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.solver.engine.Link;
import lateral.solver.levels.internal.approach.Displays;
import org.hipparchus.util.ArithmeticUtils;

/**
 * A lower bound on what one warehouse costs under its terms, by dynamic programming over its position. Shipments and lost
 * sales are taken as a way to move stock at a fee. One share of that fee is charged where it lowers the leftover or the
 * shortage of a period, and the rest where it moves the position.
 */
public final class TermsBound {

    /** Each gives a bound. */
    private static final double[] SHARES = {0.9, 0.5};

    /** What a unit costs that leaves or comes other than by an order; infinite if it cannot. A lost sale is one that comes. */
    public record Fees(double sending, double receiving) {}

    private final Warehouse warehouse;
    private final Distribution law;
    private final StockCosts costs;
    private final int gap;
    private final double display;

    /**
     * An order that is late could have been placed later, on any day. Days that are unevenly spaced become all that their
     * gaps have in common. With lost sales and a lead time, a display asks for less than a position shows.
     */
    public TermsBound(Network network, int i, StockCosts costs, double capacity) {
        Warehouse real = network.warehouse(i);
        OrderTerms terms = real.terms();
        gap = terms.longestDelay() > 0
                ? 1
                : Arrays.stream(terms.gaps()).reduce(ArithmeticUtils::gcd).orElseThrow();
        boolean displays = terms.longestDelay() == 0
                && terms.longestGap() == gap
                && (!costs.lost() || real.leadTime() == 0)
                && Displays.leastLevel(network, i) + Link.supply(real).smallest() <= real.capacity();
        display = displays ? Displays.leastLevel(network, i) : Double.NEGATIVE_INFINITY;
        warehouse = real.withStock(0)
                .withCapacity(capacity)
                .withTerms(terms.withDays(OrderDays.every(gap, 0)).withDelays(List.of(1.0)));
        law = network.demand().distribution(i);
        this.costs = costs;
    }

    /** Per period. */
    public double of(Fees fees, int cells, double accuracy) {
        boolean alone = Double.isInfinite(fees.sending) && Double.isInfinite(fees.receiving);
        return Arrays.stream(SHARES)
                .limit(alone ? 1 : SHARES.length)
                .map(share -> at(share, fees, cells, accuracy))
                .max()
                .orElseThrow();
    }

    private double at(double share, Fees fees, int cells, double accuracy) {
        // A unit lies in so many of the windows that run from an order day to the end of a period, or of a stage.
        int periods = warehouse.leadTime() + gap;
        int stages = (periods + gap - 1) / gap;
        double overage = Math.min(costs.holding(), share * fees.sending / periods);
        double underage = costs.lost()
                ? share * fees.receiving / stages
                : Math.min(costs.shortage(), share * fees.receiving / periods);
        if (law.mean() == 0
                || overage == 0
                || underage == 0
                || Link.supply(warehouse).smallest() > warehouse.capacity()) {
            return 0;
        }
        SteadyStage model = new SteadyStage(warehouse, law, new StockCosts(overage, underage, costs.lost()), cells);
        Stage stage = model.stage;
        double[] missing = costs.lost() ? model.lastWaiting : stage.waiting;
        double[] byCell = new double[stage.grid.size()];
        Arrays.setAll(byCell, cell -> overage * stage.leftover[cell] + underage * missing[cell]);
        Lots lots = Lots.relaxed(stage.grid, Link.supply(warehouse), warehouse.capacity());
        double step = stage.grid.step();
        LongRunValues.Fees moves = new LongRunValues.Fees(
                (1 - share) * fees.receiving * step, (1 - share) * fees.sending * step, costs.lost());
        double perStage = new LongRunValues(
                        stage, byCell, lots, lots.floor(step * Math.floor(display / step + 1e-9)), moves)
                .solve(accuracy)
                .lowerBound();
        return Math.max(0, perStage / gap - (overage + underage) * model.error());
    }
}
